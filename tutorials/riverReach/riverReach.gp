set multiplot layout 1,2
set xlabel "time [h]"

set title "Discharge"
set ylabel "Q [m3/s]"
balance = "postProcessing/balance/0/waterBalance.dat"
plot balance using ($1/3600):(-$3) with lines title "in", \
    balance using ($1/3600):4 with lines title "out, 3 km on"

set title "Depth in mid-reach"
set ylabel "h [m]"
depths = "postProcessing/gauges/0/h.dat"
plot depths using ($1/3600):2 with lines title "channel", \
    depths using ($1/3600):3 with lines title "flood plain"
