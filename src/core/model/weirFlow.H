// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flow through a weir or a gate that stands on an edge between two cells.
//
// With H the energy head over a sill, and t the level beyond it,
//
//     q = coefficient d sqrt(2 g (H - max(t, d))),    d = min(max(t, 2H/3), jet)
//
// So it is critical on a broad crest, q = 1.705 H^(3/2), until the tailwater
// drowns it. Under a gate the jet is the opening times its contraction, and
// the water over it stands lower than t, by the momentum that the jet brings. A
// sharp crest has the laws of Rehbock (1929) and Villemonte (1947).
//
// The levels are those that the cells would reach while a wave crosses them,
// with what arrives by their other edges and what passes. So a drowned weir
// cannot flutter, and in steady flow they are the cells' own.

#ifndef swm_weirFlow_H
#define swm_weirFlow_H

#include "core/lanes/real.H"
#include <vector>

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

    bool isSharp = false;

    //- Whether air can get under the nappe of a sharp crest
    bool isVented = true;

    //- Where the crest varies along the edge: shares of the width, with their heights
    //  above crest
    struct piece
    {
        double share;
        double height;
    };
    const std::vector<piece>* pieces = nullptr;

    //- Of the opening under a gate, whose top is the crest. None if that is zero.
    double sill = 0;
    double opening = 0;

    //- Of the level underside behind its lip, along the flow
    double roofLength = 0;

    //- From the first side to the second [m3/s]
    double discharge(
        double g, const weirSide& first, const weirSide& second) const;

    //- What a discharge adds to the first side's momentum in unit time, beyond
    //  the push of still water on a wall
    vec2 force(double g, const weirSide& first, double discharge) const;

    //- What it adds to that, if it comes to the first side as a jet
    vec2 jetForce(
        double g,
        const weirSide& first,
        const weirSide& second,
        double discharge) const;

    weirEdge reversed() const
    {
        weirEdge other = *this;
        other.normal = -normal;
        other.across = -across;
        return other;
    }

private:
    //- h, but no less than that of critical flow
    double depthFor(double g, double h, double discharge) const;

    double celerityOf(double g, const weirSide& first, double discharge) const;

    double depthAhead(double g, const weirSide& first, double discharge) const;

    //- For unit width
    struct flows
    {
        double over;
        double under;
        double jetDepth;
    };

    //- What the first side's head alone would pass, if the levels are a discharge's
    flows onward(
        double g,
        const weirSide& first,
        const weirSide& second,
        double discharge) const;
};

} // namespace swm

#endif
