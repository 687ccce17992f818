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

//- Calls row(i, value) with the parts along x and y of remainderRows
template<class Real, class Shear, class State, class Row>
void remainderInCell(const Shear& shear, const State& s, const Row& row)
{
    const auto a = [&](const int i) { return s.a[i]; };
    Real made{};
    for (const bool isX : {true, false})
    {
        const auto da = [&](const int i)
        { return isX ? s.momentSlope[i].x : s.momentSlope[i].y; };
        const Real dh = isX ? s.depthSlope.x : s.depthSlope.y;
        const Vec2<Real> axis{broadcast<Real>(isX), broadcast<Real>(!isX)};
        const auto dq = [&](const int i) { return s.h * da(i) + dh * a(i); };

        remainderRows(shear, a, axis, dh, s.h * da(0), dq, row);
        if (shear.makesEnergy())
        {
            made += shear.energyMade(a, axis, dh, s.h * da(0), dq);
        }
    }

    const Real repaid = repayment(shear.nMoments, a, made);
    for (int i = 1; shear.makesEnergy() && i <= shear.nMoments; ++i)
    {
        row(i, repaid * a(i));
    }
}


//- Water that a jump slows and deepens keeps its vorticity, so a_i would grow
//  as h while u falls as 1/h, and the flow would run back along the bed. A real
//  jump mixes that away. We give it the eddy viscosity of columnFriction.H, with
//  mixing = h (-div u): the least that leaves a_1/u as it was. Backward Euler.
template<class Real, class Count, class State, class Part>
void mixInBores(const Count n, const Real& deltaT, State& s, const Part& part)
{
    for (int i = 1; i <= n && anyAbove(s.breaking, Real{}); ++i)
    {
        const Real rate = (i * (i + 1.0)) * s.breaking;
        s.a[i] = (1.0 / (1.0 + rate * deltaT)) * s.a[i];
        part(i, (-rate * s.h) * s.a[i]);
    }
}


//- Some cells on their way through the half step, by the equations in primitive form
template<class Real, class Count>
struct HalfStep : CellPlanes<Real, Count>
{
    using CellPlanes<Real, Count>::h;
    using CellPlanes<Real, Count>::a;
    using CellPlanes<Real, Count>::momentSlope;

    //- The cells' own whole step
    Real deltaT;

    //- The discharges before friction, and the cf of a rough bed
    Vec2<Real> q[roomFor<Count>];
    Real cf;

    //- The explicit part of the friction on the mean
    Vec2<Real> rubbing;

    //- All but friction
    template<class Shear, class Cells>
    void drift(
        const Shear& shear, const Cells& cells, const Forcing<Real> terms)
    {
        const flowState& flow = cells.sweep.flow;
        const flowParameters& p = cells.p;
        const Count n = shear.nMoments;
        const auto expected = reading(flow.expectedSources);
        const Real halfStep = 0.5 * deltaT;
        const Vec2<Real> u = a[0];

        const Real divergence = momentSlope[0].x.x + momentSlope[0].y.y;
        const Real moved =
            max(h - halfStep * (dot(u, this->depthSlope) + h * divergence),
                leastDepthShare * h);

        // What slows each moment, times the depth
        Vec2<Real> slowing[roomFor<Count>];
        for (int i = 0; i <= n; ++i)
        {
            slowing[i] = h * (u.x * momentSlope[i].x + u.y * momentSlope[i].y);
        }
        forForces(
            n,
            cells,
            terms,
            [&](const int i, const Vec2<Real>& force)
            { slowing[i] += -force; });
        for (int i = 0; expected.data && i <= n; ++i)
        {
            slowing[i] += -cells.cell(expected).moment(i);
        }
        slowing[0] += (p.g * h) * (this->surfaceSlope + this->fallSlope);
        remainderInCell<Real>(
            shear,
            *this,
            [&](const int i, const Vec2<Real>& row) { slowing[i] += row; });

        const Refilled<Real> filled(
            reading(flow.inflow), cells.cell, moved, halfStep, terms);
        for (int i = 0; i <= n; ++i)
        {
            q[i] = (moved * filled.kept)
                * (a[i] - (halfStep * this->perDepth) * slowing[i]);
        }
        const Real gained =
            expected.data ? halfStep * cells.cell(expected).depth() : Real{};
        h = h > 0 ? positivePart(filled.h + gained) : Real{};
        this->keepEdgesWet();
        cf = bedCoefficient(p, cells.roughness, cells.cell, wetDepth());
    }

    //- Friction. Sets the column's rates to all that acts inside the cells, but for
    //  the pressure, which the edges add, and the implicit share of friction.
    template<class Shear, class Cells>
    void rub(
        const Shear& shear,
        const Cells& cells,
        const Forcing<Real> terms,
        const AlignedView<Real, double> column)
    {
        const Count n = shear.nMoments;
        const Real halfStep = 0.5 * deltaT;
        const Real depth = wetDepth();
        const Friction<Real> friction = frictionOf(
            cells.p,
            cells.roughness.data != nullptr,
            cf,
            depth,
            q[0],
            halfStep,
            terms);
        const Real implicitShare =
            h > 0 ? stiffness(n, depth, friction, deltaT) : broadcast<Real>(1);
        column.set(recordRows::implicitShare, implicitShare);
        if (n > 0 && cells.rows.nTracers > 0)
        {
            column.set(recordRows::mixing, friction.mixing);
        }

        Vec2<Real> rates[roomFor<Count>];
        const auto add = [&](const int i, const Vec2<Real>& part)
        { rates[i] += part; };
        const Real perDepth = 1.0 / depth;
        const Real explicitRate = (1.0 - implicitShare) / halfStep;
        implicitFriction(
            n,
            depth,
            friction,
            halfStep,
            [&](const int i) { return q[i]; },
            [&](const int i, const Vec2<Real>& after)
            {
                a[i] = perDepth * after;
                rates[i] = explicitRate * (after - q[i]);
            });
        rubbing = rates[0];
        if (cells.rows.hasEddies)
        {
            column.set(cells.rows.frictionSpeedSqr, cf * dot(a[0], a[0]));
        }
        mixInBores(n, deltaT, *this, add);
        forForces(n, cells, terms, add);

        // The mean's shear term is a flux, and goes through the edges
        remainderInCell<Real>(
            shear,
            *this,
            [&](const int i, const Vec2<Real>& row)
            { rates[i] = i > 0 ? rates[i] - row : rates[i]; });

        for (int i = 0; i <= n; ++i)
        {
            column.setVector(
                recordRows::rates + momentIndex(i), cells.area() * rates[i]);
        }
    }

private:
    Real wetDepth() const
    {
        return max(h, broadcast<Real>(leastDepthShare * dryDepth));
    }

    //- Calls add(i, force) for gravity along the mesh, the earth's rotation and the terms
    template<class Cells, class Add>
    void forForces(
        const Count n,
        const Cells& cells,
        const Forcing<Real> terms,
        const Add& add) const
    {
        for (int i = 0; cells.hasBodyForce && i <= n; ++i)
        {
            add(i, bodyForce(cells.p, i, h, h * a[i]));
        }
        for (int i = 0; terms.first && i <= n; ++i)
        {
            add(i, terms.vector(forcing::force(i)));
        }
    }
};

} // namespace swm

#endif
