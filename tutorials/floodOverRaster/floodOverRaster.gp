set multiplot layout 1,2

set title "Greatest depth [m]"
set size ratio -1
set autoscale fix
set yrange [*:*] reverse
unset tics
set cbtics
plot "maxDepth.asc" skip 6 matrix with image notitle

set title "Discharge"
set size noratio
set yrange [*:*] noreverse
set tics nomirror
set xlabel "time [min]"
set ylabel "Q [m3/s]"
balance = "postProcessing/balance/0/waterBalance.dat"
plot balance using ($1/60):8 with lines title "rain", \
    balance using ($1/60):4 with lines title "outflow"
