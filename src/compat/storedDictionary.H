// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field's file as a plain dictionary, on openfoam.org and on openfoam.com.

#ifndef swm_compat_storedDictionary_H
#define swm_compat_storedDictionary_H

#include "compat/cellField.H"
#include "compat/mesh.H"
#include "localIOdictionary.H"

namespace Foam::compat
{

//- Runs any #codeStream in the file, which may look at the mesh
inline std::unique_ptr<dictionary> readFieldDictionary(
    const IOobject& file, const word& className)
{
    const localIOdictionary contents(
        IOobject(
            file.name(),
            file.instance(),
            file.local(),
            file.db(),
            IOobject::MUST_READ,
            IOobject::NO_WRITE,
            false),
        className);
    return std::make_unique<dictionary>(contents);
}

//- The internalField of such a dictionary, which has some number of values.
//  From openfoam.org 14 on it may be a function, such as zonal, of the mesh.
template<class Type>
Field<Type> internalValues(
    const dictionary& dict,
    [[maybe_unused]] const fvMesh& mesh,
    const label size)
{
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
    if (dict.isDict("internalField"))
    {
        const IOobject file(
            "values",
            mesh.time().name(),
            mesh,
            IOobject::NO_READ,
            IOobject::NO_WRITE,
            false);
        CellValues<Type> values(
            file,
            mesh,
            dimensioned<Type>(dimensionSet(dict.lookup("dimensions")), Zero));
        values.readField(dict, "internalField");
        return values.primitiveField();
    }
#endif
#ifdef OPENFOAM_ORG
    return {
        "internalField", dimensionSet(dict.lookup("dimensions")), dict, size};
#else
    return {"internalField", dict, size};
#endif
}

} // namespace Foam::compat

#endif
