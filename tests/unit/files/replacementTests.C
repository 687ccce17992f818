// SPDX-License-Identifier: GPL-3.0-or-later
//
// Files that are replaced together.

#include "files/records/caseLock.H"
#include "files/records/replacement.H"
#include "files/records/scratchFolder.H"
#include "files/text/foamFile.H"
#include "files/text/plainText.H"

#include <gtest/gtest.h>

#include <csignal>
#include <random>
#include <sys/wait.h>
#include <unistd.h>

using namespace swm;
namespace fs = std::filesystem;

namespace
{

constexpr int nParts = 30;

fs::path part(const int i)
{
    // Files, and folders with one
    const std::string name = std::to_string(i);
    return i % 2 == 0 ? fs::path(name) : fs::path(name) / "inside";
}


void replaceAll(const fs::path& folder, const bool keepsOld, const int signal)
{
    replacement files(folder, replacement::ofCase);
    for (int i = 0; i < nParts; ++i)
    {
        writeTextFile(
            files.stage(std::to_string(i)).parent_path() / part(i), "new");
    }
    files.remove("0");
    files.remove("stale");
    files.keepOldIn(keepsOld ? "kept" : "");
    if (write(signal, "!", 1) == 1)
    {
        files.commit();
    }
}

} // namespace


TEST(Replacement, AKillAtAnyMomentLeavesAllOldOrAllNew)
{
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    int nUnfinished = 0;
    for (int trial = 0; trial < 200 && (trial < 40 || nUnfinished < 5); ++trial)
    {
        const scratchFolder folder;
        writeTextFile(folder.path / "stale", "old");
        for (int i = 0; i < nParts; ++i)
        {
            writeTextFile(folder.path / part(i), "old");
        }

        std::array<int, 2> ends{};
        ASSERT_EQ(pipe(ends.data()), 0);
        const bool keepsOld = trial % 2 == 0;
        const pid_t child = fork();
        if (child == 0)
        {
            replaceAll(folder.path, keepsOld, ends[1]);
            _exit(0);
        }
        char staged = 0;
        ASSERT_EQ(read(ends[0], &staged, 1), 1);
        usleep(random() % (100U << trial % 6));
        kill(child, SIGKILL);
        waitpid(child, nullptr, 0);
        close(ends[0]);
        close(ends[1]);

        nUnfinished += replacement::isUnfinishedIn(folder.path);
        const caseLock finishesIt(folder.path);
        const std::string state = readPlainText(folder.path / part(0));
        EXPECT_EQ(fs::exists(folder.path / "stale"), state == "old");
        for (int i = 0; i < nParts; ++i)
        {
            EXPECT_EQ(readPlainText(folder.path / part(i)), state);
            if (keepsOld && state == "new")
            {
                EXPECT_EQ(readPlainText(folder.path / "kept" / part(i)), "old");
            }
        }
    }
}

TEST(Replacement, APromiseIsKeptByWhoeverComesNext)
{
    const scratchFolder folder;
    writeTextFile(folder.path / "a", "old");
    for (const bool isPromised : {false, true})
    {
        {
            replacement files(folder.path, "map");
            writeTextFile(files.stage("a"), "new");
            isPromised ? files.promise() : void();
        }
        EXPECT_EQ(readPlainText(folder.path / "a"), "old");
        const replacement next(folder.path, "map");
        EXPECT_EQ(readPlainText(folder.path / "a"), isPromised ? "new" : "old");
    }
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path), {}), 1);
}
