// SPDX-License-Identifier: GPL-3.0-or-later
//
// What every transport scheme must do on a wet bed.

#include "unit/core/allocationCount.H"
#include "unit/core/basin.H"

#include <gtest/gtest.h>

using namespace swm;
using namespace swm::test;

namespace
{

class Scheme : public testing::TestWithParam<std::string>
{
protected:
    //- A hump of sheared water over an uneven no-slip bed, turned by an angle
    void stir(
        basin& b,
        const double angle = 0,
        const std::string& set = instructionSets()[0]) const
    {
        const auto back = [angle](const vec2& x) { return rotated(x, -angle); };
        b.setBed([&](const vec2& x)
                 { return 0.1 * std::sin(back(x).x + 2 * back(x).y); });
        b.setWater(
            [&](const vec2& x) {
                return 1 + 0.5 * std::exp(-length(back(x) - vec2{1.3, 2.1}));
            },
            [&](const vec2& x, const int i)
            {
                const vec2 a{std::sin(back(x).y + i), std::cos(back(x).x - i)};
                return rotated((0.2 / (1 + i)) * a, angle);
            });
        b.start(GetParam(), set);
    }

    static flowParameters viscous(const int nMoments)
    {
        flowParameters p = water(nMoments);
        p.nu = 1e-3;
        p.wall = {1, 0};
        return p;
    }

    const std::vector<polygonMesh> meshes_{
        rectangle({5, 4}, 21, 16),
        rectangle({5, 4}, 13, 11, cellShape::graded),
        shuffled(rectangle({5, 4}, 12, 9, cellShape::triangles)),
        rectangle({5, 4}, 12, 9, cellShape::hexagons),
        rectangle({5, 4}, 3, 1)};
};

INSTANTIATE_TEST_SUITE_P(
    Each,
    Scheme,
    testing::ValuesIn(transportScheme::names()),
    [](const auto& test) { return test.param; });

} // namespace


TEST_P(Scheme, ConvergesToStokersSolutionOnQuadsAndTriangles)
{
    const damBreakSolution exact(1.5, 1);
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        const auto error = [&](const int n)
        {
            basin b(rectangle({40, 120.0 / n}, n, 3, shape), water(0));
            b.setWater([](const vec2& x) { return x.x < 20 ? 1.5 : 1; });
            b.start(GetParam());
            b.runTo(3);
            return b.depthError([&](const vec2& x)
                                { return exact.depth(x.x - 20, 3); });
        };
        EXPECT_LT(error(800), 4e-3);
        EXPECT_LT(error(800), 0.45 * error(200));
    }
}

TEST_P(Scheme, KeepsTheVolumeOfAClosedBasin)
{
    for (const polygonMesh& mesh : meshes_)
    {
        basin b(mesh, viscous(3));
        stir(b);
        const double volume = b.volume();
        b.runTo(10);
        EXPECT_NEAR(b.volume() / volume, 1, 1e-13);
    }
}

TEST_P(Scheme, GivesTheScalarResultWithEachInstructionSet)
{
    for (const polygonMesh& mesh : meshes_)
    {
        for (const int n : {0, 1, 2, 5, 32})
        {
            basin reference(mesh, viscous(n));
            stir(reference, 0, "scalar");
            reference.runTo(0.5);

            for (const std::string& set : instructionSets())
            {
                basin b(mesh, viscous(n));
                stir(b, 0, set);
                b.runTo(0.5);
                EXPECT_LT(b.difference(reference), 1e-11)
                    << set << ", N = " << n;
            }
        }
    }
}

TEST_P(Scheme, CarriesNothingFromStepToStepButTheState)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        const polygonMesh mesh = rectangle({4, 4}, 37, 41, shape);
        basin unbroken(mesh, viscous(2));
        basin restarted(mesh, viscous(2));
        stir(unbroken);
        stir(restarted);
        for (int step = 0; step < 10; ++step)
        {
            unbroken.step();
            restarted.flow.rates.setZero();
            restarted.start(GetParam());
            restarted.step();
        }
        EXPECT_EQ(restarted.time, unbroken.time);
        EXPECT_EQ(restarted.difference(unbroken), 0);
    }
}

TEST_P(Scheme, TurnsItsResultWithTheCase)
{
    for (const polygonMesh& mesh : meshes_)
    {
        basin straight(mesh, viscous(3));
        basin turned(rotated(mesh, 0.7), viscous(3));
        stir(straight);
        stir(turned, 0.7);
        straight.runTo(0.5);
        turned.runTo(0.5);
        EXPECT_LT(straight.difference(turned, 0.7), 1e-11);
    }
}

TEST_P(Scheme, ClassicalAndModifiedModelsAgreeAtZeroKappa)
{
    flowParameters p = viscous(2);
    p.wall = {0, 1};
    basin classical(meshes_[0], p);
    p.closure = wallClosure::effective;
    basin modified(meshes_[0], p);

    for (basin* b : {&classical, &modified})
    {
        stir(*b);
        b->runTo(1);
    }
    EXPECT_EQ(classical.difference(modified), 0);
}

TEST_P(Scheme, AllocatesNothingInAStep)
{
    basin b(meshes_[2], viscous(4));
    stir(b);

    const long before = allocationCount();
    b.runTo(0.2);
    EXPECT_EQ(allocationCount(), before);
    EXPECT_GT(before, 0);
}
