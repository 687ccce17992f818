set terminal pngcairo size 1100,800 font "sans,11" noenhanced
set multiplot layout 3,2
set xlabel "time [s]"
set ylabel "surface [m]"
set xrange [45:60]

do for [k=1:6] {
    set title "x = ".word("3.04 9.44 20.04 26.04 30.44 37.04", k)." m"
    plot "postProcessing/gauges/0/eta.dat" using ($1 - lag):k+1 with lines title "swmFoam", \
        "measured" using 1:k+1 with points pointtype 7 pointsize 0.3 title "Dingemans"
    unset key
}
