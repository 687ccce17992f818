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
    const flowParameters& p = cells.p;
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
    const Real thinness = max(filmDepth - least, start - mostFall * h);
    if (!anyAbove(
            max(thinness, greatestSqr - (2 * p.g) * least * least * least),
            Real{}))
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
        if (anyAbove(dot(q[i], q[i]), bound * bound))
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
    BlockCells<Real> cells{sweep, w};
    const auto conserved = cells.conserved(n);
    const auto inflow = reading(flow.inflow);
    const double wholeStep = sweep.deltaT;
    const double explicitStep = sweep.explicitStep;
    Real least = broadcast<Real>(w.leastDepth);
    Real added{};

    // What the first pass leaves to the second
    struct
    {
        Real turn, step, kept, cf, unmet;
    } all[movesInPass<Real>];

    const auto moveWater = [&](const int k)
    {
        const auto state = cells.cell(conserved);
        const Forcing<Real> terms = cells.terms(cells.column());
        const Real turn = all[k].turn = cells.turn(musclSweep::ends);
        all[k].step = turn > 0 ? explicitStep * cells.perArea() : Real{};

        const Real moved = state.depth() + all[k].step * cells.rates().depth();
        const Refilled<Real> filled(
            inflow, cells.cell, moved, wholeStep * turn, terms);
        if (inflow.data || terms.first)
        {
            added += (filled.h - moved) * cells.area();
        }
        state.set(depthIndex, filled.h);
        least = min(least, filled.h);
        all[k].kept = filled.kept;
        all[k].unmet = filled.unmet;
        all[k].cf = bedCoefficient(
            cells.p,
            cells.roughness,
            cells.cell,
            max(filled.h, broadcast<Real>(dryDepth)));
    };

    const auto tellTerms = [&](const int k)
    {
        if (flow.terms.actOn(cells.cell.block))
        {
            forTerms(
                flow,
                cells.cell,
                wholeStep * all[k].turn,
                [&](const auto& term, const auto& columns)
                { term.settle(columns, all[k].unmet); });
        }
    };

    const auto moveMomentum = [&](const int k)
    {
        const auto state = cells.cell(conserved);
        const auto column = cells.column();
        const auto rates = cells.rates();
        reading(flow.layout.inverseAreas())
            .prefetch(cells.cell.block + records::passLength);
        reading(sweep.pace).prefetch(cells.cell.block);
        const auto isDue = all[k].turn > 0;

        Vec2<Real> q[roomFor<Count>];
        for (int i = 0; i <= n; ++i)
        {
            q[i] = Vec2<Real>{};
        }
        if (anyAbove(column.get(recordRows::gainSqr), Real{}))
        {
            const Forcing<Real> terms = cells.terms(column);
            const Real h = max(state.depth(), broadcast<Real>(dryDepth));
            const auto before = [&](const int i) {
                return all[k].kept
                    * (state.moment(i) + all[k].step * rates.moment(i));
            };

            // Never of no length, which a bed with no slip could not take
            const Real deltaT =
                wholeStep * (isDue ? all[k].turn : broadcast<Real>(1));
            const Real frictionStep = column.get(recordRows::startDepth) > 0
                ? deltaT * column.get(recordRows::implicitShare)
                : deltaT;
            implicitFriction(
                n,
                h,
                frictionOf(
                    cells.p,
                    cells.roughness.data != nullptr,
                    all[k].cf,
                    h,
                    before(0),
                    frictionStep,
                    terms),
                frictionStep,
                before,
                [&](const int i, const Vec2<Real>& after) { q[i] = after; });
            boundSpeeds(n, cells, terms, deltaT, state.depth(), q);
        }
        for (int i = 0; i <= n; ++i)
        {
            const Vec2<Real> old = state.moment(i);
            state.setVector(
                momentIndex(i),
                {isDue ? q[i].x : old.x, isDue ? q[i].y : old.y});
        }

        if (cells.isLocal)
        {
            const auto clock = cells.cell(writing(sweep.pace));
            const Real next = broadcast<Real>(sweep.now < 1 ? sweep.now : 0);
            clock.set(
                musclSweep::started,
                isDue ? next : clock.get(musclSweep::started));
            clock.set(
                musclSweep::ends,
                isDue ? broadcast<Real>(1) : clock.get(musclSweep::ends));
        }
    };

    for (int first = blocks.begin; first < blocks.end;
         first += records::passLength)
    {
        const range run{first, min(first + records::passLength, blocks.end)};
        cells.forEach(run, moveWater);
        if (flow.terms.settle())
        {
            cells.forEach(run, tellTerms);
        }
        cells.forEach(run, moveMomentum);
    }
    w.leastDepth = leastLane(least);
    *w.addedVolume += sumOfLanes(added);
}

} // namespace swm

#endif
