// SPDX-License-Identifier: GPL-3.0-or-later
//
// The log law, drag, the forces in a tank that moves, and gaps in a wall.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;

namespace
{

//- The steady speed of water on an endless slope
double speedDownSlope(
    shallowCase& c, const double slope, const std::string& time)
{
    c.setGravity({gravity * slope, 0, -gravity});
    c.runTo(time);
    return c.vectors(time + "/Um")[0].x;
}


void removeFriction(shallowCase& c)
{
    c.property("nu", "0");
    c.property("bed", "{ type slip; }");
}

} // namespace


TEST(LogLaw, UniformFlowHasKeulegansSpeed)
{
    constexpr double slope = 1e-3;
    const double uStar = std::sqrt(gravity * slope);

    for (const auto& [ks, ratio] : std::map<std::string, double>{
             {"0", 3.0 + 2.5 * std::log(uStar / 1e-6)},
             {"0.02", 6.0 + 2.5 * std::log(1 / 0.02)}})
    {
        for (const int nMoments : {0, 3})
        {
            shallowCase c(rectangle({400, 1}, 4, 1), ring);
            c.model("MHSWME", nMoments);
            c.property("nu", "1e-6");
            c.property("bed", "{ type logLaw; ks " + ks + "; }");
            EXPECT_NEAR(
                speedDownSlope(c, slope, "3000") / (ratio * uStar), 1, 0.03)
                << ks;
        }
    }
}

TEST(LogLaw, FloodsDryLandWithAFieldOfRoughness)
{
    shallowCase c(rectangle({20, 4}, 40, 8, cellShape::triangles));
    c.property("nu", "1e-6");
    c.property("bed", "{ type logLaw; ks stones; }");
    c.setScalar(
        "constant/stones", [](const vec2& x) { return x.y < 2 ? 0 : 0.5; });
    c.setScalar("0/h", [](const vec2& x) { return x.x < 4 ? 0.3 : 0; });
    c.runTo("3");

    std::array<double, 2> reach{};
    const std::vector<double> h = c.scalars("3/h");
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        double& side = reach[c.centre(cell).y < 2 ? 0 : 1];
        side = h[cell] > 0.005 && std::abs(c.centre(cell).y - 2) > 1.5
            ? std::max(side, c.centre(cell).x)
            : side;
    }
    EXPECT_GT(reach[0], reach[1] + 1);
    EXPECT_NEAR(c.volume("3"), c.volume("0"), 1e-10);
}

TEST(Drag, BalancesGravityAtAnyStiffness)
{
    for (const auto& [entries, speed] : std::map<std::string, double>{
             {"linear 0.5;", gravity * 0.01 / 0.5},
             {"linear 5000;", gravity * 0.01 / 5000},
             {"quadratic 4; height 0.25;", std::sqrt(gravity * 0.01)}})
    {
        shallowCase c(rectangle({40, 1}, 4, 1), ring);
        removeFriction(c);
        c.property("sources", "{ stems { type drag; " + entries + " } }");
        EXPECT_NEAR(speedDownSlope(c, 0.01, "100") / speed, 1, 1e-6) << entries;
    }
}

TEST(Drag, SeepageThroughADamIsDupuits)
{
    shallowCase c(rectangle({10, 1}, 100, 1), line);
    removeFriction(c);
    c.setScalar(
        "0/h",
        [](const vec2& x) { return 1 - 0.05 * x.x; },
        {{"left", "type surfaceLevel; level 1; value uniform 1;"},
         {"right", "type surfaceLevel; level 0.5; value uniform 1;"}});
    c.property(
        "sources", "{ dam { type drag; linear 50; box (2 0 0) (8 1 0); } }");
    c.addFunction(
        "s",
        "type sectionFlow; line ((5 0 0) (5 1 0)); writeControl writeTime;");
    c.runTo("400");
    EXPECT_NEAR(
        c.rows("s/0/sectionFlow.dat").back()[1]
            / (gravity / 50 * (1 - 0.25) / (2 * 6)),
        1,
        0.03);
}

TEST(BodyForce, TankThatSpeedsUpSlowlyTiltsTheSurface)
{
    for (const char* pressure : {"hydrostatic", "nonHydrostatic"})
    {
        shallowCase c(
            rectangle({4, 1}, 40, 1), {"wall", "wall", "empty", "empty"});
        c.property("pressure", pressure);
        c.property(
            "sources",
            "{ s { type bodyForce; acceleration table ((0 (0 0 0)) (60 (1 0 "
            "-5))); } calm { type drag; linear 1; } }");
        c.runTo("90");

        const std::vector<double> h = c.scalars("90/h");
        EXPECT_NEAR((h[30] - h[10]) / 2, 1 / (gravity + 5), 1e-5) << pressure;
    }
}

TEST(BodyForce, TankThatSpinsHasAParaboloidForItsSurface)
{
    shallowCase c(rectangle({2, 2}, 20, 20));
    c.property(
        "sources",
        "{ s { type bodyForce; omega constant (0 0 2); origin (1 1 0); } calm "
        "{ type drag; linear 2; } }");
    c.runTo("20");

    const std::vector<double> h = c.scalars("20/h");
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        const vec2 r = c.centre(cell) - vec2{1, 1};
        EXPECT_NEAR(
            h[cell], 1 + 4 * (dot(r, r) - 2.0 / 3) / (2 * gravity), 0.01);
    }
}

TEST(BodyForce, GivesAJoltWithinAStepInFullAndRefusesFreeFall)
{
    shallowCase c(rectangle({400, 1}, 4, 1), ring);
    removeFriction(c);
    c.property(
        "sources",
        "{ s { type bodyForce; acceleration table ((0 (0 0 0)) (0.3 (0 0 0)) "
        "(0.301 (100 0 0)) (0.302 (0 0 0)) (9 (0 0 0))); } }");
    c.runTo("1");
    EXPECT_NEAR(c.vectors("1/Um")[0].x, 0.1, 1e-10);

    c.property(
        "sources",
        "{ s { type bodyForce; acceleration constant (0 0 9.81); } }");
    c.control("endTime", "2");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"no weight"}));
}

TEST(Opening, PassesWhatAWeirOrAnOrificeWould)
{
    // The head that 0.2 m2/s needs
    constexpr double q = 0.2;
    const auto jetHead = [](const double gap)
    { return q * q / (2 * gravity * gap * gap); };

    for (const auto& [entries, head] : std::map<std::string, double>{
             {"sill 0.8;", 0.8 + 1.5 * std::cbrt(q * q / gravity)},
             {"sill 0.2; soffit 0.25;", 0.25 + jetHead(0.05)},
             {"soffit 0.1; level 0.9; backflow no;", 0.9 + jetHead(0.1)}})
    {
        shallowCase c(rectangle({2, 1}, 10, 1), line);
        removeFriction(c);
        c.setScalar(
            "0/h",
            uniform(1.0),
            {{"right", "type opening; value uniform 1; " + entries}});
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left",
              "type discharge; discharge 0.2; value uniform (0 0 0);"}});
        c.runTo("300");

        const double h = c.scalars("300/h")[5];
        EXPECT_NEAR(h + jetHead(h), head, 1e-3) << entries;
    }
}

TEST(Opening, FillsADryTankToTheLevelBeyondUnlessToldNotTo)
{
    for (const bool hasBackflow : {true, false})
    {
        shallowCase c(
            rectangle({2, 1}, 10, 1), {"wall", "patch", "empty", "empty"});
        c.setScalar(
            "0/h",
            uniform(0.0),
            {{"right",
              std::string("type opening; sill 0.1; soffit 0.2; level 0.5; "
                          "value uniform 0; backflow ")
                  + (hasBackflow ? "yes;" : "no;")}});
        c.runTo("200");
        EXPECT_THAT(
            c.scalars("200/h"), Each(DoubleNear(hasBackflow ? 0.5 : 0, 0.005)));
    }
}
