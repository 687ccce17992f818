// SPDX-License-Identifier: GPL-3.0-or-later
//
// Rain, sinks and implicit friction, column by column. The same sweep applies
// the rates, unless the equations have.

#include "solver/shallowFlow.H"

void Foam::shallowFlow::applyFriction()
{
    stability_.observe(
        scheme_->finish(mesh_.time().deltaTValue(), equations_->update()));
    sync_.stateHasChanged();
}
