// SPDX-License-Identifier: GPL-3.0-or-later
//
// The loops of the kernels: over blocks, packs of edges, and neighbours.

#ifndef swm_loops_H
#define swm_loops_H

#include "core/mesh/cellStencils.H"
#include "core/sweeps/flowState.H"
#include "core/sweeps/views.H"

#include <utility>

namespace swm
{

inline range allBlocks(const blockLayout& layout)
{
    return {0, layout.nCellBlocks()};
}

inline packRanges allOf(const edgePacks& packs)
{
    return {
        {0, int(packs.aligned.size())},
        {0, int(packs.fanned.size())},
        {0, int(packs.gathered.size())},
        {},
        {0, int(packs.shifted.size())}};
}


//- Calls body(place) for all lanes of some blocks
template<class Real, class Body>
void forBlocks(const range blocks, const Body& body)
{
    for (int block = blocks.begin; block < blocks.end; ++block)
    {
        for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
        {
            body(AlignedPlace<Real>{block, lane});
        }
    }
}


//- The places of the owners and of the neighbours of a pack, from a lane on
template<class Real>
auto sidesOf(const alignedPack& pack, const int lane)
{
    return std::pair(
        AlignedPlace<Real>{pack.ownerBlock, lane},
        AlignedPlace<Real>{pack.lastBlock, lane});
}

template<class Real>
auto sidesOf(const shiftedPack& pack, const int lane)
{
    return std::pair(
        AlignedPlace<Real>{pack.ownerBlock, lane},
        ShiftedPlace<Real, 1>{pack.lowBlock, pack.highBlock, lane});
}

template<class Real>
auto sidesOf(const fannedPack& pack, const int lane)
{
    return std::pair(
        AlignedPlace<Real>{pack.ownerBlock, lane},
        GatheredPlace<Real>{&pack.neighbours[lane]});
}

template<class Real>
auto sidesOf(const gatheredPack& pack, const int lane)
{
    return std::pair(
        GatheredPlace<Real>{&pack.owners[lane]},
        GatheredPlace<Real>{&pack.neighbours[lane]});
}


//- The geometry of some lanes of a pack, and which edges they are
template<class Real>
struct EdgeView : AlignedView<Real, const double>
{
    const int* numbers;

    //- Adds to what passes from the owners to the neighbours, if that is wanted
    void record(flowState& flow, const Real& discharge) const
    {
        for (int i = 0; flow.recordsDischarges() && i < laneCount<Real>; ++i)
        {
            flow.discharges[std::abs(numbers[i])] +=
                numbers[i] < 0 ? -lane(discharge, i) : lane(discharge, i);
        }
    }
};


//- Calls body(owner, neighbour, geometry) for all lanes of some packs.
//  Meanwhile it fetches the next blocks of some fields, one with each pack: the
//  edges would leave the memory idle, and the cells would then wait for it.
template<class Real, class Body, class... Fields>
void forEdges(
    const edgePacks& packs,
    const packRanges ranges,
    const Body& body,
    const Fields... neededNext)
{
    const blockRow* table = packs.geometry.data();
    range ahead = ranges.nextBlocks;

    const int* numbers = packs.edgeNumbers.data();
    const auto sweep = [&](const auto& ofKind, const range part)
    {
        const auto* list = ofKind.data();
        for (int i = part.begin; i < part.end; ++i)
        {
            if (ahead.begin < ahead.end)
            {
                (neededNext.prefetch(ahead.begin), ...);
                ++ahead.begin;
            }
            const auto& pack = list[i];
            packs.geometry.prefetchAfter(pack.geometry, packs.nRows);
            for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
            {
                const auto [owner, neighbour] = sidesOf<Real>(pack, lane);
                body(
                    owner,
                    neighbour,
                    EdgeView<Real>{
                        tableView<Real>(table, pack.geometry, lane),
                        numbers + (std::size_t(i) * blockWidth + lane)});
            }
        }
        numbers += ofKind.size() * blockWidth;
    };
    sweep(packs.aligned, ranges.aligned);
    sweep(packs.shifted, ranges.shifted);
    sweep(packs.fanned, ranges.fanned);
    sweep(packs.gathered, ranges.gathered);
}


//- The rows of the least-squares fit of some cells
template<class Real>
auto fitView(const cellStencils& stencils, const AlignedPlace<Real>& cell)
{
    return tableView<Real>(
        stencils.geometry.data(),
        stencils.blocks[cell.block].geometry,
        cell.lane);
}


//- Fetches the geometry of a block that is soon to follow some cells
template<class Real>
void prefetchStencil(
    const cellStencils& stencils, const AlignedPlace<Real>& cell)
{
    const cellStencils::blockStencil& stencil = stencils.blocks[cell.block];
    if (cell.lane == 0)
    {
        stencils.geometry.prefetchAfter(
            stencil.geometry,
            cellStencils::nFitRows + stencil.nSides * cellStencils::nSideRows);
    }
}


//- Calls body(neighbour) for one of the sides, from a lane on
template<class Real, class Body>
void withNeighbour(
    const cellStencils& stencils,
    const int index,
    const int lane,
    const Body& body)
{
    const cellStencils::side side = stencils.sides[index];

    // NOLINTBEGIN(bugprone-branch-clone): the places differ in type
    if (side.offset < 0)
    {
        body(GatheredPlace<Real>{&stencils.gathered[side.low][lane]});
    }
    else if (side.offset == 0)
    {
        body(AlignedPlace<Real>{side.low, lane});
    }
    else if (side.offset == 1)
    {
        body(ShiftedPlace<Real, 1>{side.low, side.high, lane});
    }
    else
    {
        body(ShiftedPlace<Real, blockWidth - 1>{side.low, side.high, lane});
    }
    // NOLINTEND(bugprone-branch-clone)
}

//- Calls body(neighbour, geometry) for each side of some cells
template<class Real, class Body>
void forNeighbours(
    const cellStencils& stencils,
    const AlignedPlace<Real>& cell,
    const Body& body)
{
    const cellStencils::blockStencil stencil = stencils.blocks[cell.block];
    for (int k = 0; k < stencil.nSides; ++k)
    {
        const auto geometry =
            fitView(stencils, cell)
                .from(cellStencils::nFitRows + k * cellStencils::nSideRows);
        withNeighbour<Real>(
            stencils,
            stencil.firstSide + k,
            cell.lane,
            [&](const auto neighbour) { body(neighbour, geometry); });
    }
}

} // namespace swm

#endif
