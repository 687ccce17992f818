// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flow as the kernels hold it.

#ifndef swm_flowState_H
#define swm_flowState_H

#include "kernels/blockLayout.H"
#include "kernels/flowParameters.H"
#include "moments/fullShear.H"

namespace swm
{

//- The mean velocity (i = 0) or a moment of a conserved state; zero if dry
inline vec2 momentAt(const blockField& conserved, const int slot, const int i)
{
    const double h = conserved(slot, depthIndex);
    const vec2 q = conserved.vector(slot, momentIndex(i));
    return h > 0 ? vec2{q.x / h, q.y / h} : vec2{};
}


struct flowState
{
    flowState(const edgeMesh& mesh, const flowParameters& constants);

    flowParameters parameters;

    //- Empty unless the shear is that of the full system
    tensorTerms tensors;

    blockLayout layout;

    //- h, and q_i = h a_i
    blockField conserved;

    //- What transport and the other explicit terms add to them in unit time,
    //  times the cell's area.
    //  A ghost's first component is the discharge out through its edge.
    blockField rates;

    //- The bed's level; empty where it is flat
    blockField bed;

    //- See roughnessLaw; empty where the bed is smooth
    blockField roughness;

    //- Rain less sinks [m/s]; may be empty
    blockField inflow;

    //- The volume that inflow has added so far
    double addedVolume = 0;

    //- For a scheme that looks ahead: what the caller will add to the conserved
    //  values in unit time. May be empty.
    blockField expectedSources;

    //- A field with the given value in each cell
    template<class Value>
    blockField cellField(const Value& valueOf) const
    {
        blockField field(layout.nBlocks(), 1);
        for (int cell = 0; cell < layout.nCells(); ++cell)
        {
            field(layout.slot(cell)) = valueOf(cell);
        }
        layout.copyToGhosts(field);
        return field;
    }

    double depth(const int cell) const
    {
        return conserved(layout.slot(cell), depthIndex);
    }

    vec2 moment(const int cell, const int i) const
    {
        return momentAt(conserved, layout.slot(cell), i);
    }

    void setDepth(const int cell, const double h)
    {
        conserved(layout.slot(cell), depthIndex) = h;
    }

    //- For the depth that the cell has now
    void setMoment(const int cell, const int i, const vec2& a)
    {
        conserved.setVector(layout.slot(cell), momentIndex(i), depth(cell) * a);
    }

    //- Of the water in all cells
    double volume() const;

    //- tau/u of steady, uniform flow at some depth and speed over a slot's bed
    double meanDrag(int slot, double h, double speed) const;

    //- A cell whose state cannot be, or -1
    int invalidCell(bool mayBeDry) const;

    //- The cell of the greatest mean speed, or -1 if there are no cells
    int fastestCell() const;
};

} // namespace swm

#endif
