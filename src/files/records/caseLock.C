// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/records/caseLock.H"
#include "files/commandLines/commandLine.H"
#include "files/records/replacement.H"

#include <array>
#include <fcntl.h>
#include <fstream>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace
{

//- False if its last holder has removed it since it was opened
bool isStillAt(const int descriptor, const std::filesystem::path& file)
{
    struct stat held = {};
    struct stat named = {};
    return fstat(descriptor, &held) == 0 && stat(file.c_str(), &named) == 0
        && held.st_ino == named.st_ino;
}


std::string thisProcess()
{
    std::array<char, 256> host{};
    gethostname(host.data(), host.size() - 1);
    return "process " + std::to_string(getpid()) + " on " + host.data();
}

} // namespace


swm::caseLock::caseLock(const std::filesystem::path& folder) :
    file_(std::filesystem::absolute(folder / ".swmFoam.lock"))
{
    while ((descriptor_ = open(
                file_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666))
           >= 0)
    {
        if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        {
            close(descriptor_);
            std::string holder;
            std::getline(std::ifstream(file_), holder);
            fail(
                "the case " + folder.string() + " is in use by "
                + (holder.empty() ? "another program" : holder)
                + ". Wait for that to end, or work in a copy.");
        }
        if (isStillAt(descriptor_, file_))
        {
            std::ofstream(file_) << thisProcess() << '\n';
            replacement::finishIn(folder);
            return;
        }
        close(descriptor_);
    }
}


swm::caseLock::~caseLock()
{
    if (descriptor_ >= 0)
    {
        if (isStillAt(descriptor_, file_))
        {
            unlink(file_.c_str());
        }
        close(descriptor_);
    }
}
