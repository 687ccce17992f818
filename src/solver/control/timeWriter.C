// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/timeWriter.H"
#include "files/records/timeRecord.H"
#include "cases/fields/fieldFiles.H"
#include "cases/fields/storedFiles.H"
#include "files/records/caseFolder.H"
#include "compat/writing.H"

#include <utility>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

[[noreturn]] void refuseDisk(const fs::path& path)
{
    refuse(
        casePath(path.string()),
        "cannot write. Is the disk full, or the folder read-only? A restart "
        "will go on from the last time that is whole.");
}

template<class Action>
void orRefuse(const fs::path& folder, const Action& action)
{
    try
    {
        action();
    }
    catch (const std::runtime_error&)
    {
        refuseDisk(folder);
    }
}


void waitForAllRanks()
{
    returnReduce(true, andOp<bool>());
}

} // namespace
} // namespace Foam


Foam::timeWriter::timeWriter(const Time& runTime, const label nMoments) :
    runTime_(runTime), nMoments_(nMoments), lastName_(compat::timeName(runTime))
{
}


void Foam::timeWriter::begin()
{
    compat::writeSettings::stopPurging(runTime_);
    compat::writeInForeground();

    isMarked_ = false;
    lastName_ = compat::timeName(runTime_);
    unfinished_ = compat::writtenFolder(runTime_).c_str();
    const auto ranks = swm::ranksOf(unfinished_.parent_path().filename());
    isCollated_ = ranks && ranks->count > 0;
    isWriter_ = !isCollated_ || ranks->first == Pstream::myProcNo();

    if (isWriter_)
    {
        std::vector<std::string> fields{"h"};
        for (label i = 0; i <= nMoments_; ++i)
        {
            fields.push_back(momentName(i));
        }
        orRefuse(
            unfinished_, [&] { swm::beginTimeRecord(unfinished_, fields); });
    }
}


void Foam::timeWriter::write()
{
    bool wrote = false;
    catchFatalError([&] { wrote = runTime_.write(); });
    if (!wrote)
    {
        refuseDisk(unfinished_);
    }
}


void Foam::timeWriter::markComplete() const
{
    if (const std::string faulty = swm::faultyNewFile(unfinished_, isWholeGzip);
        !faulty.empty())
    {
        refuseDisk(unfinished_ / faulty);
    }

    // From uncollated times, people remove the maps to start them afresh
    std::vector<std::string> maps;
    for (const char* name : {"maxDepth", "maxSpeed", "arrivalTime"})
    {
        if (isCollated_ && fs::exists(unfinished_ / name))
        {
            maps.emplace_back(name);
        }
    }
    swm::endTimeRecord(unfinished_, maps);
}


void Foam::timeWriter::purge()
{
    const label nKept =
        compat::getOrDefault(runTime_.controlDict(), "purgeWrite", label(0));
    if (nKept <= 0)
    {
        return;
    }
    if (written_.empty() || written_.back() != unfinished_)
    {
        written_.push_back(unfinished_);
    }

    waitForAllRanks();
    for (; label(written_.size()) > nKept; written_.pop_front())
    {
        if (isWriter_)
        {
            // So that a kill leaves no part of it under a time's name
            const fs::path bin = written_.front().parent_path() / ".purged";
            std::error_code absent;
            fs::remove_all(bin, absent);
            fs::rename(written_.front(), bin, absent);
            fs::remove_all(bin, absent);
        }
    }
}


void Foam::timeWriter::mark()
{
    if (unfinished_.empty() || std::exchange(isMarked_, true))
    {
        return;
    }

    waitForAllRanks();
    if (isWriter_)
    {
        orRefuse(unfinished_, [this] { markComplete(); });
    }
}


void Foam::timeWriter::finish()
{
    if (!unfinished_.empty())
    {
        mark();
        purge();
        unfinished_.clear();
    }
}


void Foam::timeWriter::endRun()
{
    finish();
    if (lastName_ != compat::timeName(runTime_))
    {
        warn(
            "system/controlDict",
            "the run has ended at ",
            compat::timeName(runTime_),
            ", but nothing after ",
            lastName_,
            " was written. Choose a writeInterval that ends there.");
    }
}
