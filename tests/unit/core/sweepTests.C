// SPDX-License-Identifier: GPL-3.0-or-later
//
// However the sweep takes the cells, the flow is the same; and its own
// arithmetic.

#include "core/lanes/bisection.H"
#include "core/muscl/cellSides.H"
#include "unit/core/basin.H"
#include <gtest/gtest.h>

using namespace swm;
using namespace swm::test;

namespace
{

//- A raster of several strips and tiles, with a hole and a ragged corner
polygonMesh raggedRaster()
{
    polygonMesh mesh = rectangle({30, 20}, 120, 80);
    const polygonMesh whole = mesh;
    mesh.cells.clear();
    for (int cell = 0; cell < int(whole.cells.size()); ++cell)
    {
        const vec2 x = whole.centroid(cell);
        if (length(x - vec2{14, 9}) > 2 && x.x + x.y < 44)
        {
            mesh.cells.push_back(whole.cells[cell]);
        }
    }
    return shuffled(mesh);
}


//- A mound of water runs out over dry hills
void startFlood(basin& b, const double angle = 0)
{
    b.setBed(
        [=](const vec2& turned)
        {
            const vec2 x = rotated(turned, -angle);
            return 0.3 * std::sin(x.x) * std::cos(0.7 * x.y);
        });
    b.setWater(
        [=](const vec2& x) {
            return length(rotated(x, -angle) - vec2{8, 9}) < 4 ? 1.5 : 0;
        });
    b.flow.roughness = b.flow.cellField([](int) { return 0.01; });
    b.start("MUSCL");
}


flowParameters onDryLand()
{
    flowParameters p = water(2);
    p.mayBeDry = true;
    return p;
}

} // namespace


TEST(Sweep, RasterOfAnyOutlineAndOrderLiesMostlyOnALattice)
{
    const basin b(raggedRaster(), onDryLand());
    const cellSides sides(b.mesh, b.flow.layout);

    // Two of its ten bands are at its rim, and the hole and the corner touch
    // under a fifth
    EXPECT_GT(
        std::count(sides.isLattice.begin(), sides.isLattice.end(), 1),
        0.6 * b.flow.layout.nCellBlocks());
}

TEST(Sweep, LatticeGivesWhatTheSameCellsDoWhenTurned)
{
    basin straight(raggedRaster(), onDryLand());
    basin turned(rotated(raggedRaster(), 0.4), onDryLand());
    startFlood(straight);
    startFlood(turned, 0.4);
    straight.finishEarly();
    const double volume = straight.volume();
    straight.runTo(1.5);
    turned.runTo(1.5);
    EXPECT_LT(straight.difference(turned, 0.4), 1e-7);
    EXPECT_NEAR(straight.volume() / volume, 1, 1e-14);
}

TEST(Sweep, EndingTheStepEarlyAndSleepingChangeNoBit)
{
    basin early(raggedRaster(), onDryLand());
    basin held(raggedRaster(), onDryLand());
    startFlood(early);
    startFlood(held);
    early.finishEarly();
    for (int step = 0; step < 60; ++step)
    {
        early.step();
        held.start("MUSCL");
        held.step();
    }
    EXPECT_EQ(early.difference(held), 0);
    EXPECT_GT(early.flow.wetBlocks.size(), 1U);
}

TEST(Lanes, FunctionsAreThoseOfTheStandardLibrary)
{
    for (int k = -4000; k < 4000; ++k)
    {
        const double x = std::pow(1.01, k);
        EXPECT_NEAR(inverseCubeRoot(x) * std::cbrt(x), 1, 1e-15) << x;
        EXPECT_NEAR(logarithm(x), std::log(x), 1e-12) << x;
        EXPECT_NEAR(decayFactor(x), std::exp(-x), 1e-12) << x;
    }
}

TEST(Lanes, RootBesideAKinkIsFoundInFewTries)
{
    int nTries = 0;
    const auto f = [&nTries](const double x)
    {
        ++nTries;
        return std::sqrt(std::max(1 - x, 0.0)) - x;
    };
    EXPECT_NEAR(findRoot(0, 1, 3, -3, f), (std::sqrt(5.0) - 1) / 2, 1e-13);
    EXPECT_LT(nTries, 15);
}
