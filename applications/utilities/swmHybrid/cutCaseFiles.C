// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes the mesh and the fields of a cut case.

#include "cutCase.H"
#include "cases/stored/patchLookup.H"
#include "compat/storedDictionary.H"
#include "IFstream.H"

#include <regex>
#include <utility>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- Sets the text to some items of a list, if that is of a type
template<class Type>
void pickIfOfType(
    const token& list, const std::vector<label>& items, std::string& picked)
{
    if (const auto* values =
            dynamic_cast<const List<Type>*>(&list.compoundToken()))
    {
        OStringStream os;
        os.precision(std::numeric_limits<scalar>::max_digits10);
        os << "nonuniform List<" << pTraits<Type>::typeName << "> "
           << label(items.size()) << "\n(\n";
        for (const label i : items)
        {
            os << (*values)[i] << '\n';
        }
        picked = os.str() + ')';
    }
}

bool isList(const entry& e)
{
    return !e.isDict() && e.stream().size() > 1
        && e.stream()[0] == word("nonuniform") && e.stream()[1].isCompound();
}


//- The value of an entry, or for a list that of some of its items
std::string valueOf(const entry& e, const std::vector<label>& items)
{
    std::string picked;
    if (isList(e))
    {
        pickIfOfType<scalar>(e.stream()[1], items, picked);
        pickIfOfType<vector>(e.stream()[1], items, picked);
        pickIfOfType<symmTensor>(e.stream()[1], items, picked);
        pickIfOfType<tensor>(e.stream()[1], items, picked);
        return picked;
    }
    dictionary alone;
    alone.add(e);
    picked = bodyOf(alone).substr(
        bodyOf(alone).find(e.keyword()) + e.keyword().size());
    return picked.substr(0, picked.rfind(';'));
}


//- With each list cut down to some items
std::string linesOf(const dictionary& dict, const std::vector<label>& items)
{
    dictionary rest;
    std::string lists;
    for (const entry& e : dict)
    {
        isList(e)
            ? void(lists += swm::entryText(e.keyword(), valueOf(e, items)))
            : void(rest.add(e));
    }
    return bodyOf(rest) + lists;
}


//- Without its header, whose class it gives
word skipHeader(Istream& file)
{
    const word key(file);
    return compat::getOrDefault(dictionary(file), "class", word::null);
}

} // namespace
} // namespace Foam


std::string Foam::bodyOf(dictionary dict)
{
    dict.remove("FoamFile");
    OStringStream os;
    os.precision(std::numeric_limits<scalar>::digits10);
    dict.write(os, false);
    return os.str();
}


std::string Foam::cutCase::boundaryText() const
{
    std::string blocks;
    label nPatches = 0;
    label start = nFacesOf(-1);
    for (label patch = 0; patch <= wallPatch(); ++patch)
    {
        if (const label size = nFacesOf(patch); size > 0)
        {
            OStringStream os;
            os.precision(std::numeric_limits<scalar>::digits10);
            patch < nOwnPatches_
                ? compat::patches(whole_.mesh())[patch].write(os)
                : void(
                    os << (patch < wallPatch() ? "type patch;" : "type wall;"));
            dictionary own(IStringStream(os.str())());
            own.set("nFaces", size);
            own.set("startFace", std::exchange(start, start + size));
            blocks += swm::blockText(nameOf(patch), bodyOf(own));
            ++nPatches;
        }
    }
    return text(nPatches, "\n(\n", blocks, ")\n");
}


void Foam::cutCase::writeZones(const fs::path& folder) const
{
    const auto write =
        [&](const auto& zones, const std::string& kind, const auto& linesOfZone)
    {
        std::string blocks;
        forAll(zones, i)
        {
            std::map<label, label> places;
            forAll(zones[i], k)
            {
                places[zones[i][k]] = k;
            }
            blocks += swm::blockText(
                zones[i].name(),
                swm::entryText("type", kind) + linesOfZone(zones[i], places));
        }
        if (zones.size() > 0)
        {
            swm::writeFoamFile(
                folder / (kind + 's'),
                text(zones.size(), "\n(\n", blocks, ")\n"),
                whole_.isOfOrg() ? kind + "List" : "regIOobject");
        }
    };
    write(
        whole_.mesh().cellZones(),
        "cellZone",
        [this](const auto&, const std::map<label, label>& places)
        {
            DynamicList<label> cells;
            for (label cell = 0; cell < mesh_.nCells(); ++cell)
            {
                places.count(mesh_.cellOrigins[cell]) > 0
                    ? void(cells.append(cell))
                    : void();
            }
            return swm::entryText(
                "cellLabels", text("List<label> ", labelList(cells)));
        });
    write(
        whole_.mesh().faceZones(),
        "faceZone",
        [this](const auto& zone, const std::map<label, label>& places)
        {
            DynamicList<label> faces;
            DynamicList<label> flips;
            for (label i = 0; i < label(mesh_.faces.size()); ++i)
            {
                if (const auto place = places.find(mesh_.faces[i].origin);
                    place != places.end())
                {
                    faces.append(i);
                    flips.append(
                        zone.flipMap()[place->second]
                        != mesh_.faces[i].isFlipped);
                }
            }
            return swm::entryText(
                       "faceLabels", text("List<label> ", labelList(faces)))
                + swm::entryText(
                       "flipMap", text("List<bool> ", labelList(flips)));
        });
}


void Foam::cutCase::writeMesh(const fs::path& folder) const
{
    mesh_.write(folder / "constant/polyMesh");
    swm::writeFoamFile(
        folder / "constant/polyMesh/boundary",
        boundaryText(),
        "polyBoundaryMesh");
    writeZones(folder / "constant/polyMesh");
}


void Foam::cutCase::writeField(
    const word& instance,
    const word& name,
    const fs::path& file,
    const conditionText& conditionOf) const
{
    const fvMesh& mesh = whole_.mesh();
    IFstream stream(mesh.time().path() / instance / name);
    const word className = skipHeader(stream);
    const auto field =
        compat::readFieldDictionary(IOobject(name, instance, mesh), className);

    std::string patches;
    for (label patch = 0; patch <= wallPatch(); ++patch)
    {
        std::vector<label> items;
        for (const swm::cellMesh::face& f : mesh_.faces)
        {
            if (f.patch == patch)
            {
                items.push_back(
                    patch < nOwnPatches_
                        ? f.origin - compat::patches(mesh)[patch].start()
                        : mesh_.cellOrigins[f.owner]);
            }
        }
        if (items.empty())
        {
            continue;
        }
        if (patch < nOwnPatches_)
        {
            const dictionary own =
                entriesFor(compat::patches(mesh)[patch], *field);
            patches += swm::blockText(
                nameOf(patch),
                own.empty()
                    ? "type " + compat::patches(mesh)[patch].type() + ";\n"
                    : linesOf(own, items));
            continue;
        }

        // openfoam.org 14 may have a function there
        std::string values =
            className == "volVectorField" ? "uniform (0 0 0)" : "uniform 0";
        for (const entry& e : std::as_const(*field))
        {
            values = e.keyword() == "internalField" && !e.isDict()
                ? valueOf(e, items)
                : values;
        }
        patches += swm::blockText(
            nameOf(patch),
            std::regex_replace(
                conditionOf(patch == wallPatch()), std::regex("CELLS"), values)
                + '\n');
    }
    field->remove("boundaryField");
    swm::writeFoamFile(
        file,
        linesOf(*field, {mesh_.cellOrigins.begin(), mesh_.cellOrigins.end()})
            + swm::blockText("boundaryField", patches),
        className);
}
