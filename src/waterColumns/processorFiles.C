// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/processorFiles.H"
#include "decomposedBlockData.H"
#include "IFstream.H"

#include <regex>

namespace fs = std::filesystem;

namespace
{

//- processor3, processors8, or processors8_4-7 for a group of ranks
const std::regex folderName(
    "processor(?:[0-9]+|s([0-9]+)(?:_([0-9]+)-([0-9]+))?)");

} // namespace


std::vector<std::string> Foam::processorFolders(const fs::path& folder)
{
    std::vector<std::string> names;
    for (const fs::path& inside : fs::directory_iterator(folder))
    {
        if (std::regex_match(inside.filename().string(), folderName)
            && fs::is_directory(inside))
        {
            names.push_back(inside.filename());
        }
    }
    std::sort(names.begin(), names.end());
    return names;
}


Foam::autoPtr<Foam::ISstream> Foam::openProcessorFile(
    const Time& runTime, const label rank, const fileName& file)
{
    IOobject header(file.name(), file.path(), runTime);
    const auto open = [&](const std::string& folder)
    {
        autoPtr<ISstream> stream(new IFstream(runTime.path() / folder / file));
        if (!stream->good() || !header.readHeader(stream()))
        {
            stream.clear();
        }
        return stream;
    };

    // The collated file comes first, as it does in OpenFOAM
    autoPtr<ISstream> part;
    std::string nRanks;
    for (const std::string& folder : processorFolders(runTime.path().c_str()))
    {
        std::smatch numbers;
        std::regex_match(folder, numbers, folderName);
        if (!numbers[1].matched || !isFile(runTime.path() / folder / file))
        {
            continue;
        }
        if (!nRanks.empty() && nRanks != numbers[1])
        {
            refuse(
                file,
                "both processors",
                nRanks,
                " and ",
                folder,
                " have this file. Move away the one that you do not mean.");
        }
        nRanks = numbers[1];

        const label first = numbers[2].matched ? std::stoi(numbers[2]) : 0;
        const label last =
            numbers[3].matched ? std::stoi(numbers[3]) : std::stoi(nRanks) - 1;
        if (autoPtr<ISstream> whole = open(folder);
            whole.valid() && first <= rank && rank <= last)
        {
            part =
                decomposedBlockData::readBlock(rank - first, whole(), header);
        }
    }
    if (nRanks.empty())
    {
        return open(text("processor", rank));
    }
    return part;
}
