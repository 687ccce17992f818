set title "Malpasset: the greatest depth [m]. Marks and gauges are EDF's."
set xlabel "x [m]"
set ylabel "y [m]"
set size ratio -1
set xrange [500:17800]
set yrange [-2400:6900]
unset grid
set key bottom left
set cbrange [0:40]
set palette defined (0 "#c6dbef", 1 "#4292c6", 4 "#08306b")

plot "flood" using (($1 + $3 + $5)/3):(($2 + $4 + $6)/3) \
        with points pt 7 ps 0.6 lc rgb "#dddddd" notitle, \
    "" using (($1 + $3 + $5)/3):($9 >= 0 ? ($2 + $4 + $6)/3 : NaN):8 \
        with points pt 7 ps 0.6 palette notitle, \
    "police" using 1:2 with points pt 9 lc rgb "#d55e00" title "police marks", \
    "model" using 1:2 with points pt 5 lc rgb "#e69f00" title "model gauges"
