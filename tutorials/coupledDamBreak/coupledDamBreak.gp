set title "Depth, in VOF and in the shallow region on either side"
set xlabel "x [m]"
set ylabel "h [m]"
set xrange [35:65]

line(folder, t) = folder."postProcessing/slice/".t."/line.dat"
plot for [t=1:3] line("", t) using 2:5 with lines lt t lw 3 title sprintf("%d s", t), \
    for [t=1:3] line("shallow/", t) using 2:5 with points lt t pt 7 ps 0.4 notitle
