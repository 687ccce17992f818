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

#include "cases/fields/fieldFiles.H"

#include <vector>

namespace Foam
{

//- A field as its files have it.
//
//  A time may be there both whole and decomposed, with different values, as
//  after setFields -parallel. The decomposed files then count if they are newer,
//  or if the whole field is uniform.
template<class Type>
class storedField
{
public:
    //- Refuses a field that is missing
    storedField(const fvMesh& mesh, const word& name);

    //- Whether it comes from the processor folders
    bool isDecomposed() const { return !parts_.empty(); }

    const Field<Type>& values() const;

    //- Its boundaryField entry; empty if there is none
    dictionary entriesOf(const polyPatch& patch) const;

private:
    //- Reads none unless the ranks' cells add up to the mesh
    void readParts(const word& name);

    Field<Type> readValues() const;

    Field<Type> valuesIn(const dictionary& file, label size) const;

    const fvMesh& mesh_;
    std::unique_ptr<dictionary> whole_;

    //- Each rank's file, and its cells
    std::vector<std::unique_ptr<dictionary>> parts_;
    std::vector<labelList> cells_;

    //- They can be taken from the files only once
    mutable std::optional<Field<Type>> values_;
};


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
