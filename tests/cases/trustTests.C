// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a long run relies on.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

class longCase : public shallowCase
{
public:
    longCase() : shallowCase(rectangle({4, 3}, 40, 30), channel)
    {
        stir();
        control("writeInterval", "0.1");
        addFunction("m", "type floodMaps;");
    }

    std::vector<double> result() const
    {
        std::vector<double> all = state();
        const std::vector<double> map = scalars("1/maxDepth");
        all.insert(all.end(), map.begin(), map.end());
        return all;
    }
};

std::vector<double> unbrokenResult()
{
    longCase c;
    c.solve();
    return c.result();
}

double numberAfter(const std::string& log, const std::string& words)
{
    return std::stod(log.substr(log.rfind(words) + words.size()));
}

} // namespace


TEST(Trust, KilledAgainAndAgainItEndsWhereAnUnbrokenRunDoes)
{
    // Most of its time goes into writing
    longCase c;
    for (int time = 1; time <= 9; time += 2)
    {
        c.attempt(
            "swmFoam & until [ -d 0." + std::to_string(time)
            + " ] || ! kill -0 $!; do :; done; sleep 0.00"
            + std::to_string(time - 1) + "; kill -9 $!; wait");
    }
    c.solve();
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

TEST(Trust, HalfWrittenTimesAreSetAside)
{
    const std::vector<double> unbroken = unbrokenResult();
    for (const std::string damage :
         {"truncate -s 9000 0.5/h",
          "rm 0.5/moment2",
          "sed -i /complete/d 0.5/uniform/swmFoam",
          "rm -r 0.5/*"})
    {
        longCase c;
        c.control("endTime", "0.5");
        c.solve();
        c.run(damage);
        EXPECT_THAT(
            c.run("swmCompare . . && cat comparison/errors.csv"),
            testing::Not(HasSubstr("\",0.5,")));

        c.control("endTime", "1");
        EXPECT_THAT(c.solve(), HasSubstr("0.5.incomplete"));
        EXPECT_LT(greatestDifference(c.result(), unbroken), 1e-11) << damage;
    }
}

TEST(Trust, ATimeThatOneRankLacksIsSetAsideOnAll)
{
    longCase c;
    c.control("endTime", "0.5");
    c.decompose(2);
    c.run("swmFoam", 2);
    c.run("rm -r processor1/0.5");
    c.control("endTime", "1");
    c.run("swmFoam", 2);
    c.run("reconstructPar -latestTime");
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

TEST(Trust, FullDiskEndsTheRunWithAMessage)
{
    // No file may grow past 40 blocks
    longCase c;
    EXPECT_TRUE(isRefusal(
        c.attempt("trap '' XFSZ; ulimit -f 40; swmFoam"),
        {"0.1", "disk full"}));
    c.solve();
    EXPECT_LT(greatestDifference(c.result(), unbrokenResult()), 1e-11);
}

TEST(Trust, RestartWithAnotherNKeepsItsMomentsAndSaysSo)
{
    shallowCase c(rectangle({4, 1}, 4, 1), line);
    c.property("bed", "{ type slip; }");
    c.property("nu", "0");
    c.setVector("0/moment1", uniform(vec2{0.2, 0}));
    c.setVector("0/moment2", uniform(vec2{0.1, 0}));
    c.solve();

    c.model("MHSWME", 3);
    c.control("endTime", "2");
    EXPECT_THAT(c.solve(), HasSubstr("has no moment3"));
    EXPECT_NEAR(c.vectors("2/moment2")[1].x, 0.1, 1e-14);

    c.model("MHSWME", 1);
    c.control("endTime", "3");
    EXPECT_THAT(c.solve(), HasSubstr("keeping the first 1"));
    EXPECT_NEAR(c.vectors("3/moment1")[1].x, 0.2, 1e-14);
}

TEST(Trust, AHundredThousandStepsDriftInNeitherVolumeNorMemory)
{
    const auto memoryAfter = [](const std::string& time)
    {
        shallowCase c(rectangle({4, 3}, 8, 6, cellShape::triangles));
        c.stir();
        c.property("bed", "{ type slip; }");
        c.control("adjustTimeStep", "no");
        c.control("deltaT", "0.0078125");
        c.control("endTime", time);
        c.control("writeInterval", time);
        c.addFunction("g", "type gauges; locations ((1 1 0));");
        const std::string log =
            c.run("ASAN_OPTIONS=$ASAN_OPTIONS:quarantine_size_mb=0 swmFoam");
        EXPECT_NEAR(c.volume(time) / c.volume("0"), 1, 1e-12);
        return numberAfter(log, "Memory:");
    };
    EXPECT_NEAR(memoryAfter("800"), memoryAfter("8"), 1000) << "kB";
}

TEST(Trust, WindowsFilesGiveTheSameResultOrNameTheCause)
{
    longCase c;
    c.run("sed -i 's/$/\\r/' system/* 0/* constant/g constant/swmProperties");
    c.run("swmFoam");
    EXPECT_EQ(c.result(), unbrokenResult());

    for (const std::string file :
         {"system/controlDict", "constant/swmProperties", "0/h"})
    {
        const std::string text = readText(c / file);
        writeTextFile(c / file, "\xEF\xBB\xBF" + text);
        EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {file, "byte-order mark"}));
        writeTextFile(c / file, text);
    }
    c.property("nu", "0,001");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"cannot read nu"}));
}

TEST(HandOver, EveryProgramHasHelp)
{
    const foamCase c;
    for (const std::string program :
         {"swmFoam",
          "setMoments",
          "vofToSwm",
          "swmCompare",
          "rasterToSwm",
          "swmToRaster"})
    {
        if (program.find("aster") == std::string::npos
            || c.attempt("command -v " + program).status == 0)
        {
            EXPECT_THAT(
                c.run(program + " -help"), HasSubstr("Usage: " + program));
        }
    }
}

TEST(HandOver, PackageRunsATutorialByItself)
{
    const foamCase c;
    c.run("\"$SWM_DIR/etc/scripts/makePackage\" swmFoam.tar.gz && tar xf "
          "swmFoam.tar.gz");

    // With nothing of the checkout, or of its cache, in reach
    const std::string clean = "env -i PATH=/usr/bin:/bin HOME=$PWD USER=tester "
                              "ASAN_OPTIONS=$ASAN_OPTIONS bash -c ";
    const std::string openFoam = std::getenv("SWM_DEBIAN_DIR") ? ""
        : std::getenv("SWM_CONDA_PSTREAM")
        ? "CONDA_PREFIX=$0 PATH=$0/bin:$PATH; . "
          "$0/etc/conda/activate.d/openfoam*.sh; "
        : ". $0/etc/bashrc; ";
    EXPECT_THAT(
        c.run(
            clean + '\'' + openFoam
            + "swmFoam/tutorials/damBreak/Allrun' \"$WM_PROJECT_DIR\""),
        HasSubstr("damBreak.png"));
}
