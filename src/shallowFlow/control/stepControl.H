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

class stepControl
{
public:
    explicit stepControl(Time& runTime);

    //- The Courant rate that a step of some length has to allow for
    using rateOverStep = std::function<scalar(scalar deltaT)>;

    //- Sets the next step, given the greatest Courant number of a unit step
    void setDeltaT(scalar courantRate, const rateOverStep& ahead = nullptr);

private:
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
