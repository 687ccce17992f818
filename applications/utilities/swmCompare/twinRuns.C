// SPDX-License-Identifier: GPL-3.0-or-later

#include "twinRuns.H"
#include "files/text/foamFile.H"
#include "timeRange.H"
#include "vof/twins/twin.H"
#include "vof/columns/vofLiquid.H"

#include <fcntl.h>
#include <iostream>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- A twin that holds this file may be made anew
const char* const marker = "madeBySwmCompare";


//- Runs the swmFoam that lies beside this program, and adds to the case's log
bool runSolver(const fs::path& folder)
{
    // Under a name, and from a folder, that OpenFOAM can take
    const swm::scratchFolder scratch;
    unsetenv("PWD");
    fs::create_directory_symlink(fs::absolute(folder), scratch.path / "twin");

    std::string program =
        fs::read_symlink("/proc/self/exe").replace_filename("swmFoam");
    std::string option = "-case";
    std::string place = scratch.path / "twin";
    const std::array<char*, 4> arguments{
        program.data(), option.data(), place.data(), nullptr};

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(
        &files,
        STDOUT_FILENO,
        (folder / "log.swmFoam").c_str(),
        O_WRONLY | O_CREAT | O_APPEND,
        0666);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);

    posix_spawn_file_actions_addchdir_np(&files, scratch.path.c_str());

    pid_t child = 0;
    int status = -1;
    if (posix_spawn(
            &child, program.c_str(), &files, nullptr, arguments.data(), environ)
        == 0)
    {
        waitpid(child, &status, 0);
    }
    posix_spawn_file_actions_destroy(&files);
    return status == 0;
}


//- So that it writes at the given times: in one run if they are even, and else
//  in one for each
bool runThrough(
    const fs::path& folder,
    twinControls controls,
    const std::vector<instant>& times)
{
    const scalar start = times.front().value();
    const scalar interval =
        (times.back().value() - start) / scalar(times.size() - 1);

    bool areEven = true;
    for (std::size_t i = 1; i < times.size(); ++i)
    {
        areEven = areEven
            && isSameTime(times[i].value(), start + scalar(i) * interval);
    }

    for (std::size_t i = areEven ? times.size() - 1 : 1; i < times.size(); ++i)
    {
        // openfoam.org counts its intervals from the first run's start
        controls.endTime = times[i].value();
        controls.writeInterval = areEven
            ? interval
            : controls.endTime - (compat::isOrg ? start : times[i - 1].value());
        swm::writeFoamFile(folder / "system/controlDict", controls.body());
        if (!runSolver(folder))
        {
            return false;
        }
    }
    return true;
}

} // namespace
} // namespace Foam


swm::twinRuns::twinRuns(const commandLine& line, const fs::path& folder)
{
    using namespace Foam;

    const std::array<std::pair<const char*, twin::model>, 3> models{
        {{"MSWE", {"MSWE", 0, true}},
         {"MHSWME", {"MHSWME", 2, true}},
         {"MHSWME-nonHydrostatic", {"MHSWME", 2, false}}}};

    for (const auto& [name, model] : models)
    {
        if (fs::exists(folder / name) && !fs::exists(folder / name / marker))
        {
            fail(
                (folder / name).string()
                + " is there, and is not a comparison's. Name another folder "
                  "with -output.");
        }
    }

    storedCase vof(line.arguments()[0]);
    std::vector<instant> times;
    vof.within(
        [&]
        {
            if (fs::exists(vof.folder() / "constant/swmProperties"))
            {
                refuse("-twins", "this is a swmFoam case. Give a VOF case.");
            }
            times = timeRange(line).select(vof, vofLiquid(vof).alphaName());
        });
    if (times.size() < 2)
    {
        fail(
            vof.folder().string() + " has only the time "
            + times[0].name().c_str()
            + " to compare. Run it first, or widen -time.");
    }

    const twin made(vof, line.text("-bed"), times[0].name());
    std::cout << made.report(std::nullopt);

    for (const auto& [name, model] : models)
    {
        const fs::path place = folder / name;
        std::cout << "Running " << place.string() << std::endl;

        fs::remove(place / "log.swmFoam");
        writeTextFile(
            place / marker,
            "swmCompare -twins replaces this case. To keep it, move it "
            "elsewhere.\n");
        made.write(place, model);
        (runThrough(place, made.controls(), times) ? finished : failed)
            .push_back(place);
    }

    if (finished.empty())
    {
        fail("no twin ran to its end. See " + failed[0] + "/log.swmFoam.");
    }
}
