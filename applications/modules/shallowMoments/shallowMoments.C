// SPDX-License-Identifier: GPL-3.0-or-later
//
// swmFoam as a module of openfoam.org's foamRun:
//
//     solver shallowMoments;      // in system/controlDict

#include "solver/control/progressLog.H"
#include "solver/control/startUp.H"
#include "solver/control/stepControl.H"
#include "solver/shallowFlow.H"
#include "addToRunTimeSelectionTable.H"
#include "solver.H"

namespace Foam::solvers
{
namespace
{

//- Sees to what swmFoam does before it reads a case, and leaves foamRun's PIMPLE
//  loop with nothing to do
fvMesh& prepared(fvMesh& mesh)
{
    const Time& runTime = mesh.time();
    lockCase(runTime.rootPath() / runTime.globalCaseName());
    refuseBadlySavedFiles(runTime.rootPath() / runTime.globalCaseName());
    if (setAsideHalfWrittenTimes(runTime.path()) && !isDir(runTime.timePath()))
    {
        refuse(
            runTime.name(),
            "foamRun had already chosen this time to start from. Run it again, "
            "and it will go on from the last time that is whole.");
    }

    auto& solution = const_cast<dictionary&>(compat::solution(mesh));
    if (solution.subOrEmptyDict("PIMPLE").lookupOrDefault("nOuterCorrectors", 1)
        > 1)
    {
        warn(
            "system/fvSolution",
            "nOuterCorrectors is not used: the step is explicit, and is taken "
            "once.");
    }
    solution.set(
        "PIMPLE",
        dictionary(IStringStream("flow no; thermophysics no; models no;")()));
    return mesh;
}

} // namespace


class shallowMoments : public solver
{
public:
    TypeName("shallowMoments");

    explicit shallowMoments(fvMesh& mesh) :
        solver(prepared(mesh)),
        properties_(runTime),
        step_(const_cast<Time&>(runTime)),
        memoryWithMesh_(progressLog::memoryInUse()),
        flow_(mesh, properties_),
        log_(runTime, flow_, memoryWithMesh_)
    {
        // A function object may then shorten our step, but not lengthen it
        deltaTFactor = 1;
    }

    shallowMoments(const shallowMoments&) = delete;
    shallowMoments& operator=(const shallowMoments&) = delete;

    //- foamRun has no other call after the last function objects
    ~shallowMoments() override
    {
        flow_.endRun();
        log_.summarise();
    }

    //- None, since preSolve() sets the step. foamRun would limit its growth.
    scalar maxDeltaT() const override { return vGreat; }

    void preSolve() override
    {
        flow_.beginStep();
        step_.setDeltaT(flow_);
    }

    //- foamRun then writes the case
    void postSolve() override
    {
        flow_.solve();
        flow_.prepareOutput();
        log_.report();
    }

    void moveMesh() override {}
    void motionCorrector() override {}
    void prePredictor() override {}
    void momentumTransportPredictor() override {}
    void thermophysicalTransportPredictor() override {}
    void momentumPredictor() override {}
    void thermophysicalPredictor() override {}
    void pressureCorrector() override {}
    void momentumTransportCorrector() override {}
    void thermophysicalTransportCorrector() override {}

private:
    swmProperties properties_;
    stepControl step_;
    label memoryWithMesh_;
    shallowFlow flow_;
    progressLog log_;
};

defineTypeNameAndDebug(shallowMoments, 0);
addToRunTimeSelectionTable(solver, shallowMoments, fvMesh);

} // namespace Foam::solvers
