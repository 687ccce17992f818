// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/blockLayout.H"
#include "core/mesh/cellOrder.H"

swm::blockLayout::blockLayout(const edgeMesh& mesh, const bool isCompact) :
    nCells_(mesh.nCells()),
    cellOfSlot_(slotOrder(mesh, isCompact)),
    nCellBlocks_((int(cellOfSlot_.size()) + blockWidth - 1) / blockWidth),
    slots_(nCells_),
    ghostOwners_(mesh.nBoundaryEdges()),
    areas_(nCellBlocks_, 1),
    inverseAreas_(nCellBlocks_, 1)
{

    cellOfSlot_.resize(std::size_t(nCellBlocks_) * blockWidth, -1);
    cells_.reserve(nCells_);
    for (int slot = 0; slot < int(cellOfSlot_.size()); ++slot)
    {
        if (const int cell = cellOfSlot_[slot]; cell >= 0)
        {
            cells_.push_back(cell);
            slots_[cell] = slot;
            areas_(slot) = mesh.areas[cell];
            inverseAreas_(slot) = 1 / mesh.areas[cell];
        }
    }
    for (int b = 0; b < nGhosts(); ++b)
    {
        ghostOwners_[b] = slots_[mesh.boundaryEdge(b).owner];
    }
}


void swm::blockLayout::copyToGhosts(
    blockField& field, const int begin, const int end) const
{
    for (int b = begin; b < end; ++b)
    {
        for (int c = 0; c < field.nComponents(); ++c)
        {
            field(ghostSlot(b), c) = field(ownerSlot(b), c);
        }
    }
}
