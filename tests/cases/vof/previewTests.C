// SPDX-License-Identifier: GPL-3.0-or-later
//
// validity, swmPreview and swmHybrid.

#include "cases/groundCase.H"
#include "cases/vof/vofCases.H"

using namespace swm;
using namespace swm::test;
using testing::AllOf;
using testing::Each;
using testing::HasSubstr;
using testing::Not;

namespace
{

//- One of validation/structures or validity, coarse and not run, in the folder vof
class structureCase : public foamCase
{
public:
    explicit structureCase(
        const std::string& name, const std::string& settings = "")
    {
        runWith(
            "validity/vofCases",
            *this,
            "mkdir -p case; cd case; fineness=0.5 duration=10 " + settings + ' '
                + name + " vof");
    }

    //- The six numbers of each row of zones.csv
    table zones(const std::string& folder = "preview") const
    {
        run("mkdir -p postProcessing && tail -n +2 " + folder
            + "/zones.csv | cut -d , -f 1-6 | tr , ' ' >postProcessing/zones");
        return rows("zones");
    }

    void runHybrid(const std::string& endTime) const
    {
        run("cd hybrid && sed -i -E 's/^(endTime|writeInterval) .*/\\1 "
            + endTime + ";/' system/controlDict && " + realVof::solver());
    }

    //- Of the depth at the gauge g of a case in a folder, between two times
    double swingOf(
        const std::string& folder, const double from, const double to) const
    {
        run("mkdir -p postProcessing");
        std::vector<double> depths;
        for (const std::vector<double>& row :
             rows("../" + folder + "/postProcessing/g/0/h.dat"))
        {
            depths.insert(depths.end(), row[0] > from && row[0] <= to, row[1]);
        }
        const auto [least, most] =
            std::minmax_element(depths.begin(), depths.end());
        return *most - *least;
    }

    //- Of the water on both sides of the hybrid, at its start and at its end
    std::pair<double, double> volumes() const
    {
        run("cp -r hybrid/postProcessing .");
        const table all = rows("reach/0/shallowRegion.dat");
        return {all.front()[1] + all.front()[2], all.back()[1] + all.back()[2]};
    }
};


//- A fast stream that jumps at x = 5 m, as Belanger's depths have it
std::unique_ptr<groundCase> standingJump()
{
    auto c =
        std::make_unique<groundCase>(rectangle({20, 1}, 200, 2), channel, 0);
    const double deep = 0.05 * (std::sqrt(1 + 8 * 9 / (gravity * 0.1)) - 1);
    c->property("bed", "{ type slip; }");
    c->setScalar(
        "0/h",
        [=](const vec2& x) { return x.x < 5 ? 0.1 : deep; },
        {{"left", "type fixedValue; value uniform 0.1;"},
         {"right", ourCondition("surfaceLevel; level " + foamText(deep))}});
    c->setVector(
        "0/Um",
        [=](const vec2& x) {
            return vec2{x.x < 5 ? 3 : 0.3 / deep, 0};
        },
        {{"left", "type fixedValue; value uniform (3 0 0);"}});
    c->addFunction("v", "type validity;");
    return c;
}

} // namespace


TEST(Validity, DoubtsAStandingJumpAloneOnAnyRanksAndAfterARestart)
{
    const auto serial = standingJump();
    serial->runTo("10");
    const std::vector<double> doubt = serial->scalars("10/doubt");
    for (int cell = 0; cell < serial->nCells(); ++cell)
    {
        const double distance = std::abs(serial->centre(cell).x - 5);
        EXPECT_TRUE(
            distance < 0.3 ? doubt[cell] == 1
                           : distance < 1.5 || doubt[cell] < 0.1)
            << serial->centre(cell).x;
    }

    const auto shared = standingJump();
    shared->runTo("10", 2);
    EXPECT_LT(greatestDifference(shared->scalars("10/doubt"), doubt), 1e-6);

    serial->control("endTime", "10.1");
    serial->control("writeInterval", "0.1");
    serial->solve();
    EXPECT_EQ(serial->scalars("10.1/doubt")[50], 1);
}

TEST(Validity, DoubtsShortWavesUnlessThePressureCarriesThem)
{
    for (const auto& [pressure, expected] :
         {std::pair("hydrostatic", 1.0), {"nonHydrostatic", 0.0}})
    {
        // Standing, with kh = 2
        shallowCase c(rectangle({M_PI, 1}, 60, 1), ring);
        c.property("bed", "{ type slip; }");
        c.property("pressure", pressure);
        c.setScalar(
            "0/h", [](const vec2& x) { return 1 + 0.04 * std::cos(2 * x.x); });
        c.addFunction("v", "type validity;");
        c.runTo("3");
        EXPECT_THAT(
            c.scalars("3/doubt"), Each(testing::DoubleNear(expected, 0.25)))
            << pressure;
    }
}

TEST(Validity, DoubtsWaterThatReachesALid)
{
    shallowCase c(rectangle({4, 1}, 4, 1));
    c.setScalar(
        "constant/lid", [](const vec2& x) { return x.x < 1 ? 0.9 : 1.1; });
    c.addFunction("v", "type validity;");
    c.solve();
    EXPECT_EQ(c.scalars("1/doubtCauses"), (std::vector<double>{2, 0, 0, 0}));
}

TEST(Validity, DoubtsASideWeirButNotTheBankOfAStream)
{
    for (const double crest : {0.8, 1.3})
    {
        // Beyond the bank the water falls away
        groundCase c(
            rectangle({8, 4}, 32, 16), {"patch", "patch", "wall", "patch"}, 0);
        const auto bed = [=](const vec2& x) {
            return x.y < 2 ? 0 : x.y < 3 ? crest : 0.3;
        };
        c.flood(
            bed,
            [](const vec2& x) { return x.y < 2 ? 1 : 0; },
            {{"right", "type zeroGradient;"},
             {"back", ourCondition("freeOutflow")}});
        c.setVector(
            "0/Um",
            uniform(vec2{1, 0}),
            {{"left", "type fixedValue; value uniform (1 0 0);"}});
        c.addFunction("v", "type validity;");
        c.runTo("6");

        // The cell at the brink
        EXPECT_EQ(
            c.scalars("6/doubtCauses")[11 * 32 + 16], crest < 1 ? 256 : 0);
    }
}

TEST(Preview, HasAZoneOnADikeThatLowWavesPassLateInTheRun)
{
    if (isOrg())
    {
        GTEST_SKIP() << "the paddle is openfoam.com's";
    }
    const structureCase c("dike", "fineness=1 reach=25 duration=30");
    EXPECT_THAT(
        c.run("sed -i 's/waveHeight 0.06/waveHeight 0.05/' "
              "vof/constant/waveProperties && swmPreview vof"),
        HasSubstr("spilling"));
}

TEST(Preview, OfASnappedRiverHasNoWeirAndNoZone)
{
    if (isOrg())
    {
        GTEST_SKIP() << "the cases are for openfoam.com's snappyHexMesh";
    }
    for (const char* name : {"canal", "canalOfStairs"})
    {
        EXPECT_THAT(
            structureCase(name, "fineness=1 duration=15").run("swmPreview vof"),
            AllOf(HasSubstr("Nothing in this flow"), Not(HasSubstr("weir"))));
    }
}

TEST(Preview, PutsAZoneOnEachStructureAndSaysWhatItHoldsUp)
{
    for (const auto& [name, x, reason] :
         {std::tuple("gate", 2.01, "a formula"),
          {"broadCrest", 2.0, "too steep"},
          {"pier", 0.9, "separates"}})
    {
        const structureCase c(name);
        const std::string before =
            c.run("find vof -type f | sort | xargs cksum");
        EXPECT_THAT(
            c.run("swmPreview vof"),
            AllOf(HasSubstr(reason), HasSubstr("upstream")));
        EXPECT_THAT(
            c.zones(),
            Contains(testing::Truly([x = x](const auto& z)
                                    { return z[0] <= x && z[3] >= x; })))
            << name;

        // openfoam.org warns by itself whenever a time's name needs another
        // digit
        EXPECT_THAT(
            readText(c / "preview/twin/log.swmFoam"),
            Not(HasSubstr(isOrg() ? "--> Warning" : "Warning")));
        EXPECT_EQ(c.run("find vof -type f | sort | xargs cksum"), before);
    }
}

TEST(Preview, OfALongWaveHasNoZoneAndReplacesOnlyItsOwn)
{
    const realVof vof(100, 10);
    EXPECT_THAT(
        vof.run("swmPreview . && swmPreview ."),
        HasSubstr("Nothing in this flow"));
    EXPECT_EQ(
        readText(vof / "preview/zones.csv"),
        "xMin,yMin,zMin,xMax,yMax,zMax,reason\n");
    EXPECT_TRUE(
        isRefusal(vof.attempt("swmHybrid . -case ../hybrid"), {"no zone"}));

    writeTextFile(vof / "mine/twin/notes", "mine");
    EXPECT_TRUE(isRefusal(
        vof.attempt("swmPreview . -output mine"), {"twin", "-output"}));
    EXPECT_TRUE(isRefusal(
        vof.attempt("cp -r mine .. && swmHybrid . -case ../mine"),
        {"not empty"}));
    EXPECT_TRUE(isRefusal(
        vof.attempt("swmHybrid . -case inside"), {"lies in the VOF case"}));
}

TEST(Twin, OfADikeHasTheOvertoppingOfVof)
{
    // In litres. VOF's is that of validation/structures, on these cells and on
    // half as large.
    const foamCase c;
    c.run("bash -ec '. \"$SWM_DIR/validation/structures/vofCases\" && dike vof "
          "&& runTwinOf vof twin && overtopping twin >litres'");
    EXPECT_NEAR(std::stod(readText(c / "litres")), 22, 0.2 * 22);
}

TEST(Twin, OfAnOgeeHasThePressureForItsCrest)
{
    const structureCase c("ogee", "fineness=1");
    EXPECT_THAT(
        c.run("vofToSwm vof -case twin"),
        AllOf(HasSubstr("a round crest"), HasSubstr("ramp")));
    c.run("cd twin && swmFoam && cp -r postProcessing ..");

    // Its design head, less that of the velocity
    EXPECT_NEAR(c.rows("side/10/line.dat")[15][4] - 0.3, 0.128, 0.01);
    EXPECT_THAT(
        structureCase("broadCrest").run("vofToSwm vof -case twin"),
        Not(HasSubstr("round crest")));
}

TEST(Hybrid, WithTwoBoxesFollowsADamBreak)
{
    const foamCase c;
    const realVof vof(200, 20);
    vof.include("g { type gauges; libs (\"libswmFunctionObjects.so\"); "
                "locations ((50.2 0.5 0) (59.2 0.5 0)); }");
    EXPECT_THAT(
        c.run(
            "swmHybrid " + vof.quoted()
            + " -case hybrid -pressure nonHydrostatic -box '(49 0 0) (51 1 1)' "
              "-box '(80 0 0) (81 1 1)'"),
        AllOf(
            HasSubstr("g has 1 of its 2 locations in the region"),
            HasSubstr("times as fast")));
    c.run(
        "cd hybrid && " + realVof::solver()
        + " && cp -r postProcessing .. && cp -r shallow/postProcessing/g "
          "../postProcessing/outside");

    const std::vector<double> last = c.rows("reach/0/shallowRegion.dat").back();
    EXPECT_EQ(last.size(), 3U + 4);

    // Stoker's depth between the two waves, about which they swing
    EXPECT_NEAR(c.rows("g/0/h.dat").back()[1], 1.237, 0.05);
    EXPECT_GT(c.rows("outside/0/h.dat").back()[1], 1.2);

    vof.run(realVof::solver());
    EXPECT_THAT(
        c.run("swmCompare " + vof.quoted() + " hybrid"),
        HasSubstr("follows the reference well"));
    EXPECT_TRUE(isRefusal(
        c.attempt("swmHybrid " + vof.quoted() + " -case hybrid"),
        {"-overwrite"}));
}

TEST(Hybrid, CutsUprightSeamsThroughAFlumeThatLiesAtASlant)
{
    const structureCase c("pier", "reach=2");
    c.run(
        R"sh(cd vof && awk '/^\); blocks/ { past = 1 } !past && /^\(/ { gsub(/[()]/, "");
        $0 = "(" 0.96*$1 - 0.28*$2 " " 0.28*$1 + 0.96*$2 " " $3 ")" } 1' system/blockMeshDict >turned &&
        mv turned system/blockMeshDict && blockMesh && sed -i '/^functions/d' system/controlDict)sh");
    c.run("swmHybrid vof -case 'my hybrid' -steady && mv my* hybrid");
    EXPECT_THAT(c.run("checkMesh -case hybrid"), HasSubstr("Mesh OK"));
    if (std::getenv("SWM_DEBIAN_DIR"))
    {
        GTEST_SKIP() << "Debian's interFoam diverges on cells that do not lie "
                        "along the axes";
    }
    c.runHybrid("0.5");
    const auto [before, after] = c.volumes();
    EXPECT_NEAR(after / before, 1, 0.01);

    const std::vector<double> U = c.values("hybrid/0/U");
    EXPECT_LT(*std::max_element(U.begin(), U.end()), 1.5);
}

TEST(Hybrid, OfASnappedMeshHasNoSliverThatSetsTheStep)
{
    if (isOrg())
    {
        GTEST_SKIP() << "the case is for openfoam.com's snappyHexMesh";
    }
    const structureCase c("canalWithSill", "fineness=1 duration=6");
    c.run("swmHybrid vof -case hybrid -steady");
    const auto figureOf = [&](const std::string& folder)
    {
        const std::string log = c.run("checkMesh -case " + folder);
        EXPECT_THAT(log, HasSubstr("Mesh OK"));
        const std::string key = "Max aspect ratio = ";
        return std::stod(log.substr(log.find(key) + key.size()));
    };
    EXPECT_LT(figureOf("hybrid"), 3 * figureOf("vof"));
}

TEST(ShallowRegion, ALongerPoolOnFinerCellsDoesNotStartToSlosh)
{
    const structureCase c("gate", "fineness=1 duration=25 reach=3");
    c.run(
        R"(echo 'functions { g { type gauges; libs ("libswmFunctionObjects.so"); locations ((-2.9 0.5 0)); } }' >>vof/system/controlDict)");
    c.run("swmHybrid vof -case hybrid -box '(1.53 0 0) (2.03 1 1)'");
    c.runHybrid("25");
    const std::string gauge = "hybrid/shallow";
    EXPECT_LT(c.swingOf(gauge, 20, 25), c.swingOf(gauge, 0, 10));
}

TEST(ShallowRegion, APoolBehindAGateStopsSloshingNoLaterThanInVof)
{
    // It starts low and at rest, and the seam is in its middle
    const structureCase c("gate", "duration=16 reach=2");
    c.run(
        R"(cd vof && sed -i 's/level 0.43/level 0.33/; s/speed [0-9.]*/speed 0/' system/settings && cp 0.orig/* 0 && setFields &&
        echo 'functions { g { type gauges; libs ("libswmFunctionObjects.so"); locations ((-1.9 0.5 0)); } }' >>system/controlDict)");
    c.run("swmHybrid vof -case hybrid -box '(1.8 0 0) (2.1 1 1)'");
    c.runHybrid("16");
    c.run("cd vof && " + realVof::solver());
    EXPECT_LT(c.swingOf("hybrid/shallow", 12, 16), c.swingOf("vof", 12, 16));
}
