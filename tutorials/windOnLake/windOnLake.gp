set multiplot

set title "The mean flow, under wind from the left"
set size 0.62,1
set size ratio -1
set xlabel "x [m]"
set ylabel "y [m]"
set xrange [0:1200]
set yrange [0:600]
set cblabel "h [m]"
set cbrange [0:8]
columns = "postProcessing/columns/7200/columns.dat"
isShown(x, y) = int(x/20) % 3 == 1 && int(y/20) % 2 == 1
plot columns using 1:2:4 with points pointtype 5 pointsize 1.3 palette notitle, \
    columns using 1:2:(isShown($1, $2) && $4 > 0.01 ? 500*$5 : NaN):(500*$6) \
        with vectors linecolor "black" linewidth 1 notitle

set title "Across the middle"
set origin 0.62,0
set size noratio 0.38,1
set autoscale
set key bottom right
set xlabel "with the wind [m/s]"
set ylabel "height [m]"
profile(k) = sprintf("postProcessing/middle/7200/profile%d.dat", k)
plot profile(0) using 2:1 with lines title "deep", \
    profile(1) using 2:1 with lines title "shallow"
