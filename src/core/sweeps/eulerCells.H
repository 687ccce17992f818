// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cell sweeps of the paper's scheme: forward Euler on transport and body
// forces, then backward Euler on friction (Zhou, Huang and Christlieb):
//
//     q* = q + deltaT (R/area + body forces)
//     q(t + deltaT) = q* + deltaT friction(q(t + deltaT))

#ifndef swm_eulerCells_H
#define swm_eulerCells_H

#include "core/sweeps/columnSources.H"
#include "core/sweeps/reductions.H"

namespace swm
{

//- Adds the body forces to the rates
template<class Real>
void bodyForces(flowState& flow)
{
    const flowParameters p = flow.parameters;
    const auto conserved = reading(flow.conserved);
    const auto rates = writing(flow.rates);
    const auto areas = reading(flow.layout.areas());

    forBlocks<Real>(
        allBlocks(flow.layout),
        [&](const auto cell)
        {
            const auto state = cell(conserved);
            for (int i = 0; i <= p.nMoments; ++i)
            {
                cell(rates).addVector(
                    momentIndex(i),
                    cell(areas).get()
                        * bodyForce(p, i, state.depth(), state.moment(i)));
            }
        });
}


//- Clears the rates, and returns the least depth. The step of the rates is zero
//  where an fvMatrix has already applied them.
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
    const auto areas = reading(flow.layout.areas());
    const auto roughness = reading(flow.roughness);
    const auto inflow = reading(flow.inflow);

    Real least = broadcast<Real>(1);
    Real added{};
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const auto state = cell(conserved);
            const auto rates = cell(transport);
            const Real step = explicitStep * cell(inverseAreas).get();

            const Real moved = state.depth() + step * rates.depth();
            const Refilled<Real> column(inflow, cell, moved, deltaT);
            if (inflow.data)
            {
                added += (column.h - moved) * cell(areas).get();
            }
            state.set(depthIndex, column.h);
            rates.set(depthIndex, Real{});
            least = min(least, column.h);

            const auto before = [&](const int i) {
                return column.kept * (state.moment(i) + step * rates.moment(i));
            };
            implicitFriction(
                nMoments,
                column.h,
                frictionOf(p, roughness, cell, column.h, before(0), deltaT),
                deltaT,
                before,
                [&](const int i, const Vec2<Real>& q)
                {
                    state.setVector(momentIndex(i), q);
                    rates.setVector(momentIndex(i), Vec2<Real>{});
                });
        });

    if (inflow.data)
    {
        flow.addedVolume += sumOfLanes(added);
    }
    return leastLane(least);
}

} // namespace swm

#endif
