// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/twin.H"
#include "files/records/caseFolder.H"
#include "vof/twins/bed/bedFriction.H"
#include "vof/twins/bed/geometryCheck.H"
#include "vof/twins/bed/roundCrests.H"
#include "vof/twins/fluxFunctions.H"
#include "vof/twins/sources/sourceTranslator.H"
#include "vof/twins/twinBoundary.H"
#include "vof/twins/unusedSettings.H"

using swm::entryText;
using swm::foamText;
namespace fs = std::filesystem;

struct Foam::twin::parts
{
    parts(
        storedCase& files,
        const std::string& bed,
        const std::string& time,
        const twinDraft& asked) :
        draft(asked),
        vof(files, bed, time),
        bedLaw(translateBedFriction(vof, draft)),
        boundary(vof, draft),
        controls(vof.controls)
    {
        sourceTranslator::translateAll(vof, draft);
        translateMotion(vof, boundary.hasWaveMaker(), draft);
        findWater();
        checkMesh();
        checkGeometry(vof, boundary.bed(), zb, boundary.walls(), draft);
        crests.emplace(
            boundary.bed(), boundary.walls(), zb, boundary.openings(), draft);
        listUnusedSettings(vof, draft);
        translateFluxFunctions(vof, boundary, controls, draft);
    }

    bool hasEddies() const
    {
        return vof.frame().nDimensions() == 2
            && vof.liquid.turbulence() != "laminar";
    }

    bool isHydrostatic(const model& choice) const
    {
        return choice.isHydrostatic.value_or(
            !draft.hasWaves && crests->empty());
    }

    void findWater();

    void checkMesh();


    void writeFields(const fs::path& folder, const model& choice) const;

    twinDraft draft;
    vofProblem vof;
    std::string bedLaw;
    twinBoundary boundary;
    twinControls controls;

    //- For each cell
    std::vector<double> h;
    std::vector<double> zb;

    std::optional<roundCrests> crests;
};


void Foam::twin::parts::findWater()
{
    const bedMesh& bed = boundary.bed();
    const vofColumns& columns = vof.columns;
    for (label celli = 0; celli < bed.nCells(); ++celli)
    {
        // A cell that is partly dry keeps both its water and its level
        scalar surface = -GREAT;
        for (const swm::bedPlan::part& part : bed.plan().parts[celli])
        {
            const scalar depth = columns.depth(part.face);
            surface = depth > 0
                ? max(surface, columns.bedLevel(part.face) + depth)
                : surface;
        }

        h.push_back(
            bed.mean(celli, [&](const label i) { return columns.depth(i); }));
        zb.push_back(bed.mean(
            celli,
            [&](const label i) {
                return min(columns.bedLevel(i), h.back() > 0 ? surface : GREAT);
            }));
    }

    if (vof.alphaFile.isDecomposed())
    {
        draft.infer("the water is that of the processor folders");
    }
    if (*std::max_element(h.begin(), h.end()) == 0)
    {
        draft.infer("there is no water at the start. Has it been set?");
    }
}


void Foam::twin::parts::checkMesh()
{
    const bedMesh& bed = boundary.bed();
    if (bed.plan().spacing > 0)
    {
        draft.infer(
            "the bed's faces make no plane mesh, so the twin has a grid of ",
            bed.plan().spacing,
            " m");
        draft.lose("whatever of the bed is finer than that grid");
    }
    else if (bed.nCells() < vof.columns.size())
    {
        draft.infer(
            vof.columns.size() - bed.nCells(),
            " slivers of steep faces have joined their neighbours");
    }

    scalar volume = 0;
    for (label celli = 0; celli < bed.nCells(); ++celli)
    {
        volume += bed.area(celli) * h[celli];
    }
    const scalar wanted =
        sum(vof.alpha.primitiveField() * vof.mesh.cellVolumes());

    // A choice: less is not told of as lost
    constexpr scalar notable = 0.01;
    if (mag(volume - wanted) > notable * wanted)
    {
        draft.lose(
            "the exact volume of the water: the twin has ",
            volume,
            " m3 over its bed, and the VOF case ",
            wanted);
    }
}


void Foam::twin::parts::writeFields(
    const fs::path& folder, const model& choice) const
{
    const bedMesh& bed = boundary.bed();
    const fs::path time = folder / vof.start.name().c_str();
    const std::string plainSides = boundary.patchLines(
        [](const sideConditions&) { return sideConditions().depth; });

    const std::vector<double>& ground =
        isHydrostatic(choice) ? zb : crests->rampedBed();
    std::vector<double> depths(h.size());
    for (std::size_t celli = 0; celli < h.size(); ++celli)
    {
        depths[celli] = max(h[celli] - (ground[celli] - zb[celli]), 0.0);
    }

    swm::writeFieldFile(time / "zb", swm::lengthUnits, ground, plainSides);
    swm::writeFieldFile(
        time / "h",
        swm::lengthUnits,
        depths,
        boundary.patchLines(std::mem_fn(&sideConditions::depth)));

    for (label i = 0; i <= choice.nMoments; ++i)
    {
        std::vector<swm::vec3> values(bed.nCells());
        const auto discharge = [&](const label column) {
            return vof.columns.depth(column)
                * vof.columns.moments(column, i)[i];
        };

        for (label celli = 0; celli < bed.nCells(); ++celli)
        {
            values[celli] = plain(
                h[celli] > 0 ? bed.mean(celli, discharge) / h[celli]
                             : vector::zero);
        }
        swm::writeFieldFile(
            time / momentName(i).c_str(),
            swm::velocityUnits,
            values,
            boundary.patchLines(
                [i](const sideConditions& side)
                {
                    return i == 0
                        ? side.velocity
                        : side.moments[min(i, label(side.moments.size())) - 1];
                }));
    }

    // For validity
    std::vector<double> lid;
    std::vector<double> leftOut(bed.nCells());
    for (label celli = 0; celli < bed.nCells(); ++celli)
    {
        lid.push_back(vof.ceilingOf(boundary.walls().anchorOf(celli)));
        for (const swm::bedPlan::part& part : bed.plan().parts[celli])
        {
            const auto line = draft.lostAt.find(part.face);
            leftOut[celli] = line == draft.lostAt.end() ? leftOut[celli]
                                                        : double(line->second);
        }
    }
    swm::writeFieldFile(
        folder / "constant/lid", swm::lengthUnits, lid, plainSides);
    if (!draft.lostAt.empty())
    {
        swm::writeFieldFile(
            folder / "constant/leftOut",
            "[0 0 0 0 0 0 0]",
            leftOut,
            plainSides);
    }

    for (const auto& [name, field] : draft.fields)
    {
        std::vector<double> values(bed.nCells());
        for (label celli = 0; celli < bed.nCells(); ++celli)
        {
            values[celli] = bed.mean(
                celli,
                [&byColumn = field](const label column)
                { return byColumn[column]; });
        }
        swm::writeFieldFile(
            folder / "constant" / name.c_str(),
            "[0 0 0 0 0 0 0]",
            values,
            plainSides);
    }
}


Foam::twin::twin(
    storedCase& vof,
    const std::string& bed,
    const std::string& time,
    const std::map<std::string, scalar>& levels)
{
    twinDraft asked;
    asked.givenLevels = levels;
    vof.inItsFolder(
        [&]
        {
            if (fs::exists("constant/swmProperties"))
            {
                refuse(
                    "constant/swmProperties",
                    "this is a swmFoam case. Give a VOF case.");
            }
            parts_ = std::make_unique<parts>(vof, bed, time, asked);

            // The waves are known only once the mesh is
            if ((asked.longestCell = parts_->draft.longestCell))
            {
                asked.infer(
                    "the bed's faces are too long for the waves, and are "
                    "divided into cells of about ",
                    swm::roundedText(*asked.longestCell),
                    " m");
                parts_.reset();
                parts_ = std::make_unique<parts>(vof, bed, time, asked);
            }
        });
}


Foam::twin::~twin() = default;


const Foam::twinControls& Foam::twin::controls() const
{
    return parts_->controls;
}


const Foam::instant& Foam::twin::start() const
{
    return parts_->vof.start;
}


bool Foam::twin::hasWaves() const
{
    return parts_->draft.hasWaves;
}


const std::vector<std::string>& Foam::twin::losses() const
{
    return parts_->draft.lost;
}


void Foam::twin::write(const fs::path& folder, const model& choice) const
{
    swm::replaceCase(
        folder, [&](const fs::path& stage) { writeInto(stage, choice); });
}


void Foam::twin::writeInto(const fs::path& folder, const model& choice) const
{
    const vofProblem& vof = parts_->vof;
    const twinDraft& draft = parts_->draft;

    const auto unlessEmpty = [](const char* key, const std::string& lines)
    { return lines.empty() ? "" : '\n' + swm::blockText(key, lines); };


    swm::writeFoamFile(
        folder / "constant/swmProperties",
        entryText("model", choice.name)
            + entryText("nMoments", text(choice.nMoments))
            + (parts_->isHydrostatic(choice)
                   ? ""
                   : entryText("pressure", "nonHydrostatic")
                       + (draft.nPressureModes > 1 ? entryText(
                              "pressureModes", text(draft.nPressureModes))
                                                   : ""))
            + '\n' + entryText("nu", foamText(vof.nu))
            + entryText("rho", foamText(vof.rho)) + '\n'
            + swm::blockText("bed", parts_->bedLaw)
            + unlessEmpty(
                "horizontalTurbulence",
                parts_->hasEddies() ? entryText("type", "mixingLength", 1) : "")
            + unlessEmpty("sideWalls", draft.sideWalls)
            + unlessEmpty("weirs", draft.weirs)
            + unlessEmpty("gates", draft.gates)
            + unlessEmpty("sources", draft.sources));

    std::string losses;
    for (const std::string& line : draft.lost)
    {
        losses += line + '\n';
    }
    swm::writeTextFile(folder / lossFile, losses);

    swm::writeGravity(folder, plain(vof.g));
    swm::writeFoamFile(folder / "system/controlDict", parts_->controls.body());
    swm::writeNumerics(folder / "system");
    swm::writeTextFile(folder / "twin.foam", "");
    parts_->boundary.writeMesh(folder / "constant/polyMesh");
    parts_->writeFields(folder, choice);
}


std::string Foam::twin::report(const std::optional<model>& choice) const
{
    const vofProblem& vof = parts_->vof;
    const auto listed = [](const std::vector<std::string>& lines)
    {
        std::string all;
        for (const std::string& line : lines)
        {
            all += "    " + line + '\n';
        }
        return all;
    };

    return text(
        "Inferred:\n",
        listed({
            text(
                parts_->boundary.bed().nCells(),
                " columns in ",
                vof.frame().nDimensions(),
                "D, with up ",
                vof.frame().up()),
            text("nu ", vof.nu, ", rho ", vof.rho, ", g ", vof.g),
            text(
                "time ",
                vof.start.value(),
                " to ",
                vof.controls.endTime,
                ", written every ",
                vof.controls.writeInterval),
        }),
        !choice || parts_->isHydrostatic(*choice)
            ? ""
            : listed({text(
                "non-hydrostatic pressure",
                parts_->draft.nPressureModes > 1 ? ", in two modes" : "")}),
        parts_->hasEddies()
            ? listed({"turbulence in plan, from a mixing length"})
            : "",
        listed(parts_->draft.inferred),
        "Not carried over:\n",
        listed({"the air, and surface tension"}),
        listed(parts_->draft.lost));
}
