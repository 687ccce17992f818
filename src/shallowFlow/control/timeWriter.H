// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes a time so that a restart can tell whether all of it is there.

#ifndef swm_timeWriter_H
#define swm_timeWriter_H

#include "Time.H"

namespace Foam
{

class timeWriter
{
public:
    timeWriter(const Time& runTime, label nMoments);

    //- Call before a time is written
    void begin();

    //- Stops the program if the disk has not taken all that a restart needs
    void write();

    //- Marks the last time as complete, whoever wrote it, or stops the program
    //  if it is not. Call when the function objects are done.
    void finish();

private:
    static void requireWhole(const fileName& folder);

    const Time& runTime_;
    label nMoments_;

    //- The folder of a time that is not yet marked
    fileName unfinished_;
};

} // namespace Foam

#endif
