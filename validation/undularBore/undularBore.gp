set xlabel "Froude number of the bore"
set ylabel "leading crest over still depth"
set key top left
plot "ours" with linespoints pointtype 7 title "swmFoam", \
    "measured" with points pointtype 6 title "Favre, and Treske"
