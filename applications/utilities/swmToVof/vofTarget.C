// SPDX-License-Identifier: GPL-3.0-or-later

#include "vofTarget.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"
#include "cases/stored/processorFiles.H"

#include <regex>

namespace fs = std::filesystem;

Foam::vofTarget::vofTarget(const fs::path& folder) : case_(folder)
{
    if (fs::exists(folder / "constant/swmProperties"))
    {
        swm::fail(
            folder.string()
            + " is a swmFoam case. Name the VOF case with -case.");
    }

    case_.inItsFolder(
        [this]
        {
            const dictionary control = case_.read("system/controlDict");
            start_ = findStart(control);
            findCoupledPatches(control);
            endTime_ = compat::getOrDefault(control, "endTime", start_.value());
        });

    const std::vector<const fvMesh*> ranks = case_.rankMeshes();
    case_.setTime(start_);

    label nCells = 0;
    for (const fvMesh* mesh : ranks)
    {
        parts_.emplace_back(case_, *mesh, label(parts_.size()));
        nCells += mesh->nCells();
    }
    if (!ranks.empty() && !parts_[0].has("U"))
    {
        swm::warn(
            "The processor folders have no fields at time " + start_.name()
            + ", and are left as they are. Decompose the case again.");
        parts_.clear();
    }
    meshes_ = parts_.empty() ? std::vector{&case_.mesh()} : ranks;

    // After meshing in parallel, the whole mesh is only the background
    if (parts_.empty()
        || (case_.hasWholeMesh() && case_.mesh().nCells() == nCells
            && vofPart(case_, case_.mesh(), -1).has("U")))
    {
        parts_.emplace_back(case_, case_.mesh(), -1);
    }
}


Foam::instant Foam::vofTarget::findStart(const dictionary& control) const
{
    const entries in(control);
    const word from = in.choice(
        "startFrom", {"startTime", "firstTime", "latestTime"}, "latestTime");
    return case_.timeWith(
        "U",
        from == "startTime"
            ? swm::foamText(in.number("startTime", dimTime, entries::anyValue))
            : from == "firstTime" ? "first"
                                  : "latest");
}


void Foam::vofTarget::findCoupledPatches(const dictionary& control)
{
    const dictionary all = case_.functions();
    for (const entry& function : all)
    {
        if (function.isDict()
            && compat::getOrDefault(function.dict(), "type", word::null)
                == "shallowRegion")
        {
            coupled_.append(
                compat::getOrDefault(function.dict(), "patches", wordList()));
            if (compat::isOrg && fs::exists(case_.folder() / "system/functions")
                && control.subOrEmptyDict("functions")
                       .found(function.keyword()))
            {
                swm::warn(
                    "system/functions hides the functions of controlDict, so "
                    "the run "
                    "will not be coupled. Move "
                    + function.keyword() + " there.");
            }
        }
    }
}


std::pair<swm::box, Foam::scalar> Foam::vofTarget::extent(
    const planeFrame& frame) const
{
    swm::box plan;
    scalar floor = VGREAT;
    for (const fvMesh* mesh : meshes_)
    {
        for (const point& p : mesh->points())
        {
            plan.add(frame.position(p));
            floor = min(floor, p & frame.up());
        }
    }
    return {plan, floor};
}


std::vector<Foam::vofField> Foam::vofTarget::among(
    const std::vector<vofField>& fields) const
{
    std::vector<vofField> used;
    std::copy_if(
        fields.begin(),
        fields.end(),
        std::back_inserter(used),
        [this](const vofField& f)
        { return !f.isTurbulent || parts_[0].has(f.name); });
    return used;
}


void Foam::vofTarget::sample(const vofSampler& sampler)
{
    for (vofPart& part : parts_)
    {
        part.sample(sampler);
    }
}


void Foam::vofTarget::write(
    const std::vector<vofField>& fields,
    const std::vector<mappedPatch>& patches,
    swm::stagedFiles& files)
{
    const auto writeField = [&](const vofField& field)
    {
        for (vofPart& part : parts_)
        {
            part.read(field);
        }

        const fs::path file =
            fs::path(start_.name().c_str()) / field.name.c_str();
        std::vector<std::string> ofRanks;
        for (vofPart& part : parts_)
        {
            part.refreshPatches(field, coupled_, parts_);
            for (const mappedPatch& patch : patches)
            {
                patch.setCondition(part, field);
            }
            part.rank() < 0
                ? files.addField(file, field.className(), part.contents(field))
                : ofRanks.push_back(part.contents(field));
        }
        files.addFieldOfRanks(file, field.className(), ofRanks);
    };

    case_.inItsFolder(
        [&] { std::for_each(fields.begin(), fields.end(), writeField); });
    setAsideDerivedFields(files);

    // OpenFOAM looks for the patches' data by way of these, even if the case is
    // collated
    for (const vofPart& part : parts_)
    {
        if (part.rank() >= 0 && !patches.empty())
        {
            files.addFolder(text("processor", part.rank()));
        }
    }
}


void Foam::vofTarget::setAsideDerivedFields(swm::stagedFiles& files) const
{
    // Fluxes, and the fields of the step before
    const std::regex derived(R"((phi|Uf|p|rhoPhi|alphaPhi.*|.*_0)(\.gz)?)");

    std::vector<std::string> folders = processorFolders(case_.folder());
    folders.emplace_back("");
    for (const fs::path folder : folders)
    {
        const fs::path time = folder / start_.name().c_str();
        std::error_code absent;
        for (const fs::path& file :
             fs::directory_iterator(case_.folder() / time, absent))
        {
            if (std::regex_match(file.filename().string(), derived))
            {
                files.setAside(time / file.filename());
            }
        }
    }
}
