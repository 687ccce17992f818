// SPDX-License-Identifier: GPL-3.0-or-later

#include "cutCase.H"
#include "cases/stored/patchLookup.H"

#include <numeric>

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

} // namespace
} // namespace Foam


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
    if (isInside)
    {
        joinSlivers();
    }
    refuseBadCells();
}


void Foam::cutCase::joinSlivers()
{
    // A choice: what has less of its cell would set the VOF solver's time step
    constexpr scalar leastShare = 0.45;
    std::vector<double> leastVolumes;
    leastVolumes.reserve(mesh_.nCells());
    for (const int cell : mesh_.cellOrigins)
    {
        leastVolumes.push_back(leastShare * whole_.mesh().cellVolumes()[cell]);
    }
    mesh_.joinSmallCells(leastVolumes);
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
