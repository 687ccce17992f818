// SPDX-License-Identifier: GPL-3.0-or-later
//
// Keeps OpenFOAM's fields in step with the kernels' state. The state leads, and
// the fields follow only when something could look at them.

#ifndef swm_fieldSync_H
#define swm_fieldSync_H

#include "solver/boundaries/patchGhosts.H"

namespace Foam
{

class fieldSync
{
public:
    fieldSync(
        flowFields& fields,
        faceFlux& phi,
        patchGhosts& ghosts,
        swm::flowState& flow) :
        fields_(fields), phi_(phi), ghosts_(ghosts), flow_(flow)
    {
    }

    flowFields& fields() { return fields_; }

    void stateHasChanged() { areCurrent_ = false; }

    //- Brings the fields up to date, with their patches. All ranks call it.
    void updateFields()
    {
        if (!areCurrent_)
        {
            fields_.copyFrom(flow_);
            ghosts_.update();
            ghosts_.showConditions();
            fields_.correctBoundaryConditions();
            phi_.showStep();
            areCurrent_ = true;
        }
    }

    //- After a change to the fields
    void updateState() { fields_.copyTo(flow_); }

private:
    flowFields& fields_;
    faceFlux& phi_;
    patchGhosts& ghosts_;
    swm::flowState& flow_;
    bool areCurrent_ = false;
};

} // namespace Foam

#endif
