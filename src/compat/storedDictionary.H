// SPDX-License-Identifier: GPL-3.0-or-later
//
// A field's file as a plain dictionary, on openfoam.org and on openfoam.com.

#ifndef swm_compat_storedDictionary_H
#define swm_compat_storedDictionary_H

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

} // namespace Foam::compat

#endif
