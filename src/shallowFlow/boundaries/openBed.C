// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/boundaries/openBed.H"

#include <algorithm>
#include <map>

swm::openBed::openBed(
    const edgeMesh& mesh,
    const std::vector<beyond>& edges,
    const flowState& flow)
{
    std::multimap<int, int> edgesOfCell;
    for (int b = 0; b < mesh.nBoundaryEdges() && !flow.bed.empty(); ++b)
    {
        if (edges[b] == beyond::open)
        {
            edgesOfCell.emplace(mesh.boundaryEdge(b).owner, edges_.size());
            edges_.push_back({b, mesh.boundaryEdge(b).delta(), 0});
        }
    }

    // A straight line through the neighbours' beds, along the way to the ghost
    std::vector<double> spread(edges_.size());
    for (const edge& e : mesh.edges)
    {
        if (e.neighbour >= mesh.nCells()
            && edges[e.neighbour - mesh.nCells()] != beyond::cells)
        {
            continue;
        }
        for (const edge& side : {e, e.reversed()})
        {
            const auto [first, last] = edgesOfCell.equal_range(side.owner);
            for (auto found = first; found != last; ++found)
            {
                openEdge& open = edges_[found->second];
                const double along = dot(side.delta(), open.toGhost)
                    / dot(open.toGhost, open.toGhost);
                open.bedRise += along
                    * (flow.bed(flow.layout.slot(side.neighbour))
                       - flow.bed(flow.layout.slot(side.owner)));
                spread[found->second] += along * along;
            }
        }
    }
    for (std::size_t i = 0; i < edges_.size(); ++i)
    {
        edges_[i].bedRise =
            spread[i] > 0.01 ? edges_[i].bedRise / spread[i] : 0;
    }
}


void swm::openBed::extend(flowState& flow) const
{
    for (const openEdge& open : edges_)
    {
        const int slot = flow.layout.ownerSlot(open.index);
        const double h = max(flow.conserved(slot, depthIndex), dryDepth);
        const vec2 u = momentAt(flow.conserved, slot, 0);

        const double frictionRise = -flow.meanDrag(slot, h, length(u))
            * dot(u, open.toGhost) / (flow.parameters.g * h);
        flow.bed(flow.layout.ghostSlot(open.index)) = flow.bed(slot)
            + std::clamp(frictionRise,
                         min(open.bedRise, 0.0),
                         max(open.bedRise, 0.0));
    }
}


void swm::openBed::level(flowState& flow) const
{
    for (const openEdge& open : edges_)
    {
        flow.bed(flow.layout.ghostSlot(open.index)) =
            flow.bed(flow.layout.ownerSlot(open.index));
    }
}
