// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/edgePacks.H"

#include <algorithm>
#include <tuple>

namespace swm
{
namespace
{

//- Fewer edges than this are cheaper gathered than in a pack of their own
constexpr int leastAligned = 3;

//- An edge, from the lower slot to the higher
struct slotEdge
{
    int owner;
    int neighbour;
    int index;

    int lane() const { return owner % blockWidth; }

    bool isAligned() const { return lane() == neighbour % blockWidth; }

    auto blocks() const
    {
        return std::pair(neighbour / blockWidth, owner / blockWidth);
    }
};

std::vector<slotEdge> sortedEdges(
    const edgeMesh& mesh, const blockLayout& layout)
{
    std::vector<slotEdge> edges;
    edges.reserve(mesh.edges.size());
    for (const edge& e : mesh.edges)
    {
        const int a = layout.slot(e.owner);
        const int b = layout.slot(e.neighbour);
        edges.push_back({std::min(a, b), std::max(a, b), int(edges.size())});
    }
    std::stable_sort(
        edges.begin(),
        edges.end(),
        [](const slotEdge& a, const slotEdge& b)
        { return a.blocks() < b.blocks(); });
    return edges;
}

} // namespace
} // namespace swm


swm::edgePacks::edgePacks(
    const edgeMesh& mesh,
    const blockLayout& layout,
    const description& describe)
{
    using laneEdges = std::array<const slotEdge*, blockWidth>;

    std::vector<double> values;
    std::vector<blockRow> rows;
    const auto storeGeometry = [&](const laneEdges& lanes)
    {
        rows.clear();
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            if (lanes[lane])
            {
                const edge& e = mesh.edges[lanes[lane]->index];
                const bool asGiven = layout.slot(e.owner) == lanes[lane]->owner;
                describe(asGiven ? e : e.reversed(), values);
                rows.resize(values.size());
                for (std::size_t i = 0; i < values.size(); ++i)
                {
                    rows[i].lanes[lane] = values[i];
                }
            }
        }
        return geometry.insert(rows);
    };

    const std::vector<slotEdge> edges = sortedEdges(mesh, layout);
    std::vector<const slotEdge*> loose;

    for (auto e = edges.begin(); e != edges.end();)
    {
        const auto blocks = e->blocks();
        const bool inside = blocks.first < layout.nCellBlocks();
        const auto first = e;

        laneEdges lanes{};
        int nLanes = 0;
        for (; e != edges.end() && e->blocks() == blocks; ++e)
        {
            if (inside && e->isAligned() && !lanes[e->lane()])
            {
                lanes[e->lane()] = &*e;
                ++nLanes;
            }
        }

        if (nLanes >= leastAligned)
        {
            aligned.push_back(
                {blocks.second, blocks.first, storeGeometry(lanes)});
        }
        for (auto other = first; other != e; ++other)
        {
            if (nLanes < leastAligned || lanes[other->lane()] != &*other)
            {
                loose.push_back(&*other);
            }
        }
    }

    for (std::size_t first = 0; first < loose.size(); first += blockWidth)
    {
        gatheredPack pack{};
        laneEdges lanes{};
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            const bool used = first + lane < loose.size();
            const slotEdge* e = loose[used ? first + lane : first];
            lanes[lane] = used ? e : nullptr;
            pack.owners[lane] = e->owner;
            pack.neighbours[lane] = e->neighbour;
        }
        pack.geometry = storeGeometry(lanes);
        gathered.push_back(pack);
    }

    geometry.finish();
}
