// SPDX-License-Identifier: GPL-3.0-or-later
//
// The explicit terms of all equations, A dU/dx + g h grad(zb), into the rates.

#include "solver/shallowFlow.H"

void Foam::shallowFlow::transport()
{
    const scalar deltaT = mesh_.time().deltaTValue();

    scheme_->transport(deltaT);
    weirs_.pass(deltaT);
    tracers_.observe(*scheme_);
    budget_.addStep(deltaT);
    phi_.takeStep(equations_->hasStockSources() || hasStockFunctionObjects());
}
