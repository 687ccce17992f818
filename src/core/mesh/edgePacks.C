// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/edgePacks.H"

#include <algorithm>

namespace swm
{
namespace
{

//- Fewer edges than these are cheaper in packs of the next kind
constexpr int leastAligned = 4;
constexpr int leastFanned = 7;

struct slotEdge
{
    int owner;
    int neighbour;

    //- In edgeMesh::edges; negative in a lane without an edge
    int index = -1;

    int lane() const { return owner % blockWidth; }

    int lastBlock() const { return std::max(owner, neighbour) / blockWidth; }

    auto blocks() const
    {
        return std::pair(neighbour / blockWidth, owner / blockWidth);
    }
};

using laneEdges = std::array<slotEdge, blockWidth>;

//- Lanes without edges, each from a slot of a block to itself
laneEdges emptyLanes(const int block)
{
    laneEdges lanes{};
    for (int lane = 0; lane < blockWidth; ++lane)
    {
        lanes[lane].owner = lanes[lane].neighbour = block * blockWidth + lane;
    }
    return lanes;
}

int lastBlock(const laneEdges& lanes)
{
    int last = 0;
    for (const slotEdge& e : lanes)
    {
        last = std::max(last, e.lastBlock());
    }
    return last;
}

void sortByLastBlock(std::vector<laneEdges>& packs)
{
    std::stable_sort(
        packs.begin(),
        packs.end(),
        [](const laneEdges& a, const laneEdges& b)
        { return lastBlock(a) < lastBlock(b); });
}


slotList slotsOf(const laneEdges& lanes, int slotEdge::*side)
{
    slotList slots{};
    std::transform(
        lanes.begin(), lanes.end(), slots.begin(), std::mem_fn(side));
    return slots;
}


//- Deals out the edges of a mesh. Each way takes those that suit it, from those
//  that are left.
class edgeDealer
{
public:
    edgeDealer(const edgeMesh& mesh, const blockLayout& layout) :
        nCellBlocks_(layout.nCellBlocks()), isDealt_(mesh.edges.size())
    {
        left_.reserve(mesh.edges.size());
        for (const edge& e : mesh.edges)
        {
            const int a = layout.slot(e.owner);
            const int b = layout.slot(e.neighbour);
            left_.push_back(
                {std::min(a, b), std::max(a, b), int(left_.size())});
        }
        std::stable_sort(
            left_.begin(),
            left_.end(),
            [](const slotEdge& a, const slotEdge& b)
            { return a.blocks() < b.blocks(); });
    }

    std::vector<laneEdges> aligned()
    {
        std::vector<laneEdges> packs;
        for (auto e = left_.begin(); e != left_.end() && isInside(*e);)
        {
            const auto blocks = e->blocks();
            laneEdges lanes = emptyLanes(blocks.second);
            for (; e != left_.end() && e->blocks() == blocks; ++e)
            {
                if (e->lane() == e->neighbour % blockWidth)
                {
                    lanes[e->lane()] = *e;
                }
            }
            dealIfEnough(lanes, leastAligned, packs);
        }
        dropDealt();
        return packs;
    }

    std::vector<laneEdges> shifted()
    {
        std::vector<laneEdges> ofBlock(nCellBlocks_, laneEdges{});
        for (auto e = left_.begin(); e != left_.end() && isInside(*e); ++e)
        {
            for (const slotEdge& side :
                 {*e, slotEdge{e->neighbour, e->owner, e->index}})
            {
                if (side.neighbour % blockWidth
                    == (side.lane() + 1) % blockWidth)
                {
                    ofBlock[side.owner / blockWidth][side.lane()] = side;
                }
            }
        }

        std::vector<laneEdges> packs;
        for (laneEdges& lanes : ofBlock)
        {
            const int low = lanes[0].neighbour / blockWidth;
            const auto isInLow = [low](const slotEdge& e)
            { return e.index >= 0 && e.neighbour / blockWidth == low; };
            if (std::all_of(lanes.begin(), lanes.end() - 1, isInLow))
            {
                if (lanes.back().index < 0)
                {
                    lanes.back() = {
                        lanes[0].owner + blockWidth - 1, low * blockWidth};
                }
                dealIfEnough(lanes, blockWidth - 1, packs);
            }
        }
        dropDealt();
        sortByLastBlock(packs);
        return packs;
    }

    //- Each block takes an edge for each lane, for as long as enough lanes have
    //  one. What it leaves, the cells beyond may take.
    std::vector<laneEdges> fanned()
    {
        std::vector<slotEdge> sides;
        for (auto e = left_.begin(); e != left_.end() && isInside(*e); ++e)
        {
            sides.push_back(*e);
            sides.push_back({e->neighbour, e->owner, e->index});
        }
        std::stable_sort(
            sides.begin(),
            sides.end(),
            [](const slotEdge& a, const slotEdge& b)
            { return a.owner < b.owner; });

        std::vector<laneEdges> packs;
        for (auto first = sides.begin(); first != sides.end();)
        {
            const int block = first->owner / blockWidth;
            laneEdges lanes = emptyLanes(block);
            auto e = first;
            for (; e != sides.end() && e->owner / blockWidth == block; ++e)
            {
                const bool isTwice = e->neighbour / blockWidth == block
                    && lanes[e->neighbour % blockWidth].index == e->index;
                if (lanes[e->lane()].index < 0 && !isDealt_[e->index]
                    && !isTwice)
                {
                    lanes[e->lane()] = *e;
                }
            }
            first = dealIfEnough(lanes, leastFanned, packs) ? first : e;
        }
        dropDealt();

        sortByLastBlock(packs);
        return packs;
    }

    std::vector<laneEdges> gathered() const
    {
        std::vector<laneEdges> packs;
        for (std::size_t i = 0; i < left_.size(); ++i)
        {
            if (i % blockWidth == 0)
            {
                packs.push_back(emptyLanes(left_[i].owner / blockWidth));
            }
            packs.back()[i % blockWidth] = left_[i];
        }
        return packs;
    }

private:
    bool isInside(const slotEdge& e) const
    {
        return e.lastBlock() < nCellBlocks_;
    }

    bool dealIfEnough(
        const laneEdges& lanes, const int least, std::vector<laneEdges>& packs)
    {
        const auto isEdge = [](const slotEdge& e) { return e.index >= 0; };
        if (std::count_if(lanes.begin(), lanes.end(), isEdge) < least)
        {
            return false;
        }
        for (const slotEdge& e : lanes)
        {
            if (isEdge(e))
            {
                isDealt_[e.index] = true;
            }
        }
        packs.push_back(lanes);
        return true;
    }

    void dropDealt()
    {
        left_.erase(
            std::remove_if(
                left_.begin(),
                left_.end(),
                [this](const slotEdge& e) { return isDealt_[e.index]; }),
            left_.end());
    }

    int nCellBlocks_;

    //- From the lower slot to the higher, in order of their blocks
    std::vector<slotEdge> left_;

    std::vector<bool> isDealt_;
};

} // namespace
} // namespace swm


swm::edgePacks::edgePacks(
    const edgeMesh& mesh,
    const blockLayout& layout,
    const description& describe)
{
    std::vector<double> values;
    std::vector<blockRow> rows;
    const auto storeGeometry = [&](const laneEdges& lanes)
    {
        rows.clear();
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            edgeNumbers.push_back(lanes[lane].index + 1);
            if (lanes[lane].index >= 0)
            {
                const edge& e = mesh.edges[lanes[lane].index];
                const bool asGiven = layout.slot(e.owner) == lanes[lane].owner;
                edgeNumbers.back() *= asGiven ? 1 : -1;
                describe(asGiven ? e : e.reversed(), values);
                rows.resize(values.size());
                for (std::size_t i = 0; i < values.size(); ++i)
                {
                    rows[i].lanes[lane] = values[i];
                }
            }
        }
        nRows = int(rows.size());
        return geometry.insert(rows);
    };

    edgeDealer edges(mesh, layout);
    for (const laneEdges& lanes : edges.aligned())
    {
        aligned.push_back(
            {lanes[0].owner / blockWidth,
             lastBlock(lanes),
             storeGeometry(lanes)});
    }
    for (const laneEdges& lanes : edges.shifted())
    {
        shifted.push_back(
            {lanes[0].owner / blockWidth,
             lanes[0].neighbour / blockWidth,
             lanes.back().neighbour / blockWidth,
             lastBlock(lanes),
             storeGeometry(lanes)});
    }
    for (const laneEdges& lanes : edges.fanned())
    {
        fanned.push_back(
            {lanes[0].owner / blockWidth,
             slotsOf(lanes, &slotEdge::neighbour),
             lastBlock(lanes),
             storeGeometry(lanes)});
    }
    for (const laneEdges& lanes : edges.gathered())
    {
        gathered.push_back(
            {slotsOf(lanes, &slotEdge::owner),
             slotsOf(lanes, &slotEdge::neighbour),
             lastBlock(lanes),
             storeGeometry(lanes)});
    }
    geometry.finish();
    edgeNumbers.shrink_to_fit();
}
