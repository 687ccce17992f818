// SPDX-License-Identifier: GPL-3.0-or-later
//
// Shows a case to OpenFOAM through links in a scratch folder.

#ifndef swm_caseLinks_H
#define swm_caseLinks_H

#include "files/records/scratchFolder.H"

namespace Foam
{

class caseLinks
{
public:
    //- Makes a folder for the case. What lies in and around the case is there
    //  too, for its files to include; but not system, constant, the times or the
    //  processor folders.
    explicit caseLinks(const std::filesystem::path& folder);

    const std::filesystem::path& path() const { return path_; }

    //- Links a file or folder under a name in the case. One that this OpenFOAM
    //  could not read is copied, and mended.
    void show(
        const std::filesystem::path& original,
        const std::filesystem::path& name) const;

private:
    //- At most so many characters of a file, which may be compressed
    std::string contents(
        const std::filesystem::path& file, std::size_t most) const;

    bool needsMending(const std::filesystem::path& original) const;

    swm::scratchFolder scratch_;
    std::filesystem::path path_;
};

} // namespace Foam

#endif
