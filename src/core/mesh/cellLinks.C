// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/cellLinks.H"


swm::cellLinks::cellLinks(const edgeMesh& mesh, cellsBeyond& halo) :
    beyond(halo),
    layout(halo.layout),
    stencils(mesh, layout),
    sidesOfEdge(mesh.edges.size(), {-1, -1})
{
    for (int side = 0; side < int(stencils.sides.size()) * blockWidth; ++side)
    {
        const int number =
            stencils.edgeNumbers[side / blockWidth][side % blockWidth];
        const int i = std::abs(number) - 1;
        const int b = i - mesh.nInternalEdges;
        if (i >= 0 && !mesh.edges[i].isClosed()
            && (b < 0 || beyond.patchOf(b) >= 0))
        {
            sidesOfEdge[i][number < 0] = side;
        }
    }
    stencils.edgeNumbers = std::vector<slotList>();

    for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
    {
        if (sidesOfEdge[mesh.nInternalEdges + b][0] >= 0)
        {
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
