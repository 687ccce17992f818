set multiplot layout 1,2
set xlabel "time [s]"
set key bottom right

table(folder, name) = folder."postProcessing/".name."/0/sectionFlow.dat"

set title "Discharge over the crest"
set ylabel "Q [m^3/s]"
plot table("twin/", "crest") using 1:2 with lines title "swmFoam, from rest", \
    table("vof/", "crest") using 1:2 with lines title "VOF, from its end"

set title "Level in the pool"
set ylabel "level [m]"
plot table("twin/", "pool") using 1:4 with lines notitle, \
    table("vof/", "pool") using 1:4 with lines notitle
