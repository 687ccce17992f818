// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves the shallow-water equations, with moments of the vertical velocity
// profile, on a mesh one cell thick.

#include "solver/control/progressLog.H"
#include "solver/control/startUp.H"
#include "solver/control/stepControl.H"
#include "solver/shallowFlow.H"
#include "argList.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    argList::addNote(
        "Shallow flow with moments of the vertical velocity profile, on a mesh "
        "one cell thick.");

    refuseUnreadablePath(argc, argv);
#include "setRootCase.H"
    lockCase(args);
    refuseBadlySavedFiles(args);
    setAsideHalfWrittenTimes(args);
    const auto clock = readTime(args);
    Time& runTime = *clock;

    const swmProperties properties(runTime);
    stepControl step(runTime);
    const auto mesh = compat::readMesh(runTime);
    const label memoryWithMesh = progressLog::memoryInUse();
    shallowFlow flow(*mesh, properties);
    progressLog log(runTime, flow, memoryWithMesh);

    while (runTime.run())
    {
        flow.beginStep();
        step.setDeltaT(flow);
        ++runTime;
        flow.solve();
        flow.endStep();
        log.report();
    }

    flow.endRun();
    log.summarise();
    return 0;
}
