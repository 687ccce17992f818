// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gravity waves at an edge: the HLL solver (Harten, Lax and van Leer 1983)
// on the hydrostatic reconstruction of Chen and Noelle (2017). A lake stays at
// rest, and a film thinner than a step in the bed still runs down it.

#ifndef swm_riemannProblem_H
#define swm_riemannProblem_H

#include "moments/real.H"

namespace swm
{

template<class Real>
struct RiemannSide
{
    Real h;

    //- The surface, above any level that both sides share
    Real eta;

    //- Along the edge's normal
    Real un;

    //- What shear adds to the square of the wave speed
    Real shearSqr;
};


//- All of it for unit length of the edge
template<class Real>
struct RiemannProblem
{
    RiemannProblem(
        const double g,
        const bool hasBed,
        const RiemannSide<Real>& left,
        const RiemannSide<Real>& right)
    {
        // The water that stands above the sill on each side
        Real sill{};
        hLeft = left.h;
        hRight = right.h;
        if (hasBed)
        {
            sill =
                min(max(left.eta - left.h, right.eta - right.h),
                    min(left.eta, right.eta));
            hLeft = min(left.eta - sill, left.h);
            hRight = min(right.eta - sill, right.h);
        }

        const Real cLeft = sqrt(g * hLeft + left.shearSqr);
        const Real cRight = sqrt(g * hRight + right.shearSqr);
        const Real slowest =
            min(min(left.un - cLeft, right.un - cRight), Real{});
        const Real fastest =
            max(max(left.un + cLeft, right.un + cRight), Real{});

        const Real perSpread =
            1.0 / max(fastest - slowest, broadcast<Real>(1e-100));
        const Real leftWeight = fastest * perSpread;
        const Real rightWeight = -slowest * perSpread;
        const Real diffusion = fastest * rightWeight;

        const Real qLeft = hLeft * left.un;
        const Real qRight = hRight * right.un;
        discharge = leftWeight * qLeft + rightWeight * qRight
            - diffusion * (hRight - hLeft);

        const Real momentum = leftWeight * qLeft * left.un
            + rightWeight * qRight * right.un - diffusion * (qRight - qLeft);
        const Real pressureJump = (g / 2) * (hRight + hLeft) * (hRight - hLeft);

        // Water above the sill falls to it. Water that is mostly below the sill
        // runs into it, and would otherwise gain speed on a slope for ever.
        const auto atSill = [&](const RiemannSide<Real>& side,
                                const Real& above,
                                const Real& towards)
        {
            const Real impact = max(towards, Real{});
            return max(side.h - 2.0 * above, Real{}) * impact * impact
                - g * above * ((side.eta - sill) - above);
        };
        leftPush = momentum + rightWeight * pressureJump;
        rightPush = momentum - leftWeight * pressureJump;
        if (hasBed)
        {
            leftPush += atSill(left, hLeft, left.un);
            rightPush += atSill(right, hRight, -right.un);
        }
    }

    Real hLeft;
    Real hRight;

    Real discharge;

    //- The flux of normal momentum that each side sees, less its own pressure
    Real leftPush;
    Real rightPush;
};

} // namespace swm

#endif
