// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flow over a weir that stands on an edge between two cells.
//
// With H the energy head over the crest, and t the level beyond it,
//
//     q = coefficient d sqrt(2 g (H - d)),    d = max(t, 2H/3)
//
// So it is critical on the crest, q = 1.705 H^(3/2), until the tailwater drowns
// it.
//
// The levels are those that the cells would reach while a wave crosses them,
// with what arrives by their other edges and what passes. So a drowned weir
// cannot flutter, and in steady flow they are the cells' own.

#ifndef swm_weirFlow_H
#define swm_weirFlow_H

#include "core/lanes/real.H"

namespace swm
{

struct weirSide
{
    double bed;
    double h;
    vec2 u;

    //- What the cell's other edges bring for this one [m3/s]
    double arriving;

    //- The fastest wave that the time step allows for
    double mostCelerity;
};


struct weirEdge
{
    //- Of unit length, from the first side to the second
    vec2 normal;
    double size;

    //- The same of the piece of the weir that the edge stands for
    vec2 across;
    double width;

    double crest;
    double coefficient;

    //- From the first side to the second [m3/s]
    double discharge(
        double g, const weirSide& first, const weirSide& second) const;

    //- What a discharge adds to the first side's momentum in unit time, beyond
    //  the push of still water on a wall
    vec2 force(double g, const weirSide& first, double discharge) const;

    weirEdge reversed() const
    {
        return {-normal, size, -across, width, crest, coefficient};
    }

private:
    //- h, but no less than that of critical flow
    double depthFor(double g, double h, double discharge) const;

    double celerityOf(double g, const weirSide& first, double discharge) const;

    double depthAhead(double g, const weirSide& first, double discharge) const;

    //- What the first side's head alone would pass, if the levels are a discharge's
    double overflow(
        double g,
        const weirSide& first,
        const weirSide& second,
        double discharge) const;
};

} // namespace swm

#endif
