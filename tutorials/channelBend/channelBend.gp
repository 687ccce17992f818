set multiplot layout 1,2 title "In the middle of the bend"
set ylabel "height [m]"
unset key
profile = "postProcessing/apex/900/profile0.dat"

set xlabel "along the channel [m/s]"
plot profile using 3:1 with lines

set xlabel "towards the outer bank [m/s]"
plot profile using 2:1 with lines
