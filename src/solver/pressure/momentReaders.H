// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whether a function object of OpenFOAM's may read the fields that hold the
// waves' own motion, which takes linear solutions to find.

#ifndef swm_momentReaders_H
#define swm_momentReaders_H

#include "compat/core.H"

namespace Foam
{

//- True if its entries name a moment or an orbit, by a pattern too, or a library
//  that is not OpenFOAM's
bool mayReadMoments(const Time& runTime, const word& functionObject);

} // namespace Foam

#endif
