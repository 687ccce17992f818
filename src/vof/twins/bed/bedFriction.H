// SPDX-License-Identifier: GPL-3.0-or-later
//
// The twin's laws of friction, from the conditions on the VOF case's walls.

#ifndef swm_bedFriction_H
#define swm_bedFriction_H

#include "vof/twins/twinDraft.H"
#include "vof/twins/vofProblem.H"

namespace Foam
{

//- The lines of the dictionary bed
std::string translateBedFriction(const vofProblem& vof, twinDraft& draft);

//- Makes a closed side one of the sideWalls
void translateSideFriction(
    const vofProblem& vof, const polyPatch& patch, twinDraft& draft);

} // namespace Foam

#endif
