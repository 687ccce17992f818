// SPDX-License-Identifier: GPL-3.0-or-later
//
// Names the cell that sets the time step, and warns once if it is one of a few
// slivers that hold the whole run back.

#ifndef swm_stepLimit_H
#define swm_stepLimit_H

#include "cases/area/areaMesh.H"
#include "core/sweeps/flowState.H"

namespace Foam
{

class stepLimit
{
public:
    //- The area still has its internal edges
    stepLimit(
        const Time& runTime, const areaMesh& area, const swm::flowState& flow);

    //- All ranks call it, each with its cell of the greatest Courant rate. For
    //  -1, the waves in each cell alone decide.
    void report(label celli, scalar courantRate) const;

private:
    //- Of the faster wave
    scalar speedIn(label celli) const;

    const Time& runTime_;
    const areaMesh& area_;
    const swm::flowState& flow_;

    //- See edgeMesh::crossingRates()
    std::vector<float> crossingRates_;

    //- That which only a few cells of all ranks pass
    scalar usualRate_;

    mutable bool hasWarned_ = false;
};

} // namespace Foam

#endif
