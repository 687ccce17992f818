// SPDX-License-Identifier: GPL-3.0-or-later
//
// The state beyond the boundary, and the Courant rate that sets the step.

#include "solver/shallowFlow.H"
#include "solver/control/heldTraps.H"
#include "solver/control/stepControl.H"

void Foam::shallowFlow::beginStep()
{
    writer_.finish();
    if (pressure_->subtractOrbitalVelocity())
    {
        sync_.stateHasChanged();
    }
    if (equations_->isAlwaysMatrix())
    {
        sync_.updateFields();
    }
    if (bedNeedsUpdate())
    {
        bed_->update(state_);
    }
    ghosts_.update();
    localSteps_.beginStep();

    const Time& runTime = mesh_.time();
    if (runTime.runTimeModifiable())
    {
        demands_.adjustsStep = stepControl::maxCourant(runTime) > 0;
    }
    scheme_->expect(demands_);
    {
        const heldTraps traps;
        const scalar rate = scheme_->begin();
        courantRate_ =
            returnReduce(std::isfinite(rate) ? rate : GREAT, maxOp<scalar>());
    }

    // What is too stiff for the scheme needs OpenFOAM's fields from the step's
    // start
    demands_.mixes = scheme_->mixesOver(
        demands_.adjustsStep ? GREAT : runTime.deltaTValue());
    equations_->leaveViscosity(demands_.mixes);
    tracers_.leaveDiffusion(demands_.mixes);
    equations_->beginStep();

    demands_.needsRates = !sources_.needingOneStep().empty()
        || pressure_->type() != pressureModel::typeName
        || equations_->update() != swm::transportScheme::update::inPlace;
    scheme_->expect(demands_);
}


Foam::scalar Foam::shallowFlow::courantRateOver(const scalar deltaT)
{
    const scalar now = mesh_.time().value();
    const scalar added = sources_.courantRateSqr(now, now + deltaT)
        + equations_->courantRateSqr(deltaT);

    // Depths add, and so do the squares of their celerities
    return std::hypot(
        courantRate_ + ghosts_.courantGain(deltaT), std::sqrt(added));
}
