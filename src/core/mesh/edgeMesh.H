// SPDX-License-Identifier: GPL-3.0-or-later
//
// A plane mesh as cells and the edges between them.

#ifndef swm_edgeMesh_H
#define swm_edgeMesh_H

#include "core/lanes/real.H"

#include <vector>

namespace swm
{

struct edge
{
    int owner;

    //- Boundary edge b has the ghost cell nCells + b
    int neighbour;

    //- Out of the owner, and as long as the edge
    vec2 normal;

    //- From each cell's centre to the middle of the edge
    vec2 fromOwner;
    vec2 fromNeighbour;

    //- Leaves the edge to whoever closed it: the cells no longer see each other
    void close() { normal = {}; }

    bool isClosed() const { return normal.x == 0 && normal.y == 0; }

    //- The same edge, seen from the neighbour
    edge reversed() const
    {
        return {neighbour, owner, -normal, fromNeighbour, fromOwner};
    }

    //- From the owner's centre to the neighbour's
    vec2 delta() const { return fromOwner - fromNeighbour; }
};


struct edgeMesh
{
    std::vector<double> areas;
    std::vector<vec2> centres;

    //- The internal edges, then those of the boundary
    std::vector<edge> edges;
    int nInternalEdges = 0;

    int nCells() const { return int(areas.size()); }

    int nBoundaryEdges() const { return int(edges.size()) - nInternalEdges; }

    //- Each cell's Courant number for a unit speed and step: half its
    //  perimeter over its area. Needs the internal edges.
    std::vector<double> crossingRates() const;

    //- Frees the internal edges, once all that needs them has been set up
    void keepOnlyBoundary()
    {
        edges = std::vector<edge>(edges.begin() + nInternalEdges, edges.end());
        nInternalEdges = 0;
    }

    const edge& boundaryEdge(const int b) const
    {
        return edges[nInternalEdges + b];
    }
};


//- An edge by its place: the owner lies to the left of the way from start to
//  end
struct segment
{
    int owner;

    //- Negative on the boundary; such segments come last
    int neighbour;

    vec2 start;
    vec2 end;
};

//- The geometry of a mesh. Each ghost cell is the mirror image of its owner.
//  A one-dimensional mesh runs along x, and has no segments along its sides.
edgeMesh makeEdgeMesh(
    int nCells, const std::vector<segment>& segments, int nDimensions);

} // namespace swm

#endif
