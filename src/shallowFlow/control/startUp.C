// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/control/startUp.H"
#include "caseFiles/caseFolder.H"
#include "caseFiles/encodingError.H"
#include "caseFiles/timeRecord.H"
#include "areaCase/refuse.H"
#include "PstreamReduceOps.H"

#include <fstream>
#include <map>

namespace fs = std::filesystem;

void Foam::refuseBadlySavedFiles(const fileName& caseFolder)
{
    const fs::path root = caseFolder.c_str();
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
            if (const auto fault = swm::encodingError(start))
            {
                refuse(folder + '/' + file.filename().string(), *fault);
            }
        }
    }
}


bool Foam::setAsideHalfWrittenTimes(const fileName& rankFolder)
{
    std::map<scalar, fs::path> times;
    std::error_code absent;
    for (const fs::path& folder :
         fs::directory_iterator(rankFolder.c_str(), absent))
    {
        if (swm::isTimeName(folder.filename()) && fs::is_directory(folder))
        {
            times[std::stod(folder.filename())] = folder;
        }
    }

    bool wereAny = false;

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
            break;
        }
        wereAny = true;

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
    return wereAny;
}


void Foam::warnOfUnreadSetFields(const Time& runTime)
{
    if (compat::orgVersion < 14)
    {
        return;
    }

    // As text: it may include files that are no longer there
    std::ifstream file(
        runTime.rootPath() / runTime.globalCaseName() / "system/setFieldsDict");
    const std::string contents(std::istreambuf_iterator<char>(file), {});
    const auto has = [&](const char* word)
    { return contents.find(word) != std::string::npos; };
    if ((has("fieldValues") && !has("zones"))
        || (has("defaultFieldValues") && !has("defaultValues")))
    {
        warn(
            "system/setFieldsDict",
            "this OpenFOAM's setFields passes over defaultFieldValues and "
            "regions, so it has set nothing. "
            "Write defaultValues and zones, as tutorials/damBreak does, and "
            "run it again.");
    }
}
