// SPDX-License-Identifier: GPL-3.0-or-later
//
// The edges of a mesh, in packs of eight for the lanes of a kernel. A lane
// without an edge has a geometry of zeros, and so moves nothing.

#ifndef swm_edgePacks_H
#define swm_edgePacks_H

#include "core/mesh/blockLayout.H"
#include "core/mesh/rowTable.H"

#include <array>
#include <functional>

namespace swm
{

using slotList = std::array<int, blockWidth>;

// Each kind of pack knows the last block that its edges reach, and the first
// row of its geometry

//- Edges that join two blocks lane for lane
struct alignedPack
{
    int ownerBlock;
    int lastBlock;
    int geometry;
};

//- Edges from each lane of a block to the next lane of a low block, and from the
//  last to the first of a high one
struct shiftedPack
{
    int ownerBlock;
    int lowBlock;
    int highBlock;
    int lastBlock;
    int geometry;
};

//- Edges from the lanes of one block to any slots
struct fannedPack
{
    int ownerBlock;
    slotList neighbours;
    int lastBlock;
    int geometry;
};

//- Edges between any slots
struct gatheredPack
{
    slotList owners;
    slotList neighbours;
    int lastBlock;
    int geometry;
};


//- Some of the packs of an edgePacks
struct packRanges
{
    range aligned;
    range fanned;
    range gathered;

    //- The blocks that will be swept after them
    range nextBlocks{};

    range shifted{};

    //- Takes in those that follow these
    void extendOver(const packRanges& next)
    {
        aligned.end = next.aligned.end;
        fanned.end = next.fanned.end;
        gathered.end = next.gathered.end;
        shifted.end = next.shifted.end;
    }
};


struct edgePacks
{
    //- The numbers that a scheme needs of an edge
    using description = std::function<void(const edge&, std::vector<double>&)>;

    edgePacks(
        const edgeMesh& mesh,
        const blockLayout& layout,
        const description& describe);

    // Each in order of its last blocks. Boundary edges are gathered.
    std::vector<alignedPack> aligned;
    std::vector<shiftedPack> shifted;
    std::vector<fannedPack> fanned;
    std::vector<gatheredPack> gathered;

    rowTable geometry;

    //- Of each pack in that
    int nRows = 0;

    //- For the lanes of all packs, in that order: one more than the index of
    //  the edge, and negative if the lane has it reversed. Zero for no edge.
    std::vector<int> edgeNumbers;
};

} // namespace swm

#endif
