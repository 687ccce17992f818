set multiplot layout 1,3
set xlabel "time [s]"
set ylabel "surface [cm]"
set xrange [10:22.5]
set key top left

do for [k=2:4] {
    set title sprintf("Gauge %d", 2*k + 1)
    plot "postProcessing/gauges/0/eta.dat" using 1:(100*column(k)) with lines title "swmFoam", \
        "measured" using 1:k with lines title "Matsuyama and Tanaka"
}
