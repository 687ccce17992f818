// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells beyond OpenFOAM's coupled patches.

#ifndef swm_coupledCells_H
#define swm_coupledCells_H

#include "core/mesh/cellLinks.H"
#include "solver/boundaries/coupledEdges.H"
#include "vector2D.H"

namespace Foam
{

class coupledCells : public swm::cellsBeyond
{
public:
    coupledCells(
        const polyMesh& mesh,
        const areaMesh& area,
        const swm::blockLayout& slots,
        coupledEdges& coupled) :
        cellsBeyond(slots),
        coupled_(coupled),
        patches_(area.nBoundaryEdges(), -1)
    {
        for (const polyPatch& patch : compat::patches(mesh))
        {
            for (label e = 0; patch.coupled() && e < patch.size(); ++e)
            {
                patches_[area.patchStart(patch.index()) + e] = patch.index();
            }
        }
    }

    int patchOf(const int b) const override { return patches_[b]; }

    void swap(swm::blockField& field, const int firstVector) override
    {
        coupled_.swap(field, firstVector);
    }

    swm::vec2 sumsOverRanks(const swm::vec2& mine) const override
    {
        const vector2D sums =
            returnReduce(vector2D(mine.x, mine.y), sumOp<vector2D>());
        return {sums.x(), sums.y()};
    }

private:
    coupledEdges& coupled_;
    std::vector<int> patches_;
};

} // namespace Foam

#endif
