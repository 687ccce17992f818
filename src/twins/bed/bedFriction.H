// SPDX-License-Identifier: GPL-3.0-or-later
//
// The twin's bed law, from the conditions on the VOF case's bed.

#ifndef swm_bedFriction_H
#define swm_bedFriction_H

#include "twins/twinDraft.H"
#include "twins/vofProblem.H"

namespace Foam
{

//- The lines of the dictionary bed
std::string translateBedFriction(const vofProblem& vof, twinDraft& draft);

} // namespace Foam

#endif
