# Writes 0/zb and 0/h for 60 by 30 cells: a bowl 4 m deep, with a dry rim.

function write(name, isDepth,    file, i, j, bed)
{
    file = "0/" name
    print "FoamFile { version 2.0; format ascii; class volScalarField; object " name "; }" >file
    print "dimensions [0 1 0 0 0 0 0];\ninternalField nonuniform List<scalar> 1800 (" >file
    for (j = 0.5; j < 30; j++) for (i = 0.5; i < 60; i++) {
        bed = 4*((i - 30)^2/28^2 + (j - 15)^2/14^2 - 1)
        print (!isDepth ? bed : bed < 0 ? -bed : 0) >file
    }
    print ");\nboundaryField { shore { type zeroGradient; } topAndBottom { type empty; } }" >file
}

BEGIN { write("zb", 0); write("h", 1) }
