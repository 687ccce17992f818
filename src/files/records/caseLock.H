// SPDX-License-Identifier: GPL-3.0-or-later
//
// Keeps two programs from writing into one case. The system holds the lock, on
// the file .swmFoam.lock, so it ends with the program however that ends.

#ifndef swm_caseLock_H
#define swm_caseLock_H

#include <filesystem>

namespace swm
{

class caseLock
{
public:
    //- Throws std::runtime_error if another program has the case. Does nothing
    //  in a folder that is missing or read-only, or on a disk without locks.
    explicit caseLock(const std::filesystem::path& folder);

    caseLock(const caseLock&) = delete;
    caseLock& operator=(const caseLock&) = delete;

    ~caseLock();

private:
    std::filesystem::path file_;
    int descriptor_ = -1;
};

} // namespace swm

#endif
