// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stage of a MUSCL step that sums what passes each cell's sides into its
// rates.

#ifndef swm_passEdges_H
#define swm_passEdges_H

#include "core/muscl/latticeEdges.H"
#include "core/muscl/viscousEdges.H"
#include "core/sweeps/columnSources.H"

namespace swm
{

//- Each cell solves the Riemann problem of each of its sides. Under local time
//  steps a side is due when the step of either of its cells ends, and passes what
//  has flowed since it was last due.
template<class Shear, class Real>
void passSides(const Shear& shear, const AnyCells<Real>& cells)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    const Count n = shear.nMoments;
    const musclSweep& sweep = cells.sweep;
    const bool hasBed = sweep.flow.hasBed();
    const auto record = cells.record();
    const auto inner = cells.column().from(recordRows::rates);
    const auto rates = cells.rates();

    const Real turn = cells.turn(musclSweep::ends);
    Real water = cells.isLocal ? rates.depth() : Real{};
    Vec2<Real> sums[roomFor<Count>];
    for (int i = 0; i <= n; ++i)
    {
        sums[i] = sweep.isLocal ? rates.moment(i) + turn * inner.moment(i)
                                : inner.moment(i);
    }

    cells.forSides(
        [&](const Side<Real>& side)
        {
            Real size = side.length;
            if (sweep.isLocal)
            {
                cells.beyond(
                    side.k,
                    [&](const auto place)
                    {
                        const auto other = place(reading(sweep.pace));
                        const Real last =
                            max(cells.clock(musclSweep::started),
                                other.get(musclSweep::started));
                        const Real since = sweep.now - last;
                        size *= other.get(musclSweep::ends) == sweep.now ? since
                            : turn > 0                                   ? since
                                       : Real{};
                    });
            }

            const auto own = record.from(cells.rows.side(side.k));
            own.set(recordRows::size, size);
            own.set(recordRows::passed, Real{});
            if (!anyAbove(size, Real{}))
            {
                return;
            }

            EdgeSide<Real, Count> left;
            EdgeSide<Real, Count> right;
            left.read(n, hasBed, record, own);
            cells.recordBeyond(
                side.k,
                [&](const auto& cell, const auto& rows)
                {
                    right.read(n, hasBed, cell, rows);
                    if (cells.rows.easesJumps)
                    {

                        easeJump(
                            cells.p.g,
                            side.normal,
                            sweep.deltaT * side.conductance,
                            left,
                            right,
                            own,
                            rows,
                            cells.rows.easeInSide());
                    }
                });
            if (!anyAbove(size * (left.h + right.h), Real{}))
            {
                return;
            }

            const Real passed =
                size
                * edgeFlux(
                    shear,
                    cells.p.g,
                    hasBed,
                    side.normal,
                    left,
                    right,
                    [&](const int i, const Vec2<Real>& flux, const auto&)
                    { sums[i] += -size * flux; },
                    noteShortage(cells.w, cells.cell));
            own.set(recordRows::passed, passed);
            water -= passed;
        });

    rates.set(depthIndex, water);
    for (int i = 0; i <= n; ++i)
    {
        rates.setVector(momentIndex(i), sums[i]);
    }
}


template<class Real, class Shear>
[[gnu::flatten, gnu::noinline]] void passAnySides(
    const Shear shear, musclSweep& sweep, worker& w, const range run)
{
    AnyCells<Real> cells{{sweep, w}};
    cells.forEach(
        run,
        [&](int)
        {
            cells.fetchAhead();
            passSides(shear, cells);
        });
}


//- The column terms that look at the middle of the step
template<class Real>
[[gnu::flatten, gnu::noinline]] void addPushes(
    musclSweep& sweep, const range blocks, worker& w)
{
    BlockCells<Real> cells{sweep, w};
    cells.forEach(
        blocks,
        [&](int)
        {
            const AlignedPlace<Real> cell = cells.cell;
            if (!sweep.flow.terms.actOn(cell.block))
            {
                return;
            }
            const auto rates = cells.rates();
            const Real scale = (1 / sweep.deltaT) * cells.area();
            forTerms(
                sweep.flow,
                cell,
                sweep.deltaT * cells.turn(musclSweep::ends),
                [&](const auto& term, const auto& columns)
                {
                    term.push(
                        columns,
                        cells.record().get(recordRows::centreDepth),
                        cells.record().vector(recordRows::centreMoments),
                        [&](const int i, const Vec2<Real>& impulse)
                        { rates.addVector(momentIndex(i), scale * impulse); });
                });
        });
}


template<class Real, class Shear>
void passEdges(
    const Shear shear, musclSweep& sweep, const range blocks, worker& w)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;

    forShapes<Real, Count>(
        sweep,
        blocks,
        w,
        records::runLength,
        [shear](auto& cells, const range run)
        {
            if constexpr (std::decay_t<decltype(cells)>::isLattice)
            {
                if (!cells.isLocal)
                {
                    passLatticeSides(shear, cells, run);
                    return;
                }
            }
            passAnySides<Real>(shear, cells.sweep, cells.w, run);
        });

    if (sweep.store.rows.hasEddies
        || (sweep.mixing > 0 && sweep.store.rows.isViscous))
    {
        inlined(
            [&]
            {
                forCells<Real, Count>(
                    sweep,
                    blocks,
                    w,
                    [&](const auto& cells)
                    { addViscousStress(shear.nMoments, cells); });
            });
    }
    if (sweep.flow.terms.lookAtMiddle())
    {
        addPushes<Real>(sweep, blocks, w);
    }
}

} // namespace swm

#endif
