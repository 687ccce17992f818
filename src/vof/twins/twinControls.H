// SPDX-License-Identifier: GPL-3.0-or-later
//
// The controlDict of a twin: the VOF case's end, its write times, and those of
// its function objects that are ours.

#ifndef swm_twinControls_H
#define swm_twinControls_H

#include "cases/stored/storedCase.H"

namespace Foam
{

struct twinControls
{
    twinControls(const storedCase& vof, const std::vector<instant>& times);

    std::string body() const;

    scalar endTime;
    scalar writeInterval;

    //- Whether the VOF case writes by steps of changing length, or by the clock
    bool writesUnevenly = false;

    dictionary functions;
    wordList droppedFunctions;
};

} // namespace Foam

#endif
