// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each program that replaces files, cut off while it does.

#include "cases/vof/vofCases.H"

#include <chrono>
#include <random>

using namespace swm;
using namespace swm::test;

namespace
{

struct overwriter
{
    std::string name;

    //- In a folder that has the cases vof and twin, and some terrain
    std::string first;
    std::string again;

    //- What they write
    std::string files;
};

std::ostream& operator<<(std::ostream& os, const overwriter& program)
{
    return os << program.name;
}

const std::string mesh = "new/0 new/constant";
const std::string setMoments = "setMoments -case twin";

std::string withProfile(const std::string& speed)
{
    return "sed 's/(0.5 0 0)/(" + speed
        + " 0 0)/' \"$SWM_DIR/tutorials/damBreak/system/setMomentsDict\" "
          ">twin/system/setMomentsDict && ";
}

const std::vector<overwriter> programs{
    {"rasterToSwm",
     "rasterToSwm 20.asc -mesh -case new",
     "rasterToSwm 30.asc -mesh -case new -overwrite",
     mesh},
    {"surfaceToSwm",
     "surfaceToSwm 20.obj -mesh -case new",
     "surfaceToSwm 30.obj -mesh -case new -overwrite",
     mesh},
    {"swmToRaster",
     "mkdir maps && swmToRaster h maps/h.asc -case twin -cellSize 0.5",
     "swmToRaster h maps/h.asc -case twin -cellSize 0.1 -overwrite",
     "maps/*"},
    {"vofToSwm",
     "vofToSwm vof -case new -nMoments 3",
     "vofToSwm vof -case new -overwrite",
     mesh},
    {"swmToVof", "true", "swmToVof twin -case vof -overwrite", "vof/0"},
    {"swmCompare",
     "swmCompare vof twin -level 1.1",
     "swmCompare vof twin -level 1.2",
     "comparison/*"},
    {"setMoments",
     withProfile("0.1") + setMoments + " && " + withProfile("0.3") + "true",
     setMoments,
     "twin/0"}};

class Overwriter : public testing::TestWithParam<overwriter>
{
};


void writeTerrain(const foamCase& c, const int n)
{
    const std::string size = std::to_string(n);
    std::string grid = "ncols " + size + "\nnrows " + size
        + "\nxllcorner 0\nyllcorner 0\ncellsize 2\n";
    std::string surface;
    for (int k = 0; k < n * n; ++k)
    {
        const std::div_t place = std::div(k, n);
        grid += foamText(std::sin(k)) + '\n';
        surface += "v " + foamText(place.rem) + ' ' + foamText(place.quot) + ' '
            + foamText(0.1 * std::sin(k)) + '\n';
        if (place.rem > 0 && place.quot > 0)
        {
            surface += "f " + foamText(k - n) + ' ' + foamText(k - n + 1) + ' '
                + foamText(k + 1) + ' ' + foamText(k) + '\n';
        }
    }
    writeTextFile(c / (size + ".asc"), grid);
    writeTextFile(c / (size + ".obj"), surface);
}

} // namespace


TEST_P(Overwriter, AKillOrAFullDiskLeavesTheOldOrTheNewOrCanBeFinished)
{
    const overwriter& program = GetParam();
    const foamCase c;
    if (c.attempt("command -v " + program.name).status != 0)
    {
        GTEST_SKIP() << "It is not built.";
    }

    const realVof vof(200, 10);
    writeTerrain(c, 20);
    writeTerrain(c, 30);
    c.run(
        "cp -r " + vof.quoted() + " vof && vofToSwm vof -case twin && "
        + program.first);
    c.run("cp -a . ../start");

    const auto state = [&]
    {
        return c
            .attempt("find " + program.files + " -type f | sort | xargs cksum")
            .log;
    };
    const std::string old = state();
    const auto started = std::chrono::steady_clock::now();
    c.run(program.again);
    const std::chrono::duration<double> whole =
        std::chrono::steady_clock::now() - started;
    const std::string fresh = state();
    ASSERT_NE(old, fresh);

    // A limit on the size of files, which kills or is an error; then kills at
    // random
    std::vector<std::string> mishaps{
        "ulimit -c 0; ulimit -f 2;", "trap '' XFSZ; ulimit -f 2;"};
    std::mt19937 random(program.name.size());
    for (int i = 0; i < 3; ++i)
    {
        const double share = 0.6 + 0.004 * double(random() % 100);
        mishaps.push_back("timeout -s KILL " + foamText(share * whole.count()));
    }
    for (std::size_t i = 0; i < mishaps.size(); ++i)
    {
        SCOPED_TRACE(mishaps[i]);
        c.run("find . -mindepth 1 -delete && cp -a ../start/. .");
        c.run('(' + mishaps[i] + ' ' + program.again + ") 2>&1 | cat");

        const std::string left = state();
        EXPECT_TRUE(
            left == old || (i > 1 && left == fresh)
            || (i != 1 && !c.run("find . -path '*/.swmStage.*/plan'").empty()));
        c.run(program.again);
        EXPECT_EQ(state(), fresh);
        EXPECT_EQ(c.run("find . -name '.swmStage*'"), "");
    }
}

INSTANTIATE_TEST_SUITE_P(
    Each,
    Overwriter,
    testing::ValuesIn(programs),
    testing::PrintToStringParamName());
