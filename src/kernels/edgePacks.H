// SPDX-License-Identifier: GPL-3.0-or-later
//
// The edges of a mesh, in packs of eight for the lanes of a kernel. A lane
// without an edge has a geometry of zeros, and so moves nothing.

#ifndef swm_edgePacks_H
#define swm_edgePacks_H

#include "kernels/blockLayout.H"
#include "kernels/rowTable.H"

#include <array>
#include <functional>

namespace swm
{

using slotList = std::array<int, blockWidth>;

//- Edges that join two blocks lane for lane
struct alignedPack
{
    int ownerBlock;
    int neighbourBlock;
    int geometry;
};

//- Edges between any slots
struct gatheredPack
{
    slotList owners;
    slotList neighbours;
    int geometry;
};


struct edgePacks
{
    //- The numbers that a scheme needs of an edge
    using description = std::function<void(const edge&, std::vector<double>&)>;

    edgePacks(
        const edgeMesh& mesh,
        const blockLayout& layout,
        const description& describe);

    //- In order of their neighbour blocks, which follow their owner blocks
    std::vector<alignedPack> aligned;

    //- Every boundary edge is among these
    std::vector<gatheredPack> gathered;

    rowTable geometry;
};

} // namespace swm

#endif
