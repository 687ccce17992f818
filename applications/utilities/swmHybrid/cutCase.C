// SPDX-License-Identifier: GPL-3.0-or-later

#include "cutCase.H"
#include "cases/stored/patchLookup.H"
#include "compat/storedDictionary.H"
#include "IFstream.H"

#include <numeric>
#include <regex>
#include <utility>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

swm::cellMesh::point toEigen(const vector& v)
{
    return {v.x(), v.y(), v.z()};
}

swm::vec2 placeOf(const planeFrame& frame, const swm::cellMesh::point& p)
{
    return frame.position({p.x(), p.y(), p.z()});
}


swm::cellMesh copyOf(const polyMesh& mesh)
{
    swm::cellMesh copy;
    std::transform(
        mesh.points().begin(),
        mesh.points().end(),
        std::back_inserter(copy.points),
        toEigen);
    for (label facei = 0; facei < mesh.nFaces(); ++facei)
    {
        const face& f = mesh.faces()[facei];
        const bool isInternal = facei < mesh.nInternalFaces();
        copy.faces.push_back(
            {{f.begin(), f.end()},
             int(mesh.faceOwner()[facei]),
             isInternal ? int(mesh.faceNeighbour()[facei]) : -1,
             isInternal ? -1 : int(compat::patches(mesh).whichPatch(facei)),
             int(facei)});
    }
    copy.cellOrigins.resize(mesh.nCells());
    std::iota(copy.cellOrigins.begin(), copy.cellOrigins.end(), 0);
    return copy;
}


std::vector<swm::box> plansOfCells(
    const swm::cellMesh& mesh, const planeFrame& frame)
{
    std::vector<swm::box> plans(mesh.nCells());
    for (const swm::cellMesh::face& f : mesh.faces)
    {
        for (const int p : f.corners)
        {
            plans[f.owner].add(placeOf(frame, mesh.points[p]));
            plans[f.neighbour < 0 ? f.owner : f.neighbour].add(
                placeOf(frame, mesh.points[p]));
        }
    }
    return plans;
}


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


std::vector<swm::box> Foam::cutCase::plansOf(
    const polyMesh& mesh, const planeFrame& frame)
{
    return plansOfCells(copyOf(mesh), frame);
}


Foam::cutCase::cutCase(
    const storedCase& whole,
    const planeFrame& frame,
    const keptGround& ground,
    const bool isInside) :
    whole_(whole),
    frame_(frame),
    ground_(ground),
    nOwnPatches_(compat::patches(whole.mesh()).size()),
    mesh_(copyOf(whole.mesh()))
{
    for (const keptGround::cutLine& cut : ground.cuts())
    {
        std::vector<bool> isNear;
        for (const swm::box& plan : plansOfCells(mesh_, frame))
        {
            isNear.push_back(plan.meets(ground.planOf(cut)));
        }
        swm::vec2 normal{};
        along(normal, cut.axis) = 1;
        mesh_.cut(
            {toEigen(frame.toSpace(normal)), -ground.placeOf(cut)}, isNear);
    }

    std::vector<bool> isKept;
    for (const swm::box& plan : plansOfCells(mesh_, frame))
    {
        isKept.push_back(
            ground.holds(0.5 * (plan.lower + plan.upper)) == isInside);
    }
    mesh_ = mesh_.part(
        isKept,
        [&](const swm::cellMesh::face& f) {
            return nOwnPatches_
                + ground.cutAt(placeOf(frame, mesh_.centreOf(f)));
        });
    refuseBadCells();
}


void Foam::cutCase::refuseBadCells() const
{
    const std::vector<double> volumes = mesh_.cellVolumes();
    const auto least = std::min_element(volumes.begin(), volumes.end());
    if (least != volumes.end() && !(*least > 0))
    {
        swm::fail(text(
            "a cut would spoil the cell of ",
            whole_.folder().string(),
            " at ",
            vector(
                whole_.mesh()
                    .cellCentres()[mesh_.cellOrigins[least - volumes.begin()]]),
            ". Move it with -box."));
    }
    for (const polyPatch& patch : compat::patches(whole_.mesh()))
    {
        const auto* cyclic = dynamic_cast<const cyclicPolyPatch*>(&patch);
        if (patch.coupled() && nFacesOf(patch.index()) > 0
            && (!cyclic
                || nFacesOf(compat::neighbourPatch(*cyclic))
                    != nFacesOf(patch.index())))
        {
            swm::fail(text(
                "the cuts would part patch ",
                patch.name(),
                " from its other half. Keep both, or neither, with -box."));
        }
    }
}


std::pair<double, double> Foam::cutCase::spanOf(
    const swm::cellMesh::face& f) const
{
    swm::box plan;
    for (const int p : f.corners)
    {
        plan.add(placeOf(frame_, mesh_.points[p]));
    }
    const int axis = 1 - ground_.cuts()[f.patch - nOwnPatches_].axis;
    return {along(plan.lower, axis), along(plan.upper, axis)};
}


void Foam::cutCase::closeUnmet(const cutCase& other)
{
    std::map<int, std::set<std::pair<double, double>>> spans;
    for (const swm::cellMesh::face& f : other.mesh_.faces)
    {
        if (f.patch >= other.nOwnPatches_ && f.patch < other.wallPatch())
        {
            spans[f.patch - other.nOwnPatches_].insert(other.spanOf(f));
        }
    }

    // A choice: they have to share so much of the shorter
    constexpr double leastOverlap = 0.01;
    for (swm::cellMesh::face& f : mesh_.faces)
    {
        const auto meets = [&](const std::pair<double, double>& theirs)
        {
            const auto [from, to] = spanOf(f);
            return min(to, theirs.second) - max(from, theirs.first)
                > leastOverlap * min(to - from, theirs.second - theirs.first);
        };
        if (const auto& theirs = spans[f.patch - nOwnPatches_];
            f.patch >= nOwnPatches_
            && std::none_of(theirs.begin(), theirs.end(), meets))
        {
            f.patch = wallPatch();
        }
    }
    mesh_ = mesh_.part(std::vector(mesh_.nCells(), true), nullptr);
}


Foam::label Foam::cutCase::nFacesOf(const label patch) const
{
    return label(std::count_if(
        mesh_.faces.begin(),
        mesh_.faces.end(),
        [patch](const swm::cellMesh::face& f) { return f.patch == patch; }));
}


Foam::word Foam::cutCase::nameOf(const label patch) const
{
    return patch < nOwnPatches_ ? compat::patches(whole_.mesh())[patch].name()
        : patch < wallPatch()   ? ground_.cuts()[patch - nOwnPatches_].name
                                : word("besideSeams");
}


bool Foam::cutCase::hasPatch(const wordRe& name) const
{
    bool isThere = false;
    for (const polyPatch& patch : compat::patches(whole_.mesh()))
    {
        isThere = isThere
            || ((name.match(patch.name()) || contains(patch.inGroups(), name))
                && nFacesOf(patch.index()) > 0);
    }
    return isThere;
}


bool Foam::cutCase::hasZone(const word& name) const
{
    const std::set<label> cells(
        mesh_.cellOrigins.begin(), mesh_.cellOrigins.end());
    std::set<label> faces;
    for (const swm::cellMesh::face& f : mesh_.faces)
    {
        faces.insert(f.origin);
    }
    const auto isLost = [&name](const auto& zones, const std::set<label>& kept)
    {
        bool lost = false;
        forAll(zones, i)
        {
            lost = lost
                || (zones[i].name() == name
                    && std::none_of(
                        zones[i].begin(),
                        zones[i].end(),
                        [&](const label item)
                        { return kept.count(item) > 0; }));
        }
        return lost;
    };
    return !isLost(whole_.mesh().cellZones(), cells)
        && !isLost(whole_.mesh().faceZones(), faces);
}


Foam::wordList Foam::cutCase::seams() const
{
    wordList names;
    for (label patch = nOwnPatches_; patch < wallPatch(); ++patch)
    {
        nFacesOf(patch) > 0 ? names.append(nameOf(patch)) : void();
    }
    return names;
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
