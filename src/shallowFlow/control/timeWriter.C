// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/control/timeWriter.H"
#include "caseFiles/timeRecord.H"
#include "areaCase/fieldFiles.H"

namespace Foam
{
namespace
{

[[noreturn]] void refuseDisk(const fileName& path)
{
    refuse(
        casePath(path),
        "cannot write. Is the disk full, or the folder read-only? A restart "
        "will go on from the last time that is whole.");
}

template<class Action>
void orRefuse(const fileName& folder, const Action& action)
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

} // namespace
} // namespace Foam


Foam::timeWriter::timeWriter(const Time& runTime, const label nMoments) :
    runTime_(runTime), nMoments_(nMoments)
{
}


void Foam::timeWriter::begin()
{
    // Collated files lie elsewhere, and may be written later
    const fileName folder = runTime_.timePath();
    const bool isRecorded = fileHandler().type() == "uncollated";

    if (isRecorded)
    {
        std::vector<std::string> fields{"h"};
        for (label i = 0; i <= nMoments_; ++i)
        {
            fields.push_back(momentName(i));
        }
        orRefuse(folder, [&] { swm::beginTimeRecord(folder.c_str(), fields); });
        unfinished_ = folder;
    }
}


void Foam::timeWriter::requireWhole(const fileName& folder)
{
    const std::string faulty = swm::faultyFile(folder.c_str());
    if (!faulty.empty())
    {
        refuseDisk(folder / faulty);
    }
}


void Foam::timeWriter::write()
{
    bool wrote = false;
    catchFatalError([&] { wrote = runTime_.write(); });
    requireWhole(runTime_.timePath());
    if (!wrote)
    {
        refuseDisk(runTime_.timePath());
    }
}


void Foam::timeWriter::finish()
{
    if (!unfinished_.empty())
    {
        requireWhole(unfinished_);
        orRefuse(
            unfinished_, [this] { swm::endTimeRecord(unfinished_.c_str()); });
        unfinished_.clear();
    }
}
