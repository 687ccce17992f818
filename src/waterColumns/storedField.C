// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/storedField.H"
#include "compat/storedDictionary.H"
#include "shallowFlow/input/entries.H"
#include "labelIOList.H"

namespace Foam
{
namespace
{

IOobject unregistered(
    const fvMesh& mesh, const word& name, const fileName& folder)
{
    return {name, folder, mesh, IOobject::MUST_READ, IOobject::NO_WRITE, false};
}

fileName processorFolder(const label rank)
{
    return "processor" + Foam::name(rank);
}

//- The field's file at the current time: whole, or the part of one processor
IOobject fileOf(const fvMesh& mesh, const word& name, const label rank = -1)
{
    const word time = compat::timeName(mesh.time());
    return unregistered(
        mesh, name, rank < 0 ? fileName(time) : processorFolder(rank) / time);
}

bool isOnlyDecomposed(const fvMesh& mesh, const word& name)
{
    return !Pstream::parRun() && !compat::exists(fileOf(mesh, name))
        && compat::exists(fileOf(mesh, name, 0));
}

template<class Type>
Field<Type> readValues(const IOobject& file, const label size)
{
    if (!compat::exists(file))
    {
        refuse(
            casePath(file), "the file is missing. Choose a time that has it.");
    }
    const auto dict =
        compat::readFieldDictionary(file, CellField<Type>::typeName);
    return Field<Type>("internalField", *dict, size);
}

template<class Type>
tmp<Field<Type>> assemble(const fvMesh& mesh, const word& name)
{
    tmp<Field<Type>> whole(new Field<Type>(mesh.nCells()));

    label nFound = 0;
    for (label rank = 0; isDir(mesh.time().path() / processorFolder(rank));
         ++rank)
    {
        const labelIOList cells(unregistered(
            mesh,
            "cellProcAddressing",
            processorFolder(rank) / "constant/polyMesh"));
        if (!cells.empty() && max(cells) >= mesh.nCells())
        {
            break;
        }
        whole.ref().rmap(
            readValues<Type>(fileOf(mesh, name, rank), cells.size()), cells);
        nFound += cells.size();
    }

    if (nFound != mesh.nCells())
    {
        refuse(
            "constant/polyMesh",
            "the processor folders do not add up to this mesh. Reconstruct the "
            "mesh and the fields first.");
    }
    return whole;
}

} // namespace


template<class Type>
tmp<Field<Type>> cellValues(const fvMesh& mesh, const word& name)
{
    if (mesh.foundObject<CellField<Type>>(name))
    {
        return tmp<Field<Type>>(
            mesh.lookupObject<CellField<Type>>(name).primitiveField());
    }
    if (isOnlyDecomposed(mesh, name))
    {
        return assemble<Type>(mesh, name);
    }
    return tmp<Field<Type>>(
        new Field<Type>(readValues<Type>(fileOf(mesh, name), mesh.nCells())));
}

template tmp<scalarField> cellValues<scalar>(const fvMesh&, const word&);
template tmp<vectorField> cellValues<vector>(const fvMesh&, const word&);


template<class Type>
dictionary patchEntries(
    const fvMesh& mesh, const word& name, const polyPatch& patch)
{
    const auto dict = compat::readFieldDictionary(
        fileOf(mesh, name, isOnlyDecomposed(mesh, name) ? 0 : -1),
        CellField<Type>::typeName);
    const dictionary& patches = dict->subDict("boundaryField");

    // As OpenFOAM chooses: by name, then by group, then by pattern
    wordList keys{patch.name()};
    keys.append(patch.inGroups());
    const wordList literals = patches.toc();
    for (const word& key : keys)
    {
        if (contains(literals, key))
        {
            return {dictionary::null, patches.subDict(key)};
        }
    }
    return {dictionary::null, patches.subOrEmptyDict(patch.name())};
}

template dictionary patchEntries<scalar>(
    const fvMesh&, const word&, const polyPatch&);
template dictionary patchEntries<vector>(
    const fvMesh&, const word&, const polyPatch&);

} // namespace Foam


bool Foam::hasField(const fvMesh& mesh, const word& name)
{
    return mesh.foundObject<regIOobject>(name)
        || compat::exists(fileOf(mesh, name)) || isOnlyDecomposed(mesh, name);
}


bool Foam::isNoSlip(
    const fvMesh& mesh, const word& velocityName, const polyPatch& patch)
{
    const auto isAtRest = [](const word& type, const auto& values)
    {
        return type == "noSlip"
            || ((type == "fixedValue" || type == "movingWallVelocity")
                && values());
    };

    if (mesh.foundObject<volVectorField>(velocityName))
    {
        const fvPatchVectorField& U =
            mesh.lookupObject<volVectorField>(velocityName)
                .boundaryField()[patch.index()];
        return isAtRest(
            U.type(), [&] { return U.empty() || max(mag(U)) == 0; });
    }

    const dictionary dict = patchEntries<vector>(mesh, velocityName, patch);
    return isAtRest(
        compat::getOrDefault<word>(dict, "type", word::null),
        [&]
        {
            ITstream& value = dict.lookup("value");
            return word(value) == "uniform" ? vector(value) == vector::zero
                                            : patch.empty();
        });
}
