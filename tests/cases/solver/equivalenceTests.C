// SPDX-License-Identifier: GPL-3.0-or-later
//
// Ways of running one flow that must give one result.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

constexpr double roundOff = 1e-11;

class Equivalence : public testing::TestWithParam<std::string>
{
protected:
    static polygonMesh quads() { return rectangle({4, 3}, 18, 11); }

    void prepare(shallowCase& c, const std::string& moreSchemes = "") const
    {
        c.stir();
        c.setScalar(
            "0/zb",
            [](const vec2& x)
            { return 0.1 * std::sin(x.x) * std::cos(2 * x.y); });
        c.schemes("transport " + GetParam() + "; " + moreSchemes);
    }

    std::vector<double> result(
        const polygonMesh& mesh,
        const sideTypes& sides,
        const int ranks = 1,
        const extrusion& layer = {}) const
    {
        shallowCase c(mesh, sides, layer);
        prepare(c);
        c.solve(ranks);
        return c.state();
    }
};

INSTANTIATE_TEST_SUITE_P(
    Each,
    Equivalence,
    testing::Values("MUSCL", "midpointRusanov"),
    [](const auto& test) { return test.param; });

} // namespace


TEST_P(Equivalence, InPlaceAndThroughFvMatrix)
{
    shallowCase c(quads(), channel);
    prepare(c, "update fvMatrix;");
    EXPECT_THAT(c.solve(), HasSubstr("through fvMatrix"));
    EXPECT_LT(
        greatestDifference(c.state(), result(quads(), channel)), roundOff);
}

TEST_P(Equivalence, OneTwoAndThreeRanks)
{
    const polygonMesh triangles = rectangle({4, 3}, 9, 7, cellShape::triangles);
    for (const auto& [mesh, sides] :
         {std::pair(quads(), periodic), {triangles, channel}})
    {
        const std::vector<double> serial = result(mesh, sides);
        EXPECT_LT(greatestDifference(serial, result(mesh, sides, 2)), roundOff);
        EXPECT_LT(
            greatestDifference(serial, result(mesh, sides, severalRanks())),
            roundOff);
    }
}

TEST_P(Equivalence, CyclicPatchesLeaveNoSeam)
{
    const auto depths = [&](const double shift)
    {
        shallowCase c(rectangle({4, 1}, 40, 1), ring);
        c.schemes("transport " + GetParam() + ';');
        c.setScalar(
            "0/h",
            [&](const vec2& x)
            { return 1 + 0.2 * std::sin(M_PI / 2 * (x.x + shift)); });
        c.solve();
        return c.scalars("1/h");
    };
    std::vector<double> h = depths(0);
    std::rotate(h.begin(), h.begin() + 7, h.end());
    EXPECT_LT(greatestDifference(h, depths(0.7)), roundOff);
}

TEST_P(Equivalence, RestartedAndUnbroken)
{
    for (const auto& [format, ranks] :
         {std::pair("ascii", 1), {"binary", 1}, {"binary", 2}})
    {
        shallowCase unbroken(quads(), channel);
        shallowCase restarted(quads(), channel);
        for (shallowCase* c : {&unbroken, &restarted})
        {
            prepare(*c);
            c->control("writeInterval", "0.25");
        }
        unbroken.solve();

        restarted.control("writeFormat", format);
        restarted.control("endTime", "0.5");
        restarted.solve(ranks);
        restarted.control("writeFormat", "ascii");
        restarted.control("endTime", "1");
        restarted.run("swmFoam", ranks);
        if (ranks > 1)
        {
            restarted.run("reconstructPar -latestTime");
        }
        EXPECT_LT(
            greatestDifference(unbroken.state(), restarted.state()), roundOff)
            << format;
    }
}

TEST_P(Equivalence, AnyAxisUpAndAnyThickness)
{
    const extrusion yUp{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}, -3, 4};
    const extrusion xDown{{0, 0, 1}, {0, 1, 0}, {-1, 0, 0}, 0, 0.01};
    const extrusion turned{{0.6, 0.8, 0}, {-0.8, 0.6, 0}};

    const std::vector<double> zUp = result(quads(), channel);
    for (const extrusion& layer : {yUp, xDown, turned})
    {
        EXPECT_LT(
            greatestDifference(zUp, result(quads(), channel, 1, layer)),
            roundOff);
    }
}

TEST_P(Equivalence, OneDimensionAndAChannelBetweenWalls)
{
    const auto depths = [&](const sideTypes& sides)
    {
        shallowCase c(rectangle({4, 1}, 40, 1), sides);
        c.schemes("transport " + GetParam() + ';');
        c.control("adjustTimeStep", "no");
        c.control("deltaT", "0.01");
        c.setScalar("0/h", [](const vec2& x) { return x.x < 2 ? 1.5 : 1; });
        EXPECT_THAT(c.solve(), HasSubstr("100 steps"));
        return c.state();
    };
    EXPECT_LT(greatestDifference(depths(line), depths(channel)), roundOff);
}
