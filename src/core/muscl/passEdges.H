// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stage of a MUSCL step that sums what passes each cell's sides into its
// rates.

#ifndef swm_passEdges_H
#define swm_passEdges_H

#include "core/muscl/cellShapes.H"
#include "core/muscl/edgeFlux.H"
#include "core/sweeps/columnSources.H"

namespace swm
{

//- For edgeFlux: notes a cell that is beside an edge with too little water
template<class Real>
auto noteShortage(worker& w, const AlignedPlace<Real>& cell)
{
    return [&w, cell](const unsigned lanes) {
        w.shortSlot =
            cell.block * blockWidth + cell.lane + __builtin_ctz(lanes);
    };
}


//- Each cell solves the Riemann problem of each of its sides. Under local time
//  steps a side is due when the step of either of its cells ends, and passes what
//  has flowed since it was last due.
template<class Shear, class Real>
void passAnySides(const Shear& shear, const AnyCells<Real>& cells)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    const Count n = shear.nMoments;
    const musclSweep& sweep = cells.sweep;
    const bool hasBed = sweep.flow.hasBed();
    const auto record = cells.record();
    const auto inner = cells.column().from(recordRows::rates);
    const auto rates = cells.rates();

    const Real turn = cells.turn(musclSweep::ends);
    Real water = sweep.isLocal ? rates.depth() : Real{};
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

            const auto own = record.from(cells.rows().side(side.k));
            own.set(recordRows::size, size);
            own.set(recordRows::passed, Real{});
            if (!anyLane(size > 0))
            {
                return;
            }

            EdgeSide<Real, Count> left;
            EdgeSide<Real, Count> right;
            left.read(n, hasBed, record, own);
            cells.recordBeyond(
                side.k,
                [&](const auto& cell, const auto& rows)
                { right.read(n, hasBed, cell, rows); });
            if (!anyLane(size * (left.h + right.h) > 0))
            {
                return;
            }

            const Real passed =
                size
                * edgeFlux(
                    shear,
                    sweep.flow.parameters.g,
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


//- Sets the rows of recordRows::fluxSize(), for the east or the north side of a
//  block on a lattice. There is one copy of its code, so an edge gets the same
//  bits whichever tile works it out.
template<class Real, int K, class Shear>
[[gnu::flatten, gnu::noinline]] void findLatticeFlux(
    const Shear shear,
    const musclSweep& sweep,
    worker& w,
    const int block,
    const int next,
    blockRow* to)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    const Count n = shear.nMoments;
    const recordRows& rows = sweep.store.rows;
    const bool hasBed = sweep.flow.hasBed();

    for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
    {
        const AlignedPlace<Real> cell{block, lane};
        const auto own = cell(w.home);
        const auto other = [&]
        {
            if constexpr (K == cellSides::east)
            {
                return AlignedPlace<Real>{next, lane}(w.home);
            }
            else
            {
                return ShiftedPlace<Real, 1>{block, next, lane}(w.home);
            }
        }();

        EdgeSide<Real, Count> left;
        EdgeSide<Real, Count> right;
        left.read(n, hasBed, own, own.from(rows.side(K)));
        right.read(
            n, hasBed, other, other.from(rows.side(cellSides::north - K)));

        const auto out = rowsView<Real>(to, lane);
        if (!anyLane(left.h + right.h > 0))
        {
            clearRows(out, 1 + 4 * (n + 1));
            continue;
        }
        out.set(
            depthIndex,
            edgeFlux(
                shear,
                sweep.flow.parameters.g,
                hasBed,
                Vec2<Real>{
                    broadcast<Real>(K == cellSides::east),
                    broadcast<Real>(K != cellSides::east)},
                left,
                right,
                [&](const int i,
                    const Vec2<Real>& ofLeft,
                    const Vec2<Real>& ofRight)
                {
                    out.setVector(momentIndex(i), ofLeft);
                    out.setVector(momentIndex(n + 1 + i), ofRight);
                },
                noteShortage(w, cell)));
    }
}


//- On a lattice, a block takes over what its neighbours to the west and the south
//  have found. westOwner says whose east side was found last.
template<class Real, class Shear>
void passLatticeSides(
    const Shear& shear,
    musclSweep& sweep,
    worker& w,
    const int block,
    int& westOwner)
{
    const auto n = shear.nMoments;
    const recordRows& rows = sweep.store.rows;
    const LatticeCells<Real> first{{sweep, w, {block, 0}}};
    const int south = first.around[cellSides::south].low;
    const int west = first.around[cellSides::west].low;

    blockRow* const scratch = w.home.find(sweep.store.scratchHome());
    blockRow* const eastFlux = scratch + block % 2 * rows.fluxSize();
    blockRow* const westFlux = scratch + (block + 1) % 2 * rows.fluxSize();
    blockRow* const northFlux = w.home.find(sweep.store.fluxHome(block));
    blockRow* southFlux = w.home.find(sweep.store.fluxHome(south));

    w.fluxOwners[block % records::ringSize] = block;
    if (w.fluxOwners[south % records::ringSize] != south)
    {
        southFlux = scratch + 2 * rows.fluxSize();
        findLatticeFlux<Real, cellSides::north>(
            shear, sweep, w, south, block, southFlux);
    }
    if (std::exchange(westOwner, block) != west || west != block - 1)
    {
        findLatticeFlux<Real, cellSides::east>(
            shear, sweep, w, west, block, westFlux);
    }
    findLatticeFlux<Real, cellSides::east>(
        shear, sweep, w, block, first.around[cellSides::east].low, eastFlux);
    findLatticeFlux<Real, cellSides::north>(
        shear, sweep, w, block, first.around[cellSides::north].high, northFlux);

    const struct
    {
        blockRow* blocks[2];
        double* at(const unsigned i, const unsigned lane) const
        {
            return blocks[i]->lanes + lane;
        }
    } upwards{{southFlux, northFlux}};

    const auto [dx, dy] = first.spacing;
    for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
    {
        const BlockCells<Real> cells{sweep, w, {block, lane}};
        const auto s = ShiftedPlace<Real, blockWidth - 1>{0, 1, lane}(upwards);
        const auto t = rowsView<Real>(northFlux, lane);
        const auto l = rowsView<Real>(westFlux, lane);
        const auto r = rowsView<Real>(eastFlux, lane);

        const auto inner = cells.column().from(recordRows::rates);
        const auto rates = cells.rates();
        for (int c = 0; c < stateSize(n); ++c)
        {
            const int ofRight = c == depthIndex ? c : c + 2 * (n + 1);
            rates.set(
                c,
                inner.get(c) + dy * (l.get(ofRight) - r.get(c))
                    + dx * (s.get(ofRight) - t.get(c)));
        }

        if (rows.hasCentres || sweep.flow.recordsDischarges())
        {
            const Real outflows[] = {
                -s.depth(), -l.depth(), r.depth(), t.depth()};
            first.forSides(
                [&](const Side<Real>& side)
                {
                    const auto own = cells.record().from(rows.side(side.k));
                    own.set(recordRows::size, side.length);
                    own.set(recordRows::passed, side.length * outflows[side.k]);
                });
        }
    }
}


//- div(nuH h grad(a_i)), through the depth over which the cells touch
template<class Count, class Cells>
void addViscousStress(const Count n, const Cells& cells)
{
    using Real = typename Cells::real;
    const double nu = cells.sweep.flow.parameters.horizontalViscosity;
    const auto record = cells.record();

    Vec2<Real> sums[roomFor<Count>];
    for (int i = 0; i <= n; ++i)
    {
        sums[i] = cells.rates().moment(i);
    }
    cells.forSides(
        [&](const Side<Real>& side)
        {
            const auto own = record.from(cells.rows().side(side.k));
            cells.recordBeyond(
                side.k,
                [&](const auto& cell, const auto& other)
                {
                    const Real passage = nu * side.conductance
                        * own.get(recordRows::size)
                        * contactDepth(record, own, cell, other);
                    for (int i = 0; i <= n; ++i)
                    {
                        const int c = recordRows::centreMoments + 2 * i;
                        sums[i] +=
                            passage * (cell.vector(c) - record.vector(c));
                    }
                });
        });
    for (int i = 0; i <= n; ++i)
    {
        cells.rates().setVector(momentIndex(i), sums[i]);
    }
}


//- The column terms that look at the middle of the step
template<class Real>
[[gnu::flatten, gnu::noinline]] void addPushes(
    musclSweep& sweep, const range blocks, worker& w)
{
    forBlocks<Real>(
        blocks,
        [&](const AlignedPlace<Real> cell)
        {
            if (!sweep.flow.terms.actOn(cell.block))
            {
                return;
            }
            const BlockCells<Real> cells{sweep, w, cell};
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

    int westOwner = -1;
    for (int block = blocks.begin; block < blocks.end; ++block)
    {
        if constexpr (knowsLattices<Real, Count>)
        {
            if (sweep.sides.isLattice[block] && !sweep.isLocal)
            {
                passLatticeSides<Real>(shear, sweep, w, block, westOwner);
                continue;
            }
        }
        forBlocks<Real>(
            {block, block + 1},
            [&](const auto cell) {
                passAnySides(shear, AnyCells<Real>{{sweep, w, cell}});
            });
    }

    if (sweep.mixing > 0 && sweep.flow.parameters.horizontalViscosity > 0)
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
