// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cell values of a field at the current time, wherever they are: in the
// running solver, in a file, or in the files of a decomposed case. Boundary
// conditions are not constructed, so no library that they need has to be there.
//
// That is why this is no GeometricField, which reads neither a decomposed field
// in a serial program nor a condition of the other line. The reading itself is
// OpenFOAM's.

#ifndef swm_storedField_H
#define swm_storedField_H

#include "areaCase/fieldFiles.H"

namespace Foam
{

//- Whether cellValues would find the field
bool hasField(const fvMesh& mesh, const word& name);

//- Refuses a field that is missing
template<class Type>
tmp<Field<Type>> cellValues(const fvMesh& mesh, const word& name);

//- The boundaryField entry for a patch in the field's file; empty if none
template<class Type>
dictionary patchEntries(
    const fvMesh& mesh, const word& name, const polyPatch& patch);

//- Whether the velocity field holds a patch at rest
bool isNoSlip(
    const fvMesh& mesh, const word& velocityName, const polyPatch& patch);

} // namespace Foam

#endif
