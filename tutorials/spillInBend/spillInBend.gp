set multiplot layout 1,2

set title "The dye at 650, 750 and 850 s"
set size ratio -1
set xlabel "x [m]"
set ylabel "y [m]"
set cbrange [0:3]
columns(time) = sprintf("postProcessing/columns/%d/columns.dat", time)
plot columns(650) using 1:2 with dots linecolor "#bbbbbb" notitle, \
    for [time = 650:850:100] columns(time) using 1:($8 > 0.1 ? $2 : NaN):8 \
        with points pointtype 7 pointsize 0.6 palette notitle

set title "In the middle of the bend"
set size noratio
set xlabel "time [s]"
set ylabel "dye"
set xrange [700:900]
dye = "postProcessing/gauges/0/dye.dat"
plot dye using 1:3 with lines title "outer bank", \
    dye using 1:2 with lines title "inner bank"
