// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/openBed.H"

#include <algorithm>
#include <map>

swm::openBed::openBed(
    const edgeMesh& mesh,
    const std::vector<beyond>& edges,
    const flowState& flow) :
    edges_(edges.size())
{
    std::multimap<int, int> edgesOfCell;
    for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
    {
        edges_[b].toGhost = mesh.boundaryEdge(b).delta();
        if (edges[b] == beyond::open && flow.hasBed())
        {
            edgesOfCell.emplace(mesh.boundaryEdge(b).owner, b);
            open_.push_back(b);
        }
    }

    // Straight lines through the neighbours, along the way to the ghost
    struct lineFit
    {
        double bed;
        double surface;
        double spread;
    };
    std::vector<lineFit> fits(edges.size());
    const auto addSide = [&](const edge& side, const int b)
    {
        const int here = flow.layout.slot(side.owner);
        const int there = flow.layout.slot(side.neighbour);
        const double h = flow.conserved(there, depthIndex);
        const double bedRise = flow.bed(there) - flow.bed(here);
        const double rise = bedRise + (h - flow.conserved(here, depthIndex));

        const vec2& way = edges_[b].toGhost;
        const double along = dot(side.delta(), way) / dot(way, way);
        fits[b].bed += along * bedRise;
        fits[b].surface += along * (h > dryDepth ? rise : min(rise, 0.0));
        fits[b].spread += along * along;
    };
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
                addSide(side, found->second);
            }
        }
    }

    // A choice: neighbours that lie inwards by under a tenth of the way to the
    // ghost tell no slope
    constexpr double leastSpread = 0.01;
    for (std::size_t b = 0; b < edges.size(); ++b)
    {
        const double scale =
            fits[b].spread > leastSpread ? 1 / fits[b].spread : 0;
        edges_[b].bedRise = scale * fits[b].bed;

        // Gravity along the mesh tilts both
        const double tilt =
            dot(flow.parameters.gAlong, edges_[b].toGhost) / flow.parameters.g;
        const double bed = edges_[b].bedRise - tilt;
        const double surface = scale * fits[b].surface - tilt;
        edges_[b].surfaceFollowed =
            (2 * surface - bed) * (2 * bed - surface) > 0;
    }
}


double swm::openBed::rise(
    const int b, const flowState& flow, const double times) const
{
    const int slot = flow.layout.ownerSlot(b);
    const double h = max(flow.conserved(slot, depthIndex), dryDepth);
    const vec2 u = momentAt(flow.conserved, slot, 0);

    const double frictionRise = -flow.meanDrag(slot, h, length(u))
        * dot(u, edges_[b].toGhost) / (flow.parameters.g * h);
    return minmod(times * frictionRise, rise(b));
}


void swm::openBed::extend(flowState& flow) const
{
    for (const int b : open_)
    {
        flow.bed(flow.layout.ghostSlot(b)) =
            flow.bed(flow.layout.ownerSlot(b)) + rise(b, flow, 1);
    }
}


void swm::openBed::level(flowState& flow) const
{
    for (const int b : open_)
    {
        flow.bed(flow.layout.ghostSlot(b)) = flow.bed(flow.layout.ownerSlot(b));
    }
}
