// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions whose source we have read, on both lines of OpenFOAM, and the
// entries of each that a twin takes into account. All others are listed.

#ifndef swm_knownConditions_H
#define swm_knownConditions_H

#include "vof/twins/patches/vofPatch.H"
#include "vof/twins/twinDraft.H"

namespace Foam
{

//- Whether the table has a type of condition for U
bool isKnownVelocity(const word& type);

//- For U, alpha and p_rgh. A type of U that is not in the table is left to its
//  translator, which may be a user's.
void listUnknownConditions(const vofPatch& patch, twinDraft& draft);

} // namespace Foam

#endif
