# A made-up valley that winds down to the east, as an ESRI grid of 5 m pixels.

BEGIN {
    print "ncols 200\nnrows 120\nxllcorner 2600000\nyllcorner 1200000\ncellsize 5"
    for (y = 597.5; y > 0; y -= 5) {
        for (x = 2.5; x < 1000; x += 5) {
            away = y - 300 - 80*sin(x/110)
            side = 0.06*sqrt(away^2 + 400)
            printf "%.3f ", 420 - 0.012*x + side*(1 + 0.12*sin(x/23 + y/90))
        }
        print ""
    }
}
