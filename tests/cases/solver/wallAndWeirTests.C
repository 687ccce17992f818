// SPDX-License-Identifier: GPL-3.0-or-later
//
// What is too narrow for the cells: the layers on side walls, and weirs.

#include "cases/repeatable.H"

using namespace swm;
using namespace swm::test;

namespace
{

//- Of uniform flow down a flume 0.3 m wide and deep, as an area mean
double speedInFlume(
    const polygonMesh& mesh,
    const std::string& sides,
    const std::string& law,
    const double nu = 1e-6)
{
    groundCase c(mesh, {"cyclic", "cyclic", sides, sides}, 2);
    c.setGravity({0.01 * gravity, 0, -gravity});
    c.setScalar("0/h", uniform(0.3));
    c.property("nu", foamText(nu));
    c.property("bed", "{ " + law + " }");
    c.property(
        "sideWalls",
        sides == "wall" ? "{ \"front|back\" { " + law + " } }"
                        : "{ front { " + law + " } back { " + law + " } }");
    c.runTo("100");

    const std::vector<vec2> u = c.vectors("100/Um");
    double sum = 0;
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        sum += areaOf(mesh, cell) * u[cell].x;
    }
    return sum / 0.3;
}


//- A channel 2 m wide, with a weir 0.4 m high across its middle
class weirChannel : public groundCase
{
public:
    weirChannel(
        const polygonMesh& mesh, const int nMoments, const std::string& ends) :
        groundCase(mesh, channel, nMoments)
    {
        property("bed", "{ type Manning; n 0.005; }");
        property("weirs", "{ dam { line (" + ends + "); crest 0.4; } }");
    }

    //- The energy head over the crest that 0.2 m3/s needs, and the tailwater's level
    std::pair<double, double> pass(const bool forwards, const double tail)
    {
        const auto isBehind = [&](const vec2& x)
        { return (x.x < 5) == forwards; };
        setScalar(
            "0/h",
            [&](const vec2& x) { return isBehind(x) ? 0.55 : tail; },
            {{forwards ? "right" : "left",
              ourCondition(
                  tail > 0 ? "surfaceLevel; level " + foamText(tail)
                           : "freeOutflow")}});
        setVector(
            "0/Um",
            uniform(vec2{}),
            {{forwards ? "left" : "right",
              ourCondition("discharge; discharge 0.2")}});
        addFunction("g", "type gauges; locations ((2 1 0) (8 1 0));");
        runTo("200");
        EXPECT_NEAR(balance().back(), 0, 1e-9);

        const std::vector<double> h = rows("g/0/h.dat").back();
        const double behind = h[forwards ? 1 : 2];
        return {
            behind - 0.4 + std::pow(0.1 / behind, 2) / (2 * gravity),
            h[forwards ? 2 : 1] - 0.4};
    }
};

forZeroAndTwoMoments(Weir);

} // namespace


TEST(SideWalls, NarrowFlumeRunsAsItsHydraulicRadiusSays)
{
    // Manning's, with R = 0.1 m. 3 % in the depth is 3.7 % in this.
    const double speed = std::pow(0.1, 2.0 / 3) * 0.1 / 0.012;
    const std::string law = "type Manning; n 0.012;";
    EXPECT_NEAR(
        speedInFlume(rectangle({1, 0.3}, 4, 1), "empty", law) / speed, 1, 0.01);
    for (const int across : {1, 2, 9})
    {
        EXPECT_NEAR(
            speedInFlume(rectangle({1, 0.3}, 4, across), "wall", law) / speed,
            1,
            0.01);
    }
    EXPECT_NEAR(
        speedInFlume(
            rectangle({1, 0.3}, 12, 5, cellShape::triangles), "wall", law)
            / speed,
        1,
        0.03);
}

TEST(SideWalls, TakeTheLogLawAndNoSlipToo)
{
    const polygonMesh mesh = rectangle({1, 0.3}, 4, 3);
    const double keulegan = std::sqrt(gravity * 0.1 * 0.01) / 0.41
        * (std::log(30 * 0.1 / 0.005) - 1);
    EXPECT_NEAR(
        speedInFlume(mesh, "wall", "type logLaw; ks 0.005;") / keulegan,
        1,
        0.02);

    // Half of a duct of two to one, whose f Re is 62.19
    const double duct = 2 * 0.01 * gravity * 0.4 * 0.4 / (62.19 * 0.01);
    EXPECT_NEAR(
        speedInFlume(mesh, "wall", "type noSlip;", 0.01) / duct, 1, 0.06);
}

TEST(SideWalls, AreRepeatable)
{
    expectRepeatable(
        []
        {
            auto c = stirredBasin();
            c->property(
                "sideWalls",
                "{ left { type noSlip; } \".*\" { type logLaw; ks 0.1; } }");
            return c;
        });
}

TEST(SideWalls, OpenAndUnknownPatchesAreRefused)
{
    shallowCase c(rectangle({4, 1}, 4, 2), channel);
    c.property("sideWalls", "{ left { type noSlip; } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"left is no side wall"}));
    c.property("sideWalls", "{ bank { type noSlip; } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"bank", "front or back"}));
}

TEST_P(Weir, PassesFreeAndDrownedFlowBothWaysOnAnyMesh)
{
    for (const cellShape shape :
         {cellShape::quads, cellShape::triangles, cellShape::hexagons})
    {
        for (const bool forwards : {true, false})
        {
            const polygonMesh mesh = rectangle({10, 2}, 25, 5, shape);
            const char* ends = "(5 0 0) (5 2 0)";
            const double head =
                weirChannel(mesh, GetParam(), ends).pass(forwards, 0).first;
            EXPECT_NEAR(1.705 * std::pow(head, 1.5), 0.1, 0.004);

            const auto [H, t] =
                weirChannel(mesh, GetParam(), ends).pass(forwards, 0.56);
            EXPECT_NEAR(t * std::sqrt(2 * gravity * (H - t)), 0.1, 0.005);
        }
    }
}

TEST_P(Weir, SlantingCrestCountsWithItsOwnLength)
{
    weirChannel c(
        rectangle({10, 2}, 50, 10), GetParam(), "(4.25 0 0) (5.75 2 0)");
    EXPECT_NEAR(2.5 * 1.705 * std::pow(c.pass(true, 0).first, 1.5), 0.2, 0.01);
}

TEST_P(Weir, HoldsTwoLakesApartAndAtRest)
{
    for (const char* pressure : {"hydrostatic", "nonHydrostatic"})
    {
        groundCase c(
            rectangle({10, 2}, 25, 5, cellShape::triangles), walls, GetParam());
        c.property("pressure", pressure);
        c.property(
            "weirs", "{ dam { line ((4 -1 0) (5 1 0) (4 3 0)); crest 0.4; } }");
        c.flood(
            [](const vec2& x) { return 0.05 * std::sin(3 * x.x + x.y); },
            [](const vec2& x)
            { return x.x < 5 - std::abs(x.y - 1) / 2 ? 0.39 : 0.1; });
        c.runTo("10");
        EXPECT_LT(c.greatest("10/maxSpeed"), 1e-10);
    }
}

TEST(Weirs, AreRepeatableAlongAndAcrossTheRanks)
{
    expectRepeatable(
        []
        {
            auto c = stirredBasin();
            c->property(
                "weirs",
                "{ a { line ((2 0 0) (2 3 0)); crest 0.9; } "
                "b { line ((0 1 0) (4 2 0)); crest 1.05; } }");
            return c;
        });
}

TEST(Weirs, ThatCannotActAreToldOf)
{
    shallowCase c(rectangle({4, 1}, 4, 2));
    c.property("weirs", "{ dam { line ((9 0 0) (9 1 0)); crest 0.4; } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"dam", "no two cells"}));

    c.property("weirs", "{ dam { line ((2 0 0) (2 1 0)); crest 0.4; } }");
    c.setScalar("0/zb", uniform(100.0));
    EXPECT_THAT(c.solve(), testing::HasSubstr("nowhere above the bed"));

    c.schemes("transport midpointRusanov;");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"weirs", "MUSCL"}));
}
