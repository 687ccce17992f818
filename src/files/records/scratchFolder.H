// SPDX-License-Identifier: GPL-3.0-or-later
//
// A temporary folder, which is removed when this goes.

#ifndef swm_scratchFolder_H
#define swm_scratchFolder_H

#include <filesystem>

namespace swm
{

struct scratchFolder
{
    //- Throws std::runtime_error if it cannot be made
    scratchFolder();

    scratchFolder(const scratchFolder&) = delete;
    scratchFolder& operator=(const scratchFolder&) = delete;

    ~scratchFolder();

    std::filesystem::path path;
};

} // namespace swm

#endif
