// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/records/timeRecord.H"
#include "files/text/foamFile.H"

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


std::string asLines(const std::vector<std::string>& names)
{
    std::string text;
    for (const std::string& name : names)
    {
        text += name + '\n';
    }
    return text;
}


//- Whether it begins as one of OpenFOAM's does, or could have
bool isFoamFile(const fs::path& file)
{
    const int first = std::ifstream(file).get();
    return file.extension() == ".gz" || first == '/' || first == EOF;
}

} // namespace


bool swm::isEndOfFoamFile(std::string tail)
{
    tail.erase(tail.find_last_not_of(" \r\n") + 1);
    const auto endsWith = [&tail](const std::string& end)
    {
        return tail.size() >= end.size()
            && tail.rfind(end) == tail.size() - end.size();
    };

    // OpenFOAM ends a file with a line of stars, and an editor may leave it at
    // the brace before that. A collated one closes its last rank's block there.
    return endsWith("** //") || endsWith("\n}") || endsWith("}\n)")
        || endsWith("\n\n)");
}


bool swm::isWholeFoamFile(const fs::path& file, const gzipTest& test)
{
    if (const fs::path packed = file.string() + ".gz";
        !fs::exists(file) && fs::exists(packed))
    {
        return !test || test(packed);
    }

    std::ifstream stream(file, std::ios::binary | std::ios::ate);
    std::string tail(std::clamp<std::streamoff>(stream.tellg(), 0, 16), ' ');
    stream.seekg(-std::streamoff(tail.size()), std::ios::end)
        .read(tail.data(), std::streamsize(tail.size()));
    return isEndOfFoamFile(tail);
}


void swm::beginTimeRecord(
    const fs::path& time, const std::vector<std::string>& fields)
{
    writeTextFile(time / recordFile, asLines(fields));
}


void swm::endTimeRecord(
    const fs::path& time, const std::vector<std::string>& further)
{
    writeTextFile(
        time / recordFile, asLines(further) + lastLine + '\n', std::ios::app);
}


bool swm::hasTimeRecord(const fs::path& time)
{
    return fs::exists(time / recordFile);
}


std::string swm::faultyFile(const fs::path& time, const gzipTest& test)
{
    for (const std::string& name : readRecord(time))
    {
        if (name != lastLine && !isWholeFoamFile(time / name, test))
        {
            return name;
        }
    }
    return "";
}


std::string swm::faultyNewFile(const fs::path& time, const gzipTest& test)
{
    const auto begun = fs::last_write_time(time / recordFile);
    for (fs::path file : fs::recursive_directory_iterator(time))
    {
        if (fs::is_regular_file(file) && fs::last_write_time(file) >= begun
            && isFoamFile(file)
            && !isWholeFoamFile(
                file.extension() == ".gz" ? file.replace_extension() : file,
                test))
        {
            return file.lexically_relative(time);
        }
    }
    return faultyFile(time);
}


bool swm::isHalfWritten(const fs::path& time, const gzipTest& test)
{
    if (!hasTimeRecord(time))
    {
        const fs::recursive_directory_iterator inside(time);
        return std::all_of(
            begin(inside),
            end(inside),
            [](const fs::path& path) { return fs::is_directory(path); });
    }

    const std::vector<std::string> record = readRecord(time);
    return record.empty() || record.back() != lastLine
        || !faultyFile(time, test).empty();
}
