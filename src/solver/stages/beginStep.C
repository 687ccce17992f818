// SPDX-License-Identifier: GPL-3.0-or-later
//
// The state beyond the boundary, and the Courant rate that sets the step.

#include "solver/shallowFlow.H"
#include "solver/control/heldTraps.H"

void Foam::shallowFlow::beginStep()
{
    writer_.finish();
    if (pressure_->subtractOrbitalVelocity())
    {
        sync_.stateHasChanged();
    }
    equations_->beginStep();
    bed_->update(state_);
    ghosts_.update();
    localSteps_.beginStep();

    const heldTraps traps;
    const scalar rate = scheme_->begin();
    courantRate_ =
        returnReduce(std::isfinite(rate) ? rate : GREAT, maxOp<scalar>());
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
