// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of a MUSCL step that mixes in plan: div(nu h grad(a_i)), through the
// depth over which the cells touch. It also steps the eddy viscosity of
// eddyViscosity.H, which is carried upwind.

#ifndef swm_viscousEdges_H
#define swm_viscousEdges_H

#include "core/muscl/cellShapes.H"
#include "core/muscl/edgeFlux.H"
#include "core/sweeps/planeFit.H"

namespace swm
{

//- What the eddies of some cells learn from their sides
template<class Real>
struct EddySums
{
    //- Of d times the differences in the mean velocity
    Slope<Vec2<Real>> velocity{{Real{}, Real{}}, {Real{}, Real{}}};

    //- The rate at which the viscosity comes in, times the area
    Real gain{};

    //- Under local time steps, the gain waits in the column for the cell's step to end
    template<class Cells>
    void store(const Cells& cells)
    {
        horizontalEddies& eddies = cells.sweep.flow.eddies;
        if (cells.isLocal)
        {
            gain += cells.column().get(cells.rows.eddyGain);
            cells.column().set(cells.rows.eddyGain, gain);
        }

        const Real depth = cells.record().get(recordRows::centreDepth);
        const Real h = max(depth, broadcast<Real>(dryDepth));

        const auto mostLength = reading(eddies.mostLength);
        const Real length = (karman * eddies.constants.depthShare) * h;
        const Real turn = cells.turn(musclSweep::ends);

        const auto viscosity = cells.cell(writing(eddies.viscosity));
        const Real stepped = eddyViscosityAfter(
            cells.sweep.deltaT * turn,
            viscosity.get() + cells.sweep.deltaT * gain * cells.perArea(),
            h,
            cells.column().get(cells.rows.frictionSpeedSqr),
            mostLength.data ? min(length, cells.cell(mostLength).get())
                            : length,
            leastSquares(cells.fit(), velocity));
        viscosity.set(0, turn * depth > 0 ? stepped : viscosity.get());
    }
};


template<class Count, class Cells>
void addViscousStress(const Count n, const Cells& cells)
{
    using Real = typename Cells::real;
    const double constant =
        cells.sweep.mixing > 0 ? cells.p.horizontalViscosity : 0;
    const auto record = cells.record();
    const Real perDepth = cells.rows.hasEddies
        ? perWetDepth(record.get(recordRows::centreDepth))
        : Real{};

    EddySums<Real> eddies;
    Vec2<Real> sums[roomFor<Count>];
    for (int i = 0; i <= n; ++i)
    {
        sums[i] = cells.rates().moment(i);
    }
    const auto mix =
        [&](const Side<Real>& side, const auto& cell, const auto& other)
    {
        const auto own = record.from(cells.rows.side(side.k));
        const auto rise = [&](const int i)
        {
            const int c = recordRows::centreMoments + 2 * i;
            return cell.vector(c) - record.vector(c);
        };
        const Real size = Cells::isLattice && !cells.isLocal
            ? side.length
            : own.get(recordRows::size);
        const Real contact =
            contactDepth(cells.bed.data != nullptr, record, own, cell, other);
        const Real nu = eddyViscosityBetween(cells.rows, record, cell);
        const Real passage =
            (constant + nu) * side.conductance * size * contact;
        for (int i = 0; i <= n; ++i)
        {
            sums[i] += passage * rise(i);
        }
        if (!cells.rows.hasEddies)
        {
            return;
        }

        // As in GroundFit, water under half as deep counts for less
        const Real share = min(2.0 * contact * perDepth, broadcast<Real>(1));
        eddies.velocity.x += (share * side.toNeighbour.x) * rise(0);
        eddies.velocity.y += (share * side.toNeighbour.y) * rise(0);

        const int row = cells.rows.eddyViscosity();
        const Real outwards =
            dot(record.vector(recordRows::centreMoments) + 0.5 * rise(0),
                side.normal);
        eddies.gain += share * size * (cell.get(row) - record.get(row))
            * (positivePart(-outwards)
               + (1 / eddySchmidt) * nu * side.conductance);
    };
    cells.forSides(
        [&](const Side<Real>& side)
        {
            cells.recordBeyond(
                side.k,
                [&](const auto& cell, const auto& other)
                { mix(side, cell, other); });
        });

    for (int i = 0; i <= n; ++i)
    {
        cells.rates().setVector(momentIndex(i), sums[i]);
    }
    if (cells.rows.hasEddies)
    {
        eddies.store(cells);
    }
}

} // namespace swm

#endif
