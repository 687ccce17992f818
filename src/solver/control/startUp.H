// SPDX-License-Identifier: GPL-3.0-or-later
//
// What has to be seen to before OpenFOAM reads a case.

#ifndef swm_startUp_H
#define swm_startUp_H

#include "argList.H"

#include <memory>

namespace Foam
{

class Time;

//- Refuses a case whose path has a character that argList would drop, since that
//  would open another
void refuseUnreadablePath(int argc, char* argv[]);

//- Keeps other programs of ours from writing into the case, until this one ends
void lockCase(const fileName& caseFolder);

inline void lockCase(const argList& args)
{
    lockCase(args.rootPath() / args.globalCaseName());
}

//- Refuses dictionaries and fields with an encodingError, of which OpenFOAM would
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

//- As createTime.H, but a writeInterval of zero is left for us to refuse
std::unique_ptr<Time> readTime(const argList& args);

//- Warns of a setFieldsDict that this OpenFOAM's setFields passes over
void warnOfUnreadSetFields(const Time& runTime);

} // namespace Foam

#endif
