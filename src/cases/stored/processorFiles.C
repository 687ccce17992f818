// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/stored/processorFiles.H"
#include "files/records/caseFolder.H"
#include "decomposedBlockData.H"
#include "IFstream.H"

namespace fs = std::filesystem;

std::vector<std::string> Foam::processorFolders(const fs::path& folder)
{
    std::vector<std::string> names;
    for (const fs::path& inside : fs::directory_iterator(folder))
    {
        if (swm::ranksOf(inside.filename()) && fs::is_directory(inside))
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
    int nRanks = 0;
    for (const std::string& folder : processorFolders(runTime.path().c_str()))
    {
        const auto [first, last, count] = *swm::ranksOf(folder);
        if (count == 0 || !isFile(runTime.path() / folder / file))
        {
            continue;
        }
        if (nRanks > 0 && nRanks != count)
        {
            refuse(
                file,
                "both processors",
                nRanks,
                " and ",
                folder,
                " have this file. Move away the one that you do not mean.");
        }
        nRanks = count;

        if (autoPtr<ISstream> whole = open(folder);
            whole.valid() && first <= rank && rank <= last)
        {
            part =
                decomposedBlockData::readBlock(rank - first, whole(), header);
        }
    }
    if (nRanks == 0)
    {
        return open(text("processor", rank));
    }
    return part;
}
