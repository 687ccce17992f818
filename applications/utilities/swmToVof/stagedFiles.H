// SPDX-License-Identifier: GPL-3.0-or-later
//
// Changes to a case that are made together, once all of them have been written.
// Whatever they replace goes to a folder of its own in the case.

#ifndef swm_stagedFiles_H
#define swm_stagedFiles_H

#include "files/records/replacement.H"

#include <optional>
#include <vector>

namespace swm
{

//- All paths start in the case
class stagedFiles
{
public:
    //- Unless the changes are real, it writes nothing in the case
    stagedFiles(const std::filesystem::path& caseFolder, bool isReal);

    void add(const std::filesystem::path& file, const std::string& text);

    //- Unless it is there
    void addFolder(const std::filesystem::path& folder)
    {
        folders_.push_back(folder);
    }

    //- A field of the whole case, given its text without a header
    void addField(
        const std::filesystem::path& file,
        const std::string& className,
        const std::string& body);

    //- The same for all ranks, collated if the old one is
    void addFieldOfRanks(
        const std::filesystem::path& file,
        const std::string& className,
        const std::vector<std::string>& bodies);

    //- A file, compressed or not, or a folder; if it is there
    void setAside(const std::filesystem::path& old);

    //- Returns the folder with the old files
    std::filesystem::path commit();

private:
    std::filesystem::path case_;
    std::optional<replacement> files_;
    std::vector<std::filesystem::path> folders_;
};

} // namespace swm

#endif
