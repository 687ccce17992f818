// SPDX-License-Identifier: GPL-3.0-or-later
//
// What passes the sides of cells on a lattice. Each edge is worked out once,
// and not by both its cells.

#ifndef swm_latticeEdges_H
#define swm_latticeEdges_H

#include "core/muscl/cellShapes.H"
#include "core/muscl/edgeFlux.H"
#include "core/muscl/smoothWaves.H"

namespace swm
{

//- Eight edges on a lattice: between a block and the next to the east or the north, and
//  where their rows of recordRows::fluxSize() go
struct latticeEdge
{
    unsigned block;
    unsigned next;
    blockRow* flux;
};

//- There is one copy of its code, so an edge gets the same bits whichever tile works it out
template<class Real, int K, class Shear>
[[gnu::flatten, gnu::noinline]] void findLatticeFluxes(
    const Shear shear,
    musclSweep& sweep,
    worker& w,
    const latticeEdge* first,
    const latticeEdge* end)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    const Count n = shear.nMoments;
    const BlockCells<Real> cells{sweep, w};
    const bool hasBed = cells.bed.data != nullptr;
    const Vec2<Real> normal{
        broadcast<Real>(K == cellSides::east),
        broadcast<Real>(K != cellSides::east)};

    const auto find = [&](const latticeEdge e, const int lane)
    {
        const AlignedPlace<Real> cell{int(e.block), lane};
        const auto own = cell(cells.home);
        const auto other = [&]
        {
            if constexpr (K == cellSides::east)
            {
                return AlignedPlace<Real>{int(e.next), lane}(cells.home);
            }
            else
            {
                return ShiftedPlace<Real, 1>{int(e.block), int(e.next), lane}(
                    cells.home);
            }
        }();

        EdgeSide<Real, Count> left;
        EdgeSide<Real, Count> right;
        left.read(n, hasBed, own, own.from(cells.rows.side(K)));
        right.read(
            n,
            hasBed,
            other,
            other.from(cells.rows.side(cellSides::north - K)));

        const auto out = rowsView<Real>(e.flux, lane);
        if (!anyAbove(left.h + right.h, Real{}))
        {
            clearRows(out, 1 + 4 * (n + 1));
            return;
        }
        if (cells.rows.easesJumps)
        {
            const vec2& perSpacing = sweep.sides.perSpacing;

            easeJump(
                cells.p.g,
                normal,
                broadcast<Real>(
                    sweep.deltaT
                    * (K == cellSides::east ? perSpacing.x : perSpacing.y)),
                left,
                right,
                own.from(cells.rows.side(K)),
                other.from(cells.rows.side(cellSides::north - K)),
                cells.rows.easeInSide());
        }
        const auto store = [&](const int i,
                               const Vec2<Real>& ofLeft,
                               const Vec2<Real>& ofRight)
        {
            out.setVector(momentIndex(i), ofLeft);
            out.setVector(momentIndex(n + 1 + i), ofRight);
        };
        out.set(
            depthIndex,
            edgeFlux(
                shear,
                cells.p.g,
                hasBed,
                normal,
                left,
                right,
                store,
                noteShortage(w, cell)));
    };
    for (; first != end; ++first)
    {
        for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
        {
            find(*first, lane);
        }
    }
}


//- A block takes over what its neighbours to the west and the south have found
template<class Real, class Shear>
void passLatticeSides(
    const Shear& shear, LatticeCells<Real>& cells, const range run)
{
    const auto n = shear.nMoments;
    const records& store = cells.sweep.store;
    worker& w = cells.w;

    latticeEdge eastwards[2 * records::runLength];
    latticeEdge northwards[2 * records::runLength];
    latticeEdge* east = eastwards;
    latticeEdge* north = northwards;
    std::array<blockRow*, 4> fluxes[records::runLength];

    blockRow* scratch = cells.home.find(store.scratchHome());
    const auto take = [&]
    { return std::exchange(scratch, scratch + 1 + 4 * (n + 1)); };
    for (unsigned block = run.begin; block < unsigned(run.end); ++block)
    {
        const auto [s, l, r, t] = cells.around[block];
        auto& flux = fluxes[block - run.begin];

        w.fluxOwners[block % records::shortRingSize] = block;
        flux[cellSides::south] = w.fluxOwners[s % records::shortRingSize] == s
                && block - s <= records::reach
            ? cells.home.find(store.fluxHome(s))
            : (*north++ = {s, block, take()}).flux;
        flux[cellSides::west] = east != eastwards && east[-1].block == l
            ? east[-1].flux
            : (*east++ = {l, block, take()}).flux;
        flux[cellSides::east] = (*east++ = {block, r, take()}).flux;
        flux[cellSides::north] =
            (*north++ = {block, t, cells.home.find(store.fluxHome(block))})
                .flux;
    }
    findLatticeFluxes<Real, cellSides::east>(
        shear, cells.sweep, w, eastwards, east);
    findLatticeFluxes<Real, cellSides::north>(
        shear, cells.sweep, w, northwards, north);

    struct twoBlocks
    {
        blockRow* blocks[2];
        double* at(const unsigned i, const unsigned lane) const
        {
            return blocks[i]->lanes + lane;
        }
    };
    const bool keepsDischarges =
        cells.rows.nTracers > 0 || cells.sweep.flow.recordsDischarges();
    cells.forEach(
        run,
        [&](int)
        {
            const auto& flux = fluxes[cells.cell.block - run.begin];
            const int lane = cells.cell.lane;
            const auto s = ShiftedPlace<Real, blockWidth - 1>{0, 1, lane}(
                twoBlocks{{flux[cellSides::south], flux[cellSides::north]}});
            const auto l = rowsView<Real>(flux[cellSides::west], lane);
            const auto r = rowsView<Real>(flux[cellSides::east], lane);
            const auto t = rowsView<Real>(flux[cellSides::north], lane);

            const auto inner = cells.column().from(recordRows::rates);
            const auto rates = cells.rates();
            const auto [dx, dy] = cells.spacing;
            rates.set(
                depthIndex,
                dy * (l.depth() - r.depth()) + dx * (s.depth() - t.depth()));
            for (int i = 0; i <= n; ++i)
            {
                rates.setVector(
                    momentIndex(i),
                    inner.moment(i) + dy * (l.moment(n + 1 + i) - r.moment(i))
                        + dx * (s.moment(n + 1 + i) - t.moment(i)));
            }

            if (keepsDischarges)
            {
                const Real outflows[] = {
                    -s.depth(), -l.depth(), r.depth(), t.depth()};
                cells.forSides(
                    [&](const Side<Real>& side)
                    {
                        const auto own =
                            cells.record().from(cells.rows.side(side.k));
                        own.set(recordRows::size, side.length);
                        own.set(
                            recordRows::passed, side.length * outflows[side.k]);
                    });
            }
        });
}

} // namespace swm

#endif
