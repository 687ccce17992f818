// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/blockLayout.H"

swm::blockLayout::blockLayout(const edgeMesh& mesh) :
    nCells_(mesh.nCells()),
    nCellBlocks_((nCells_ + blockWidth - 1) / blockWidth),
    slots_(nCells_),
    ghostOwners_(mesh.nBoundaryEdges()),
    areas_(nCellBlocks_, 1),
    inverseAreas_(nCellBlocks_, 1)
{
    for (int cell = 0; cell < nCells_; ++cell)
    {
        slots_[cell] = (cell % nCellBlocks_) * blockWidth + cell / nCellBlocks_;
        areas_(slots_[cell]) = mesh.areas[cell];
        inverseAreas_(slots_[cell]) = 1 / mesh.areas[cell];
    }
    cells_.reserve(nCells_);
    for (int block = 0; block < nCellBlocks_; ++block)
    {
        for (int cell = block; cell < nCells_; cell += nCellBlocks_)
        {
            cells_.push_back(cell);
        }
    }
    for (int b = 0; b < nGhosts(); ++b)
    {
        ghostOwners_[b] = slots_[mesh.boundaryEdge(b).owner];
    }
}


void swm::blockLayout::copyToGhosts(blockField& field) const
{
    for (int b = 0; b < nGhosts(); ++b)
    {
        for (int c = 0; c < field.nComponents(); ++c)
        {
            field(ghostSlot(b), c) = field(ownerSlot(b), c);
        }
    }
}
