// SPDX-License-Identifier: GPL-3.0-or-later
//
// Thin walls that stand on the bed of a VOF mesh, as the twin's weirs.

#ifndef swm_baffles_H
#define swm_baffles_H

#include "vof/twins/twinDraft.H"
#include "vof/twins/vofProblem.H"

namespace Foam
{

//- Looks among some patches, which are closed. Returns the faces that it took.
std::set<label> translateBaffles(
    const vofProblem& vof, const labelList& patches, twinDraft& draft);

} // namespace Foam

#endif
