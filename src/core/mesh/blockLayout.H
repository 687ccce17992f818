// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which slot holds which cell: see cellOrder.H. The ghost cells follow in
// blocks of their own.

#ifndef swm_blockLayout_H
#define swm_blockLayout_H

#include "core/mesh/blockField.H"
#include "core/mesh/edgeMesh.H"

namespace swm
{

//- Blocks or packs from begin up to end
struct range
{
    int begin;
    int end;
};


class blockLayout
{
public:
    //- With isCompact, a block is all dry as often as can be: see cellOrder.H
    explicit blockLayout(const edgeMesh& mesh, bool isCompact = false);

    int nCells() const { return nCells_; }

    int nGhosts() const { return int(ghostOwners_.size()); }

    int nCellBlocks() const { return nCellBlocks_; }

    //- Of cells and of ghosts
    int nBlocks() const
    {
        return nCellBlocks_ + (nGhosts() + blockWidth - 1) / blockWidth;
    }

    //- The slot of a cell, or of a ghost cell as edgeMesh numbers it
    int slot(const int cell) const
    {
        return cell < nCells_ ? slots_[cell] : ghostSlot(cell - nCells_);
    }

    int cellIn(const int slot) const { return cellOfSlot_[slot]; }

    const std::vector<int>& cellsInSlotOrder() const { return cells_; }

    //- Calls visit(cell, slot) for the cells of some blocks
    template<class Visit>
    void forCells(const range blocks, const Visit& visit) const
    {
        for (int slot = blocks.begin * blockWidth;
             slot < blocks.end * blockWidth;
             ++slot)
        {
            if (cellOfSlot_[slot] >= 0)
            {
                visit(cellOfSlot_[slot], slot);
            }
        }
    }

    //- The slot beyond boundary edge b
    int ghostSlot(const int b) const { return nCellBlocks_ * blockWidth + b; }

    //- The slot inside boundary edge b
    int ownerSlot(const int b) const { return ghostOwners_[b]; }

    //- Gives each ghost the values of the cell inside it
    void copyToGhosts(blockField& field) const
    {
        copyToGhosts(field, 0, nGhosts());
    }

    //- The same for the boundary edges from begin up to end
    void copyToGhosts(blockField& field, int begin, int end) const;

    // Both are zero in slots that hold no cell
    const blockField& areas() const { return areas_; }
    const blockField& inverseAreas() const { return inverseAreas_; }

private:
    int nCells_;

    //- Negative where there is none
    std::vector<int> cellOfSlot_;

    int nCellBlocks_;
    std::vector<int> slots_;
    std::vector<int> cells_;
    std::vector<int> ghostOwners_;
    blockField areas_;
    blockField inverseAreas_;
};

} // namespace swm

#endif
