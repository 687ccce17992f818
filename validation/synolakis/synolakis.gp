set xlabel "x/d"
set ylabel "surface/d"
set xrange [-3:15]
set yrange [-0.04:0.1]

line(k) = "postProcessing/depthLine/".word(times, k)."/line.dat"

plot -x/19.85 linecolor "black" title "beach", \
    for [k=1:4] line(k) using 2:($5 > 1e-4 ? $4 + $5 : NaN) with lines linetype k \
        title sprintf("t = %d sqrt(d/g)", 25 + 10*k), \
    for [k=1:4] "exact" using 1:2*k every 2 with points linetype k pointtype 6 pointsize 0.6 \
        title k == 1 ? "analytical (Synolakis)" : ""
