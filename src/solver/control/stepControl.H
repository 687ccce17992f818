// SPDX-License-Identifier: GPL-3.0-or-later
//
// The time step, from adjustTimeStep, maxCo and maxDeltaT in controlDict.
// It depends on the present state alone, so a restart repeats it.

#ifndef swm_stepControl_H
#define swm_stepControl_H

#include "Time.H"

#include <functional>

namespace Foam
{

class runningFlow;

class stepControl
{
public:
    explicit stepControl(Time& runTime);

    //- maxCo, or zero if the step is fixed
    static scalar maxCourant(const Time& runTime);

    //- Sets the next step of a flow that has begun it. All ranks call it.
    void setDeltaT(runningFlow& flow);

    //- The same for a Courant number of a unit step that will not change
    void setDeltaT(scalar courantRate);

private:
    //- The Courant rate that a step of some length has to allow for
    using rateOverStep = std::function<scalar(scalar deltaT)>;

    void setDeltaT(scalar courantRate, const rateOverStep& ahead);

    void read();

    //- Within a factor of two of the longest step up to a limit that keeps to
    //  maxCo throughout
    scalar allowFor(const rateOverStep& ahead, scalar limit) const;

    Time& runTime_;
    bool adjusts_ = false;
    scalar maxCo_ = 0;
    scalar maxDeltaT_ = 0;
    bool hasWarned_ = false;
};

} // namespace Foam

#endif
