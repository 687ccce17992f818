// SPDX-License-Identifier: GPL-3.0-or-later
//
// Beds that change by more than the depth from one cell to the next: hillsides
// under rain, weirs and banks.

#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;

forZeroAndTwoMoments(Steps);


TEST_P(Steps, RainRunsOffASlopeThatChangesAtEveryCell)
{
    const double rate = 2e-5;
    groundCase c(
        rectangle({300, 1}, 60, 1),
        {"wall", "patch", "empty", "empty"},
        GetParam());
    c.flood(
        [](const vec2& x) { return -0.08 * x.x + 0.17 * std::sin(x.x * x.x); },
        uniform(-1e3),
        {{"right", ourCondition("freeOutflow")}});
    c.rain("table ((0 2e-5) (1800 2e-5) (1801 0))");
    c.runTo("1800");
    EXPECT_NEAR(c.balance().at(3) / (300 * rate), 1, 0.01);

    c.control("endTime", "9000");
    c.solve();
    EXPECT_LT(c.greatest("9000/h"), 1e-3);
}

TEST_P(Steps, WeirHasTheHeadOfCriticalFlowEitherWay)
{
    for (const auto& [q, height, isForwards] :
         {std::tuple(0.05, 3.0, true), {0.5, 1.0, false}, {2.0, 4.0, true}})
    {
        const auto along = [isForwards = isForwards](const vec2& x)
        { return isForwards ? x.x : 40 - x.x; };
        const double head = 1.5 * std::cbrt(q * q / gravity);

        groundCase c(rectangle({40, 1}, 40, 1), line, GetParam());
        c.property("bed", "{ type slip; }");
        c.flood(
            [&, height = height](const vec2& x)
            { return std::abs(along(x) - 20) < 3 ? 0 : -height; },
            [&](const vec2& x) { return along(x) < 17 ? head : -1e3; },
            {{isForwards ? "right" : "left", ourCondition("freeOutflow")}});
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{isForwards ? "left" : "right",
              ourCondition("discharge; discharge " + foamText(q))}});
        c.runTo("900");

        const double h = c.scalars("900/h")[isForwards ? 8 : 31];
        EXPECT_NEAR(
            (h - height + q * q / (2 * gravity * h * h)) / head, 1.04, 0.06)
            << "q = " << q;
    }
}

TEST_P(Steps, ChannelCarriesManningsDischargeAcrossTheCells)
{
    const double slope = 5e-4;
    const double speed = std::sqrt(slope) / groundCase::manning;

    for (const int run : {1, 2, 3})
    {
        const vec2 along = (1 / std::hypot(run, 1)) * vec2{double(run), 1};
        const auto isWet = [run](const vec2& x)
        { return std::fmod(x.y - x.x / run + 80.1, 40) < 14; };

        groundCase c(
            rectangle({40.0 * run, 40}, 20 * run, 20), periodic, GetParam());
        c.setGravity(
            {gravity * slope * along.x, gravity * slope * along.y, -gravity});
        c.flood([&](const vec2& x) { return isWet(x) ? -1 : 2; }, uniform(0.0));
        c.runTo("600");

        const std::vector<double> h = c.scalars("600/h");
        const std::vector<vec2> u = c.vectors("600/Um");
        double discharge = 0;
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            discharge += 4 * h[cell] * dot(u[cell], along);
        }
        EXPECT_NEAR(discharge / c.volume("600") / speed, 1, 0.05)
            << run << " cells along for one across";
    }
}

TEST_P(Steps, BoreReflectsFromABankAsFromAWall)
{
    // A stream that is stopped stands at h, with u = (h - 1) sqrt(g (h + 1)/2h)
    for (const double h : {1.1, 2.0})
    {
        const double u = (h - 1) * std::sqrt(gravity * (h + 1) / (2 * h));
        groundCase c(rectangle({50, 1}, 200, 1), line, GetParam());
        c.property("bed", "{ type slip; }");
        c.flood([](const vec2& x) { return x.x < 45 ? 0 : 4; }, uniform(1.0));
        c.setVector("0/Um", uniform(vec2{u, 0}));
        c.runTo("5");
        EXPECT_NEAR(c.scalars("5/h")[160], h, 0.01 * (h - 1));
        EXPECT_EQ(c.scalars("5/maxDepth")[181], 0);
    }
}

TEST_P(Steps, NonHydrostaticWavesGainNoEnergyAtATrenchOrALedge)
{
    for (const double floor : {-6.0, -0.1})
    {
        groundCase c(
            rectangle({16, 1}, 160, 1),
            {"wall", "wall", "empty", "empty"},
            GetParam());
        c.property("bed", "{ type slip; }");
        c.property("pressure", "nonHydrostatic");
        c.flood(
            [&](const vec2& x) { return std::abs(x.x - 9) < 0.7 ? floor : -1; },
            [](const vec2& x) { return 0.03 * std::exp(-x.x * x.x / 4); });
        c.control("endTime", "80");
        c.control("writeInterval", "20");
        c.solve();
        for (const std::string time : {"20", "40", "60", "80"})
        {
            EXPECT_LT(c.energy(time), c.energy("0")) << floor << " at " << time;
        }
    }
}
