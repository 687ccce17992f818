// SPDX-License-Identifier: GPL-3.0-or-later

#include "placedEntries.H"
#include "sides.H"
#include "vof/columns/vofLiquid.H"
#include "IFstream.H"

#include <iostream>
#include <regex>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- All but the mesh and the results, and the scripts that would make those anew
void copySettings(const fs::path& from, const fs::path& to)
{
    const std::regex leftOut(
        R"(polyMesh|triSurface|geometry|extendedFeatureEdgeMesh|All.*|log.*|.*\.(log|foam|OpenFOAM)|\..*|.*[mM]eshDict.*)");
    for (const fs::path part : {"", "system", "constant"})
    {
        fs::create_directories(to / part);
        for (const fs::path& file : fs::directory_iterator(from / part))
        {
            if (!std::regex_match(file.filename().string(), leftOut)
                && (part.empty() ? is_regular_file(file) : exists(file)))
            {
                fs::copy(
                    file,
                    to / part / file.filename(),
                    fs::copy_options::recursive);
            }
        }
    }
}


std::string conditionOnSeam(
    const word& field, const word& alpha, const bool isWall)
{
    const bool isCarried =
        field == alpha || contains({"k", "omega", "epsilon", "nuTilda"}, field);
    return field == "p_rgh" ? "type fixedFluxPressure; value CELLS;"
        : field == "U"
        ? (isWall ? "type slip;" : "type fixedValue; value CELLS;")
        : field == "nut" ? "type calculated; value CELLS;"
        : isCarried && !isWall
        ? "type inletOutlet; inletValue CELLS; value CELLS;"
        : "type zeroGradient;";
}


//- In which a long wave crosses half of the shortest wet cell, or a tenth of its depth
scalar longestStep(
    const cutCase& cut,
    const keptGround& ground,
    const preview& twin,
    const scalar g)
{
    scalar step = GREAT;
    for (label cell = 0;
         cell < twin.columns().size() && cut.mesh().nCells() > 0;
         ++cell)
    {
        const swm::box& plan = twin.planOf(cell);
        const swm::vec2 size = plan.upper - plan.lower;
        const scalar h = twin.depth(cell);
        if (ground.holds(plan.lower + 0.5 * size) && h > swm::dryDepth)
        {
            const scalar width = twin.columns().frame().nDimensions() == 1
                ? size.x
                : min(size.x, size.y);
            step = min(step, max(width / 2, h / 10) / std::sqrt(g * h));
        }
    }
    return step;
}

} // namespace
} // namespace Foam


Foam::wordList Foam::fieldsIn(const fs::path& folder)
{
    std::set<word> names;
    for (fs::path file : fs::directory_iterator(folder))
    {
        file = file.extension() == ".gz" ? file.replace_extension() : file;
        const std::string name = file.filename();
        if (!is_directory(file)
            && !std::regex_search(
                name, std::regex(R"((\.orig|_0|~)$|[\s"'/;{}])")))
        {
            // Within its header
            constexpr std::size_t nLeading = 2000;
            std::string start(nLeading, ' ');
            IFstream(file.string()).stdStream().read(start.data(), nLeading);
            if (std::regex_search(
                    start, std::regex(R"(class\s+vol\w+Field\s*;)")))
            {
                names.insert(name);
            }
        }
    }
    wordList list;
    std::for_each(
        names.begin(),
        names.end(),
        [&list](const word& name) { list.append(name); });
    return list;
}


void Foam::writeVofSide(
    const fs::path& folder,
    storedCase& vof,
    const cutCase& cut,
    const keptGround& ground,
    preview& twin)
{
    copySettings(vof.folder(), folder);
    cut.writeMesh(folder);
    const instant start = twin.maker().start();
    const placedEntries here("the VOF mesh", cut, ground, true, twin.columns());

    vof.setTime(start);
    vof.inItsFolder(
        [&]
        {
            const vofLiquid liquid(vof);
            if (storedField<scalar>(vof.mesh(), liquid.alphaName())
                    .isDecomposed())
            {
                refuse(
                    start.name(),
                    "the water is in the processor folders. Run reconstructPar "
                    "-withZero first.");
            }
            for (const word& name : fieldsIn(start.name().c_str()))
            {
                cut.writeField(
                    start.name(),
                    name,
                    folder / start.name().c_str() / name.c_str(),
                    [&](const bool isWall) {
                        return conditionOnSeam(
                            name, liquid.alphaName(), isWall);
                    });
            }
            for (const char* file :
                 {"constant/fvModels",
                  "constant/fvOptions",
                  "system/fvOptions",
                  "system/fvConstraints",
                  "constant/MRFProperties"})
            {
                if (const dictionary all = vof.read(file); !all.empty())
                {
                    swm::writeFoamFile(folder / file, bodyOf(here.select(all)));
                }
            }

            // A choice: the pools of a reach of a hundred depths then fill as
            // soon as VOF's own
            constexpr label spinUpFactor = 10;
            const twinControls& span = twin.maker().controls();
            const std::string spinUp = twin.hasSettled()
                ? text(
                    " spinUp { factor ",
                    spinUpFactor,
                    "; until ",
                    swm::foamText(
                        (twin.maker().start().value() + span.endTime) / 2),
                    "; }")
                : "";

            dictionary functions = here.select(vof.functions());
            functions.set(
                "reach",
                dictionary(IStringStream(text(
                    "type shallowRegion; libs (\"libswmFunctionObjects.so\"); "
                    "region ",
                    regionFolder,
                    "; patches ",
                    cut.seams(),
                    ';',
                    liquid.turbulence() == "RAS" ? " turbulence yes;" : "",
                    spinUp))()));

            dictionary controls = vof.read("system/controlDict");
            const scalar step =
                longestStep(cut, ground, twin, mag(readGravity(vof.runTime())));
            if (compat::getOrDefault(controls, "adjustTimeStep", Switch(false))
                && compat::getOrDefault(controls, "maxDeltaT", VGREAT) > step)
            {
                controls.set("maxDeltaT", std::stod(swm::rounded(step, 2)));
                std::cout << "    maxDeltaT is " << swm::rounded(step, 2)
                          << " s, for the waves\n";
            }

            // openfoam.org reads that file alone, if it is there
            controls.remove("functions");
            if (exists(folder / "system/functions") && vof.isOfOrg())
            {
                swm::writeFoamFile(
                    folder / "system/functions", bodyOf(functions));
            }
            else
            {
                fs::remove(folder / "system/functions");
                controls.add("functions", functions);
            }
            controls.set("startFrom", word("latestTime"));
            swm::writeFoamFile(folder / "system/controlDict", bodyOf(controls));
        });
}
