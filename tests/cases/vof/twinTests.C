// SPDX-License-Identifier: GPL-3.0-or-later
//
// vofToSwm and swmCompare.

#include "cases/vof/vofCases.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;
using testing::HasSubstr;
using testing::Not;

namespace
{

const char* const fingerprint = "find . -printf '%p %s %T@\\n' | sort";

//- The numbers in the row of errors.csv that starts with some text
std::vector<double> errorRow(const foamCase& c, const std::string& start)
{
    const std::string csv = readText(c / "comparison/errors.csv");
    const std::size_t first = csv.find('\n' + start) + start.size() + 1;
    std::istringstream row(csv.substr(first, csv.find('\n', first) - first));

    std::vector<double> values;
    for (std::string cell; std::getline(row, cell, ',');)
    {
        values.push_back(cell.empty() ? NAN : std::atof(cell.c_str()));
    }
    return values;
}

//- The columns of errors.csv after the time
enum
{
    hL1,
    hL2,
    hLinf,
    uL1,
    profileL1 = 6,
    frontPosition = 9
};

} // namespace


TEST(VofToSwm, CarriesOverBedWaterInletAndLiquid)
{
    madeUpVof vof(rectangle({4, 2}, 8, 8), -0.05, channel, "a VOF's case");
    vof.fill(
        [](double) { return 1.1; },
        uniform(0.3),
        {{"left", "type fixedValue; value uniform (0.5 0 0);"}});
    vof.control("writeInterval", "0.5");
    const std::string before = vof.run(fingerprint);

    const foamCase twin;
    EXPECT_THAT(
        twin.run("vofToSwm " + vof.quoted() + " -nMoments 3"),
        HasSubstr("bed front: noSlip"));
    EXPECT_EQ(vof.run(fingerprint), before);

    EXPECT_THAT(twin.values("0/h"), Each(DoubleNear(1.1, 1e-12)));
    EXPECT_NEAR(twin.values("0/zb").at(7), -0.05 * 3.75, 1e-12);
    EXPECT_NEAR(twin.values("0/Um").at(0), 0.3, 1e-12);
    EXPECT_NEAR(twin.values("0/Um", "left").at(0), 0.5, 1e-12);
    EXPECT_THAT(
        readText(twin / "constant/swmProperties"),
        testing::ContainsRegex("nu +2e-06;\nrho +990;"));

    twin.run("swmFoam");
    EXPECT_THAT(twin.values("0.5/moment3"), testing::SizeIs(24));
}

TEST(VofToSwm, ReadsADecomposedTimeAndKeepsCyclicPatches)
{
    madeUpVof vof(
        rectangle({4, 2}, 8, 4), 0, {"cyclic", "cyclic", "wall", "patch"});
    vof.fill(
        [](const double x) { return 1 + 0.1 * x; },
        uniform(0.3),
        {{"front", "type slip;"}},
        "0.5");
    vof.decompose(2, 2);
    vof.run("rm -r 0.5");

    const foamCase twin;
    EXPECT_THAT(
        twin.run("vofToSwm " + vof.quoted() + " -time 0.5 -model SWE"),
        HasSubstr("left: cyclic"));
    EXPECT_NEAR(twin.values("0.5/h").at(6), 1.325, 1e-12);
    EXPECT_THAT(readText(twin / "constant/swmProperties"), HasSubstr(" slip;"));
    twin.run("swmFoam");
}

TEST(VofToSwm, FindsTheSidesOfLeaningCellsAndAFlowRate)
{
    polygonMesh section = rectangle({4, 2}, 16, 1);
    for (int i = 1; i < 16; ++i)
    {
        section.points[17 + i].x = 3.9 + i / 160.0;
    }
    const madeUpVof vof(section);
    vof.fill(
        [](double) { return 1; },
        uniform(0.0),
        {{"left",
          "type flowRateInletVelocity; volumetricFlowRate constant 0.25;"}});
    vof.condition("alpha.water", "left", "type fixedValue; value uniform 1;");

    const foamCase twin;
    const std::string log = twin.run("vofToSwm " + vof.quoted());
    EXPECT_THAT(log, Not(HasSubstr("bedRim")));
    EXPECT_THAT(log, HasSubstr("patch back: where it is a lid"));

    twin.run("echo 'functions { #includeFunc waterBalance\n}' "
             ">>system/controlDict && swmFoam");
    EXPECT_NEAR(
        twin.rows("waterBalance/0/waterBalance.dat").back().at(2),
        -0.25,
        1e-10);
}

TEST(VofToSwm, ReadsTheFilesOfOpenfoamOrg)
{
    const madeUpVof vof(rectangle({4, 2}, 4, 4));
    vof.fill([](double) { return 1; }, uniform(0.0));
    writeFoamFile(vof / "constant/phaseProperties", "phases (oil air);");
    writeFoamFile(
        vof / "constant/physicalProperties.oil",
        "viscosityModel constant; nu 0.25; rho 900;");
    writeFoamFile(
        vof / "constant/physicalProperties.air",
        "viscosityModel constant; nu 1; rho 1;");
    vof.run("rm constant/transportProperties && mv 0/alpha.water 0/alpha.oil "
            "&& sed -i '/version/d' $(find . -type f)");

    const foamCase twin;
    EXPECT_THAT(
        twin.run("vofToSwm " + vof.quoted()), HasSubstr("nu 0.25, rho 900"));
}

TEST(VofToSwm, OverwritesNothingUnlessToldTo)
{
    const madeUpVof vof(rectangle({4, 2}, 4, 4));
    vof.fill([](double) { return 1; }, uniform(0.0));
    const std::string command = "vofToSwm " + vof.quoted();

    const foamCase twin;
    twin.run(command + " && touch notes");
    const std::string before = twin.run(fingerprint);
    EXPECT_TRUE(isRefusal(twin.attempt(command), {"-overwrite"}));
    EXPECT_TRUE(isRefusal(
        twin.attempt(command + " -overwrite -bed back"), {"back", "front"}));
    EXPECT_TRUE(isRefusal(
        twin.attempt(command + " -overwrite -time 7"), {"no time 7"}));
    EXPECT_TRUE(isRefusal(
        twin.attempt(command + " -overwrite -model SWE -nMoments 1"),
        {"-nMoments"}));
    EXPECT_EQ(twin.run(fingerprint), before);

    twin.run(
        command
        + " -overwrite -model MSWE && test -f notes && test ! -f 0/moment1");
    EXPECT_TRUE(isRefusal(
        vof.attempt("vofToSwm . -overwrite"), {"lies in the VOF case"}));
    EXPECT_TRUE(isRefusal(vof.attempt("swmFoam"), {"vofToSwm"}));
}

TEST(SwmCompare, NormsAreTheClosedFormsOnAnotherMesh)
{
    shallowCase reference(rectangle({4, 3}, 4, 3));
    shallowCase finer(shuffled(rectangle({4, 3}, 8, 6)));
    finer.setScalar("0/h", [](const vec2& x) { return x.x < 1 ? 1.2 : 1; });
    finer.setVector("0/Um", uniform(vec2{0.3, -0.4}));
    shallowCase sheared(rectangle({4, 3}, 4, 3));
    sheared.setVector("0/moment1", uniform(vec2{0.9, 0}));

    reference.run(
        "ln -s " + finer.quoted() + " finer && ln -s " + sheared.quoted()
        + " sheared");
    EXPECT_THAT(
        reference.run("swmCompare . finer sheared"),
        HasSubstr("finer has another mesh"));

    const std::vector<double> errors = errorRow(reference, "\"finer\",0,");
    EXPECT_LT(
        greatestDifference(
            {&errors[hL1], &errors[uL1 + 1]}, {0.05, 0.1, 0.2, 0.5}),
        1e-9);
    EXPECT_NEAR(errorRow(reference, "\"sheared\",0,")[profileL1], 0.4, 1e-9);
    EXPECT_THAT(
        readText(reference / "comparison/index.html"), HasSubstr("<h2>Maps"));
}

TEST(SwmCompare, NamesStayText)
{
    const shallowCase c(rectangle({4, 1}, 4, 1), line);
    const std::string name = "=<b> \"a\", it's `touch hit` $(touch hit) @x";
    std::filesystem::create_directory_symlink(".", c / name);
    c.run("swmCompare . =*");

    EXPECT_FALSE(std::filesystem::exists(c / "hit"));
    EXPECT_THAT(readText(c / "comparison/index.html"), Not(HasSubstr("<b> ")));
    EXPECT_THAT(
        readText(c / "comparison/errors.csv"),
        HasSubstr("\n\"./=<b> \"\"a\"\", it's"));
}

TEST(SwmCompare, RefusesWhatItCannotCompare)
{
    const shallowCase c(rectangle({4, 1}, 4, 1), line);
    const shallowCase later(rectangle({4, 1}, 4, 1), line);
    later.run("mv 0 5");
    EXPECT_TRUE(isRefusal(
        c.attempt("swmCompare . " + later.quoted()), {"shares no time"}));
    EXPECT_TRUE(isRefusal(
        c.attempt("swmCompare . nowhere"),
        {"nowhere is not an OpenFOAM case"}));
    EXPECT_TRUE(isRefusal(
        c.attempt("swmCompare . . -points '(1 2)'"), {"-points", "3 numbers"}));

    writeTextFile(c / "site/index.html", "mine");
    EXPECT_TRUE(isRefusal(
        c.attempt("swmCompare . . -output site"), {"index.html", "-output"}));
    EXPECT_EQ(readText(c / "site/index.html"), "mine");
}

TEST(RealVof, TwinFollowsItFromEndToEnd)
{
    const realVof vof(200, 20);
    vof.run(realVof::solver() + " >log.vof");

    const foamCase c;
    c.run(
        "ln -s " + vof.quoted()
        + " vof && vofToSwm vof -case twin && swmFoam -case twin "
          ">twin/log.swmFoam");
    c.run("swmCompare vof twin -level 1.12 -start '(50 0 0)' -end '(90 0 0)'");

    EXPECT_LT(errorRow(c, "\"twin\",0,")[hLinf], 1e-9);
    const std::vector<double> last = errorRow(c, "\"twin\",3,");
    EXPECT_LT(last[hL1], 0.02);
    EXPECT_LT(last[uL1], 0.05);
    EXPECT_NEAR(
        last[frontPosition],
        3 * (damBreakSolution(1.5, 1).boreSpeed() + 1.0 / 6),
        0.3);
    EXPECT_NEAR(
        errorRow(c, "\"vof\",3,")[frontPosition], last[frontPosition], 1.2);
}
