set multiplot layout 1,2

set title "Depth"
set xlabel "x [m]"
set ylabel "h [m]"
plot for [t=1:3] "postProcessing/slice/".t."/line.dat" using 2:5 \
    with lines title sprintf("%d s", t)

set title "Velocity profile at x = 55 m"
set xlabel "u [m/s]"
set ylabel "height [m]"
set key top left
plot for [t=1:3] "postProcessing/profile/".t."/profile0.dat" using 2:1 \
    with lines title sprintf("%d s", t)
