// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a VOF case asks of its solver that no translator looks at.

#ifndef swm_unusedSettings_H
#define swm_unusedSettings_H

#include "vof/twins/twinDraft.H"
#include "vof/twins/vofProblem.H"

namespace Foam
{

//- Call after all translators, in the case's folder
void listUnusedSettings(const vofProblem& vof, twinDraft& draft);

} // namespace Foam

#endif
