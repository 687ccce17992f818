// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles/timeRecord.H"
#include "caseFiles/foamFile.H"

#include <algorithm>
#include <fstream>
#include <iterator>

namespace fs = std::filesystem;

namespace
{

const char* const recordFile = "uniform/swmFoam";
const std::string lastLine = "complete";

std::vector<std::string> readRecord(const fs::path& time)
{
    std::ifstream file(time / recordFile);
    return {std::istream_iterator<std::string>(file), {}};
}

//- OpenFOAM ends a file with a line of stars, and an editor may leave it at the
//  brace before that. A compressed file has to be taken on trust.
bool endsProperly(const fs::path& path)
{
    std::ifstream file(path, std::ios::binary | std::ios::ate);
    std::string tail(std::clamp<std::streamoff>(file.tellg(), 0, 16), ' ');
    file.seekg(-std::streamoff(tail.size()), std::ios::end)
        .read(tail.data(), std::streamsize(tail.size()));
    tail.erase(tail.find_last_not_of(" \r\n") + 1);

    const auto endsWith = [&tail](const std::string& end)
    {
        return tail.size() >= end.size()
            && tail.rfind(end) == tail.size() - end.size();
    };
    return endsWith("** //") || endsWith("\n}")
        || fs::exists(path.string() + ".gz");
}

} // namespace


void swm::beginTimeRecord(
    const fs::path& time, const std::vector<std::string>& fields)
{
    std::string text;
    for (const std::string& field : fields)
    {
        text += field + '\n';
    }
    writeTextFile(time / recordFile, text);
}


void swm::endTimeRecord(const fs::path& time)
{
    writeTextFile(time / recordFile, lastLine + '\n', std::ios::app);
}


std::string swm::faultyFile(const fs::path& time)
{
    for (const std::string& name : readRecord(time))
    {
        if (name != lastLine && !endsProperly(time / name))
        {
            return name;
        }
    }
    return "";
}


bool swm::isHalfWritten(const fs::path& time)
{
    if (!fs::exists(time / recordFile))
    {
        const fs::recursive_directory_iterator inside(time);
        return std::all_of(
            begin(inside),
            end(inside),
            [](const fs::path& path) { return fs::is_directory(path); });
    }

    const std::vector<std::string> record = readRecord(time);
    return record.empty() || record.back() != lastLine
        || !faultyFile(time).empty();
}
