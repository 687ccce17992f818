// SPDX-License-Identifier: GPL-3.0-or-later
//
// What stirs the profile, beside the bed: jumps and wind.

#include "cases/repeatable.H"

using namespace swm;
using namespace swm::test;

namespace
{

double sequentDepth(const double h, const double q)
{
    return h / 2 * (std::sqrt(1 + 8 * q * q / (gravity * h * h * h)) - 1);
}

//- At a fraction of the depth, in each cell, from the first three moments
std::vector<double> speedsAt(
    const shallowCase& c, const std::string& time, const double zeta)
{
    const double x = 1 - 2 * zeta;
    const std::array basis{
        1.0, x, 1.5 * x * x - 0.5, 2.5 * x * x * x - 1.5 * x};
    std::vector<double> speeds(c.nCells());
    for (int i = 0; i < 4; ++i)
    {
        const std::string file =
            time + (i == 0 ? "/Um" : "/moment" + std::to_string(i));
        const std::vector<vec2> a = c.vectors(file);
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            speeds[cell] += basis[i] * a[cell].x;
        }
    }
    return speeds;
}

} // namespace


TEST(Jump, HasBelangersDepthAndNoFlowBackAlongTheBed)
{
    for (const char* model : {"MHSWME", "SWME", "SWLME"})
    {
        for (const double Froude : {2.0, 3.0, 5.0, 8.0})
        {
            // Uniform flow on a slope that keeps it so, up to a pool
            constexpr double h = 0.05;
            constexpr double cf = 0.003;
            const double u = Froude * std::sqrt(gravity * h);
            const double deep = sequentDepth(h, h * u);

            groundCase c(rectangle({8, 1}, 400, 1), line, 3);
            c.model(model, 3);
            c.property(
                "bed",
                "{ type Chezy; C " + foamText(std::sqrt(gravity / cf)) + "; }");
            c.setGravity({cf * u * u / h, 0, -gravity});
            const double pool = deep + 2 * cf * Froude * Froude;
            const auto depth = [&](const vec2& x)
            { return x.x < 6 ? h : deep; };
            c.setScalar(
                "0/h",
                depth,
                {{"left", "type fixedValue; value uniform 0.05;"},
                 {"right",
                  ourCondition("surfaceLevel; level " + foamText(pool))}});
            c.setVector(
                "0/Um",
                [&](const vec2& x) {
                    return vec2{h * u / depth(x), 0};
                },
                {{"left",
                  ourCondition("discharge; discharge " + foamText(h * u))}});
            c.runTo("40");

            const std::vector<double> depths = c.scalars("40/h");
            const auto toe = std::find_if(
                depths.begin(),
                depths.end(),
                [](double d) { return d > 1.3 * h; });
            ASSERT_GT(toe - depths.begin(), 100);
            ASSERT_GT(depths.end() - toe, 6);
            EXPECT_NEAR(toe[5] / sequentDepth(toe[-5], h * u), 1, 0.08)
                << model << Froude;
            EXPECT_THAT(speedsAt(c, "40", 0.05), testing::Each(testing::Gt(0)))
                << model << Froude;
        }
    }
}

TEST(Wind, ClosedFlumeHasTheSetUpAndTheProfileOfAParabolicViscosity)
{
    // g h dh/dx = u*^2, and u = u* (-ln(1 - zeta) - 1)/0.41
    constexpr double frictionSpeed = 0.02;
    groundCase c(
        rectangle({20, 1}, 50, 1), {"wall", "wall", "empty", "empty"}, 3);
    c.setScalar("0/h", uniform(0.4));
    c.property(
        "sources",
        "{ s { type wind; stress table ((0 (0 0 0)) (202 (0.4 0 0)) (600 (0.4 "
        "0 0))); } }");
    c.runTo("600");

    const std::vector<double> h = c.scalars("600/h");
    EXPECT_NEAR(
        gravity * 0.4 * (h[39] - h[9]) / 12 / (frictionSpeed * frictionSpeed),
        1,
        0.02);
    for (const double zeta : {0.1, 0.3, 0.5, 0.7, 0.9})
    {
        EXPECT_NEAR(
            speedsAt(c, "600", zeta)[25] / frictionSpeed,
            (-std::log(1 - zeta) - 1) / 0.41,
            1);
    }
}

TEST(Wind, ItsSpeedGivesWusStress)
{
    shallowCase c(rectangle({4, 1}, 4, 1), ring);
    c.property("bed", "{ type slip; }");
    c.property("rho", "1025");
    c.property("sources", "{ s { type wind; speed (-10 0 0); } }");
    c.solve();
    EXPECT_NEAR(c.vectors("1/Um")[0].x, -1.225 * 1.45e-3 * 100 / 1025, 1e-12);

    c.property("sources", "{ s { type wind; } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"stress", "speed"}));
}

TEST(Wind, GaleOnADryingShoreMakesNoFastFilm)
{
    groundCase c(rectangle({200, 20}, 50, 5, cellShape::triangles), walls, 2);
    c.flood(
        [](const vec2& x) { return 0.002 * std::abs(x.x - 100); },
        uniform(0.1));
    c.property("sources", "{ s { type wind; speed (30 5 0); } }");
    c.runTo("300");
    EXPECT_NEAR(c.volume("300"), c.volume("0"), 1e-10);
    EXPECT_LT(c.greatest("300/maxSpeed"), 1);
}

TEST(Wind, IsRepeatable)
{
    expectRepeatable(
        []
        {
            auto c = stirredBasin();
            c->property("sources", "{ s { type wind; stress (20 5 0); } }");
            return c;
        });
}
