// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/storedCase.H"
#include "caseFiles/caseFolder.H"
#include "caseFiles/commandLine.H"
#include "caseFiles/foamFile.H"
#include "caseFiles/timeRecord.H"
#include "compat/mesh.H"
#include "waterColumns/processorFiles.H"
#include "IFstream.H"

#include <fstream>
#include <utility>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- Where a header that has no version could take one; zero if it needs none.
//  openfoam.org leaves the version out, and openfoam.com v1912 insists on it.
std::size_t placeForVersion(const fs::path& file)
{
    std::string start(4096, ' ');
    if (!compat::isOrg && fs::is_regular_file(file))
    {
        std::ifstream(file, std::ios::binary)
            .read(start.data(), std::streamsize(start.size()));
    }
    const std::size_t open = start.find('{', start.find("FoamFile"));
    return open != std::string::npos
            && start.find("version", open) > start.find('}', open)
        ? open + 1
        : 0;
}

bool needsMending(const fs::path& path)
{
    return fs::is_directory(path) ? std::any_of(
               fs::directory_iterator(path),
               fs::directory_iterator(),
               needsMending)
                                  : placeForVersion(path) > 0;
}

//- A link to a file or folder, or a mended copy
void show(const fs::path& original, const fs::path& shown)
{
    if (!fs::exists(original) || fs::exists(shown))
    {
        return;
    }

    fs::create_directories(shown.parent_path());
    if (!needsMending(original))
    {
        fs::create_symlink(fs::absolute(original), shown);
    }
    else if (fs::is_directory(original))
    {
        for (const fs::path& inside : fs::directory_iterator(original))
        {
            show(inside, shown / inside.filename());
        }
    }
    else
    {
        std::ifstream file(original, std::ios::binary);
        std::string contents(std::istreambuf_iterator<char>(file), {});
        swm::writeTextFile(
            shown, contents.insert(placeForVersion(original), " version 2.0;"));
    }
}

//- The scratch case has its own of these, and shows the case's under this
//  suffix
const wordList replacedFiles{
    "controlDict", "fvSchemes", "fvSolution", "functions"};
const char* const originalSuffix = ".original";

} // namespace
} // namespace Foam


Foam::storedCase::storedCase(const fs::path& folder) : folder_(folder)
{
    if (!fs::is_directory(folder / "system"))
    {
        swm::fail(
            folder.string()
            + " is not an OpenFOAM case: it has no folder system.");
    }
    if (!fs::is_directory(folder / "constant/polyMesh"))
    {
        swm::fail(
            folder.string()
            + " has no constant/polyMesh. Make the mesh first, or reconstruct "
              "it.");
    }

    linkLastingFiles();
    within(
        [this]
        {
            // Without OpenFOAM's remarks on the scratch case
            const int verbosity = std::exchange(messageStream::level, 0);
            runTime_ = std::make_unique<Time>(
                Time::controlDictName,
                fileName(scratch_.path.parent_path().string()),
                fileName(scratch_.path.filename().string()));
            messageStream::level = verbosity;
            mesh_ = compat::readMesh(*runTime_);
        });
}


std::vector<fs::path> Foam::storedCase::parts() const
{
    std::vector<fs::path> found{""};
    for (const std::string& name : processorFolders(folder_))
    {
        found.emplace_back(name);
    }
    return found;
}


void Foam::storedCase::linkLastingFiles() const
{
    const fs::path system = scratch_.path / "system";
    for (const fs::path& file : fs::directory_iterator(folder_ / "system"))
    {
        const std::string name = file.filename();
        show(
            file,
            system
                / (contains(replacedFiles, word(name, false))
                       ? name + originalSuffix
                       : name));
    }
    swm::writeNumerics(system);
    swm::writeFoamFile(
        system / "controlDict",
        "startFrom startTime; startTime 0; endTime 0; deltaT 1; writeControl "
        "timeStep; "
        "writeInterval 1; runTimeModifiable no;\n");

    for (const fs::path& part : parts())
    {
        show(folder_ / part / "constant", scratch_.path / part / "constant");
    }
    for (const fs::path& file : fs::directory_iterator(folder_))
    {
        // Fields may include these. openfoam.org aborts at the sight of a name
        // with a space in it.
        const std::string name = file.filename();
        if ((fs::is_regular_file(file) || name == "include")
            && std::all_of(
                name.begin(),
                name.end(),
                [](const char c) { return word::valid(c); }))
        {
            show(file, scratch_.path / file.filename());
        }
    }
}


std::vector<Foam::instant> Foam::storedCase::timesWith(const word& field) const
{
    std::map<scalar, word> names;
    for (const fs::path& part : parts())
    {
        const std::string name = part;
        if (!name.empty() && name != "processor0"
            && name.rfind("processors", 0) != 0)
        {
            continue;
        }
        for (const fs::path& inside : fs::directory_iterator(folder_ / part))
        {
            const fs::path file = inside / field.c_str();
            if (swm::isTimeName(inside.filename())
                && (fs::exists(file) || fs::exists(file.string() + ".gz"))
                && !swm::isHalfWritten(inside))
            {
                names.emplace(
                    std::stod(inside.filename()), inside.filename().string());
            }
        }
    }
    if (names.empty())
    {
        swm::fail(
            folder_.string() + " has no time with the field " + field.c_str()
            + ". Set its initial fields, or run it, first.");
    }

    std::vector<instant> times;
    times.reserve(names.size());
    for (const auto& [value, name] : names)
    {
        times.emplace_back(value, name);
    }
    return times;
}


Foam::instant Foam::storedCase::timeWith(
    const word& field, const std::string& option) const
{
    const std::vector<instant> times = timesWith(field);
    if (option == "first" || option == "latest")
    {
        return option == "first" ? times.front() : times.back();
    }

    wordList names;
    for (const instant& time : times)
    {
        if (swm::isTimeName(option)
            && isSameTime(time.value(), std::stod(option)))
        {
            return time;
        }
        names.append(time.name());
    }
    swm::fail(text(
        folder_.string(),
        " has no time ",
        option,
        " with ",
        field,
        ". Use ",
        alternatives(names),
        '.'));
}


void Foam::storedCase::setTime(const instant& time)
{
    const fs::path name = time.name().c_str();
    for (const fs::path& part : parts())
    {
        if (name != "constant"
            && fs::exists(folder_ / part / name / "polyMesh"))
        {
            swm::fail(
                (folder_ / part / name).string()
                + " has a mesh of its own. Only a mesh that stays "
                  "the same can be read: use the function objects instead.");
        }
        fs::remove_all(
            scratch_.path / part / compat::timeName(*runTime_).c_str());
        show(folder_ / part / name, scratch_.path / part / name);
    }
    runTime_->setTime(time, runTime_->timeIndex() + 1);
}


Foam::dictionary Foam::storedCase::read(const std::string& file) const
{
    const fs::path path = scratch_.path / file;
    const bool isReplaced =
        contains(replacedFiles, word(path.filename().string()));

    IFstream stream(path.string() + (isReplaced ? originalSuffix : ""));
    dictionary contents;
    contents.name() = file;
    if (stream.good())
    {
        contents.read(stream);
    }
    return contents;
}


void Foam::storedCase::within(const std::function<void()>& action) const
{
    setEnv("FOAM_CASE", scratch_.path.string(), true);
    setEnv("FOAM_CASENAME", scratch_.path.filename().string(), true);

    const std::string complaint = catchFatalError(action);
    if (!complaint.empty())
    {
        swm::fail(folder_.string() + ": " + complaint);
    }
}
