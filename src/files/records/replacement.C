// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/records/replacement.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"

#include <fstream>
#include <vector>

namespace fs = std::filesystem;

namespace swm
{
namespace
{

const std::string stagePrefix = ".swmStage.";

// A plan is the folder for the old files, and then each path after its sign.
// All end in a zero byte, which no name has.
const char* const planFile = "plan";
const char* const newFiles = "new";
constexpr char addSign = '+';
constexpr char removeSign = '-';

bool isThere(const fs::path& file)
{
    return fs::exists(fs::symlink_status(file));
}


//- In one step, unless a link leads to another disk
void move(const fs::path& from, const fs::path& to)
{
    fs::create_directories(to.parent_path());
    std::error_code fault;
    fs::rename(from, to, fault);
    if (fault == std::errc::cross_device_link)
    {
        const fs::path copy = to.string() + ".copy~";
        const fs::path spent = from.string() + ".spent~";
        fs::remove_all(copy);
        fs::copy(
            from,
            copy,
            fs::copy_options::recursive | fs::copy_options::copy_symlinks);
        fs::remove_all(to);
        fs::rename(copy, to);
        fs::rename(from, spent);
        fs::remove_all(spent);
    }
    else if (fault)
    {
        fail(
            "cannot replace " + from.filename().string() + ": "
            + fault.message() + ". The same command will finish this.");
    }
}


//- It may have been carried out in part before
void carryOut(const fs::path& stage)
{
    const fs::path folder = stage.parent_path();
    std::ifstream plan(stage / planFile, std::ios::binary);
    std::string kept;
    std::getline(plan, kept, '\0');
    const fs::path bin = kept.empty() ? stage / "old" : folder / kept;

    for (std::string step; std::getline(plan, step, '\0');)
    {
        const fs::path file = step.substr(1);
        const fs::path fresh = stage / newFiles / file;
        const bool adds = step[0] == addSign && isThere(fresh);

        // A file can take another's place with no gap between the two
        if (isThere(folder / file) && !isThere(bin / file)
            && (step[0] == removeSign
                || (adds && (!kept.empty() || fs::is_directory(fresh)))))
        {
            move(folder / file, bin / file);
        }
        if (adds)
        {
            move(fresh, folder / file);
        }
    }
    fs::remove(stage / planFile);
    fs::remove_all(stage);
}


std::vector<fs::path> stagesOfCase(const fs::path& folder)
{
    std::vector<fs::path> stages;
    std::error_code absent;
    for (const fs::path& inside : fs::directory_iterator(folder, absent))
    {
        if (inside.filename().string().rfind(
                stagePrefix + replacement::ofCase, 0)
            == 0)
        {
            stages.push_back(inside);
        }
    }
    return stages;
}

} // namespace
} // namespace swm


swm::replacement::replacement(const path& folder, const std::string& name) :
    stage_(fs::absolute(folder) / (stagePrefix + name))
{
    carryOut(stage_);
}


swm::replacement::~replacement()
{
    std::error_code ignored;
    if (!fs::exists(stage_ / planFile, ignored))
    {
        fs::remove_all(stage_, ignored);
    }
}


fs::path swm::replacement::stage(const path& file)
{
    added_.insert(file);
    path fresh = stage_ / newFiles / file;
    std::error_code toldByTheWriter;
    fs::create_directories(fresh.parent_path(), toldByTheWriter);
    return fresh;
}


fs::path swm::replacement::stageAll()
{
    takesAll_ = true;
    std::error_code toldByTheWriter;
    fs::create_directories(stage_ / newFiles, toldByTheWriter);
    return stage_ / newFiles;
}


void swm::replacement::remove(const path& file)
{
    removed_.insert({file, file.string() + ".gz"});
}


void swm::replacement::promise()
{
    if (takesAll_)
    {
        for (const path& file : fs::directory_iterator(stage_ / newFiles))
        {
            added_.insert(file.filename());
        }
    }

    // Removing what is added too would remove the new one, the second time
    // round
    std::string plan = kept_.string() + '\0';
    for (const path& file : removed_)
    {
        plan += added_.count(file) > 0 || !isThere(stage_.parent_path() / file)
            ? ""
            : removeSign + file.string() + '\0';
    }
    for (const path& file : added_)
    {
        plan += addSign + file.string() + '\0';
    }
    writeTextFile(stage_ / "draft", plan);
    fs::rename(stage_ / "draft", stage_ / planFile);
}


void swm::replacement::withdraw()
{
    fs::remove(stage_ / planFile);
}


void swm::replacement::commit()
{
    if (!fs::exists(stage_ / planFile))
    {
        promise();
    }
    carryOut(stage_);
}


bool swm::replacement::isUnfinishedIn(const path& caseFolder)
{
    // Not those of single fields, which a running solver makes too
    return fs::exists(caseFolder / (stagePrefix + ofCase) / planFile);
}


void swm::replacement::finishIn(const path& caseFolder)
{
    for (const path& stage : stagesOfCase(caseFolder))
    {
        carryOut(stage);
    }
}
