// SPDX-License-Identifier: GPL-3.0-or-later
//
// The halo of a cellGraph, through OpenFOAM's coupled patches.

#ifndef swm_coupledHalo_H
#define swm_coupledHalo_H

#include "core/mesh/cellGraph.H"
#include "solver/boundaries/coupledEdges.H"

namespace Foam
{

class coupledHalo : public swm::halo
{
public:
    coupledHalo(
        const polyMesh& mesh,
        const areaMesh& area,
        const swm::blockLayout& layout,
        coupledEdges& coupled) :
        area_(area),
        layout_(layout),
        coupled_(coupled),
        isCoupled_(area.nBoundaryEdges()),
        buffer_(layout.nBlocks(), 2)
    {
        for (const polyPatch& patch : compat::patches(mesh))
        {
            for (label e = 0; patch.coupled() && e < patch.size(); ++e)
            {
                edges_.push_back(area.patchStart(patch.index()) + e);
                isCoupled_[edges_.back()] = true;
            }
        }
    }

    bool isCoupled(const int b) const override { return isCoupled_[b]; }

    void exchange(std::vector<double>& values) override
    {
        swap(
            [&](const int cell) {
                return swm::vec2{values[cell], 0};
            },
            2,
            [&](const int ghost, const swm::vec2& v) { values[ghost] = v.x; });
    }

    void exchange(std::vector<swm::vec2>& values) override
    {
        swap(
            [&](const int cell) { return values[cell]; },
            0,
            [&](const int ghost, const swm::vec2& v) { values[ghost] = v; });
    }

    bool onAnyRank(const bool holds) override
    {
        return returnReduce(holds, orOp<bool>());
    }

    double sumOverRanks(const double value) override
    {
        return returnReduce(value, sumOp<scalar>());
    }

private:
    template<class Get, class Set>
    void swap(const Get& get, const int firstVector, const Set& set)
    {
        for (const int b : edges_)
        {
            buffer_.setVector(
                layout_.ghostSlot(b), 0, get(area_.boundaryEdge(b).owner));
        }
        coupled_.swap(buffer_, firstVector);
        for (const int b : edges_)
        {
            set(area_.nCells() + b, buffer_.vector(layout_.ghostSlot(b), 0));
        }
    }

    const areaMesh& area_;
    const swm::blockLayout& layout_;
    coupledEdges& coupled_;
    std::vector<int> edges_;
    std::vector<bool> isCoupled_;
    swm::blockField buffer_;
};

} // namespace Foam

#endif
