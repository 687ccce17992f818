// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/stored/storedCase.H"
#include "cases/entries/namedUnits.H"
#include "files/records/caseFolder.H"
#include "files/records/replacement.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"
#include "files/records/timeRecord.H"
#include "compat/stillMesh.H"
#include "cases/stored/processorFiles.H"
#include "IFstream.H"


#include <utility>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- The case's folder, from the root
fs::path located(const fs::path& folder)
{
    if (swm::replacement::isUnfinishedIn(folder))
    {
        swm::fail(
            "a program was stopped while it replaced files in "
            + folder.string() + ". Run it again.");
    }
    if (!fs::is_directory(folder / "system"))
    {
        swm::fail(
            folder.string()
            + " is not an OpenFOAM case: it has no folder system.");
    }
    return fs::canonical(folder);
}


bool hasFile(const fs::path& file)
{
    return fs::exists(file) || fs::exists(file.string() + ".gz");
}


//- While this lives, relative paths start in a folder
class workingFolder
{
public:
    explicit workingFolder(const fs::path& folder) { fs::current_path(folder); }

    workingFolder(const workingFolder&) = delete;
    workingFolder& operator=(const workingFolder&) = delete;

    ~workingFolder()
    {
        std::error_code gone;
        fs::current_path(before_, gone);
    }

private:
    fs::path before_ = fs::current_path();
};


//- The scratch case has its own of these, and shows the case's under this
//  suffix
const wordList replacedFiles{
    "controlDict", "fvSchemes", "fvSolution", "functions"};
const char* const originalSuffix = ".original";

} // namespace
} // namespace Foam


Foam::storedCase::storedCase(const fs::path& folder) :
    name_(folder), folder_(located(folder)), links_(folder_)
{
    linkLastingFiles();
    within([this] { runTime_ = makeTime(""); });
}


std::unique_ptr<Foam::Time> Foam::storedCase::makeTime(
    const std::string& part) const
{
    // Without OpenFOAM's remarks on the scratch case
    const int verbosity = std::exchange(messageStream::level, 0);
    auto clock = std::make_unique<Time>(
        Time::controlDictName,
        fileName(links_.path().parent_path().string()),
        fileName(links_.path().filename().string()) / part);
    messageStream::level = verbosity;
    return clock;
}


bool Foam::storedCase::hasWholeMesh() const
{
    return fs::is_directory(folder_ / "constant/polyMesh");
}


std::vector<const Foam::fvMesh*> Foam::storedCase::rankMeshes()
{
    std::vector<const fvMesh*> meshes;
    within(
        [&]
        {
            for (label rank = 0;
                 openProcessorFile(
                     *runTime_, rank, "constant/polyMesh/boundary")
                     .valid();
                 ++rank)
            {
                if (rank == label(rankMeshes_.size()))
                {
                    rankTimes_.push_back(makeTime(text("processor", rank)));
                    rankMeshes_.push_back(
                        compat::readStillMesh(*rankTimes_.back()));
                }
                meshes.push_back(rankMeshes_[rank].get());
            }
        });
    return meshes;
}


const Foam::fvMesh& Foam::storedCase::mesh() const
{
    if (!mesh_)
    {
        if (!hasWholeMesh())
        {
            swm::fail(
                name_.string()
                + " has no constant/polyMesh. Make the mesh first, or "
                  "reconstruct it.");
        }
        within([this] { mesh_ = compat::readStillMesh(*runTime_); });
    }
    return *mesh_;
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
    const fs::path system = links_.path() / "system";
    for (const fs::path& file : fs::directory_iterator(folder_ / "system"))
    {
        const std::string name = file.filename();
        links_.show(
            file,
            fs::path("system")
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
        links_.show(folder_ / part / "constant", part / "constant");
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
            if (swm::isTimeName(inside.filename())
                && hasFile(inside / field.c_str())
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
            name_.string() + " has no time with the field " + field.c_str()
            + ". Set its initial fields, or run it, first."
            + swm::fieldsText(folder_));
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
        name_.string(),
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
    // Before a time's folder can offer it other points
    if (hasWholeMesh() || rankMeshes_.empty())
    {
        mesh();
    }

    const fs::path name = time.name().c_str();
    for (const fs::path& part : parts())
    {
        const fs::path ownMesh = folder_ / part / name / "polyMesh";
        if (name != "constant"
            && (hasFile(ownMesh / "faces")
                || (hasFile(ownMesh / "points") && !movesRigidly_)))
        {
            swm::fail(
                (name_ / part / name).string()
                + " has a mesh of its own. Only a mesh that keeps its shape "
                  "can "
                  "be read: use the function objects instead.");
        }

        fs::remove_all(
            links_.path() / part / compat::timeName(*runTime_).c_str());
        links_.show(folder_ / part / name, part / name);
    }
    runTime_->setTime(time, runTime_->timeIndex() + 1);
}


Foam::dictionary Foam::storedCase::read(const std::string& file) const
{
    const fs::path path = links_.path() / file;
    const bool isReplaced =
        contains(replacedFiles, word(path.filename().string()));

    IFstream stream(path.string() + (isReplaced ? originalSuffix : ""));
    dictionary contents;
    contents.name() = file;
    if (stream.good())
    {
        contents.read(stream);
        convertUnits(contents);
    }
    return contents;
}


Foam::dictionary Foam::storedCase::functions() const
{
    dictionary all = read("system/functions");
    all.merge(read("system/controlDict").subOrEmptyDict("functions"));
    return all;
}


std::vector<fs::path> Foam::storedCase::regions() const
{
    std::vector<fs::path> folders;
    const dictionary all = functions();
    for (const entry& function : all)
    {
        if (function.isDict()
            && compat::getOrDefault(function.dict(), "type", word::null)
                == "shallowRegion"
            && compat::getOrDefault(function.dict(), "enabled", Switch(true)))
        {
            // With or without quotes
            const auto name =
                entries(function.dict()).read<token>("region", "shallow");
            fileName folder(
                name.isString() ? name.stringToken() : string(text(name)));
            folders.push_back(name_ / folder.expand().c_str());
        }
    }
    return folders;
}


bool Foam::storedCase::isOfOrg() const
{
    const auto has = [this](const char* file)
    { return hasFile(folder_ / file); };
    return has("constant/phaseProperties") || has("constant/momentumTransport");
}


void Foam::storedCase::within(const std::function<void()>& action) const
{
    setEnv("FOAM_CASE", links_.path().string(), true);
    setEnv("FOAM_CASENAME", links_.path().filename().string(), true);


    const std::string complaint = catchFatalError(action);
    if (!complaint.empty())
    {
        swm::fail(name_.string() + ": " + complaint);
    }
}


void Foam::storedCase::inItsFolder(const std::function<void()>& action) const
{
    const workingFolder inCase(links_.path());
    within(action);
}
