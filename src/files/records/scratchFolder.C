// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/records/scratchFolder.H"
#include "files/commandLines/commandLine.H"

swm::scratchFolder::scratchFolder()
{
    std::string pattern =
        std::filesystem::temp_directory_path() / "swmCase.XXXXXX";
    if (!mkdtemp(pattern.data()))
    {
        fail(
            "cannot make the folder " + pattern
            + ". Set TMPDIR to one that can be written.");
    }
    path = pattern;
}


swm::scratchFolder::~scratchFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
}
