// SPDX-License-Identifier: GPL-3.0-or-later
//
// The halo of a cellGraph, through OpenFOAM's coupled patches.

#ifndef swm_coupledHalo_H
#define swm_coupledHalo_H

#include "compat/released/dispersion/cellGraph.H"
#include "solver/pressure/coupledCells.H"

namespace Foam
{

class coupledHalo : public swm::halo, public coupledCells
{
public:
    coupledHalo(
        const polyMesh& mesh,
        const areaMesh& area,
        const swm::blockLayout& slots,
        coupledEdges& coupled) :
        coupledCells(mesh, area, slots, coupled),
        area_(area),
        buffer_(slots.nBlocks(), 2)
    {
        for (int b = 0; b < area.nBoundaryEdges(); ++b)
        {
            if (coupledCells::patchOf(b) >= 0)
            {
                edges_.push_back(b);
            }
        }
    }

    bool isCoupled(const int b) const override { return patchOf(b) >= 0; }

    void exchange(std::vector<double>& values) override
    {
        pass(
            [&](const int cell) {
                return swm::vec2{values[cell], 0};
            },
            2,
            [&](const int ghost, const swm::vec2& v) { values[ghost] = v.x; });
    }

    void exchange(std::vector<swm::vec2>& values) override
    {
        pass(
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
    void pass(const Get& get, const int firstVector, const Set& set)
    {
        for (const int b : edges_)
        {
            buffer_.setVector(
                layout.ghostSlot(b), 0, get(area_.boundaryEdge(b).owner));
        }
        swap(buffer_, firstVector);
        for (const int b : edges_)
        {
            set(area_.nCells() + b, buffer_.vector(layout.ghostSlot(b), 0));
        }
    }

    const areaMesh& area_;
    std::vector<int> edges_;
    swm::blockField buffer_;
};

} // namespace Foam

#endif
