// SPDX-License-Identifier: GPL-3.0-or-later
//
// An eddy viscosity in plan. In equilibrium it is that of a mixing length (Wu,
// Wang and Chiba 2004):
//
//     nuE^2 = (karman h uStar/6)^2 + (l^2 S)^2,    l = karman min(share h, y)
//
// The first part is the mean of the bed's parabolic viscosity (Elder 1959), and
// y is the distance to a wall. S is the part of the velocity's slope that is
// shear and no more: the lesser of its strain and its vorticity (Kolar 2007).
// So waves, and the core of a vortex, have none.
//
// Eddies take time to grow, so a layer that has just left a corner has few. The
// water carries nu, which grows and spreads as in Spalart and Allmaras (1992):
//
//     Dnu/Dt = growth nu (nuE - nu)/l^2 + div(nu grad(nu))/sigma
//
// Elder's far greater dispersion along the stream comes from the velocity
// profile, which the moments carry. It is no part of this.

#ifndef swm_eddyViscosity_H
#define swm_eddyViscosity_H

#include "core/model/columnFriction.H"

namespace swm
{

struct eddyConstants
{
    //- The mean of zeta sqrt(1 - zeta), the mixing length of a channel (Jia and Wang 1999)
    double depthShare = 0.267;

    //- The viscosity over a tracer's diffusivity (Rodi 1993). With it a plume spreads at
    //  0.14 h uStar, where Fischer and others (1979) measured 0.15.
    double Schmidt = 0.5;
};

//- The stress goes as the square of the shear, so a disturbance meets twice the viscosity
constexpr double eddyStiffness = 2;

//- Spalart and Allmaras's c_b1 and sigma
constexpr double eddyGrowth = 0.1355;
constexpr double eddySchmidt = 2.0 / 3;

//- Eddies need a seed: the bed's part, or on a bed with little friction this share of
//  the equilibrium. A choice, below what the bed gives in a flume's shear layers.
constexpr double eddySeed = 0.05;

//- The viscosity that grows from nu in a step. The slope is that of the mean velocity.
template<class Real>
Real eddyViscosityAfter(
    const Real& deltaT,
    const Real& nu,
    const Real& h,
    const Real& frictionSpeedSqr,
    const Real& mixingLength,
    const Vec2<Vec2<Real>>& slope)
{
    const Vec2<Real> strain{slope.x.x - slope.y.y, slope.x.y + slope.y.x};
    const Real vorticity = slope.x.y - slope.y.x;
    const Real bedSqr = (karman * karman / 36) * h * h * frictionSpeedSqr;
    const Real area = mixingLength * mixingLength;
    const Real equilibriumSqr =
        bedSqr + area * area * min(dot(strain, strain), vorticity * vorticity);

    // Semi-implicit, so that no step passes the equilibrium
    const Real start =
        max(nu, sqrt(max(bedSqr, (eddySeed * eddySeed) * equilibriumSqr)));
    const Real time = eddyGrowth * deltaT;
    return start
        * quotient(area + time * sqrt(equilibriumSqr), area + time * start);
}

} // namespace swm

#endif
