// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/storedField.H"
#include "compat/storedDictionary.H"
#include "areaCase/entries.H"
#include "waterColumns/processorFiles.H"

namespace Foam
{
namespace
{

//- Of the whole field, at the current time
IOobject fileOf(const fvMesh& mesh, const word& name)
{
    return fieldFile(mesh, name, IOobject::NO_WRITE, false);
}

autoPtr<ISstream> partOf(const fvMesh& mesh, const word& name, const label rank)
{
    return openProcessorFile(
        mesh.time(), rank, compat::timeName(mesh.time()) / name);
}

bool isOnlyDecomposed(const fvMesh& mesh, const word& name)
{
    return !Pstream::parRun() && !compat::exists(fileOf(mesh, name))
        && partOf(mesh, name, 0).valid();
}

//- The entries of the whole field's file, or of one rank's
template<class Type>
std::unique_ptr<dictionary> readEntries(
    const fvMesh& mesh, const word& name, const label rank = -1)
{
    if (rank < 0 && compat::exists(fileOf(mesh, name)))
    {
        return compat::readFieldDictionary(
            fileOf(mesh, name), CellField<Type>::typeName);
    }
    if (rank >= 0)
    {
        if (autoPtr<ISstream> part = partOf(mesh, name, rank); part.valid())
        {
            return std::make_unique<dictionary>(part());
        }
    }
    refuse(
        (rank < 0 ? "" : text("processor", rank, '/'))
            + casePath(fileOf(mesh, name)),
        "the file is missing. Choose a time that has it.");
}

template<class Type>
tmp<Field<Type>> assemble(const fvMesh& mesh, const word& name)
{
    tmp<Field<Type>> whole(new Field<Type>(mesh.nCells()));

    label nFound = 0;
    for (label rank = 0;; ++rank)
    {
        autoPtr<ISstream> addressing = openProcessorFile(
            mesh.time(), rank, "constant/polyMesh/cellProcAddressing");
        if (!addressing.valid())
        {
            break;
        }
        const labelList cells(addressing());
        if (!cells.empty() && max(cells) >= mesh.nCells())
        {
            break;
        }
        whole.ref().rmap(
            compat::internalValues<Type>(
                *readEntries<Type>(mesh, name, rank), mesh, cells.size()),
            cells);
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
    return tmp<Field<Type>>(new Field<Type>(compat::internalValues<Type>(
        *readEntries<Type>(mesh, name), mesh, mesh.nCells())));
}

template tmp<scalarField> cellValues<scalar>(const fvMesh&, const word&);
template tmp<vectorField> cellValues<vector>(const fvMesh&, const word&);


template<class Type>
dictionary patchEntries(
    const fvMesh& mesh, const word& name, const polyPatch& patch)
{
    const auto dict =
        readEntries<Type>(mesh, name, isOnlyDecomposed(mesh, name) ? 0 : -1);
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
