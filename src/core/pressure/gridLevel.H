// SPDX-License-Identifier: GPL-3.0-or-later
//
// A symmetric system on linked cells, as one level of a blockMultigrid.
//
// A matrix is a mass on the diagonal, and a Laplacian. A coarse level sums the
// masses of each group of cells. It sums the links too, but weakens them as
// they grow longer, which makes them those of a coarse mesh. No group spans two
// ranks, but the links between ranks are on every level.

#ifndef swm_gridLevel_H
#define swm_gridLevel_H

#include "core/mesh/cellLinks.H"
#include "core/pressure/tileSet.H"

#include <memory>

namespace swm
{

struct gridLevel
{
    explicit gridLevel(const cellLinks& cells);

    //- The rows of the other tiles are left out, and must have no links
    void setAwake(const std::vector<char>& isWanted);

    const cellLinks& links;
    tileSet tiles;

    blockField diagonal;

    //- A sideField
    blockField offDiagonal;

    //- A solution uses it up
    blockField source;

    //- The sum of each row
    blockField mass;

    // A cycle's own
    blockField x;
    blockField spare;
};


//- For each slot of one field, the slots of another that it is the sum of
struct slotSums
{
    slotSums() = default;

    //- From pairs of a slot and one of its terms. The term zero fills the gaps.
    slotSums(
        int nRows, const std::vector<std::pair<int, int>>& pairs, int zero);

    //- The terms of each row, one row after another
    std::vector<slotList> terms;
    std::vector<int> starts;
};


//- The groups of the cells of a finer level
class coarseLevel : private cellsBeyond
{
public:
    //- Turns the finer level's mesh into that of the groups. Null if they would
    //  be hardly fewer than its cells. All ranks call it.
    static std::unique_ptr<coarseLevel> New(
        const cellLinks& fine, edgeMesh& mesh, bool isCompact);

    //- Wakes the tiles that the finer level's need
    void follow(const tileSet& fine);

private:
    struct grouping;

    coarseLevel(const cellLinks& fine, grouping& groups);

    int patchOf(const int b) const override { return patches_[b]; }

    void swap(blockField& field, int firstVector) override;

    vec2 sumsOverRanks(const vec2& mine) const override
    {
        return fine_.beyond.sumsOverRanks(mine);
    }

    const cellLinks& fine_;
    std::unique_ptr<blockLayout> layout_;
    std::vector<int> patches_;

    //- The boundary edge that each of the finer level's coupled ones is part of
    std::vector<int> coarseEdges_;

    //- For the finer level's ghosts
    blockField passed_;

    //- Each finer tile, with each tile that has one of its groups
    std::vector<std::pair<int, int>> tilePairs_;

    cellLinks links_;

public:
    gridLevel level;

    slotSums cellsOfGroups;
    slotSums linksOfLinks;

    //- For the finer level's slots
    slotSums groupOfCells;

    //- A sideField: the share of the finer links that counts
    blockField shares;
};

} // namespace swm

#endif
