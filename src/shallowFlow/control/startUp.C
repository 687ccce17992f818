// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/control/startUp.H"
#include "caseFiles/caseFolder.H"
#include "caseFiles/savingFault.H"
#include "caseFiles/timeRecord.H"
#include "shallowFlow/input/refuse.H"
#include "PstreamReduceOps.H"

#include <fstream>
#include <map>

namespace fs = std::filesystem;

void Foam::refuseBadlySavedFiles(const argList& args)
{
    const fs::path root = (args.rootPath() / args.globalCaseName()).c_str();
    for (const std::string& folder :
         {std::string("system"), std::string("constant"), swm::firstTime(root)})
    {
        std::error_code absent;
        for (const fs::path& file :
             fs::directory_iterator(root / folder, absent))
        {
            std::string start(65536, ' ');
            std::ifstream(file, std::ios::binary)
                .read(start.data(), std::streamsize(start.size()));
            if (const auto fault = swm::savingFault(start))
            {
                refuse(folder + '/' + file.filename().string(), *fault);
            }
        }
    }
}


void Foam::setAsideHalfWrittenTimes(const argList& args)
{
    std::map<scalar, fs::path> times;
    std::error_code absent;
    for (const fs::path& folder :
         fs::directory_iterator(args.path().c_str(), absent))
    {
        if (swm::isTimeName(folder.filename()) && fs::is_directory(folder))
        {
            times[std::stod(folder.filename())] = folder;
        }
    }

    // The first time stays, whatever it is like
    while (returnReduce(times.size() > 1, orOp<bool>()))
    {
        const scalar latest = returnReduce(
            times.empty() ? -GREAT : times.rbegin()->first, maxOp<scalar>());
        const auto mine = times.find(latest);
        if (returnReduce(
                mine != times.end() && !swm::isHalfWritten(mine->second),
                andOp<bool>()))
        {
            return;
        }

        warn(
            text(latest),
            "this time was not written to its end. It is set aside as ",
            latest,
            ".incomplete.");
        if (mine != times.end())
        {
            mvBak(mine->second.string(), "incomplete");
            times.erase(mine);
        }
    }
}
