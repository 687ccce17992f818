// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/fields/storedFiles.H"
#include "cases/entries/refuse.H"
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
    // Other handlers write on the master, and elsewhere
    const bool isHere = fileHandler().type() == "uncollated";
    const fs::path file =
        (object.time().timePath() / object.local() / object.name()).c_str();

    // What was there comes back if the disk is full
    std::vector<std::pair<fs::path, fs::path>> kept;
    std::error_code failure;
    for (const fs::path old : {file.string(), file.string() + ".gz"})
    {
        if (isHere && fs::is_regular_file(old))
        {
            kept.emplace_back(old, old.string() + ".replaced~");
            fs::rename(old, kept.back().second, failure);
        }
    }

    bool wrote = false;
    catchFatalError([&] { wrote = object.write(); });
    const bool isChecked =
        isHere && object.instance() == compat::timeName(object.time());
    wrote = wrote && (!isChecked || swm::isWholeFoamFile(file, isWholeGzip));

    if (isChecked && !wrote && !failure)
    {
        fs::remove(file, failure);
        fs::remove(file.string() + ".gz", failure);
    }
    for (const auto& [old, copy] : kept)
    {
        wrote&& isChecked ? void(fs::remove(copy, failure))
                          : fs::rename(copy, old, failure);
    }
    if (!wrote)
    {
        refuse(
            casePath(object),
            "cannot write the file. Is the disk full, or the folder "
            "read-only?");
    }
}
