// SPDX-License-Identifier: GPL-3.0-or-later
//
// What controlDict will have written, told before the run is made.

#ifndef swm_writeTimes_H
#define swm_writeTimes_H

namespace Foam
{

class Time;

//- Refuses a writeInterval that is not positive. Warns of a run that has no
//  length, whose end will not be written, or that replaces results.
void checkWriteTimes(const Time& runTime);

} // namespace Foam

#endif
