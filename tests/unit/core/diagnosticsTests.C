// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sampling/columnSampling.H"
#include "core/sampling/frontFinder.H"
#include "core/search/boxTree.H"

#include <gtest/gtest.h>

#include <random>

using namespace swm;

namespace
{

template<class Depth>
series sampled(const Depth& depth)
{
    series h;
    for (int i = 0; i < 1000; ++i)
    {
        h.x.push_back(0.05 + 0.1 * i);
        h.y.push_back(depth(h.x.back()));
    }
    return h;
}

double stepDown(const double x, const double at)
{
    return (1 - std::tanh((x - at) / 0.3)) / 2;
}

std::vector<footprint> unitSquares(const int nx, const int ny)
{
    std::vector<footprint> columns(nx * ny);
    for (int i = 0; i < nx * ny; ++i)
    {
        columns[i] = {
            {i % nx + 0.5, std::floor(double(i) / nx) + 0.5}, std::sqrt(0.5)};
    }
    return columns;
}

const vec2 lower{-0.8, -0.6};

} // namespace


TEST(PaperFront, IsTheHalfHeightOfTheLeadingStep)
{
    const series h = sampled(
        [](const double x)
        { return 1 + 0.2 * stepDown(x, 40) + 0.18 * stepDown(x, 61.23); });
    EXPECT_NEAR(paperFront(h, {}).value(), 61.23, 2e-3);
    EXPECT_NEAR(paperFront(h, {0, 50}).value(), 40, 2e-3);
}

TEST(PaperFront, IsAbsentFromFlatRisingLowAndNoisyWater)
{
    EXPECT_FALSE(paperFront(sampled([](double) { return 1.0; }), {}));
    EXPECT_FALSE(
        paperFront(sampled([](double x) { return 2 - stepDown(x, 50); }), {}));
    EXPECT_FALSE(paperFront(
        sampled([](double x) { return 0.019 * stepDown(x, 50); }), {}));
    EXPECT_FALSE(paperFront(
        sampled([](double x)
                { return 0.1 * stepDown(x, 50) + 0.03 * std::sin(12.6 * x); }),
        {}));
}

TEST(LevelFront, IsTheOutermostDescendingCrossing)
{
    const series h{{0, 1, 2, 4, 5}, {2, 0, 2, 0, 3}};
    EXPECT_DOUBLE_EQ(levelFront(h, 0.5).value(), 3.5);
    EXPECT_FALSE(levelFront(h, 2.5));
}

TEST(RunningSlope, IsTheLeastSquaresSlopeFarFromTheOrigin)
{
    runningSlope fit;
    fit.add(1e8, 1);
    EXPECT_FALSE(fit.slope());
    fit.add(1e8 + 1, 4);
    fit.add(1e8 + 2, 2);
    fit.add(1e8 + 3, 7);
    EXPECT_NEAR(fit.slope().value(), 1.6, 1e-12);
}

TEST(Sampling, InOneDimensionTakesTheCentreAtOrLeftOfThePoint)
{
    const sampler s(1, {-1, 0});
    EXPECT_EQ(s.atPoint(unitSquares(5, 1), {2.49, 7}), 1);
    EXPECT_EQ(s.atPoint(unitSquares(5, 1), {2.5, 7}), 2);
    EXPECT_EQ(s.atPoint(unitSquares(5, 1), {0.1, 7}), 0);
}

TEST(Sampling, InTwoDimensionsTakesTheNearestCentreAndTheLowerInATie)
{
    const sampler s(2, lower);
    EXPECT_EQ(s.atPoint(unitSquares(4, 4), {2.1, 1.9}), 6);
    EXPECT_EQ(s.atPoint(unitSquares(4, 4), {2, 2}), 5);
    EXPECT_EQ(
        s.alongLine(unitSquares(4, 4), {0, 2}, {4, 2}),
        (std::vector{4, 5, 6, 7}));
    EXPECT_EQ(
        s.alongLine(unitSquares(4, 4), {4, 4}, {0, 0}),
        (std::vector{15, 10, 5, 0}));
}

TEST(BoxTree, FindsTheBoxesThatAWayPassesThrough)
{
    std::vector<box> squares;
    for (int k = 0; k < 100; ++k)
    {
        const vec2 corner{double(k % 10), std::floor(k / 10.0)};
        squares.push_back({corner, corner + vec2{1, 1}});
    }

    const boxTree tree(squares);
    EXPECT_EQ(tree.along({3.5, 2.5}, {3.5, 2.5}), (std::vector{23}));
    EXPECT_EQ(tree.along({2.5, 4.5}, {-9, 4.5}), (std::vector{40, 41, 42}));
    EXPECT_EQ(
        tree.along({0.5, 2.9}, {2.9, 0.5}), (std::vector{2, 11, 12, 20, 21}));
    EXPECT_TRUE(tree.along({-2, 1}, {1, -2}).empty());
}

TEST(PointGrid, FindsWhatASearchOfAllPointsFinds)
{
    std::mt19937 random(1);
    std::normal_distribution<double> x;
    std::vector<vec2> points(300);
    std::generate(
        points.begin(),
        points.end(),
        [&] {
            return vec2{9 * x(random), x(random)};
        });

    const pointGrid grid(points);
    for (int trial = 0; trial < 100; ++trial)
    {
        const vec2 place{20 * x(random), 5 * x(random)};
        const auto nearest = std::min_element(
            points.begin(),
            points.end(),
            [&](const vec2& a, const vec2& b)
            { return length(a - place) < length(b - place); });
        EXPECT_EQ(grid.nearest(place), nearest - points.begin());
    }
}
