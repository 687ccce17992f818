// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stage that ends a step of the MUSCL scheme. With the rates R that the
// edges find from the half step,
//
//     q(t + deltaT) = q + deltaT (R/area + friction)
//
// Friction is of second order where it is mild, and backward Euler where it is
// stiff: the whole step takes its implicit share at the new time, and the rest
// from the half step. A steady state is one of both, whatever the share.

#ifndef swm_update_H
#define swm_update_H

#include "core/muscl/cellShapes.H"
#include "core/sweeps/columnSources.H"
#include "core/sweeps/reductions.H"

namespace swm
{

//- Under this depth [m], the bound on a film's speed shrinks with it. A choice,
//  where surface tension would long have stopped it; it shrinks with the depthScale.
constexpr double lastFilmDepth = 1e-5;

//- Three bounds that act only where water runs out. What is left in a cell that
//  nearly empties is a small difference of large numbers, and would go on
//  gaining speed after the real water had gone. So no velocity may pass what
//  those nearby, their fall and the sources would give by more than the
//  pressure allows, and that margin shrinks with the depth. In a film the whole
//  bound shrinks, to keep the last drops from setting the time step. And the
//  equations let moments grow as 1/h: so none may pass |u| + 2 sqrt(g h).
template<class Count, class Real>
void boundSpeeds(
    const Count n,
    const BlockCells<Real>& cells,
    const Forcing<Real> terms,
    const Real& deltaT,
    const Real& depth,
    Vec2<Real>* q)
{
    const flowState& flow = cells.sweep.flow;
    const flowParameters& p = flow.parameters;
    const auto column = cells.column();
    const Real gainSqr = column.get(recordRows::gainSqr);
    const Real h = max(depth, broadcast<Real>(dryDepth));
    const Real start = column.get(recordRows::startDepth);

    // Far from any of them, as most water is
    const double filmDepth = lastFilmDepth * flow.depthScale;
    Real greatestSqr = dot(q[0], q[0]);
    for (int i = 1; i <= n; ++i)
    {
        greatestSqr = max(greatestSqr, dot(q[i], q[i]));
    }
    constexpr double mostFall = 1.1; // its fourth power is under 2
    const Real least = min(depth, start);
    if (!anyLane(
            max(max(filmDepth - least, start - mostFall * h),
                greatestSqr - (2 * p.g) * least * least * least)
            > 0))
    {
        return;
    }

    // Water that has only just come, with no flow near it, is at rest
    const Real film = min(depth - dryDepth, gainSqr) > 0
        ? min((1 / filmDepth) * h, broadcast<Real>(1))
        : Real{};
    const Real left = h / max(h, start);
    Real bound = film * h
        * (sqrt(column.get(recordRows::nearbySqr)) + deltaT * length(p.gAlong)
           + left * left * sqrt(gainSqr));
    for (int i = 0; i <= n; ++i)
    {
        if (anyLane(dot(q[i], q[i]) > bound * bound))
        {
            Vec2<Real> force =
                terms.first ? terms.vector(forcing::force(i)) : Vec2<Real>{};
            if (!flow.expectedSources.empty())
            {
                force += cells.cell(reading(flow.expectedSources)).moment(i);
            }
            q[i] = noLongerThan(bound + film * deltaT * length(force), q[i]);
        }
        if (i == 0 && n > 0)
        {
            bound = min(bound, length(q[0]) + 2.0 * h * sqrt(p.g * h));
        }
    }
}


//- Under local time steps, for the cells whose step ends now. It starts their next.
template<class Real, class Count>
void update(const Count n, musclSweep& sweep, const range blocks, worker& w)
{
    flowState& flow = sweep.flow;
    const flowParameters p = flow.parameters;
    const auto inflow = reading(flow.inflow);
    Real least = broadcast<Real>(w.leastDepth);
    Real added{};

    forBlocks<Real>(
        blocks,
        [&](const AlignedPlace<Real> cell)
        {
            const BlockCells<Real> cells{sweep, w, cell};
            const Real turn = cells.turn(musclSweep::ends);
            const Real deltaT = sweep.deltaT * turn;
            const auto state = cell(writing(flow.conserved));
            const auto column = cells.column();
            const auto rates = cells.rates();
            const Forcing<Real> terms(
                flow.terms.actOn(cell.block)
                    ? column.from(cells.rows().forcing).first
                    : nullptr);

            const Real step =
                turn > 0 ? sweep.explicitStep * cells.perArea() : Real{};
            const Real moved = state.depth() + step * rates.depth();
            Refilled<Real> filled(inflow, cell, moved, deltaT, terms);
            if (inflow.data || terms.first)
            {
                added += (filled.h - moved) * cells.area();
            }
            if (terms.first)
            {
                forTerms(
                    flow,
                    cell,
                    deltaT,
                    [&](const auto& term, const auto& columns)
                    { term.settle(columns, filled.h, filled.unmet); });
            }
            state.set(depthIndex, filled.h);
            least = min(least, filled.h);

            Vec2<Real> q[roomFor<Count>];
            for (int i = 0; i <= n; ++i)
            {
                q[i] = Vec2<Real>{};
            }
            if (anyLane(column.get(recordRows::gainSqr) > 0))
            {
                const Real h = max(filled.h, broadcast<Real>(dryDepth));
                const auto before = [&](const int i) {
                    return filled.kept
                        * (state.moment(i) + step * rates.moment(i));
                };

                // Never of no length, which a bed with no slip could not take
                const Real share = column.get(recordRows::startDepth) > 0
                    ? column.get(recordRows::implicitShare)
                    : broadcast<Real>(1);
                const Real frictionStep =
                    turn > 0 ? deltaT * share : broadcast<Real>(sweep.deltaT);
                implicitFriction(
                    n,
                    h,
                    frictionOf(
                        p,
                        reading(flow.roughness),
                        cell,
                        h,
                        before(0),
                        frictionStep,
                        terms),
                    frictionStep,
                    before,
                    [&](const int i, const Vec2<Real>& after)
                    { q[i] = after; });
                boundSpeeds(n, cells, terms, deltaT, filled.h, q);
            }
            for (int i = 0; i <= n; ++i)
            {
                const Vec2<Real> old = state.moment(i);
                state.setVector(
                    momentIndex(i),
                    {turn > 0 ? q[i].x : old.x, turn > 0 ? q[i].y : old.y});
            }

            if (sweep.isLocal)
            {
                const auto clock = cell(writing(sweep.pace));
                const Real next =
                    broadcast<Real>(sweep.now < 1 ? sweep.now : 0);
                clock.set(
                    musclSweep::started,
                    turn > 0 ? next : clock.get(musclSweep::started));
                clock.set(
                    musclSweep::ends,
                    turn > 0 ? broadcast<Real>(1)
                             : clock.get(musclSweep::ends));
            }
        });

    w.leastDepth = leastLane(least);
    *w.addedVolume += sumOfLanes(added);
}

} // namespace swm

#endif
