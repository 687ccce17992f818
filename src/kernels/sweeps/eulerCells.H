// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cell sweep of the paper's scheme: forward Euler on transport and on the
// pull of gravity along the mesh, then backward Euler on friction.

#ifndef swm_eulerCells_H
#define swm_eulerCells_H

#include "kernels/flowState.H"
#include "kernels/sweeps/reductions.H"

namespace swm
{

//- The drag of the bed on the velocity that its closure names
template<class Real>
Drag<Real> bedDrag(const flowParameters& p, const Real& h)
{
    if (p.closure == wallClosure::effective && p.wall.grip > 0)
    {
        return effectiveDrag(p.wall, h, p.nu);
    }
    return {broadcast<Real>(p.wall.grip), broadcast<Real>(p.wall.slip)};
}


//- Clears the rates, and returns the least depth. The step of the explicit
//  terms is zero where an fvMatrix has already applied them.
template<class Real, class Count>
double eulerCells(
    const Count nMoments,
    flowState& flow,
    const double explicitStep,
    const double deltaT,
    const range blocks)
{
    const flowParameters p = flow.parameters;
    const auto conserved = writing(flow.conserved);
    const auto transport = writing(flow.rates);
    const auto inverseAreas = reading(flow.layout.inverseAreas());

    Real least = broadcast<Real>(1);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const auto state = cell(conserved);
            const auto rates = cell(transport);
            const Real step = explicitStep * cell(inverseAreas).get();

            const Real h = state.depth() + step * rates.depth();
            state.set(depthIndex, h);
            rates.set(depthIndex, Real{});
            least = min(least, h);

            implicitFriction(
                nMoments, h, bedDrag(p, h), p.closure, p.nu, deltaT,
                [&](const int i)
                {
                    const Vec2<Real> q = state.moment(i) + step * rates.moment(i);
                    return i == 0 ? q + h * (explicitStep * p.gAlong) : q;
                },
                [&](const int i, const Vec2<Real>& q)
                {
                    state.setVector(momentIndex(i), q);
                    rates.setVector(momentIndex(i), Vec2<Real>{});
                });
        });
    return leastLane(least);
}

} // namespace swm

#endif
