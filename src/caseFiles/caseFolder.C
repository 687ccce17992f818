// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles/caseFolder.H"
#include "caseFiles/commandLine.H"

#include <cmath>

namespace fs = std::filesystem;

namespace
{

std::vector<fs::path> partsOfCase(const fs::path& folder)
{
    std::vector<fs::path> parts;
    std::error_code absent;
    for (const fs::path& inside : fs::directory_iterator(folder, absent))
    {
        const std::string name = inside.filename();
        if (name == "system" || name == "constant" || name == "postProcessing"
            || swm::isTimeName(name)
            || (name.rfind("processor", 0) == 0
                && name.find_first_not_of("s0123456789_-", 9)
                    == std::string::npos))
        {
            parts.push_back(inside);
        }
    }
    return parts;
}

} // namespace


bool swm::isTimeName(const std::string& name)
{
    char* end = nullptr;
    return std::isfinite(std::strtod(name.c_str(), &end)) && *end == '\0'
        && !name.empty();
}


std::string swm::firstTime(const fs::path& folder)
{
    std::string first;
    for (const fs::path& part : partsOfCase(folder))
    {
        const std::string name = part.filename();
        first = isTimeName(name)
                && (first.empty() || std::stod(name) < std::stod(first))
            ? name
            : first;
    }
    return first.empty() ? "0" : first;
}


void swm::checkRoomForCase(const fs::path& folder, const bool replace)
{
    if (partsOfCase(folder).empty())
    {
        return;
    }
    if (!fs::exists(folder / "constant/swmProperties"))
    {
        fail(
            folder.string()
            + " holds a case that is not swmFoam's. Name a new folder with "
              "-case.");
    }
    if (!replace)
    {
        fail(
            folder.string()
            + " already holds a case. Name a new folder with -case, or give "
              "-overwrite.");
    }
}


void swm::clearCase(const fs::path& folder)
{
    for (const fs::path& part : partsOfCase(folder))
    {
        fs::remove_all(part);
    }
}
