// SPDX-License-Identifier: GPL-3.0-or-later
//
// The entries that a field's file has for a patch.

#ifndef swm_patchLookup_H
#define swm_patchLookup_H

#include "cases/entries/refuse.H"
#include "polyMesh.H"

#include <vector>

namespace Foam
{

//- OpenFOAM takes a list of values out of the dictionary that it reads it from,
//  and out of all plain copies of that. This one has lists of its own.
dictionary deepCopy(const dictionary& dict);

//- As OpenFOAM chooses: by name; else by the group that comes last in the file;
//  else by the last pattern that fits the name. Empty if there are none.
dictionary entriesFor(const polyPatch& patch, const dictionary& field);

//- The same for a decomposed field, given the files of all ranks. Lists of
//  values are those of the whole patch.
dictionary joinedEntriesFor(
    const polyMesh& mesh,
    const polyPatch& patch,
    const std::vector<std::unique_ptr<dictionary>>& parts);

} // namespace Foam

#endif
