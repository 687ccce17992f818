// SPDX-License-Identifier: GPL-3.0-or-later
//
// What has to be seen to before OpenFOAM reads a case.

#ifndef swm_startUp_H
#define swm_startUp_H

#include "argList.H"

namespace Foam
{

class Time;

//- Refuses dictionaries and fields with a encodingError, of which OpenFOAM would
//  say only that something is missing
void refuseBadlySavedFiles(const fileName& caseFolder);

inline void refuseBadlySavedFiles(const argList& args)
{
    refuseBadlySavedFiles(args.rootPath() / args.globalCaseName());
}

//- Renames the latest times to <time>.incomplete for as long as they are half
//  written on any rank, so that the run starts from the last whole one. Returns
//  whether there were any.
bool setAsideHalfWrittenTimes(const fileName& rankFolder);

inline void setAsideHalfWrittenTimes(const argList& args)
{
    setAsideHalfWrittenTimes(args.path());
}

//- Warns of a setFieldsDict that this OpenFOAM's setFields passes over
void warnOfUnreadSetFields(const Time& runTime);

} // namespace Foam

#endif
