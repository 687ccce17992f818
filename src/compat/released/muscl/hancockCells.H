// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweep that ends a step of the MUSCL scheme. With the rates R that the
// edges find from the half step,
//
//     q(t + deltaT) = q + deltaT (R/area + friction)
//
// Friction is of second order where it is mild, and backward Euler where it is
// stiff: the whole step takes its implicit share at the new time, and the rest
// from the half step. A steady state is one of both, whatever the share.

#ifndef swm_hancockCells_H
#define swm_hancockCells_H

#include "core/sweeps/columnSources.H"
#include "core/sweeps/reductions.H"
#include "compat/released/muscl/turns.H"

namespace swm
{

//- Ends the step, and returns the least depth. The step of the rates is zero
//  where an fvMatrix has already applied them.
//
//  Three bounds act only where water runs out. What is left in a cell that
//  nearly empties is a small difference of large numbers, and would go on
//  gaining speed after the real water had gone. So no velocity may pass what
//  those nearby, their fall and the sources would give by more than the
//  pressure allows, and that margin shrinks with the depth. Below filmDepth the
//  whole bound shrinks, to keep the last drops from setting the time step. And
//  the equations let moments grow as 1/h: so none may pass |u| + 2 sqrt(g h).
template<class Real, bool IsLocal, class Count>
double hancockCells(
    const Count n,
    flowState& flow,
    const musclWork& work,
    const double explicitStep,
    const double wholeStep,
    const range blocks)
{
    const flowParameters p = flow.parameters;
    const auto inflow = reading(flow.inflow);
    const auto expected = reading(flow.expectedSources);
    constexpr double filmDepth = 1e-5;
    const double gAlong = length(p.gAlong);

    Real least = broadcast<Real>(1);
    Real added{};
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Turn<Real, IsLocal> turn(work, cell, musclWork::ends);
            if (!turn.isAny())
            {
                return;
            }

            const Real deltaT = wholeStep * turn.length;
            const auto state = turn(flow.conserved);
            const auto rates = cell(reading(flow.rates));
            const auto limits = cell(reading(work.limits));
            const Real step =
                explicitStep * cell(reading(flow.layout.inverseAreas())).get();

            const Real start = state.depth();
            const Real moved = start + step * rates.depth();
            const Refilled<Real> column(inflow, cell, moved, deltaT);
            if (inflow.data)
            {
                added += (turn.share > 0 ? column.h - moved : Real{})
                    * cell(reading(flow.layout.areas())).get();
            }
            state.set(depthIndex, column.h);
            least = min(least, state.depth());

            // Water that has only just come, with no flow near it, is at rest
            if (!anyLane(limits.get(musclWork::speedGain) > 0))
            {
                const bool mayMove = explicitStep == 0 || anyLane(start > 0);
                for (int i = 0; mayMove && i <= n; ++i)
                {
                    state.setVector(momentIndex(i), Vec2<Real>{});
                }
                return;
            }

            const Real h = max(column.h, broadcast<Real>(dryDepth));
            const Real left = h / max(h, limits.get(musclWork::startDepth));
            const Real film = column.h > dryDepth
                ? min(h * (1 / filmDepth), broadcast<Real>(1))
                : Real{};
            Real most = film * h
                * (limits.get(musclWork::nearbySpeed) + deltaT * gAlong
                   + left * left * limits.get(musclWork::speedGain));

            const auto before = [&](const int i)
            {
                Vec2<Real> rate = rates.moment(i);
                if (IsLocal)
                {
                    rate +=
                        turn.length * cell(reading(work.innerRates)).moment(i);
                }
                return column.kept * (state.moment(i) + step * rate);
            };
            const Real frictionStep = limits.get(musclWork::startDepth) > 0
                ? deltaT * limits.get(musclWork::implicitShare)
                : deltaT;

            implicitFriction(
                n,
                h,
                frictionOf(
                    p,
                    reading(flow.roughness),
                    cell,
                    h,
                    before(0),
                    frictionStep),
                frictionStep,
                before,
                [&](const int i, Vec2<Real> q)
                {
                    if (anyLane(dot(q, q) > most * most))
                    {
                        const Real pushed = expected.data
                            ? deltaT * length(cell(expected).moment(i))
                            : Real{};
                        q = noLongerThan(most + film * pushed, q);
                    }
                    state.setVector(momentIndex(i), q);
                    if (i == 0 && n > 0)
                    {
                        most = min(most, length(q) + 2.0 * h * sqrt(p.g * h));
                    }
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
