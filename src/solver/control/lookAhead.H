// SPDX-License-Identifier: GPL-3.0-or-later
//
// A look at what OpenFOAM's own conditions and sources will do in the coming
// step. They can only be asked about the current time.

#ifndef swm_lookAhead_H
#define swm_lookAhead_H

#include "Time.H"

#include <algorithm>
#include <utility>

namespace Foam
{

//- While this lives, the clock shows another time
class clockAt
{
public:
    clockAt(const Time& runTime, const scalar time) :
        clock_(const_cast<Time&>(runTime).value()),
        now_(std::exchange(clock_, time))
    {
    }

    clockAt(const clockAt&) = delete;
    clockAt& operator=(const clockAt&) = delete;
    ~clockAt() { clock_ = now_; }

private:
    scalar& clock_;
    scalar now_;
};


//- The greatest measure() with the clock put forward: to the end of a step, and
//  to some times before that if the step is longer than a second
template<class Measure>
scalar greatestAhead(
    const Time& runTime, const scalar deltaT, const Measure& measure)
{

    // A choice, which bounds the cost
    constexpr scalar mostTimes = 16;
    const int nTimes = int(std::clamp(std::ceil(deltaT), 1.0, mostTimes));

    scalar greatest = 0;
    for (int i = 1; i <= nTimes; ++i)
    {
        const clockAt ahead(runTime, runTime.value() + deltaT * i / nTimes);
        greatest = max(greatest, measure());
    }
    return greatest;
}

} // namespace Foam

#endif
