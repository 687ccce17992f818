// SPDX-License-Identifier: GPL-3.0-or-later
//
// Boundary conditions over ground that slopes along them and across them.

#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;

namespace
{

double hills(const vec2& x)
{
    return 0.8 * std::sin(x.x / 11 + 1) * std::cos(x.y / 7) - 3;
}

double hump(const vec2& x)
{
    const vec2 r = x - vec2{40, 25};
    return 0.1 * std::exp(-dot(r, r) / 100);
}

//- A valley that is closed but for its left side, where the bed is at -2 m in
//  the middle and at 1 m on the banks. It rises or falls away from there.
class bay : public groundCase
{
public:
    bay(const double slope, const cellShape shape, const int nMoments) :
        groundCase(
            rectangle({60, 60}, 10, 10, shape),
            {"patch", "wall", "wall", "wall"},
            nMoments),
        bed([slope](const vec2& x)
            { return slope * x.x + 0.1 * std::abs(x.y - 28) - 2; })
    {
    }

    //- The level in the lowest cell beside the open side
    double level(const std::string& time) const
    {
        int nearest = 0;
        for (int cell = 0; cell < nCells(); ++cell)
        {
            const auto distance = [&](const int i) {
                return length(centre(i) - vec2{0, 28});
            };
            nearest = distance(cell) < distance(nearest) ? cell : nearest;
        }
        return scalars(time + "/eta")[nearest];
    }

    scalarFunction bed;
};

//- Calls check(case, level at the start) for a bay that is dry, partly wet and
//  wet, with its bed rising and falling from the open side
template<class Check>
void forBays(const int nMoments, const Check& check)
{
    int count = 0;
    for (const double start : {-10.0, -0.5, 1.6})
    {
        for (const double slope : {0.02, -0.02})
        {
            const bool isQuads =
                (count++ / 2 + (slope > 0) + nMoments / 2) % 2 == 0;
            SCOPED_TRACE(
                "from " + foamText(start) + " m, slope " + foamText(slope)
                + (isQuads ? ", quads" : ", triangles"));
            bay c(
                slope,
                isQuads ? cellShape::quads : cellShape::triangles,
                nMoments);
            check(c, start);
            EXPECT_NEAR(c.balance().back(), 0, 1e-8);
        }
    }
}

} // namespace

forZeroAndTwoMoments(OpenEdge);


TEST_P(OpenEdge, ZeroGradientLetsAWaveOutOfALakeOverHills)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        groundCase c(rectangle({90, 60}, 18, 12, shape), openSides, GetParam());
        c.flood(hills, hump);
        c.runTo("900");
        EXPECT_THAT(c.scalars("900/eta"), Each(DoubleNear(0, 0.01)));
    }
}

TEST_P(OpenEdge, ZeroGradientAddsNothingToTheRainOnAHillside)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        groundCase c(
            rectangle({200, 100}, 20, 10, shape), openSides, GetParam());
        c.setScalar(
            "0/zb", [](const vec2& x) { return 0.07 * x.x - 0.03 * x.y; });
        c.rain("2e-5");
        c.runTo("3600");

        // The sides are left, right, front and back
        const std::vector<double> out = c.balance();
        EXPECT_NEAR((out.at(2) + out.at(5)) / (2e4 * 2e-5), 1, 0.01);
    }
}

TEST_P(OpenEdge, ZeroGradientIsTheSameInParallelAndAcrossARestart)
{
    const auto run = [](const bool isBroken)
    {
        groundCase c(rectangle({90, 60}, 18, 12), openSides, GetParam());
        c.flood([](const vec2& x) { return hills(x) + x.y / 15; }, hump);
        c.rain("1e-4");
        c.control("writeInterval", "20");
        for (const std::string end : {"20", "40", "60"})
        {
            c.control("endTime", end);
            if (isBroken || end == "60")
            {
                c.solve(end == "40" ? 2 : 1);
            }
        }
        return c.state("60");
    };
    EXPECT_LT(greatestDifference(run(true), run(false)), 1e-7);
}

TEST_P(OpenEdge, DischargeDampsASloshFromBankToBank)
{
    const double slope = 4e-4;
    const double speed = std::sqrt(slope) / groundCase::manning;
    groundCase c(rectangle({60, 8}, 50, 12), channel, GetParam());
    c.flood(
        [&](const vec2& x) { return -slope * x.x; },
        [&](const vec2& x)
        { return 1 - slope * x.x + 1e-3 * std::cos(M_PI * x.y / 8); },
        {{"right", ourCondition("normalDepth; slope 4e-4")}});
    c.setVector(
        "0/Um",
        uniform(vec2{speed, 0}),
        {{"left",
          ourCondition("discharge; discharge " + foamText(8 * speed))}});
    c.runTo("600");
    EXPECT_THAT(c.scalars("600/h"), Each(DoubleNear(1, 2e-4)));
}

TEST_P(OpenEdge, LevelsFillOrEmptyABayAndLeaveItAtRest)
{
    // A closed bay doubles a wave
    for (const auto& [condition, level] :
         {std::pair("surfaceLevel; level 0.3", 0.3),
          {"incomingWave; stillLevel 0; level 0.15", 0.3}})
    {
        SCOPED_TRACE(condition);
        forBays(
            GetParam(),
            [&, condition = condition, level = level](
                bay& c, const double start)
            {
                c.flood(
                    c.bed, uniform(start), {{"left", ourCondition(condition)}});
                c.runTo("2400");
                EXPECT_NEAR(c.level("2400"), level, 0.02);
                EXPECT_LT(c.greatestSpeed("2400", 0.05), 0.1);
            });
    }
}

TEST_P(OpenEdge, OutletsEmptyABayToItsSillAndLetNothingIn)
{
    for (const std::string condition :
         {"freeOutflow", "normalDepth; slope 0.02", "surfaceLevel; level -5"})
    {
        SCOPED_TRACE(condition);
        forBays(
            GetParam(),
            [&](bay& c, const double start)
            {
                c.flood(
                    c.bed, uniform(start), {{"left", ourCondition(condition)}});
                c.runTo("2400");
                EXPECT_LT(c.level("2400"), -1.7);
                for (const auto& row : c.rows("b/0/waterBalance.dat"))
                {
                    ASSERT_GE(row.at(2), -1e-9) << "at " << row[0];
                }
            });
    }
}

TEST_P(OpenEdge, DischargeFillsABayAtItsRate)
{
    forBays(
        GetParam(),
        [](bay& c, const double start)
        {
            c.flood(c.bed, uniform(start));
            c.setVector(
                "0/Um",
                uniform(vec2{}),
                {{"left",
                  ourCondition(
                      "discharge; discharge table ((0 0) (100 10) (300 0))")}});
            c.runTo("900");
            EXPECT_NEAR(c.volume("900") - c.volume("0"), 1500, 1e-6);
            EXPECT_LT(c.greatestSpeed("900", 0.05), 0.3);
        });
}

TEST_P(OpenEdge, ClosedAndCopyingSidesLeaveABayAsItIs)
{
    for (const std::string condition :
         {"type zeroGradient;",
          "type slip;",
          "type noSlip;",
          "type inletOutlet; inletValue uniform (0 0 0); value uniform (0 0 "
          "0);"})
    {
        SCOPED_TRACE(condition);
        forBays(
            GetParam(),
            [&](bay& c, const double start)
            {
                c.flood(
                    c.bed,
                    [&](const vec2& x) { return start + 0.2 * hump(x); });
                c.setVector("0/Um", uniform(vec2{}), {{"left", condition}});
                c.runTo("600");
                EXPECT_NEAR(
                    c.volume("600"),
                    c.volume("0"),
                    condition.find("lip") == std::string::npos ? 10 : 1e-9);
                EXPECT_LT(c.greatestSpeed("600", 0.05), 0.02);
            });
    }
}

TEST(Inlet, CopiesNoCrossFlowFromInsideButKeepsOneThatIsGiven)
{
    for (const auto& [condition, expected] :
         {std::pair("type zeroGradient;", 0.0),
          {"type fixedValue; value uniform (0 0.05 0);", 0.05}})
    {
        // Nothing makes or brakes the profile, and the water is renewed ten
        // times
        groundCase c(
            rectangle({2, 1}, 20, 2),
            {"patch", "patch", "cyclic", "cyclic"},
            1);
        c.property("bed", "{ type slip; }");
        c.setScalar(
            "0/h",
            uniform(1.0),
            {{"right", ourCondition("surfaceLevel; level 1")}});
        c.setVector(
            "0/Um",
            uniform(vec2{1, 0}),
            {{"left", ourCondition("discharge; discharge 1")}});
        c.setVector("0/moment1", uniform(vec2{0, 0.1}), {{"left", condition}});
        c.runTo("20");
        EXPECT_NEAR(c.vectors("20/moment1")[10].y, expected, 1e-3);
    }
}
