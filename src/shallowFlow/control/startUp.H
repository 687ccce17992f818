// SPDX-License-Identifier: GPL-3.0-or-later
//
// What has to be seen to before OpenFOAM reads a case.

#ifndef swm_startUp_H
#define swm_startUp_H

#include "argList.H"

namespace Foam
{

//- Refuses dictionaries and fields with a savingFault, of which OpenFOAM would
//  say only that something is missing
void refuseBadlySavedFiles(const argList& args);

//- Renames the latest times to <time>.incomplete for as long as they are half
//  written on any rank, so that the run starts from the last whole one
void setAsideHalfWrittenTimes(const argList& args);

} // namespace Foam

#endif
