# The look of the tutorials' and validation cases' plots.
set terminal pngcairo size 1100,480 font "sans,11" noenhanced
set grid linecolor "#dddddd"
set border 3
set tics nomirror
set key top right
set palette defined (0 "#f7fbff", 1 "#6baed6", 2 "#08306b")

# Okabe and Ito's colours, which colour-blind readers can tell apart
set linetype 1 linecolor "#0072b2" linewidth 2
set linetype 2 linecolor "#d55e00" linewidth 2
set linetype 3 linecolor "#009e73" linewidth 2
set linetype 4 linecolor "#cc79a7" linewidth 2
set linetype 5 linecolor "#e69f00" linewidth 2
set linetype 6 linecolor "#56b4e9" linewidth 2
