// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a kernel reaches the components of some lanes of a blockField. A kernel
// is written once, for a Place: either adjacent lanes of one block, or any
// slots. place(field) gives a view of the field there.

#ifndef swm_views_H
#define swm_views_H

#include "kernels/flowState.H"
#include "kernels/musclWork.H"

#include <cstring>

namespace swm
{

//- The address and size of a field's slots. Kernels copy these into locals,
//  which the compiler need not reload after each store.
template<class Double>
struct FieldRef
{
    Double* data;
    unsigned blockSize;

    Double* at(const unsigned block, const unsigned lane) const
    {
        return data + (std::size_t(block) * blockSize + lane);
    }
};

inline FieldRef<double> writing(blockField& field)
{
    return {field.data(), unsigned(field.nComponents() * blockWidth)};
}

inline FieldRef<const double> reading(const blockField& field)
{
    return {field.data(), unsigned(field.nComponents() * blockWidth)};
}


//- Vector access for a view that has get, set and add of one component
template<class View, class Real>
struct VectorAccess
{
    Vec2<Real> vector(const int c) const
    {
        return {self().get(c), self().get(c + 1)};
    }

    void setVector(const int c, const Vec2<Real>& value) const
    {
        self().set(c, value.x);
        self().set(c + 1, value.y);
    }

    void addVector(const int c, const Vec2<Real>& value) const
    {
        self().add(c, value.x);
        self().add(c + 1, value.y);
    }

    Real depth() const { return self().get(depthIndex); }

    Vec2<Real> moment(const int i) const { return vector(momentIndex(i)); }

private:
    const View& self() const { return static_cast<const View&>(*this); }
};


template<class Real, class Double>
struct AlignedView : VectorAccess<AlignedView<Real, Double>, Real>
{
    Double* first;

    explicit AlignedView(Double* address) : first(address) {}

    Real get(const int c = 0) const
    {
        return *reinterpret_cast<const Real*>(first + c * blockWidth);
    }

    void set(const int c, const Real& value) const
    {
        *reinterpret_cast<Real*>(first + c * blockWidth) = value;
    }

    void add(const int c, const Real& value) const { set(c, get(c) + value); }
};


template<class Real, class Double>
struct GatheredView : VectorAccess<GatheredView<Real, Double>, Real>
{
    Double* first[laneCount<Real>];

    Real get(const int c = 0) const
    {
        return fromLanes<Real>([&](const int i)
                               { return first[i][c * blockWidth]; });
    }

    //- Lane by lane, since two lanes may share a slot
    void add(const int c, const Real& value) const
    {
        for (int i = 0; i < laneCount<Real>; ++i)
        {
            first[i][c * blockWidth] += lane(value, i);
        }
    }
};


template<class Real>
struct AlignedPlace
{
    int block;
    int lane;

    template<class Double>
    auto operator()(const FieldRef<Double>& field) const
    {
        return AlignedView<Real, Double>(field.at(block, lane));
    }
};


template<class Real>
struct GatheredPlace
{
    const int* slots;

    template<class Double>
    auto operator()(const FieldRef<Double>& field) const
    {
        GatheredView<Real, Double> view;
        for (int i = 0; i < laneCount<Real>; ++i)
        {
            const unsigned slot = slots[i];
            view.first[i] = field.at(slot / blockWidth, slot % blockWidth);
        }
        return view;
    }
};


inline auto slotView(const blockField& field, const int slot)
{
    return AlignedPlace<double>{slot / blockWidth, slot % blockWidth}(
        reading(field));
}


//- A view of the rows of a rowTable from the given one on
template<class Real>
auto tableView(const blockRow* table, const int row, const int lane)
{
    return AlignedView<Real, const double>(table[row].lanes + lane);
}


//- Blocks or packs from begin up to end
struct range
{
    int begin;
    int end;
};

//- Some of the packs of an edgePacks
struct packRanges
{
    range aligned;
    range fanned;
    range gathered;
};


inline packRanges allOf(const edgePacks& packs)
{
    return {
        {0, int(packs.aligned.size())},
        {0, int(packs.fanned.size())},
        {0, int(packs.gathered.size())}};
}


//- Takes the blocks a few at a time, each few followed by the packs that lie
//  wholly among those so far, while their cells are still in the cache. Calls
//  cells(range) and edges(packRanges). Returns the packs that reach ghosts.
template<class Cells, class Edges>
packRanges inWaves(
    const flowState& flow,
    const edgePacks& packs,
    const Cells& cells,
    const Edges& edges)
{
    const auto next = [](const auto& list, const range swept, const int last)
    {
        int end = swept.end;
        while (end < int(list.size()) && list[end].lastBlock < last)
        {
            ++end;
        }
        return range{swept.end, end};
    };

    const int nBlocks = flow.layout.nCellBlocks();
    const int stride = max(4, 96 / flow.conserved.nComponents());
    packRanges wave{};
    for (int first = 0; first < nBlocks; first += stride)
    {
        const int last = min(first + stride, nBlocks);
        cells(range{first, last});

        wave = {
            next(packs.aligned, wave.aligned, last),
            next(packs.fanned, wave.fanned, last),
            next(packs.gathered, wave.gathered, last)};
        edges(wave);
    }
    return {{}, {}, {wave.gathered.end, int(packs.gathered.size())}};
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


//- Calls body(owner, neighbour, geometry) for all lanes of some packs
template<class Real, class Body>
void forEdges(const edgePacks& packs, const packRanges ranges, const Body& body)
{
    const blockRow* table = packs.geometry.data();
    const alignedPack* aligned = packs.aligned.data();

    for (int i = ranges.aligned.begin; i < ranges.aligned.end; ++i)
    {
        const alignedPack pack = aligned[i];
        for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
        {
            body(
                AlignedPlace<Real>{pack.ownerBlock, lane},
                AlignedPlace<Real>{pack.lastBlock, lane},
                tableView<Real>(table, pack.geometry, lane));
        }
    }

    for (int i = ranges.fanned.begin; i < ranges.fanned.end; ++i)
    {
        const fannedPack& pack = packs.fanned[i];
        for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
        {
            body(
                AlignedPlace<Real>{pack.ownerBlock, lane},
                GatheredPlace<Real>{&pack.neighbours[lane]},
                tableView<Real>(table, pack.geometry, lane));
        }
    }

    for (int i = ranges.gathered.begin; i < ranges.gathered.end; ++i)
    {
        const gatheredPack& pack = packs.gathered[i];
        for (int lane = 0; lane < blockWidth; lane += laneCount<Real>)
        {
            body(
                GatheredPlace<Real>{&pack.owners[lane]},
                GatheredPlace<Real>{&pack.neighbours[lane]},
                tableView<Real>(table, pack.geometry, lane));
        }
    }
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
        const int side = stencils.sides[stencil.firstSide + k];
        const int row = stencil.geometry + cellStencils::nFitRows
            + k * cellStencils::nSideRows;
        const auto geometry =
            tableView<Real>(stencils.geometry.data(), row, cell.lane);
        // NOLINTNEXTLINE(bugprone-branch-clone): the places differ in type
        if (side >= 0)
        {
            body(AlignedPlace<Real>{side, cell.lane}, geometry);
        }
        else
        {
            body(
                GatheredPlace<Real>{&stencils.gathered[~side][cell.lane]},
                geometry);
        }
    }
}

} // namespace swm

#endif
