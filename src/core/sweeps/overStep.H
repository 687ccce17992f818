// SPDX-License-Identifier: GPL-3.0-or-later
//
// The water on the low side of a step in the bed, as the edge sees it.
//
// All of its discharge has to pass over the sill, so there it is faster by
// du = u below/above, up to critical flow. Its surface is then lower:
//
//     g drawdown = du (u + du/2)     where it climbs: Bernoulli
//     g drawdown = du u              where it comes down: Borda and Carnot
//
// So a weir has its head, and takes little more than its real loss when it is
// drowned. u is towards the step.

#ifndef swm_overStep_H
#define swm_overStep_H

#include "core/lanes/real.H"

namespace swm
{

template<class Real>
class OverStep
{
public:
    //- For the depths above and below the sill, the velocities towards the step
    //  and along it, and that of the water beyond it
    OverStep(
        const double g,
        const Real& above,
        const Real& below,
        const Real& u,
        const Real& along,
        const Real& uBeyond)
    {
        const Real critical = sqrt((2 * g / 3) * above + (1.0 / 3) * u * u);
        const Real room = max(critical - abs(u), Real{});
        const Real squeeze = quotient(u * below, above);

        // No faster than the water beyond, since a step that the flow runs
        // along squeezes nothing. With more than 2 (sqrt(2) - 1) of the
        // difference, the Riemann problem could add energy to small waves.
        constexpr double mostOfDifference = 0.8;
        gain = minmod(
            clamp(squeeze, -room, room), mostOfDifference * (uBeyond - u));
        drawdown = (1 / g) * gain * (u + 0.5 * max(gain, Real{}));

        // What cannot pass is stopped, as at a wall. But flow along a slanting
        // bank meets its stairs at 45 degrees, and must not be.
        const Real headOn = max(u - abs(along), Real{});
        const Real celerity = sqrt(g * below);
        impact = max((below - above) * headOn - above * critical, Real{})
            * (headOn + celerity);

        capacity_ = (1 / g) * critical * critical * critical;
        mostExcess_ = below * celerity;
    }

    //- What a discharge onto the sill has over that of critical flow, which is
    //  the most that the head can pass. HLL gives more where the crest
    //  falls away at once. It vanishes with the step.
    Real excess(const Real& discharge) const
    {
        return clamp(discharge - capacity_, Real{}, mostExcess_);
    }

    Real gain;
    Real drawdown;

    //- The push of the step, beyond the hydrostatic one
    Real impact;

private:
    Real capacity_;
    Real mostExcess_;
};

} // namespace swm

#endif
