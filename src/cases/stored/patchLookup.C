// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/stored/patchLookup.H"
#include "cases/entries/entries.H"
#include "cases/stored/processorFiles.H"

#include <utility>

namespace Foam
{
namespace
{

//- A rank's share of a patch
struct patchPart
{
    dictionary entries;

    //- The index of each of its faces in the whole patch
    labelList faces;
};


labelList facesOnRank(
    const polyMesh& mesh, const polyPatch& patch, const label rank)
{
    const auto open = [&](const fileName& name)
    {
        autoPtr<ISstream> file =
            openProcessorFile(mesh.time(), rank, "constant/polyMesh" / name);
        if (!file.valid())
        {
            refuse(
                text("processor", rank, "/constant/polyMesh/", name),
                "the file is missing. Reconstruct the fields first.");
        }
        return file;
    };

    labelList faces;
    for (const entry& part : PtrList<entry>(open("boundary")()))
    {
        const entries in(part.dict());
        if (part.keyword() == patch.name() && in.read<label>("nFaces", "") > 0)
        {
            const labelList addressing(open("faceProcAddressing")());
            faces = SubList<label>(
                addressing,
                in.read<label>("nFaces", ""),
                in.read<label>("startFace", ""));
        }
    }
    for (label& facei : faces)
    {
        facei = mag(facei) - 1 - patch.start();
        if (facei < 0 || facei >= patch.size())
        {
            refuse(
                "constant/polyMesh",
                "the processor folders are those of another mesh. Reconstruct "
                "the mesh and the fields first.");
        }
    }
    return faces;
}


//- Returns whether the entry is a field of that type on all ranks
template<class Type>
bool join(
    const word& key,
    const std::vector<patchPart>& parts,
    const label size,
    dictionary& whole)
{
    // At a list of another type, openfoam.com would abort and not throw
    const token& first = parts[0].entries.lookup(key)[1];
    if (first.isCompound()
        && first.compoundToken().type()
            != text("List<", pTraits<Type>::typeName, '>'))
    {
        return false;
    }

    return catchFatalError(
               [&]
               {
                   Field<Type> values(size, Zero);
                   for (const patchPart& part : parts)
                   {
                       values.rmap(
                           Field<Type>(
                               key, deepCopy(part.entries), part.faces.size()),
                           part.faces);
                   }

                   OStringStream os;
                   os.precision(std::numeric_limits<scalar>::max_digits10);
                   if (max(mag(values - values[0])) == 0)
                   {
                       os << "uniform " << values[0] << ';';
                   }
                   else
                   {
                       os << "nonuniform List<" << pTraits<Type>::typeName
                          << "> " << static_cast<const List<Type>&>(values)
                          << ';';
                   }
                   IStringStream is(os.str());
                   whole.set(new primitiveEntry(key, whole, is));
               })
        .empty();
}


bool holdsFaceValues(const entry& e)
{
    return !e.isDict() && e.stream().size() > 1 && e.stream()[0].isWord()
        && contains({"uniform", "nonuniform"}, e.stream()[0].wordToken());
}

} // namespace
} // namespace Foam


Foam::dictionary Foam::deepCopy(const dictionary& dict)
{
    OStringStream os;
    os.precision(std::numeric_limits<scalar>::max_digits10);
    dict.write(os, false);

    dictionary copy(IStringStream(os.str())());
    copy.name() = dict.name();
    return copy;
}


Foam::dictionary Foam::entriesFor(
    const polyPatch& patch, const dictionary& field)
{
    const dictionary& patches = field.subDict("boundaryField");

    const dictionary* chosen = nullptr;
    for (const entry& e : patches)
    {
        if (e.isDict() && !e.keyword().isPattern())
        {
            if (e.keyword() == patch.name())
            {
                return deepCopy(e.dict());
            }
            chosen =
                contains(patch.inGroups(), e.keyword()) ? &e.dict() : chosen;
        }
    }
    return deepCopy(chosen ? *chosen : patches.subOrEmptyDict(patch.name()));
}


Foam::dictionary Foam::joinedEntriesFor(
    const polyMesh& mesh,
    const polyPatch& patch,
    const std::vector<std::unique_ptr<dictionary>>& parts)
{
    std::vector<patchPart> shares;
    for (label rank = 0; rank < label(parts.size()); ++rank)
    {
        if (const labelList faces = facesOnRank(mesh, patch, rank);
            !faces.empty())
        {
            shares.push_back({entriesFor(patch, *parts[rank]), faces});
        }
    }

    dictionary whole = entriesFor(patch, *parts[0]);
    if (shares.empty())
    {
        return whole;
    }

    whole = deepCopy(shares[0].entries);
    for (const entry& e : std::as_const(shares[0].entries))
    {
        if (holdsFaceValues(e)
            && !join<scalar>(e.keyword(), shares, patch.size(), whole))
        {
            join<vector>(e.keyword(), shares, patch.size(), whole);
        }
    }
    return whole;
}
