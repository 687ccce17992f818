// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stock function objects that sum a VOF case's water through a patch.

#ifndef swm_fluxFunctions_H
#define swm_fluxFunctions_H

#include "vof/twins/twinBoundary.H"

namespace Foam
{

//- Adds their like, which sum the twin's phi, to its controls, and lists all other
//  function objects that are not ours
void translateFluxFunctions(
    const vofProblem& vof,
    const twinBoundary& boundary,
    twinControls& controls,
    twinDraft& draft);

} // namespace Foam

#endif
