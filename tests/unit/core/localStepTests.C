// SPDX-License-Identifier: GPL-3.0-or-later
//
// Local time steps keep all that the MUSCL scheme has with one step for all.

#include "unit/core/allocationCount.H"
#include "unit/core/basin.H"

#include <gtest/gtest.h>

#include <random>

using namespace swm;
using namespace swm::test;

namespace
{

polygonMesh pinched(const cellShape shape, const unsigned seed = 1)
{
    return refinedInMiddle(rectangle({20, 10}, 60, 16, shape, seed), {20, 1});
}

double hills(const vec2& x)
{
    return 0.6 * std::sin(1.1 * x.x) * std::cos(0.9 * x.y);
}

void startLocally(basin& b, const std::string& set = instructionSets()[0])
{
    b.start("MUSCL", set);
    b.allowLocalSteps();
}

} // namespace


TEST(LocalSteps, DamBreaksAreAsNearStokerAndRitterInFarFewerSteps)
{
    for (const double right : {0.2, 0.0})
    {
        // The front runs from large cells into the small ones, and out again
        const damBreakSolution exact(1, right);
        const auto errorAndSteps = [&](const bool isLocal)
        {
            basin b(
                refinedInMiddle(rectangle({40, 10}, 400, 1), {100, 1}),
                water(0));
            b.setWater([&](const vec2& x) { return x.x < 15 ? 1 : right; });
            isLocal ? startLocally(b) : b.start("MUSCL");
            b.runTo(3);
            return std::pair(
                b.depthError([&](const vec2& x)
                             { return exact.depth(x.x - 15, 3); }),
                b.nSteps);
        };
        const auto [error, nSteps] = errorAndSteps(true);
        const auto [errorOfOne, nStepsOfOne] = errorAndSteps(false);
        EXPECT_LT(error, 1.2 * errorOfOne) << right;
        EXPECT_LT(error, 0.003) << right;
        EXPECT_LT(4 * nSteps, nStepsOfOne) << right;
    }
}

TEST(LocalSteps, StandingWaveConvergesAtSecondOrder)
{
    const auto error = [](const int nCells)
    {
        constexpr double height = 1e-5;
        const auto mode = [](const vec2& x)
        { return 1 + height * std::cos(M_PI * x.x / 10); };

        basin b(
            refinedInMiddle(rectangle({30, 100}, nCells, 1), {100, 1}),
            water(0));
        b.setWater(mode);
        startLocally(b);
        b.runTo(20 / std::sqrt(gravity));
        EXPECT_LT(b.nSteps, 20 * nCells);
        return b.depthError(mode) / height;
    };
    EXPECT_GT(std::log2(error(100) / error(400)) / 2, 1.8);
}

TEST(LocalSteps, LakeAmongIslandsStaysAtRest)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        basin b(pinched(shape), water(2));
        b.setBed(hills);
        const auto lake = [](const vec2& x)
        { return std::max(0.3 - hills(x), 0.0); };
        b.setWater(lake);
        startLocally(b);
        b.runTo(10);
        EXPECT_LT(b.greatestSpeed(), 1e-10);
        EXPECT_LT(b.depthError(lake), 1e-13);
    }
}

TEST(LocalSteps, MomentumIsKeptUntilTheWavesReachAWall)
{
    basin b(refinedInMiddle(rectangle({40, 10}, 200, 1), {50, 1}), water(1));
    b.setWater(
        [](const vec2&) { return 1; },
        [](const vec2& x, const int i) {
            return vec2{std::abs(x.x - 19) < 2 ? 0.8 - 0.6 * i : 0, 0};
        });
    const auto momentum = [&b]
    {
        double sum = 0;
        for (int cell = 0; cell < b.mesh.nCells(); ++cell)
        {
            sum += b.mesh.areas[cell] * b.flow.depth(cell)
                * b.flow.moment(cell, 0).x;
        }
        return sum;
    };
    const double before = momentum();
    startLocally(b);
    b.runTo(1);
    EXPECT_NEAR(momentum(), before, 1e-11 * before);
}

TEST(LocalSteps, RandomFloodsKeepTheirWaterAndGainNoEnergy)
{
    for (unsigned seed = 1; seed <= 12; ++seed)
    {
        std::mt19937 random(seed);
        std::uniform_real_distribution<double> share;
        const vec2 centre{20 * share(random), 10 * share(random)};
        const double relief = 2 * share(random);
        const auto bed = [&](const vec2& x)
        { return relief * (hills(x) + 0.6); };

        basin b(
            pinched(seed % 2 ? cellShape::quads : cellShape::triangles, seed),
            water(int(seed % 3)));
        b.setBed(bed);
        b.setWater([&](const vec2& x)
                   { return length(x - centre) < 3 ? 4 - bed(x) : 0; });
        const auto energy = [&]
        {
            double sum = 0;
            for (int cell = 0; cell < b.mesh.nCells(); ++cell)
            {
                const double h = b.flow.depth(cell);
                const vec2 u = b.flow.moment(cell, 0);
                sum += b.mesh.areas[cell] * h
                    * (dot(u, u)
                       + gravity * (h + 2 * bed(b.mesh.centres[cell])));
            }
            return sum;
        };

        const double volume = b.volume();
        double last = energy();
        startLocally(b);
        for (int second = 1; second <= 8; ++second)
        {
            b.runTo(second);
            const double before = std::exchange(last, energy());
            EXPECT_LT(last, before) << seed;
        }
        EXPECT_NEAR(b.volume(), volume, 1e-13 * volume) << seed;
    }
}

TEST(LocalSteps, NeitherTheCellsOrderNorTheInstructionsMatter)
{
    const auto depths = [](const polygonMesh& mesh, const std::string& set)
    {
        basin b(mesh, water(2));
        b.setBed(hills);
        b.setWater([](const vec2& x)
                   { return x.x < 8 ? std::max(1 - hills(x), 0.0) : 0; });
        startLocally(b, set);
        b.runTo(1);
        return b.depthError([](const vec2& x) { return 0.02 * x.x * x.y; });
    };
    const polygonMesh mesh = pinched(cellShape::quads);
    const double first = depths(mesh, "scalar");
    for (const std::string& set : instructionSets())
    {
        EXPECT_NEAR(depths(shuffled(mesh), set), first, 1e-9) << set;
    }
}

TEST(LocalSteps, AllocateNothingInAStep)
{
    basin b(pinched(cellShape::triangles), water(2));
    b.setWater([](const vec2& x) { return x.x < 9 ? 1 : 0; });
    startLocally(b);
    b.step();
    const auto before = allocationCount();
    b.runTo(1);
    EXPECT_EQ(allocationCount(), before);
}
