// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/multigrid.H"
#include "unit/core/basin.H"

#include <gtest/gtest.h>
#include <random>

using namespace swm;
using namespace swm::test;

namespace
{

class noHalo : public halo
{
public:
    bool isCoupled(int) const override { return false; }
    void exchange(std::vector<double>&) override {}
    void exchange(std::vector<vec2>&) override {}
    bool onAnyRank(const bool holds) override { return holds; }
    double sumOverRanks(const double value) override { return value; }
};


//- For (1 - h^2/3 div grad) x = b, whose solution is a wave and noise
int cyclesToSolve(const polygonMesh& polygons, const double h)
{
    const basin b(polygons, water(0));
    noHalo beyond;
    const cellGraph graph(b.mesh, beyond);

    std::mt19937 random(1);
    std::vector<double> exact(graph.size());
    symmetricSystem system{
        b.mesh.areas, exact, std::vector<double>(graph.nEdges())};
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        exact[cell] = std::sin(0.1 * b.mesh.centres[cell].x)
            + 1e-4 * double(random() % 100);
        system.source[cell] = graph.area(cell) * exact[cell];
    }
    for (const cellLink& l : graph.links())
    {
        const double stiffness = l.conductance * h * h / 3;
        system.diagonal[l.owner] += stiffness;
        system.diagonal[l.neighbour] += stiffness;
        system.offDiagonal[l.edge] = -stiffness;
        system.source[l.owner] +=
            stiffness * (exact[l.owner] - exact[l.neighbour]);
        system.source[l.neighbour] -=
            stiffness * (exact[l.owner] - exact[l.neighbour]);
    }

    std::vector<double> x(graph.size());
    const int nCycles = multigrid(graph).solve(system, x, 1e-6);
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        EXPECT_NEAR(x[cell], exact[cell], 1e-4);
    }
    return nCycles;
}

} // namespace


TEST(Multigrid, TakesFewCyclesHoweverFineTheCellsAreAgainstTheDepth)
{
    // Without the coarse levels, the deepest would take over a hundred
    for (const double h : {1.0, 5.0, 20.0, 80.0})
    {
        EXPECT_LE(cyclesToSolve(rectangle({128, 97}, 128, 97), h), 12) << h;
        EXPECT_LE(cyclesToSolve(rectangle({999, 1}, 999, 1), h), 20) << h;
        EXPECT_LE(
            cyclesToSolve(
                shuffled(rectangle({64, 64}, 48, 48, cellShape::triangles)), h),
            30)
            << h;
    }
}
