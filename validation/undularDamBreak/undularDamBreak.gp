set title "Dam break after 3 s"
set xlabel "x [m]"
set ylabel "h [m]"
set xrange [33:67]

line(pressure) = pressure."/postProcessing/depthLine/3/line.dat"

plot "vof" using 1:6 with lines linecolor "black" linewidth 3 title "interFoam, 4000 x 80 cells", \
    line("hydrostatic") using 2:5 with lines linetype 1 title "MHSWME", \
    line("nonHydrostatic") using 2:5 with lines linetype 2 title "MHSWME, non-hydrostatic"
