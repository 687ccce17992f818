// SPDX-License-Identifier: GPL-3.0-or-later

#include "mappedPatch.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"
#include "wallPolyPatch.H"

Foam::mappedPatch::mappedPatch(word name, std::vector<const fvMesh*> meshes) :
    name_(std::move(name)), meshes_(std::move(meshes))
{
    wordList open;
    for (const polyPatch& patch : compat::patches(*meshes_[0]))
    {
        if (!isA<wallPolyPatch>(patch) && !compat::isConstraint(patch)
            && !patch.coupled())
        {
            open.append(patch.name());
        }
    }
    if (!contains(open, name_))
    {
        swm::fail(text(
            "-patches has ",
            name_,
            ", which is no open patch of the VOF mesh. Use ",
            alternatives(open),
            '.'));
    }
}


const Foam::polyPatch& Foam::mappedPatch::patchOf(const fvMesh& mesh) const
{
    return compat::patches(mesh)[compat::findPatch(mesh, name_)];
}


std::vector<Foam::vofState> Foam::mappedPatch::sample(
    const vofSampler& sampler, const fvMesh& mesh) const
{
    const polyPatch& patch = patchOf(mesh);
    std::vector<vofState> states;
    forAll(patch, i)
    {
        states.push_back(sampler.onFace(mesh, patch.start() + i));
        if (!states.back().isCovered)
        {
            swm::fail(text(
                "The shallow case does not cover the face of patch ",
                name_,
                " at ",
                vector(patch.faceCentres()[i]),
                ", so it cannot drive that patch."));
        }
    }
    return states;
}


void Foam::mappedPatch::startFrom(
    const vofSampler& sampler, const std::deque<vofPart>& parts)
{
    for (const vofPart& part : parts)
    {
        start_[part.rank()] = sample(sampler, part.mesh());
    }
}


void Foam::mappedPatch::addTime(
    const scalar time,
    const vofSampler& sampler,
    const std::vector<vofField>& fields,
    swm::stagedFiles& files)
{
    std::vector<vofState> states;
    std::string points;
    vector flow = Zero;
    for (const fvMesh* mesh : meshes_)
    {
        const polyPatch& patch = patchOf(*mesh);
        const std::vector<vofState> own = sample(sampler, *mesh);
        forAll(patch, i)
        {
            const vector area = own[i].alpha * patch.faceAreas()[i];
            const scalar out = own[i].U & area;
            flow += vector(max(-out, 0.0), max(out, 0.0), mag(area));

            const point p = patch.faceCentres()[i];
            points += swm::foamText(swm::vec3{p.x(), p.y(), p.z()}) + '\n';
        }
        states.insert(states.end(), own.begin(), own.end());
    }

    const std::filesystem::path folder = "constant/boundaryData/" + name_;
    if (flows_.empty())
    {
        files.setAside(folder);
        files.add(
            folder / "points",
            text(label(states.size()), "\n(\n", points, ")\n"));
    }
    flows_.push_back(flow);

    for (const vofField& field : fields)
    {
        if (field.name != "p_rgh")
        {
            files.add(
                folder / swm::foamText(time) / field.name.c_str(),
                field.listOf(states) + '\n');
        }
    }
}


Foam::mappedPatch::crossing Foam::mappedPatch::howCrossed() const
{
    vector most = Zero;
    scalar leastArea = VGREAT;
    for (const vector& flow : flows_)
    {
        most = max(most, flow);
        leastArea = min(leastArea, flow.z());
    }
    return most.x() < 0.01 * most.y() ? crossing::outwards
        : most.y() <= 0.01 * most.x() ? crossing::inwards
        : leastArea > 0.3 * most.z()  ? crossing::bothWays
                                      : crossing::bothWaysAndDries;
}


void Foam::mappedPatch::setCondition(vofPart& part, const vofField& field) const
{
    const bool followsCells = field.member
        && (howCrossed() == crossing::outwards
            || (howCrossed() == crossing::bothWays
                && field.member == &vofState::alpha));

    const std::string value =
        "value " + field.textOf(start_.at(part.rank())) + ';';
    // openfoam.org would look for the history from where it is started
    const std::string place = compat::isOrg
        ? "dataDir \"$FOAM_CASE/constant/boundaryData/" + name_ + "\"; "
        : "";
    part.setCondition(
        name_,
        field.name == "p_rgh" ? "type fixedFluxPressure; " + value
            : followsCells
            ? "type zeroGradient;"
            : "type timeVaryingMappedFixedValue; mapMethod nearest; " + place
                + value);
}


std::string Foam::mappedPatch::report() const
{
    scalar least = VGREAT;
    scalar most = -VGREAT;
    scalar jump = 0;
    for (std::size_t i = 0; i < flows_.size(); ++i)
    {
        least = min(least, flows_[i].x() - flows_[i].y());
        most = max(most, flows_[i].x() - flows_[i].y());
        const scalar before = flows_[i > 0 ? i - 1 : 0].z();
        jump = max(
            jump,
            mag(flows_[i].z() - before) / max(flows_[i].z() + before, VSMALL));
    }
    if (howCrossed() == crossing::bothWays)
    {
        swm::warn(text(
            "Water crosses patch ",
            name_,
            " both ways, so only its velocity is given. The level there may "
            "drift from the shallow run's: compare the two, or use the "
            "function "
            "object shallowRegion."));
    }
    if (howCrossed() == crossing::bothWaysAndDries)
    {
        swm::warn(text(
            "Water crosses patch ",
            name_,
            " both ways, and nearly leaves it dry. So alpha has to be given "
            "where "
            "water leaves too, which can drive it beyond 0 or 1. Watch its "
            "range "
            "in the log, or use the function object shallowRegion."));
    }
    if (jump > 0.1 && howCrossed() != crossing::bothWays)
    {
        swm::warn(text(
            "From one time of the shallow case to the next, the wet area of "
            "patch ",
            name_,
            " changes by more than a fifth. The surface will be smeared in "
            "between: write the shallow run more often."));
    }
    return text(
        "Patch ",
        name_,
        " lets in ",
        least,
        flows_.size() > 1 ? text(" to ", most) : "",
        " m3/s.\n");
}
