// SPDX-License-Identifier: GPL-3.0-or-later
//
// The column terms, for a scheme that does not apply them itself. They reach it
// through the flow's fields, cell by cell, and by backward Euler where they
// brake.

#ifndef swm_termsAsSources_H
#define swm_termsAsSources_H

#include "core/sweeps/flowState.H"

namespace swm
{

//- Before the scheme's transport: adds to the flow's inflow and expected sources
void expectTerms(flowState& flow, double deltaT);

//- After it: adds to the rates. halfStep is that of the scheme, or null.
void applyTerms(flowState& flow, double deltaT, const blockField* halfStep);

} // namespace swm

#endif
