// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's fields are brought up to date whenever something could look at
// them: at write times, and at every step if the case has stock function
// objects.

#include "solver/shallowFlow.H"
#include "solver/control/hyperbolicity.H"
#include "solver/readsSolverState.H"
#include "timeControlFunctionObject.H"

bool Foam::shallowFlow::hasStockFunctionObjects() const
{
    const functionObjectList& functions = mesh_.time().functionObjects();
    for (label i = 0; i < functions.size(); ++i)
    {
        const auto* timed =
            dynamic_cast<const functionObjects::timeControl*>(&functions[i]);
        if (!dynamic_cast<const readsSolverState*>(
                timed ? &timed->filter() : &functions[i]))
        {
            return true;
        }
    }
    return false;
}


void Foam::shallowFlow::prepareOutput()
{
    // An edit of controlDict may have added a function object
    auto& runTime = const_cast<Time&>(mesh_.time());
    runTime.readModifiedObjects();

    if (runTime.writeTime())
    {
        warnIfNotHyperbolic(state_, area_, runTime.value());
        ghosts_.open().warnOfInflow(budget_.outflows(), volume());
        ghosts_.warnOfUnmetFlows();
        sources_.report(false);
        pressure_->solveFromZeroGuess();
        writer_.begin();
        ghosts_.open().write();
    }
    if (runTime.writeTime() || hasStockFunctionObjects())
    {
        completeProfiles();
        sync_.updateFields();
        tracers_.correctBoundaryConditions();
    }
}


void Foam::shallowFlow::endStep()
{
    prepareOutput();
    if (mesh_.time().writeTime())
    {
        writer_.write();
    }
}


void Foam::shallowFlow::endRun()
{
    sources_.report(true);
    writer_.endRun();
}


void Foam::shallowFlow::completeProfiles()
{
    if (pressure_->addOrbitalVelocity())
    {
        sync_.stateHasChanged();
    }
}


void Foam::shallowFlow::writeNow()
{
    completeProfiles();
    sync_.updateFields();
    tracers_.correctBoundaryConditions();
    writer_.begin();
    const_cast<Time&>(mesh_.time()).writeNow();
    ghosts_.open().write();
}
