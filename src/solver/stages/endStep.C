// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's fields are brought up to date whenever something could look at
// them: at write times, and at every step if the case has stock function
// objects.

#include "solver/shallowFlow.H"
#include "solver/control/hyperbolicity.H"
#include "solver/pressure/momentReaders.H"
#include "solver/readsSolverState.H"
#include "timeControlFunctionObject.H"

namespace Foam
{
namespace
{

//- Whether holds(name) for any function object that is not swmFoam's
template<class Condition>
bool anyStockFunctionObject(const Time& runTime, const Condition& holds)
{
    const functionObjectList& functions = runTime.functionObjects();
    for (label i = 0; i < functions.size(); ++i)
    {
        const auto* timed =
            dynamic_cast<const functionObjects::timeControl*>(&functions[i]);
        if (!dynamic_cast<const readsSolverState*>(
                timed ? &timed->filter() : &functions[i])
            && holds(functions[i].name()))
        {
            return true;
        }
    }
    return false;
}

} // namespace
} // namespace Foam


bool Foam::shallowFlow::hasStockFunctionObjects() const
{
    return anyStockFunctionObject(
        mesh_.time(), [](const word&) { return true; });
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
    const auto readsOrbits = [&](const word& name) {
        return !state_.parameters.isHydrostatic
            && mayReadMoments(runTime, name);
    };
    if (runTime.writeTime() || anyStockFunctionObject(runTime, readsOrbits))
    {
        completeProfiles();
    }
    if (runTime.writeTime() || hasStockFunctionObjects())
    {
        updateFields();
    }
}


void Foam::shallowFlow::updateFields()
{
    sync_.updateFields();
    sources_.updateFields();
    eddies_->update();
    tracers_.correctBoundaryConditions();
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
    updateFields();
    writer_.begin();
    const_cast<Time&>(mesh_.time()).writeNow();
    ghosts_.open().write();
}
