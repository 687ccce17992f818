// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets a case's time at will, to ask its conditions about other times. When
// this goes, the time is as it was.

#ifndef swm_borrowedClock_H
#define swm_borrowedClock_H

#include "compat/core.H"

namespace Foam
{

class borrowedClock
{
public:
    explicit borrowedClock(const Time& runTime) :
        runTime_(const_cast<Time&>(runTime)),
        before_(runTime.value(), compat::timeName(runTime))
    {
    }

    borrowedClock(const borrowedClock&) = delete;
    borrowedClock& operator=(const borrowedClock&) = delete;

    ~borrowedClock() { runTime_.setTime(before_, runTime_.timeIndex() + 1); }

    void set(const scalar time)
    {
        runTime_.setTime(
            instant(time, before_.name()), runTime_.timeIndex() + 1);
    }

private:
    Time& runTime_;
    instant before_;
};

} // namespace Foam

#endif
