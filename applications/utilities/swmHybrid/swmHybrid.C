// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes a coupled case, with VOF only where its twin is not to be trusted.

#include "files/commandLines/runProgram.H"
#include "files/meshes/polygonMesh.H"
#include "files/records/caseFolder.H"
#include "sides.H"
#include "vof/twins/twinDraft.H"

#include <iostream>

using namespace Foam;

namespace fs = std::filesystem;

namespace
{

const swm::commandLine::syntax syntax{
    "Writes a case for the stock VOF solver that keeps VOF only where it is "
    "needed, and has a\n"
    "shallow region on the rest. It changes nothing in the VOF case.",
    {"<vofCase>"},
    preview::optionsAfter(
        {{"-case", "<folder>", "the new case"},
         {"-box",
          "'(x y z) (x y z)'",
          "ground for VOF, in place of the preview's zones; may be repeated",
          true},
         {"-overwrite",
          "",
          "replace a hybrid that is in the folder, with its results"}})};

//- A folder that holds this file may be made anew
const char* const marker = "madeBySwmHybrid";

//- A choice: with more of the cells than this, there is little to gain
constexpr scalar mostUsefulShare = 0.5;


fs::path chooseFolder(const swm::commandLine& line)
{
    if (!line.has("-case"))
    {
        swm::fail("name the new case: -case <folder>");
    }
    fs::path folder = line.text("-case");
    swm::checkIsOutside(folder, line.arguments()[0]);
    if (exists(folder / marker) && !line.has("-overwrite"))
    {
        swm::fail(
            folder.string()
            + " already holds a hybrid. Name a new folder with -case, or give "
              "-overwrite.");
    }
    if (!exists(folder / marker) && !swm::isVacant(folder))
    {
        swm::fail(
            folder.string()
            + " is not empty, and holds no hybrid. Name a new folder with "
              "-case.");
    }
    return folder;
}


std::vector<swm::zone> chooseZones(
    const std::vector<double>& corners, const preview& twin)
{
    if (corners.empty() && twin.zones().empty())
    {
        swm::fail(
            "the preview has no zone, so VOF is needed nowhere, and no case "
            "was written. Use the twin that vofToSwm makes, or give a -box.");
    }

    std::vector<swm::zone> zones =
        corners.empty() ? twin.zones() : std::vector<swm::zone>();
    for (auto x = corners.begin(); x != corners.end(); x += 6)
    {
        swm::box& plan = zones.emplace_back().plan;
        plan.add(twin.columns().frame().position({x[0], x[1], x[2]}));
        plan.add(twin.columns().frame().position({x[3], x[4], x[5]}));
        if (twin.columns().frame().nDimensions() == 1)
        {
            plan.lower.y = -GREAT;
            plan.upper.y = GREAT;
        }
        const auto [lowest, highest] = twin.cornersOf(plan);
        if (lowest.x() > highest.x())
        {
            swm::fail(
                "the -box from " + swm::pointText({x[0], x[1], x[2]})
                + " holds the centre of no cell of the bed. Move it, or widen "
                  "it.");
        }
    }
    return zones;
}


void refuseWhatCannotBeCoupled(const storedCase& vof)
{
    vof.inItsFolder(
        [&]
        {
            const dictionary motion = vof.read("constant/dynamicMeshDict");
            if (motion.found("mover") || motion.found("topoChanger")
                || compat::getOrDefault(
                       motion, "dynamicFvMesh", word("staticFvMesh"))
                    != "staticFvMesh")
            {
                refuse(
                    "constant/dynamicMeshDict",
                    "a shallow region needs a VOF mesh that neither moves nor "
                    "refines.");
            }
            const dictionary schemes =
                vof.read("system/fvSchemes").subOrEmptyDict("ddtSchemes");
            const word key =
                schemes.found("ddt(alpha)") ? "ddt(alpha)" : "default";
            if (schemes.found(key) && word(schemes.lookup(key)) != "Euler")
            {
                refuse(
                    "system/fvSchemes",
                    "a shallow region needs the time scheme Euler for alpha.");
            }
        });
}


void tellOfGain(
    const storedCase& vof,
    const cutCase& cut,
    const keptGround& ground,
    const preview& twin)
{
    for (const swm::box& b : ground.boxes())
    {
        const auto [lowest, highest] = twin.cornersOf(b);
        std::cout << "VOF keeps the ground from "
                  << swm::pointText(plain(lowest)) << " to "
                  << swm::pointText(plain(highest)) << ".\n";
    }
    for (std::size_t i = 0; i < twin.zones().size(); ++i)
    {
        const swm::box& plan = twin.zones()[i].plan;
        if (std::none_of(
                ground.boxes().begin(),
                ground.boxes().end(),
                [&](const swm::box& b)
                { return b.contains(plan.lower) && b.contains(plan.upper); }))
        {
            swm::warn(text(
                "zone ",
                label(i) + 1,
                " of the preview is left to the shallow model."));
        }
    }

    const scalar share = scalar(cut.mesh().nCells()) / vof.mesh().nCells();
    std::cout << "That is " << cut.mesh().nCells() << " of the "
              << vof.mesh().nCells() << " cells, or " << swm::percent(share)
              << ". Expect the run to be about "
              << swm::rounded(std::stod(swm::rounded(1 / share, 2)), 9)
              << " times as fast"
              << (twin.isSteady() ? ", and to settle sooner too.\n" : ".\n");
    if (twin.hasSettled())
    {
        std::cout << "For the first half of the run the region is hurried, so "
                     "only the second is true to time. See spinUp in "
                     "system/controlDict.\n";
    }
    if (share > mostUsefulShare)
    {
        swm::warn("there is little to gain, as VOF keeps most of its cells.");
    }
}


void writeHybrid(
    const swm::commandLine& line,
    const std::vector<double>& corners,
    storedCase& vof,
    const fs::path& folder)
{
    preview twin(line, vof, folder / "preview");
    twin.writeReport();
    std::cout << '\n' << swm::plainTextOf(twin.verdict()) << '\n';

    const planeFrame& frame = twin.columns().frame();
    const keptGround ground(
        twin, chooseZones(corners, twin), cutCase::plansOf(vof.mesh(), frame));
    cutCase kept(vof, frame, ground, true);
    cutCase region(twin.flow(), frame, ground, false);
    kept.closeUnmet(region);
    region.closeUnmet(kept);
    if (kept.seams().empty())
    {
        swm::fail("with their margins the zones take all the ground, so there "
                  "is nothing to gain, and no case was written. Run the VOF "
                  "case itself, or give a smaller -box.");
    }

    writeVofSide(folder, vof, kept, ground, twin);
    writeRegion(folder / regionFolder, region, ground, twin);
    if (twin.isSteady())
    {
        swm::runOrFail(
            "swmToVof", folder, {folder / "preview/twin", "-overwrite"});
        fs::remove_all(folder / "beforeSwmToVof");
    }
    swm::writeTextFile(
        folder / marker,
        "swmHybrid -overwrite replaces this case, with its results.\n");
    tellOfGain(vof, kept, ground, twin);
}


void makeHybrid(const swm::commandLine& line)
{
    const fs::path folder = chooseFolder(line);
    const std::vector<double> corners = line.has("-box")
        ? line.numbers("-box", 6, true)
        : std::vector<double>();
    storedCase vof(line.arguments()[0]);
    refuseWhatCannotBeCoupled(vof);

    swm::replaceCase(
        folder,
        [&](const fs::path& stage)
        { writeHybrid(line, corners, vof, fs::absolute(stage)); });
    std::cout << "Wrote " << folder.string() << ". Run "
              << (compat::isOrg ? "foamRun" : "interFoam") << " there.\n";
}

} // namespace


int main(int argc, char* argv[])
{
    return swm::commandLine::run(argc, argv, syntax, makeHybrid);
}
