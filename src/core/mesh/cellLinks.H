// SPDX-License-Identifier: GPL-3.0-or-later
//
// The links between cells, block by block: the open edges that have a cell on
// both sides, on this rank or beyond it.

#ifndef swm_cellLinks_H
#define swm_cellLinks_H

#include "core/mesh/cellStencils.H"

namespace swm
{

//- What other ranks, and the other halves of cyclic patches, hold. This class
//  itself is for a mesh that has neither.
class cellsBeyond
{
public:
    explicit cellsBeyond(const blockLayout& slots) : layout(slots) {}

    virtual ~cellsBeyond() = default;

    //- Of a boundary edge with a cell beyond it; negative for any other
    virtual int patchOf(int /*boundaryEdge*/) const { return -1; }

    //- Swaps the ghost slots of those edges with their partners'. The
    //  components from firstVector on are vectors.
    virtual void swap(blockField&, int /*firstVector*/) {}

    //- Two sums over the ranks, in one message
    virtual vec2 sumsOverRanks(const vec2& mine) const { return mine; }

    bool holdsOnAnyRank(const bool holds) const
    {
        return sumsOverRanks({holds ? 1.0 : 0.0, 0}).x > 0;
    }

    const blockLayout& layout;
};


//- A field's difference times this is its derivative across a square edge, times
//  the edge's length
inline double conductanceOf(const edge& e)
{
    // Of the angle between a link and its edge's normal. OpenFOAM has 0.05.
    constexpr double leastCosine = 0.2;

    const vec2 d = e.delta();
    return dot(e.normal, e.normal)
        / max(dot(e.normal, d), leastCosine * length(e.normal) * length(d));
}


struct cellLinks
{
    cellLinks(const edgeMesh& mesh, cellsBeyond& halo);

    //- With a row for each side of each block, and one more that stays zero
    blockField sideField() const { return {int(stencils.sides.size()) + 1, 1}; }

    //- With a block more than the layout has, which stays zero
    blockField cellField(const int nComponents = 1) const
    {
        return {layout.nBlocks() + 1, nComponents};
    }

    //- Gives the ghosts of coupled edges the values of the cells there
    void exchange(blockField& field, int firstVector) const;

    void exchange(blockField& field) const
    {
        exchange(field, field.nComponents());
    }

    cellsBeyond& beyond;
    const blockLayout& layout;
    cellStencils stencils;

    //- For each edge, its slots in a sideField, as seen from its owner and from
    //  its neighbour. Negative if it is no link, and for a ghost.
    std::vector<std::array<int, 2>> sidesOfEdge;

    //- The boundary edges that are links
    std::vector<int> coupled;
};

} // namespace swm

#endif
