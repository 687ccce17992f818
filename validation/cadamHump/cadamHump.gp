set terminal pngcairo size 1100,700 font "sans,11" noenhanced
set multiplot layout 2,2
set xlabel "time [s]"
set ylabel "h [m]"
set xrange [0:40]

do for [k=1:4] {
    gauge = word("G4 G10 G13 G20", k)
    set title gauge
    plot "postProcessing/gauges/0/h.dat" using 1:k+1 with lines title "swmFoam", \
        gauge with points pointtype 7 pointsize 0.4 title "CADAM, digitised by Ersing et al."
}
