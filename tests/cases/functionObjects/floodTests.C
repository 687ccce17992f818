// SPDX-License-Identifier: GPL-3.0-or-later
//
// Dry land, rain and sinks, and the function objects that follow them.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;
using testing::HasSubstr;
using testing::Not;

namespace
{

//- Rain or a sink at a rate [m/s]: our own source, or OpenFOAM's
void addWater(shallowCase& c, const double rate, const bool isStock)
{
    if (isStock)
    {
        c.addStockSource("h", foamText(rate));
        return;
    }
    c.property(
        "sources",
        std::string("{ s { type ") + (rate > 0 ? "rain" : "sink") + "; rate "
            + foamText(std::abs(rate)) + "; } }");
}

double greatestSpeed(const shallowCase& c, const std::string& time)
{
    double greatest = 0;
    for (const vec2& u : c.vectors(time + "/Um"))
    {
        greatest = std::max(greatest, length(u));
    }
    return greatest;
}

double islands(const vec2& x)
{
    return 0.5 * std::sin(2 * x.x) * std::cos(3 * x.y)
        + 0.1 * std::sin(91 * x.x * x.y) + 0.3 * x.y;
}

//- A dam break over a bumpy, dry slope, with rain, an inlet and an outlet
class flood : public shallowCase
{
public:
    flood() : shallowCase(rectangle({8, 3}, 24, 9), channel)
    {
        property("bed", "{ type Manning; n 0.03; }");
        property(
            "sources",
            "{ s { type rain; discharge 0.02; box (0 0 0) (2 3 0); } }");
        setScalar(
            "0/zb", [](const vec2& x) { return 0.3 * islands(x) - 0.1 * x.x; });
        setScalar(
            "0/h",
            [](const vec2& x) { return x.x < 1 ? 0.5 : 0; },
            {{"right", "type freeOutflow; value uniform 0;"}});
        setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left",
              "type discharge; value uniform (0 0 0); discharge 0.1;"}});
        control("endTime", "6");
        addFunction("b", "type waterBalance;");
        addFunction("m", "type floodMaps;");
    }
};

} // namespace


TEST(Lake, StaysAtRestBesideEveryKindOfBoundary)
{
    const std::pair<std::string, std::string> inlets[] = {
        {"type zeroGradient;",
         "type discharge; discharge 0; value uniform (0 0 0);"},
        {"type zeroGradient;", "type fixedValue; value uniform (0 0 0);"},
        {"type surfaceLevel; level 0.6; value uniform 0;",
         "type zeroGradient;"},
        {"type incomingWave; level 0.6; stillLevel 0.6; value uniform 0;",
         "type zeroGradient;"}};

    for (const auto& [depth, velocity] : inlets)
    {
        for (const auto& [n, ranks] : {std::pair(0, 1), {4, 2}})
        {
            shallowCase c(
                rectangle(
                    {4, 3},
                    20,
                    15,
                    n == 0 ? cellShape::triangles : cellShape::quads),
                {"patch", "wall", "wall", "wall"});
            c.model("MHSWME", n);
            c.property(
                "bed", n == 0 ? "{ type slip; }" : "{ type Manning; n 0.03; }");
            c.setScalar("0/zb", islands);
            c.setScalar(
                "0/h",
                [](const vec2& x) { return std::max(0.6 - islands(x), 0.0); },
                {{"left", depth}});
            c.setVector("0/Um", uniform(vec2{}), {{"left", velocity}});
            c.runTo("20", ranks);
            EXPECT_LT(greatestSpeed(c, "20"), 1e-12)
                << depth << velocity << " N = " << n;
        }
    }
}

TEST(Lake, GaugesReadOneLevelForEveryN)
{
    for (const int n : {0, 1, 2, 7})
    {
        shallowCase c(rectangle({4, 3}, 8, 6));
        c.model("MHSWME", n);
        c.setScalar("0/zb", islands);
        c.setScalar("0/h", [](const vec2& x) { return 2 - islands(x); });
        c.addFunction("g", "type gauges; locations ((1 1 0));");
        c.solve();
        EXPECT_NEAR(c.rows("g/0/eta.dat").back().at(1), 2, 1e-13);
    }
}

TEST(Sink, DrainsAMovingLayerToDryAtItsOwnSpeed)
{
    for (const bool isStock : {false, true})
    {
        shallowCase c(rectangle({4, 1}, 20, 1), ring);
        c.property("bed", "{ type slip; }");
        c.setScalar(
            "0/h",
            [](const vec2& x)
            { return 0.1 + 0.001 * std::sin(M_PI / 2 * x.x); });
        c.setVector("0/Um", uniform(vec2{1, 0}));
        addWater(c, -0.05, isStock);
        c.addFunction("m", "type floodMaps; wetDepth 0;");
        c.addFunction("b", "type waterBalance;");
        c.runTo("3");

        EXPECT_THAT(c.scalars("3/h"), Each(0));
        EXPECT_THAT(c.scalars("3/maxSpeed"), Each(DoubleNear(1, 0.05)))
            << isStock;
        EXPECT_NEAR(c.rows("b/0/waterBalance.dat").back().back(), 0, 1e-13);
    }
}

TEST(Rain, OnASteepDrySlopeRunsOffAsItFalls)
{
    const double rate = 0.05 / 3600;
    for (const auto& [n, isStock] :
         {std::pair(0, false), {2, false}, {2, true}})
    {
        shallowCase c(
            rectangle({50, 1}, 50, 1), {"wall", "patch", "empty", "empty"});
        c.model("MHSWME", n);
        c.property("nu", "1e-6");
        c.property("bed", "{ type Manning; n 0.03; }");
        c.setScalar("0/zb", [](const vec2& x) { return -0.3 * x.x; });
        c.setScalar("0/h", uniform(0.0), {{"right", "type freeOutflow;"}});
        addWater(c, rate, isStock);
        c.addFunction("b", "type waterBalance;");
        c.runTo("900");

        const table balance = c.rows("b/0/waterBalance.dat");
        EXPECT_NEAR(balance.back().at(3) / (50 * rate), 1, 1e-3);
        EXPECT_LT(balance.size(), 900U)
            << "the steps are shorter than a second";

        // The kinematic wave's depth
        EXPECT_NEAR(
            c.scalars("900/h")[40]
                / std::pow(40.5 * rate * 0.03 / std::sqrt(0.3), 0.6),
            1,
            0.02);
    }
}

TEST(Coriolis, TiltsAChannelGeostrophically)
{
    // g dh/dy = -f u, with f at 30 degrees north
    const double tilt = -7.292115e-5 / gravity;
    for (const std::string scheme : {"MUSCL", "midpointRusanov"})
    {
        shallowCase c(
            rectangle({1e9, 1e4}, 2, 50), {"cyclic", "cyclic", "wall", "wall"});
        c.schemes("transport " + scheme + ';');
        c.property("bed", "{ type slip; }");
        c.property("sources", "{ earth { type Coriolis; latitude 30; } }");
        c.setScalar("0/h", [&](const vec2& x) { return 10 + tilt * x.y; });
        c.setVector("0/Um", uniform(vec2{1, 0}));
        c.runTo("1000");
        EXPECT_NEAR(
            (c.scalars("1000/h")[80] - c.scalars("1000/h")[20]) / 6000 / tilt,
            1,
            0.02);
    }
}

TEST(Flood, BalanceAndMapsAreTheSameInParallelAndAcrossARestart)
{
    flood unbroken;
    unbroken.solve();
    const table balance = unbroken.rows("b/0/waterBalance.dat");
    EXPECT_NEAR(balance.back().at(1), unbroken.volume("6"), 1e-12);
    EXPECT_NEAR(balance.back().at(2), -0.1, 1e-10);
    EXPECT_GT(balance.back().at(3), 0.01);
    EXPECT_NEAR(balance.back().at(6), 0.02, 1e-10);
    EXPECT_NEAR(balance.back().at(7), 0, 1e-12);

    flood restarted;
    restarted.control("endTime", "2");
    restarted.solve(2);
    restarted.control("endTime", "6");
    restarted.run("swmFoam", 2);
    restarted.run("reconstructPar");

    EXPECT_LT(
        greatestDifference(
            restarted.rows("b/2/waterBalance.dat").back(), balance.back()),
        1e-8);
    for (const std::string map : {"6/maxDepth", "6/maxSpeed", "6/arrivalTime"})
    {
        EXPECT_LT(
            greatestDifference(restarted.scalars(map), unbroken.scalars(map)),
            1e-8)
            << map;
    }
}

TEST(Flood, MapsFollowRittersFront)
{
    shallowCase c(rectangle({20, 1}, 1000, 1), line);
    c.property("bed", "{ type slip; }");
    c.setScalar("0/h", [](const vec2& x) { return x.x < 8; });
    c.addFunction("m", "type floodMaps; wetDepth 0.1;");
    c.solve();

    const double speed = 2 * std::sqrt(gravity) - 3 * std::sqrt(0.1 * gravity);
    EXPECT_EQ(c.scalars("1/arrivalTime")[300], 0);
    EXPECT_NEAR(c.scalars("1/arrivalTime")[500], 2.01 / speed, 0.015);
    EXPECT_EQ(c.scalars("1/arrivalTime")[900], -1);
    EXPECT_NEAR(c.scalars("1/maxDepth")[390], 1, 1e-12);
    EXPECT_NEAR(
        c.scalars("1/maxSpeed")[500],
        2 * (std::sqrt(gravity) + speed) / 3,
        0.08);
}

TEST(Swme, WarnsOnlyWhereItIsNotHyperbolic)
{
    // Koellermeier and Rominger (2020) map the region for N = 2
    const auto log = [](const double a1, const double a2)
    {
        shallowCase c(rectangle({4, 1}, 4, 1), line);
        c.model("SWME", 2);
        c.setGravity({0, 0, -1});
        c.setVector("0/moment1", uniform(vec2{a1, 0}));
        c.setVector("0/moment2", uniform(vec2{a2, 0}));
        return c.solve();
    };
    EXPECT_THAT(log(1.5, 2), HasSubstr("not hyperbolic at time 0"));
    EXPECT_THAT(log(0.25, 0.1), Not(HasSubstr("not hyperbolic")));
}
