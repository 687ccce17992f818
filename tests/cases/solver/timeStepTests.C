// SPDX-License-Identifier: GPL-3.0-or-later
//
// The step on dry land and thin water, where only what is about to come can
// limit it.

#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;

namespace
{

const sideTypes deadEnd{"patch", "wall", "empty", "empty"};

} // namespace

forZeroAndTwoMoments(TimeStep);


TEST_P(TimeStep, SurgeFloodsDryLandNoHigherThanItsLevel)
{
    const std::string rise =
        "table ((0 0) (500 0) (530 1.5) (600 1.5) (630 0))";
    for (const std::string& condition :
         {ourCondition("surfaceLevel; level " + rise),
          ourCondition("uniformFixedValue; uniformValue " + rise)})
    {
        groundCase c(rectangle({3000, 1}, 60, 1), deadEnd, GetParam());
        c.setScalar("0/h", uniform(0.0), {{"left", condition}});
        c.runTo("800");
        EXPECT_NEAR(c.greatest("800/maxDepth"), 1.4, 0.3) << condition;
    }
}

TEST_P(TimeStep, ShortFloodAndShowerBringTheirIntegralsWhateverTheStep)
{
    for (const auto& [scheme, depth, step] :
         {std::tuple("MUSCL", 0.0, ""),
          {"MUSCL", 1.0, "50"},
          {"midpointRusanov", 1.0, "50"}})
    {
        groundCase c(rectangle({1e4, 100}, 10, 1), deadEnd, GetParam());
        c.schemes(std::string("transport ") + scheme + ';');
        if (*step)
        {
            c.control("adjustTimeStep", "no");
            c.control("deltaT", step);
        }
        c.setScalar("0/h", uniform(depth));
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left",
              ourCondition("discharge; discharge table ((0 0) (703 0) (710 40) "
                           "(723 0))")}});
        c.rain("table ((0 0) (1303 0) (1304 1e-4) (1313 0))");
        c.runTo("2000");
        EXPECT_NEAR(c.volume("2000") - 1e6 * depth, 400 + 500, 1e-6)
            << scheme << step;
    }
}

TEST_P(TimeStep, SpringOnDryLandSpreadsAsWithShortSteps)
{
    const auto deepest = [](const std::string& longestStep)
    {
        groundCase c(rectangle({300, 300}, 15, 15), walls, GetParam());
        c.property(
            "sources",
            "{ s { type rain; discharge table ((40 0) (45 80)); box (149 149 "
            "0) (151 151 0); } }");
        c.control("maxDeltaT", longestStep);
        c.runTo("120");
        return c.greatest("120/maxDepth");
    };
    EXPECT_NEAR(deepest("") / deepest("0.2"), 1, 0.2);
}

TEST_P(TimeStep, StockSourceGivesThinWaterItsWholePush)
{
    for (const double depth : {0.1, 1e-3})
    {
        groundCase c(rectangle({200, 1}, 8, 1), ring, GetParam());
        c.property("bed", "{ type slip; }");
        c.setScalar("0/h", uniform(depth));
        c.addStockSource("Um", "(-4e-4 0 0)");
        c.runTo("20");
        EXPECT_NEAR(c.vectors("20/Um")[3].x * depth / -8e-3, 1, 1e-3) << depth;
    }
}
