// SPDX-License-Identifier: GPL-3.0-or-later
//
// Local time steps in whole cases: with open boundaries, rain, ranks and
// restarts, and what rules them out.

#include "cases/drawnCase.H"
#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;
using testing::Not;

namespace
{

int stepsIn(const std::string& log)
{
    const std::string key = "Time loop: ";
    return std::stoi(log.substr(log.rfind(key) + key.size()));
}


//- A flood wave and a shower come down a dry valley, which is finely meshed
//  half way along
class gradedValley : public groundCase
{
public:
    explicit gradedValley(const int nMoments) :
        groundCase(
            refinedInMiddle(rectangle({100, 20}, 80, 6), {40, 1}),
            channel,
            nMoments)
    {
        flood(
            [](const vec2& x)
            { return -0.005 * x.x + 0.002 * (x.y - 8) * (x.y - 8); },
            uniform(-1.0),
            {{"right", ourCondition("freeOutflow")}});
        setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left",
              ourCondition(
                  "discharge; discharge table ((0 0) (20 10) (200 10))")}});
        rain("table ((0 0) (40 1e-3) (80 0) (200 0))");
        control("endTime", "120");
        control("writeInterval", "40");
    }
};

forZeroAndTwoMoments(LocalStepping);

} // namespace


TEST_P(LocalStepping, FloodIsThatOfOneStepAndItsWaterAddsUp)
{
    gradedValley one(GetParam());
    one.schemes("localTimeStepping no;");
    const std::string logOfOne = one.solve();
    EXPECT_THAT(logOfOne, Not(HasSubstr("ocal time steps")));

    gradedValley c(GetParam());
    EXPECT_LT(3 * stepsIn(c.solve()), stepsIn(logOfOne));
    EXPECT_LT(
        greatestDifference(c.scalars("120/h"), one.scalars("120/h")), 0.01);
    EXPECT_LT(
        greatestDifference(
            c.scalars("120/maxDepth"), one.scalars("120/maxDepth")),
        0.01);

    // The integrals of the two tables
    const double came = 10 * 110 + 0.04 * 2000;
    double left = 0;
    double time = 0;
    for (const std::vector<double>& row : c.rows("b/0/waterBalance.dat"))
    {
        left += (row[0] - time) * row.at(3);
        time = row[0];
    }
    EXPECT_GT(left, 0.1 * came);
    EXPECT_NEAR(c.volume("120") + left, came, 1e-9 * came);
}

TEST_P(LocalStepping, RanksAndARestartChangeNothing)
{
    gradedValley unbroken(GetParam());
    const int nSteps = stepsIn(unbroken.solve());

    gradedValley shared(GetParam());
    EXPECT_EQ(stepsIn(shared.solve(2)), nSteps);

    gradedValley restarted(GetParam());
    restarted.control("endTime", "40");
    restarted.solve();
    restarted.control("endTime", "120");
    restarted.solve();

    for (const gradedValley* c : {&shared, &restarted})
    {
        EXPECT_LT(
            greatestDifference(c->scalars("120/h"), unbroken.scalars("120/h")),
            1e-7);
    }
}

TEST_P(LocalStepping, FrontCrossesCyclicPatchesAndRanksWithAllItsWater)
{
    const auto depths = [](const int ranks)
    {
        groundCase c(
            refinedInMiddle(rectangle({40, 10}, 80, 8), {40, 1}),
            periodic,
            GetParam());
        c.setScalar(
            "0/h",
            [](const vec2& x) {
                return length(x - vec2{17, 2}) < 3 ? 1 : 0;
            });
        c.control("endTime", "10");
        c.control("writeInterval", "10");
        EXPECT_THAT(c.solve(ranks), HasSubstr("take local time steps"));
        EXPECT_NEAR(c.volume("10"), c.volume("0"), 1e-12 * c.volume("0"));
        return c.scalars("10/h");
    };
    EXPECT_LT(greatestDifference(depths(1), depths(severalRanks())), 1e-7);
}

TEST(LocalSteppingFeatures, EachKeepsThemAndFollowsOneStepForAll)
{
    for (int f = 0; f < int(feature::nonHydrostatic); ++f)
    {
        // Graded, and wet or partly dry, with no stiff viscosity
        draw d(f % 2 == 0 ? 3 : 15, {feature(f)}, {feature::nonHydrostatic});
        SCOPED_TRACE(d.description());
        drawnCase local(d);
        const int nLocal = stepsIn(local.solve());
        d.hasLocalSteps = false;
        drawnCase one(d);
        EXPECT_LT(2 * nLocal, stepsIn(one.solve()));

        // A tenth of the hump, on cells that are half its radius wide
        EXPECT_LT(
            greatestDifference(local.scalars("1/h"), one.scalars("1/h")), 0.03);
    }
}

TEST(LocalSteppingFeatures, WeirHasItsHeadAndPassesAllTheDye)
{
    // Where the cells beside it are of different sizes, and not the finest
    groundCase c(refinedInMiddle(rectangle({60, 2}, 120, 1), {40, 1}), line, 0);
    c.property("bed", "{ type slip; }");
    c.property("weirs", "{ w { line ((35 0 0) (35 2 0)); crest 2; } }");
    c.property("tracers", "{ dye { diffusivity 0.01; } }");
    c.setScalar(
        "0/h",
        [](const vec2& x) { return x.x < 35 ? 2.3 : 0; },
        {{"right", ourCondition("freeOutflow")}});
    c.setVector(
        "0/Um",
        uniform(vec2{}),
        {{"left", ourCondition("discharge; discharge 0.6")}});
    c.setScalar(
        "0/dye", uniform(0.0), {{"left", "type fixedValue; value uniform 2;"}});
    c.control("endTime", "1500");
    c.control("writeInterval", "1500");
    EXPECT_THAT(c.solve(), HasSubstr("take local time steps"));

    const double h = c.scalars("1500/h")[5];
    const double head = h - 2 + std::pow(0.3 / h, 2) / (2 * gravity);
    EXPECT_NEAR(head / (1.5 * std::cbrt(0.09 / gravity)), 1, 0.005);
    EXPECT_NEAR(c.scalars("1500/dye").back(), 2, 1e-6);
}

TEST(LocalSteppingFeatures, OpenFoamsTableIsReadWithinTheStep)
{
    const auto depths = [](const char* schemes)
    {
        shallowCase c(
            refinedInMiddle(rectangle({60, 2}, 120, 1), {100, 1}), line);
        c.schemes(schemes);
        c.setScalar(
            "0/h",
            uniform(1.0),
            {{"left",
              "type uniformFixedValue; uniformValue table ((0 1) (5 1.1) (9 "
              "1.1));"}});
        c.runTo("4");
        return c.scalars("4/h");
    };

    // The level rises by 5 mm in a whole step
    EXPECT_LT(
        greatestDifference(depths(""), depths("localTimeStepping no;")), 0.004);
}

TEST(LocalSteppingLog, NamesWhatRulesItOut)
{
    const auto expectNamed = [](const std::string& name, const auto& change)
    {
        shallowCase c(
            refinedInMiddle(rectangle({4, 3}, 20, 3), {10, 1}), channel);
        c.control("endTime", "0.01");
        c.control("writeInterval", "0.01");
        change(c);
        EXPECT_THAT(c.solve(), HasSubstr("ruled out by " + name));
    };
    const auto property = [](const char* key, const char* value)
    { return [=](shallowCase& c) { c.property(key, value); }; };

    expectNamed(
        "pressure nonHydrostatic", property("pressure", "nonHydrostatic"));
    expectNamed(
        "the update through fvMatrix",
        [](shallowCase& c) { c.addStockSource("h", "0.1"); });
    expectNamed(
        "transport midpointRusanov",
        [](shallowCase& c) { c.schemes("transport midpointRusanov;"); });
    expectNamed(
        "adjustTimeStep no",
        [](shallowCase& c)
        {
            c.control("adjustTimeStep", "no");
            c.control("deltaT", "0.001");
        });
    expectNamed(
        "OpenFOAM's own condition on patch left",
        [](shallowCase& c)
        {
            c.setScalar(
                "0/h",
                uniform(1.0),
                {{"left",
                  "type uniformFixedGradient; uniformGradient constant 0;"}});
        });
}

TEST(LocalSteppingLog, IsSilentOnAnEvenMesh)
{
    shallowCase c(rectangle({4, 3}, 8, 6));
    EXPECT_THAT(c.solve(), Not(HasSubstr("ocal time steps")));
}
