// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/fields/storedFiles.H"
#include "cases/entries/refuse.H"
#include "compat/writing.H"
#include "files/records/caseFolder.H"
#include "files/records/replacement.H"
#include "files/records/timeRecord.H"

#include "IFstream.H"

#include <array>
#include <fstream>

namespace fs = std::filesystem;

bool Foam::isWholeGzip(const fs::path& file)
{
    std::string tail;
    std::uint32_t size = 0;
    const auto unpack = [&]
    {
        IFstream stream(fileName((file.parent_path() / file.stem()).string()));
        std::array<char, 65536> part{};
        while (stream.stdStream())
        {
            const auto n =
                stream.stdStream().read(part.data(), part.size()).gcount();
            size += n;
            tail.erase(0, tail.size() - std::min<std::size_t>(tail.size(), 64));
            tail.append(part.data(), n);
        }
    };
    catchFatalError(unpack);

    // The format ends in that size, with its lowest byte first
    std::ifstream packed(file, std::ios::binary);
    packed.seekg(-4, std::ios::end);
    for (int shift = 0; shift < 32; shift += 8)
    {
        size -= std::uint32_t(packed.get()) << shift;
    }
    return size == 0 && swm::isEndOfFoamFile(tail);
}


void Foam::writeOrRefuse(const regIOobject& object)
{
    const Time& runTime = object.time();
    const fs::path root =
        (runTime.rootPath() / runTime.globalCaseName()).c_str();
    const fs::path time = compat::writtenFolder(runTime).c_str();
    const fs::path file = time / object.local().c_str() / object.name().c_str();
    const auto ranks = swm::ranksOf(time.parent_path().filename());
    const bool isWriter =
        !ranks || ranks->count == 0 || ranks->first == Pstream::myProcNo();

    // OpenFOAM writes in place. So a copy of the old file is promised its place
    // back, until the new one is whole.
    std::optional<swm::replacement> undo;
    bool wrote = true;
    try
    {
        for (const fs::path old : {file.string(), file.string() + ".gz"})
        {
            if (isWriter && !undo && fs::is_regular_file(old))
            {
                undo.emplace(
                    root, text(swm::replacement::ofCase, Pstream::myProcNo()));
                fs::copy(old, undo->stage(old.lexically_relative(root)));
                undo->remove(file.lexically_relative(root));
                undo->promise();
            }
        }
    }
    catch (const std::runtime_error&)
    {
        undo.reset();
        wrote = false;
    }

    if (wrote)
    {
        compat::writeInForeground();
        wrote =
            catchFatalError([&] { wrote = object.write(); }).empty() && wrote;
        const bool isChecked = object.instance() == compat::timeName(runTime)
            && fileHandler().type() == "uncollated";
        wrote =
            wrote && (!isChecked || swm::isWholeFoamFile(file, isWholeGzip));
        if (undo)
        {
            wrote ? undo->withdraw() : undo->commit();
        }
        else if (isChecked && !wrote)
        {
            fs::remove(file);
            fs::remove(file.string() + ".gz");
        }
    }
    undo.reset();
    if (!wrote)
    {
        refuse(
            casePath(object),
            "cannot write the file. Is the disk full, or the folder "
            "read-only?");
    }
}
