// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/twinBoundary.H"
#include "vof/twins/patches/knownConditions.H"

#include "files/commandLines/commandLine.H"

#include <numeric>

namespace Foam
{
namespace
{

//- A choice: less of a roof on a bed or a side is not told of as lost
constexpr scalar notableRoof = 0.01;

const char* const asLid = "where it is a lid or a body over the water";

//- A choice: what is lost of a patch over more of the bed has no one place
constexpr scalar mostPlacedShare = 0.2;

//- Whether two of some faces lie back to back
bool hasBaffles(const std::vector<point>& centres, const polyMesh& mesh)
{
    constexpr scalar samePlace = 1e-7;
    const scalar step = samePlace * mesh.bounds().mag();
    std::set<std::array<long, 3>> places;
    return std::any_of(
        centres.begin(),
        centres.end(),
        [&](const point& x)
        {
            return !places
                        .insert(
                            {std::lround(x.x() / step),
                             std::lround(x.y() / step),
                             std::lround(x.z() / step)})
                        .second;
        });
}


//- What of a patch hangs over the water, as a share of the bed's area
scalar roofShare(const vofPatch& patch, const hangingWalls& gates)
{
    scalarField rise(patch.areas & patch.vof.frame().up());
    forAll(rise, i)
    {
        rise[i] = gates.gateOf(patch.centres[i]).empty() ? rise[i] : 0;
    }
    const std::vector<scalar>& areas = patch.vof.columns.areas();

    // A choice: a face that overhangs by 17 degrees
    constexpr scalar roofCosine = 0.3;
    return sum(rise * pos(rise - roofCosine * mag(patch.areas)))
        / std::accumulate(areas.begin(), areas.end(), 0.0);
}

} // namespace
} // namespace Foam


Foam::twinBoundary::twinBoundary(const vofProblem& vof, twinDraft& draft) :
    vof_(vof),
    bed_(vof, findRoles(), draft.longestCell),
    walls_(vof, bed_, closedPatches()),
    gates_(vof, bed_, walls_, draft)
{
    for (const bedSide& side : bed_.sides())
    {
        const std::size_t first = draft.lost.size();
        addSide(side, draft);
        placeLosses(first, side.patchi, draft);
    }

    for (const auto& [name, level] : draft.givenLevels)
    {
        if (!hasSide(name))
        {
            swm::fail(
                "-level names " + name + ", which is no side of the twin.");
        }
    }
    walls_.addWeirs(draft);

    for (const polyPatch& patch : compat::patches(vof.mesh))
    {
        const std::size_t first = draft.lost.size();
        accountFor(patch, draft);
        placeLosses(first, patch.index(), draft);
    }
}


void Foam::twinBoundary::placeLosses(
    const std::size_t first, const label patchi, twinDraft& draft) const
{
    // Whether a lid is touched shows in the run
    const auto isPlaced = [](const std::string& line)
    { return line.find(asLid) == std::string::npos; };
    const auto loss = std::find_if(
        draft.lost.begin() + long(first), draft.lost.end(), isPlaced);
    if (patchi < 0 || loss == draft.lost.end())
    {
        return;
    }

    std::set<label> columns;
    for (const face& f : compat::patches(vof_.mesh)[patchi])
    {
        columns.insert(vof_.columnAt(f.centre(vof_.mesh.points())));
    }
    if (scalar(columns.size()) < mostPlacedShare * vof_.columns.size())
    {
        for (const label column : columns)
        {
            draft.lostAt[column] = 1 + loss - draft.lost.begin();
        }
    }
}


Foam::labelList Foam::twinBoundary::closedPatches() const
{
    const labelList& beds = vof_.columns.bedPatches();
    labelList closed;
    for (label patchi = 0; patchi < label(translators_.size()); ++patchi)
    {
        if (std::count(beds.begin(), beds.end(), patchi) > 0
            || (translators_[patchi]
                && translators_[patchi]->role() == patchRole::closed))
        {
            closed.append(patchi);
        }
    }
    return closed;
}


bool Foam::twinBoundary::hasSide(const word& name) const
{
    return std::any_of(
        descriptions_.begin(),
        descriptions_.end(),
        [&](const swm::sidePatch& side) { return side.name == name; });
}


Foam::wordList Foam::twinBoundary::loadedFor(const polyPatch& patch) const
{
    wordList names(hasSide(patch.name()) ? 1 : 0, patch.name());
    forAll(patch, i)
    {
        const word gate = gates_.gateOf(patch[i].centre(vof_.mesh.points()));
        if (!gate.empty() && !contains(names, gate) && !hasSide(patch.name()))
        {
            names.append(gate);
        }
    }
    return names;
}


std::vector<Foam::patchRole> Foam::twinBoundary::findRoles()
{
    std::vector<patchRole> roles;
    for (const polyPatch& patch : compat::patches(vof_.mesh))
    {
        if (patch.type() == "wedge")
        {
            refuse(
                "constant/polyMesh/boundary",
                "patch ",
                patch.name(),
                " has type wedge, and swmFoam has no axisymmetric form. Make "
                "the "
                "twin of a whole or a plane mesh.");
        }

        const bool isPlain = !patch.empty() && !compat::isConstraint(patch);
        patches_.push_back(
            isPlain ? std::make_unique<vofPatch>(vof_, patch) : nullptr);
        translators_.push_back(
            isPlain ? patchTranslator::New(*patches_.back()) : nullptr);
        roles.push_back(
            isPlain ? translators_.back()->role() : patchRole::closed);
    }
    return roles;
}


swm::sidePatch Foam::twinBoundary::constraintSide(const bedSide& side) const
{
    const polyPatch& patch = compat::patches(vof_.mesh)[side.patchi];
    if (contains({"empty", "symmetry", "symmetryPlane"}, patch.type()))
    {
        return {patch.name(), patch.type()};
    }
    if (patch.type() != "cyclic")
    {
        refuse(
            "constant/polyMesh/boundary",
            "patch ",
            patch.name(),
            " has type ",
            patch.type(),
            ", which an area mesh cannot have. Use patch, wall, symmetry, "
            "empty or cyclic.");
    }

    const label other =
        compat::neighbourPatch(refCast<const cyclicPolyPatch>(patch));
    if (std::none_of(
            bed_.sides().begin(),
            bed_.sides().end(),
            [&](const bedSide& s) {
                return s.patchi == other && s.edges.size() == side.edges.size();
            }))
    {
        refuse(
            "constant/polyMesh/boundary",
            "the bed does not meet the two halves of cyclic patch ",
            patch.name(),
            " alike. Give them type patch.");
    }
    return {patch.name(), "cyclic", compat::patches(vof_.mesh)[other].name()};
}


void Foam::twinBoundary::addSide(const bedSide& side, twinDraft& draft)
{
    if (side.patchi < 0)
    {
        descriptions_.push_back({"bedRim", "wall"});
        conditions_.emplace_back(sideConditions::closed());
        draft.infer(
            "patch bedRim: a wall, where the bed ends and no patch stands");
        return;
    }

    const polyPatch& patch = compat::patches(vof_.mesh)[side.patchi];
    if (!translators_[side.patchi] && draft.givenLevels.count(patch.name()) > 0)
    {
        swm::fail(
            "-level names " + patch.name() + ", which has type " + patch.type()
            + '.');
    }
    if (!translators_[side.patchi])
    {
        descriptions_.push_back(constraintSide(side));
        conditions_.emplace_back();
        draft.infer("patch ", patch.name(), ": ", patch.type());

        const word jump = vof_.pressureFile
            ? typeOf(vof_.pressureFile->entriesOf(patch))
            : word::null;
        if (patch.coupled() && !contains({"", "cyclic"}, jump))
        {
            draft.lose(
                "patch ",
                patch.name(),
                ": the pressure of its condition ",
                jump);
        }
        return;
    }

    const auto given = draft.givenLevels.find(patch.name());
    const sideConditions conditions = given == draft.givenLevels.end()
        ? translators_[side.patchi]->onSide(side, draft)
        : sideConditions::ofDepth(
            text("a level of ", given->second, ", by -level"),
            "surfaceLevel",
            entryLine("level", given->second));
    const bool isWall = conditions.velocity == sideConditions::closed().velocity
        && patches_[side.patchi]->isWall();

    descriptions_.push_back({patch.name(), isWall ? "wall" : "patch"});
    conditions_.emplace_back(conditions);
    const bool isFloating = conditions.depth == sideConditions().depth
        && conditions.velocity == conditions.depth;
    draft.infer("patch ", patch.name(), ": ", conditions.summary);
    if (isFloating)
    {
        draft.infer(
            "patch ",
            patch.name(),
            " sets no tailwater, so its level follows from the start. To set "
            "one: -level ",
            patch.name(),
            "=<level>");
    }
}


void Foam::twinBoundary::accountFor(
    const polyPatch& patch, twinDraft& draft) const
{
    const label patchi = patch.index();
    const labelList& beds = vof_.columns.bedPatches();
    const bool isBed = std::count(beds.begin(), beds.end(), patchi) > 0;
    const bool isSide = std::any_of(
        bed_.sides().begin(),
        bed_.sides().end(),
        [patchi](const bedSide& side) { return side.patchi == patchi; });

    if (!translators_[patchi])
    {
        if (!isBed && !isSide && !patch.empty())
        {
            draft.lose(
                "patch ",
                patch.name(),
                patch.coupled() ? ", a baffle or a joint within the mesh"
                                : ", which is neither bed nor side");
        }
        return;
    }

    const vofPatch& own = *patches_[patchi];
    std::vector<point> others;
    forAll(own.centres, i)
    {
        if (!walls_.holds(patch.start() + i)
            && gates_.gateOf(own.centres[i]).empty())
        {
            others.push_back(own.centres[i]);
        }
    }

    translators_[patchi]->remark(draft);
    if (draft.givenLevels.count(patch.name()) == 0)
    {
        listUnknownConditions(own, draft);
    }
    if (translators_[patchi]->role() != patchRole::closed)
    {
        if (!isSide)
        {
            translators_[patchi]->offSide(draft);
        }
        else if (isBed)
        {
            draft.lose(
                own.title(),
                "its part of the floor: all its water passes the side");
        }
    }
    else if (roofShare(own, gates_) > (isBed || isSide ? notableRoof : 0))
    {
        draft.lose(own.title(), asLid);
    }
    else if (!isBed && !isSide && !others.empty())
    {
        draft.lose("patch ", patch.name(), ", which is neither bed nor side");
    }
    if ((isBed || isSide) && hasBaffles(others, vof_.mesh))
    {
        draft.lose(own.title(), "its baffles");
    }
}


std::vector<swm::vec2> Foam::twinBoundary::openings() const
{
    std::vector<swm::vec2> middles;
    for (std::size_t i = 0; i < conditions_.size(); ++i)
    {
        if (conditions_[i]
            && conditions_[i]->velocity != sideConditions::closed().velocity)
        {
            swm::box extent;
            for (const swm::polygonEdge& e : bed_.sides()[i].edges)
            {
                extent.add(bed_.plan().mesh.middle(e));
            }
            middles.push_back(0.5 * (extent.lower + extent.upper));
        }
    }
    return middles;
}


bool Foam::twinBoundary::hasWaveMaker() const
{
    return std::any_of(
        patches_.begin(),
        patches_.end(),
        [](const auto& patch)
        { return patch && typeOf(patch->displacement) == "waveMaker"; });
}


std::string Foam::twinBoundary::patchLines(
    const std::function<std::string(const sideConditions&)>& linesOf) const
{
    std::string lines;
    for (std::size_t i = 0; i < conditions_.size(); ++i)
    {
        if (conditions_[i])
        {
            lines += swm::blockText(
                descriptions_[i].name, linesOf(*conditions_[i]), 1);
        }
    }
    return lines;
}
