// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes a time so that a restart can tell whether all of it is there. It also
// takes purgeWrite over from Time, which would remove the last whole time
// before the function objects had added to the new one.

#ifndef swm_timeWriter_H
#define swm_timeWriter_H

#include "Time.H"

#include <deque>
#include <filesystem>

namespace Foam
{

class timeWriter
{
public:
    timeWriter(const Time& runTime, label nMoments);

    //- Call before a time is written
    void begin();

    //- Stops the program if OpenFOAM says that it could not
    void write();

    //- Marks the last time as complete, whoever wrote it, or stops the program
    //  if it is not. Call when the function objects are done.
    void mark();

    //- Then purges too
    void finish();

    //- The same after the last step. Warns if that was not written.
    void endRun();

private:
    void markComplete() const;
    void purge();

    const Time& runTime_;
    label nMoments_;

    //- The folder of a time that is not yet marked
    std::filesystem::path unfinished_;

    //- Whether this rank writes the files there: collated ones have one writer
    bool isWriter_ = true;
    bool isCollated_ = false;
    bool isMarked_ = false;

    //- The folders that this run has written and not purged
    std::deque<std::filesystem::path> written_;

    //- Of the last of them, or of the start
    word lastName_;
};

} // namespace Foam

#endif
