// SPDX-License-Identifier: GPL-3.0-or-later
//
// The velocity of a shallow flow in three dimensions. With zeta = (z - zb)/h,
//
//     u = sum of a_i phi_i(zeta)
//     w = u.(grad zb + zeta grad h) - sum of div(h a_i) Phi_i(zeta)
//
// where Phi_i is the integral of phi_i from the bed, so that w is that of
// continuity. In the air, u fades from its value at the surface, and w again
// follows from continuity: a VOF solver would share any divergence of the air
// out over the water too.

#ifndef swm_slopedColumn_H
#define swm_slopedColumn_H

#include "core/lanes/real.H"

#include <vector>

namespace swm
{

struct velocity3
{
    vec2 horizontal{};
    double vertical = 0;
};


//- The water at one place, with its slopes
struct slopedColumn
{
    double level = 0;
    vec2 levelSlope{};

    //- Zero if dry
    double depth = 0;
    vec2 depthSlope{};

    //- The mean velocity, and then the moments
    std::vector<vec2> moments{};

    //- Of each of those; none if they are zero
    std::vector<double> divergences{};

    //- Of the middle of the water between two levels; 1 if there is none
    double zetaOf(double lower, double upper) const;

    //- The mean over the water between two levels. If there is none, the air's.
    velocity3 velocity(double lower, double upper) const;

private:
    double zeta(double z) const;

    //- Over a layer, which may have no thickness
    velocity3 meanOver(double lowerZeta, double upperZeta) const;

    velocity3 inAir(double height) const;

    double divergence(const int i) const
    {
        return divergences.empty() ? 0 : divergences[i];
    }
};

} // namespace swm

#endif
