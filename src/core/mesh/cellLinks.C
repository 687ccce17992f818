// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/cellLinks.H"
#include "core/sweeps/loops.H"

#include <limits>

swm::cellLinks::cellLinks(const edgeMesh& mesh, cellsBeyond& halo) :
    beyond(halo),
    layout(halo.layout),
    stencils(mesh, layout),
    sidesOfEdge(mesh.edges.size(), {-1, -1})
{
    // Two cells may share several edges
    const auto sideOf = [&](const edge& e)
    {
        const int slot = layout.slot(e.owner);
        const AlignedPlace<double> cell{slot / blockWidth, slot % blockWidth};
        int side = stencils.blocks[cell.block].firstSide;
        int found = -1;
        double least = std::numeric_limits<double>::max();
        forNeighbours(
            stencils,
            cell,
            [&](const auto&, const auto& geometry)
            {
                const vec2 off =
                    geometry.vector(cellStencils::toEdge) - e.fromOwner;
                if (dot(off, off) < least
                    && neighbourAt(side, cell.lane) == layout.slot(e.neighbour))
                {
                    least = dot(off, off);
                    found = side * blockWidth + cell.lane;
                }
                ++side;
            });
        return found;
    };

    for (int i = 0; i < int(mesh.edges.size()); ++i)
    {
        const edge& e = mesh.edges[i];
        const int b = i - mesh.nInternalEdges;
        if (!e.isClosed() && b < 0)
        {
            sidesOfEdge[i] = {sideOf(e), sideOf(e.reversed())};
        }
        else if (!e.isClosed() && beyond.patchOf(b) >= 0)
        {
            sidesOfEdge[i][0] = sideOf(e);
            coupled.push_back(b);
        }
    }
}


void swm::cellLinks::exchange(blockField& field, const int firstVector) const
{
    for (const int b : coupled)
    {
        layout.copyToGhosts(field, b, b + 1);
    }
    beyond.swap(field, firstVector);
}


int swm::cellLinks::neighbourAt(const int side, const int lane) const
{
    const cellStencils::side& s = stencils.sides[side];
    const int at = lane + s.offset;
    return s.offset < 0
        ? stencils.gathered[s.low][lane]
        : (at < blockWidth ? s.low : s.high) * blockWidth + at % blockWidth;
}
