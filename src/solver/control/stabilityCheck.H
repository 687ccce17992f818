// SPDX-License-Identifier: GPL-3.0-or-later
//
// Ends a run that has gone unstable, with the time and the place.

#ifndef swm_stabilityCheck_H
#define swm_stabilityCheck_H

#include "cases/area/areaMesh.H"
#include "core/schemes/transportScheme.H"

namespace Foam
{

class stabilityCheck
{
public:
    stabilityCheck(
        const Time& runTime,
        const areaMesh& area,
        const swm::flowState& flow,
        const swm::transportScheme& scheme) :
        runTime_(runTime), area_(area), flow_(flow), scheme_(scheme)
    {
    }

    //- Call at the end of the sweeps, while their traps are held. Only a step
    //  that looks wrong here has its cells searched.
    void observe(scalar leastDepth);

    //- Stops the program if any rank has an impossible state. All ranks call it.
    void check(scalar courantRate) const;

private:
    const Time& runTime_;
    const areaMesh& area_;
    const swm::flowState& flow_;
    const swm::transportScheme& scheme_;
    bool isSuspect_ = false;
};

} // namespace Foam

#endif
