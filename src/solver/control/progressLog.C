// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/progressLog.H"
#include "cases/area/runningFlow.H"
#include "compat/core.H"

#include <ctime>
#include <fstream>
#include <malloc.h>
#include <unistd.h>

namespace
{

//- To a microsecond. OpenFOAM's own clock ticks only a hundred times a second.
double cpuSeconds()
{
    return double(std::clock()) / CLOCKS_PER_SEC;
}

} // namespace


Foam::label Foam::progressLog::memoryInUse()
{
#ifdef __GLIBC__
    // Without what reading and setting up have freed
    malloc_trim(0);
#endif

    // Not by memInfo, which throws where the address space passes 2 TB
    long nPages = 0;
    long nResident = 0;
    std::ifstream("/proc/self/statm") >> nPages >> nResident;
    return label(nResident * (sysconf(_SC_PAGESIZE) / 1024));
}


Foam::progressLog::progressLog(
    const Time& runTime, const runningFlow& flow, const label memoryWithMesh) :
    runTime_(runTime),
    flow_(flow),
    memoryWithMesh_(memoryWithMesh),
    startTime_(runTime.value()),
    startIndex_(runTime.timeIndex()),
    start_(std::chrono::steady_clock::now())
{
    Info << "Water volume = " << flow_.volume() << " m3\n\nStarting time loop\n"
         << endl;
}


void Foam::progressLog::report()
{
    const scalar done = (runTime_.value() - startTime_)
        / (runTime_.endTime().value() - startTime_);
    const label percent = label(min(100 * done + 1e-6, 100.0));

    constexpr label leastGap = 20;
    constexpr label mostGap = 1000;
    if (nSteps() == 1 || runTime_.writeTime()
        || nSteps()
            >= lastStep_ + (percent > lastPercent_ ? leastGap : mostGap))
    {
        lastPercent_ = percent;
        lastStep_ = nSteps();
        const scalar volume = flow_.volume();

        Info << "Time = " << compat::timeName(runTime_) << nl
             << "Courant Number max: "
             << flow_.courantRate() * runTime_.deltaTValue()
             << "  deltaT = " << runTime_.deltaTValue() << nl
             << "Water volume = " << volume << " m3" << nl;

        // The search costs as much as a few steps
        if (nSteps() == 1 || runTime_.writeTime()
            || nSteps() >= lastSearch_ + mostGap)
        {
            lastSearch_ = nSteps();
            flow_.reportLimitingCell();
        }

        Info << "ExecutionTime = " << cpuSeconds() << " s  Step = " << nSteps()
             << "  Progress = " << percent << " %" << nl << endl;
    }

    if (nSteps() == 1)
    {
        start_ = std::chrono::steady_clock::now();
    }
}


void Foam::progressLog::summarise() const
{
    const std::chrono::duration<scalar> loop =
        std::chrono::steady_clock::now() - start_;
    const label nCells = returnReduce(flow_.area().nCells(), sumOp<label>());

    Info << "Time loop: " << nSteps() << " steps in " << loop.count() << " s, "
         << 1e9 * loop.count() / nCells / max(nSteps() - 1, label(1))
         << " ns per cell and step\nMemory: " << memoryInUse()
         << " kB, of which " << memoryWithMesh_
         << " kB are OpenFOAM and its mesh\n\nEnd\n"
         << endl;
}
