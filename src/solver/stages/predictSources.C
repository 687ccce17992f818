// SPDX-License-Identifier: GPL-3.0-or-later
//
// What will act on the flow beside transport, for the scheme's half step.

#include "solver/shallowFlow.H"

void Foam::shallowFlow::predictSources()
{
    const Time& runTime = mesh_.time();
    sources_.update(runTime.value() - runTime.deltaTValue(), runTime.value());

    state_.expectedSources.setZero();
    sources_.expectForces();
    equations_->expectSources();
    pressure_->expectForces();
}
