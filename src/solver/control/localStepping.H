// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whether a run may take local time steps (compat/released/muscl/localSteps.H).
// It may on a graded mesh, unless something in the case needs one step for all
// cells.

#ifndef swm_localStepping_H
#define swm_localStepping_H

#include "core/schemes/transportScheme.H"
#include "Time.H"

namespace Foam
{

class localStepping
{
public:
    localStepping(const Time& runTime, swm::transportScheme& scheme) :
        runTime_(runTime), scheme_(scheme)
    {
    }

    //- Allows them unless there are obstacles, and says in the log which it is.
    //  All ranks call it.
    void decide(const swm::edgeMesh& mesh, std::vector<std::string> obstacles);

    //- Follows edits of controlDict
    void beginStep();

private:
    const Time& runTime_;
    swm::transportScheme& scheme_;
    bool isAllowed_ = false;
};

} // namespace Foam

#endif
