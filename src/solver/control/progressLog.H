// SPDX-License-Identifier: GPL-3.0-or-later
//
// The solver's log. A step can take microseconds, so it shows only the first
// step, the write times, and then each hundredth of the run: from 20 to 1000
// steps apart. Some of them name the cell that sets the step.

#ifndef swm_progressLog_H
#define swm_progressLog_H

#include "Time.H"

#include <chrono>

namespace Foam
{

class runningFlow;

class progressLog
{
public:
    //- The memory that the program holds [kB]
    static label memoryInUse();

    progressLog(
        const Time& runTime, const runningFlow& flow, label memoryWithMesh);

    //- Call after each step
    void report();

    //- Call after the last
    void summarise() const;

private:
    label nSteps() const { return runTime_.timeIndex() - startIndex_; }

    const Time& runTime_;
    const runningFlow& flow_;
    label memoryWithMesh_;
    scalar startTime_;
    label startIndex_;
    label lastPercent_ = 0;
    label lastStep_ = 0;
    label lastSearch_ = 0;

    //- The end of the first step, in which the function objects set up
    std::chrono::steady_clock::time_point start_;
};

} // namespace Foam

#endif
