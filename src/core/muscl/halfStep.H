// SPDX-License-Identifier: GPL-3.0-or-later
//
// The half step of the MUSCL scheme, in one cell (van Leer 1984). With
// W = (h, u, a_i) and its limited slope,
//
//     W* = W - (deltaT/2) (A(W) . grad W - sources)

#ifndef swm_halfStep_H
#define swm_halfStep_H

#include "core/model/principalPart.H"
#include "core/muscl/cellPlanes.H"
#include "core/sweeps/columnSources.H"

namespace swm
{

//- Calls row(i, value) with the sum over x and y of remainderRows
template<class Real, class Shear, class State, class Row>
void remainderInCell(const Shear& shear, const State& s, const Row& row)
{
    for (const bool isX : {true, false})
    {
        const auto a = [&](const int i) { return s.a[i]; };
        const auto da = [&](const int i)
        { return isX ? s.momentSlope[i].x : s.momentSlope[i].y; };
        const Real dh = isX ? s.depthSlope.x : s.depthSlope.y;
        const Vec2<Real> axis{broadcast<Real>(isX), broadcast<Real>(!isX)};

        remainderRows(
            shear,
            a,
            axis,
            dh,
            s.h * da(0),
            [&](const int i) { return s.h * da(i) + dh * a(i); },
            row);
    }
}


//- Water that a jump slows and deepens keeps its vorticity, so a_i would grow
//  as h while u falls as 1/h, and the flow would run back along the bed. A real
//  jump mixes that away. We give it the eddy viscosity of columnFriction.H, with
//  mixing = h (-div u): the least that leaves a_1/u as it was. Backward Euler.
template<class Real, class Count, class State, class Part>
void mixInBores(const Count n, const Real& deltaT, State& s, const Part& part)
{
    for (int i = 1; i <= n && anyLane(s.breaking > 0); ++i)
    {
        const Real rate = (i * (i + 1.0)) * s.breaking;
        s.a[i] = (1.0 / (1.0 + rate * deltaT)) * s.a[i];
        part(i, (-rate * s.h) * s.a[i]);
    }
}


//- Takes a cell's planes half a step on, by the equations in primitive form.
//  Sets the rates to all that acts inside the cell, for unit area. The pressure is
//  left to the edges, and the implicit share of friction to the update.
template<class Real, class Shear, class Count>
void takeHalfStep(
    const Shear& shear,
    const flowState& flow,
    const AlignedPlace<Real>& cell,
    const Real& deltaT,
    const Forcing<Real> terms,
    CellPlanes<Real, Count>& s,
    Vec2<Real>* rates,
    const AlignedView<Real, double> column)
{
    const flowParameters& p = flow.parameters;
    const Count n = shear.nMoments;
    const auto expected = reading(flow.expectedSources);
    const Real halfStep = 0.5 * deltaT;
    const Vec2<Real> u = s.a[0];

    const Real divergence = s.momentSlope[0].x.x + s.momentSlope[0].y.y;
    const Real moved =
        max(s.h - halfStep * (dot(u, s.depthSlope) + s.h * divergence),
            leastDepthShare * s.h);

    // What slows each moment, times the depth
    Vec2<Real> q[roomFor<Count>];
    for (int i = 0; i <= n; ++i)
    {
        q[i] = s.h * (u.x * s.momentSlope[i].x + u.y * s.momentSlope[i].y);
    }
    for (int i = 0; p.hasBodyForce() && i <= n; ++i)
    {
        q[i] += -bodyForce(p, i, s.h, s.h * s.a[i]);
    }
    for (int i = 0; expected.data && i <= n; ++i)
    {
        q[i] += -cell(expected).moment(i);
    }
    for (int i = 0; terms.first && i <= n; ++i)
    {
        q[i] += -terms.vector(forcing::force(i));
    }
    q[0] += (p.g * s.h) * (s.surfaceSlope + s.fallSlope);
    remainderInCell<Real>(
        shear, s, [&](const int i, const Vec2<Real>& row) { q[i] += row; });

    const Refilled<Real> filled(
        reading(flow.inflow), cell, moved, halfStep, terms);
    const Real scale = moved * filled.kept;
    for (int i = 0; i <= n; ++i)
    {
        q[i] = scale * (s.a[i] - (halfStep * s.perDepth) * q[i]);
    }
    const Real gained =
        expected.data ? halfStep * cell(expected).depth() : Real{};
    s.h = s.h > 0 ? positivePart(filled.h + gained) : Real{};
    s.keepEdgesWet();

    const Real h = max(s.h, broadcast<Real>(leastDepthShare * dryDepth));
    const Friction<Real> friction =
        frictionOf(p, reading(flow.roughness), cell, h, q[0], halfStep, terms);
    const Real implicitShare =
        s.h > 0 ? stiffness(n, h, friction, deltaT) : broadcast<Real>(1);
    column.set(recordRows::implicitShare, implicitShare);
    if (n > 0 && !flow.carried.empty())
    {
        column.set(recordRows::mixing, friction.mixing);
    }

    const Real perDepth = 1.0 / h;
    const Real explicitRate = (1.0 - implicitShare) / halfStep;
    implicitFriction(
        n,
        h,
        friction,
        halfStep,
        [&](const int i) { return q[i]; },
        [&](const int i, const Vec2<Real>& after)
        {
            s.a[i] = perDepth * after;
            rates[i] = explicitRate * (after - q[i]);
        });
    mixInBores(
        n,
        deltaT,
        s,
        [&](const int i, const Vec2<Real>& part) { rates[i] += part; });

    // The mean's shear term is a flux, and goes through the edges
    remainderInCell<Real>(
        shear,
        s,
        [&](const int i, const Vec2<Real>& row)
        { rates[i] = i > 0 ? rates[i] - row : rates[i]; });
    for (int i = 0; p.hasBodyForce() && i <= n; ++i)
    {
        rates[i] += bodyForce(p, i, s.h, s.h * s.a[i]);
    }
    for (int i = 0; terms.first && i <= n; ++i)
    {
        rates[i] += terms.vector(forcing::force(i));
    }
}

} // namespace swm

#endif
