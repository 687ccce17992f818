// SPDX-License-Identifier: GPL-3.0-or-later
//
// The half step of the MUSCL scheme, which gives the edges their states (van
// Leer 1984). With W = (h, u, a_i) and its limited slope,
//
//     W* = W - (deltaT/2) (A(W) . grad W - sources)

#ifndef swm_hancockPredictor_H
#define swm_hancockPredictor_H

#include "core/sweeps/columnSources.H"
#include "compat/released/muscl/linearState.H"
#include "compat/released/muscl/turns.H"
#include "core/muscl/halfStep.H"

namespace swm
{

//- Takes a cell's planes half a step on, by the equations in primitive form.
//  Returns the implicit share of friction, and calls explicitPart(i, dq_i/dt)
//  with the rest of it.
template<class Real, class Shear, class State, class Part>
Real advanceHalfStep(
    const Shear& shear,
    const flowState& flow,
    const AlignedPlace<Real>& cell,
    const Real& deltaT,
    State& s,
    const Part& explicitPart)
{
    const flowParameters& p = flow.parameters;
    const auto n = shear.nMoments;
    const auto expected = reading(flow.expectedSources);
    const Real halfStep = 0.5 * deltaT;
    const Vec2<Real> u = s.a[0];

    // A cell that is emptying keeps enough water here to carry it out
    const Real divergence = s.momentSlope[0].x.x + s.momentSlope[0].y.y;
    const Real moved = max(
        s.h - halfStep * (dot(u, s.depthSlope) + s.h * divergence), 0.25 * s.h);

    // What slows each moment, times the depth
    Vec2<Real> q[roomFor<std::decay_t<decltype(n)>>];
    for (int i = 0; i <= n; ++i)
    {
        q[i] = s.h * (u.x * s.momentSlope[i].x + u.y * s.momentSlope[i].y);
        if (p.hasBodyForce())
        {
            q[i] += -bodyForce(p, i, s.h, s.h * s.a[i]);
        }
        if (expected.data)
        {
            q[i] += -cell(expected).moment(i);
        }
    }
    q[0] += (p.g * s.h) * (s.surfaceSlope + s.fallSlope);
    remainderInCell<Real>(
        shear, s, [&](const int i, const Vec2<Real>& row) { q[i] += row; });

    const Refilled<Real> column(reading(flow.inflow), cell, moved, halfStep);
    const Real scale = moved * column.kept;
    const Real stepOverDepth = halfStep * perWetDepth(s.h);
    for (int i = 0; i <= n; ++i)
    {
        q[i] = scale * (s.a[i] - stepOverDepth * q[i]);
    }

    const Real gained =
        expected.data ? halfStep * cell(expected).depth() : Real{};
    s.h = s.h > 0 ? max(column.h + gained, Real{}) : Real{};
    s.keepEdgesWet();

    const Real h = max(s.h, broadcast<Real>(0.25 * dryDepth));
    const Real perDepth = 1.0 / h;
    const Friction<Real> friction =
        frictionOf(p, reading(flow.roughness), cell, h, q[0], halfStep);
    const Real implicitShare =
        s.h > 0 ? stiffness(n, h, friction, deltaT) : broadcast<Real>(1);
    const Real explicitRate = (1.0 - implicitShare) * (1.0 / halfStep);

    implicitFriction(
        n,
        h,
        friction,
        halfStep,
        [&](const int i) { return q[i]; },
        [&](const int i, const Vec2<Real>& after)
        {
            s.a[i] = perDepth * after;
            explicitPart(i, explicitRate * (after - q[i]));
        });
    return implicitShare;
}


//- Whether some cells and all their neighbours are dry. If so, does all that
//  hancockPredictor would.
template<class Real, bool IsLocal>
bool passOverDryLand(
    flowState& flow, musclWork& work, const Turn<Real, IsLocal>& turn)
{
    const AlignedPlace<Real>& cell = turn.cell;
    const auto conserved = reading(flow.conserved);
    Real deepest = cell(conserved).depth();
    if (anyLane(deepest > dryDepth))
    {
        return false;
    }
    forNeighbours<Real>(
        work.stencils,
        cell,
        [&](const auto neighbour, auto)
        { deepest = max(deepest, neighbour(conserved).depth()); });
    if (anyLane(deepest > dryDepth))
    {
        return false;
    }

    const auto clear = [&turn](blockField& field)
    {
        for (int c = 0; c < field.nComponents(); ++c)
        {
            turn(field).set(c, Real{});
        }
    };
    if (IsLocal
        || anyLane(cell(reading(work.limits)).get(musclWork::speedGain) > 0))
    {
        clear(work.halfStep);
        clear(work.slopes);
        clear(work.limits);
        clear(flow.rates);
        clear(work.innerRates);
    }

    // Until water is near, the other rates are not looked at
    turn(flow.rates).set(depthIndex, Real{});
    return true;
}


//- Sets the half step, the slopes and the limits. Sets the rates to all that
//  acts inside the cells, but for the pressure, which the edges add.
template<class Real, bool IsLocal, class Shear>
void hancockPredictor(
    const Shear shear,
    flowState& flow,
    musclWork& work,
    const double deltaT,
    const range blocks)
{
    const auto n = shear.nMoments;
    const flowParameters& p = flow.parameters;

    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Turn<Real, IsLocal> turn(work, cell, musclWork::started);
            if (!turn.isAny() || passOverDryLand(flow, work, turn))
            {
                return;
            }
            prefetchStencil(work.stencils, cell);
            LinearState<Real, std::decay_t<decltype(n)>> s(
                n, flow, work.stencils, cell);

            const auto limits = turn(work.limits);
            limits.set(musclWork::nearbySpeed, s.nearbySpeed);
            limits.set(musclWork::speedGain, s.speedGain);
            limits.set(musclWork::startDepth, s.h);

            Vec2<Real> rate[roomFor<std::decay_t<decltype(n)>>];
            limits.set(
                musclWork::implicitShare,
                advanceHalfStep(
                    shear,
                    flow,
                    cell,
                    deltaT * turn.length,
                    s,
                    [&](const int i, const Vec2<Real>& part)
                    { rate[i] = part; }));

            mixInBores(
                n,
                deltaT * turn.length,
                s,
                [&](const int i, const Vec2<Real>& part) { rate[i] += part; });

            // The mean's shear term is a flux, and goes through the edges
            remainderInCell<Real>(
                shear,
                s,
                [&](const int i, const Vec2<Real>& row)
                { rate[i] = i > 0 ? rate[i] - row : rate[i]; });

            const auto state = turn(work.halfStep);
            const auto slopes = turn(work.slopes);
            const auto rates = turn(flow.rates);
            const Real area = cell(reading(flow.layout.areas())).get();

            state.set(depthIndex, s.h);
            rates.set(depthIndex, Real{});
            slopes.setVector(musclWork::depthSlope, s.depthSlope);
            if (flow.hasBed())
            {
                slopes.setVector(musclWork::surfaceSlope, s.surfaceSlope);
            }
            for (int i = 0; i <= n; ++i)
            {
                if (p.hasBodyForce())
                {
                    rate[i] += bodyForce(p, i, s.h, s.h * s.a[i]);
                }
                state.setVector(momentIndex(i), s.a[i]);
                rate[i] = area * rate[i];
                if (IsLocal)
                {
                    turn(work.innerRates).setVector(momentIndex(i), rate[i]);
                    rate[i] = Vec2<Real>{};
                }
                rates.setVector(momentIndex(i), rate[i]);
                slopes.setVector(musclWork::momentSlope(i), s.momentSlope[i].x);
                slopes.setVector(
                    musclWork::momentSlope(i) + 2, s.momentSlope[i].y);
            }
        });
}

} // namespace swm

#endif
