// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a long run relies on.


#include "cases/longCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

double numberAfter(const std::string& log, const std::string& words)
{
    return std::stod(log.substr(log.rfind(words) + words.size()));
}

} // namespace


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

TEST(HandOver, SetUpNeedsNoHomeAndHidesNoSiteFolder)
{
    const foamCase c;
    c.run("env -i PATH=/usr/bin:/bin bash -euc \". "
          "$SWM_DIR/etc/scripts/runFunctions\"");

    c.run("mkdir -p foam/wmake foam/site/etc/caseDicts && touch "
          "foam/site/etc/caseDicts/mine");
    c.run("env -i PATH=/usr/bin:/bin HOME=$PWD WM_PROJECT_DIR=$PWD/foam "
          "WM_PROJECT_VERSION=v2412 FOAM_USER_APPBIN=/none "
          "FOAM_USER_LIBBIN=/none "
          "bash -euc \". $SWM_DIR/etc/bashrc; . $SWM_DIR/etc/bashrc; cd "
          "\\$WM_PROJECT_SITE/etc/caseDicts; cat mine functions/gauges\"");
}
