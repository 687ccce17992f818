// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/startUp.H"
#include "files/records/caseFolder.H"
#include "files/text/encodingError.H"
#include "files/records/timeRecord.H"
#include "cases/entries/refuse.H"
#include "cases/fields/storedFiles.H"
#include "files/records/caseLock.H"
#include "solver/control/heldTraps.H"
#include "PstreamReduceOps.H"

#include <fstream>
#include <map>
#include <iostream>

namespace fs = std::filesystem;

namespace Foam
{
namespace
{

//- A folder of one time that holds this rank's fields
struct storedPart
{
    fs::path folder;

    //- Collated files are left to the first of their ranks
    bool isOwn;
};


std::multimap<scalar, storedPart> storedParts(const fs::path& rankFolder)
{
    std::multimap<scalar, storedPart> parts;
    const auto add = [&parts](const fs::path& folder, const bool isOwn)
    {
        for (const auto& [time, path] : swm::timeFolders(folder))
        {
            parts.emplace(time, storedPart{path, isOwn});
        }
    };

    add(rankFolder, true);
    if (Pstream::parRun())
    {
        const label rank = Pstream::myProcNo();
        std::error_code absent;
        for (const fs::path& folder :
             fs::directory_iterator(rankFolder.parent_path(), absent))
        {
            const auto ranks = swm::ranksOf(folder.filename());
            if (ranks && ranks->count == Pstream::nProcs()
                && ranks->first <= rank && rank <= ranks->last)
            {
                add(folder, ranks->first == rank);
            }
        }
    }
    return parts;
}

} // namespace
} // namespace Foam


void Foam::refuseUnreadablePath(const int argc, char* argv[])
{
    fs::path folder = fs::current_path();
    for (int i = 1; i + 1 < argc; ++i)
    {
        folder /= std::string(argv[i]) == "-case" ? argv[i + 1] : "";
    }

    const std::string path = folder;
    if (!std::all_of(path.begin(), path.end(), fileName::valid))
    {
        std::cerr << "The path of the case, " << folder
                  << ", has a space or a quote, which this OpenFOAM cannot "
                     "take. Rename the folder, or give -case a link to it.\n";
        std::exit(1);
    }
}


void Foam::lockCase(const fileName& caseFolder)
{
    try
    {
        if (Pstream::master())
        {
            // Static, so that a refusal removes its file too
            static const swm::caseLock lock(caseFolder.c_str());
        }
    }
    catch (const std::runtime_error& fault)
    {
        refuse(".swmFoam.lock", fault.what());
    }

    // No other rank may touch the case before that
    returnReduce(true, andOp<bool>());
}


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
    std::multimap<scalar, storedPart> parts = storedParts(rankFolder.c_str());
    bool wereAny = false;

    // The first time stays, whatever it is like
    const scalar first = returnReduce(
        parts.empty() ? GREAT : parts.begin()->first, minOp<scalar>());
    for (;;)
    {
        const scalar latest = returnReduce(
            parts.empty() ? -GREAT : parts.rbegin()->first, maxOp<scalar>());
        const auto [begin, end] = parts.equal_range(latest);

        // Beside collated files, OpenFOAM may leave an empty folder for the
        // rank
        bool hasWhole = false;
        bool hasBroken = false;
        for (auto part = begin; part != end; ++part)
        {
            const fs::path& folder = part->second.folder;
            const bool isWhole = !swm::isHalfWritten(folder, isWholeGzip);
            hasWhole = hasWhole || isWhole;
            hasBroken = hasBroken || (!isWhole && swm::hasTimeRecord(folder));
        }
        if (latest <= first
            || returnReduce(hasWhole && !hasBroken, andOp<bool>()))
        {
            break;
        }

        wereAny = true;
        warn(
            text(latest),
            "this time was not written to its end. It is set aside as ",
            latest,
            ".incomplete.");
        for (auto part = begin; part != end; ++part)
        {
            if (part->second.isOwn)
            {
                fs::rename(
                    part->second.folder,
                    swm::unusedName(
                        part->second.folder.string() + ".incomplete"));
            }
        }
        parts.erase(begin, end);
    }
    return wereAny;
}


std::unique_ptr<Foam::Time> Foam::readTime(const argList& args)
{
    Info << "Create time\n" << endl;
    const heldTraps traps;
    return std::make_unique<Time>(Time::controlDictName, args);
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
