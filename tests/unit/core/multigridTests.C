// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/blockMultigrid.H"
#include "unit/core/basin.H"

#include <gtest/gtest.h>
#include <random>

using namespace swm;
using namespace swm::test;

namespace
{

//- Joins boundary edges in pairs, as ranks would be
class joinedEdges : public cellsBeyond
{
public:
    joinedEdges(const blockLayout& slots, std::vector<int> partners) :
        cellsBeyond(slots), partners_(std::move(partners))
    {
    }

    int patchOf(const int b) const override
    {
        return partners_[b] < 0 ? -1 : 0;
    }

    void swap(blockField& field, int) override
    {
        for (int b = 0; b < layout.nGhosts(); ++b)
        {
            for (int c = 0; partners_[b] > b && c < field.nComponents(); ++c)
            {
                std::swap(
                    field(layout.ghostSlot(b), c),
                    field(layout.ghostSlot(partners_[b]), c));
            }
        }
    }

private:
    std::vector<int> partners_;
};


//- Cuts a mesh into squares of some side. Returns each boundary edge's partner.
std::vector<int> cut(edgeMesh& mesh, const double side)
{
    const auto squareOf = [&](const int cell)
    {
        const vec2 x = mesh.centres[cell];
        return std::pair(int(x.x / side), int(x.y / side));
    };
    std::vector<edge> inner;
    std::vector<edge> outer(
        mesh.edges.begin() + mesh.nInternalEdges, mesh.edges.end());
    std::vector<int> partners(outer.size(), -1);
    for (int i = 0; i < mesh.nInternalEdges; ++i)
    {
        const edge& e = mesh.edges[i];
        if (squareOf(e.owner) == squareOf(e.neighbour))
        {
            inner.push_back(e);
            continue;
        }
        const int b = int(outer.size());
        partners.insert(partners.end(), {b + 1, b});
        outer.insert(outer.end(), {e, e.reversed()});
        outer[b].neighbour = mesh.nCells() + b;
        outer[b + 1].neighbour = mesh.nCells() + b + 1;
    }
    mesh.nInternalEdges = int(inner.size());
    mesh.edges = inner;
    mesh.edges.insert(mesh.edges.end(), outer.begin(), outer.end());
    return partners;
}


//- (1 - h^2/3 div grad) x = b, whose solution is a wave and noise
struct helmholtz
{
    helmholtz(
        const polygonMesh& polygons,
        const double h,
        const double rankSide = 1e9,
        const std::string& instructionSet = instructionSets()[0]) :
        mesh(basin(polygons, water(0)).mesh),
        partners(cut(mesh, rankSide)),
        layout(mesh),
        beyond(layout, partners),
        links(mesh, beyond),
        multigrid(mesh, links, pressureKernels::of(instructionSet), false),
        exact(links.cellField()),
        x(exact)
    {
        gridLevel& system = multigrid.system();
        std::mt19937 random(1);
        for (int slot = 0; slot < layout.nCellBlocks() * blockWidth; ++slot)
        {
            system.diagonal(slot) = 1;
        }
        for (int cell = 0; cell < mesh.nCells(); ++cell)
        {
            const int slot = layout.slot(cell);
            exact(slot) = std::sin(0.1 * mesh.centres[cell].x)
                + 1e-4 * double(random() % 100);
            system.diagonal(slot) = mesh.areas[cell];
            system.source(slot) = mesh.areas[cell] * exact(slot);
        }
        links.exchange(exact);

        const auto add = [&](const edge& e, const int side)
        {
            const int slot = layout.slot(e.owner);
            const double stiffness = conductanceOf(e) * h * h / 3;
            system.diagonal(slot) += stiffness;
            system.offDiagonal(side) = -stiffness;
            system.source(slot) +=
                stiffness * (exact(slot) - exact(layout.slot(e.neighbour)));
        };
        for (std::size_t i = 0; i < mesh.edges.size(); ++i)
        {
            const auto [own, other] = links.sidesOfEdge[i];
            own < 0 ? void() : add(mesh.edges[i], own);
            other < 0 ? void() : add(mesh.edges[i].reversed(), other);
        }
    }

    int cyclesToSolve()
    {
        const convergence outcome = multigrid.solve(x, 1e-6);
        EXPECT_TRUE(outcome.isReached);
        for (int cell = 0; cell < mesh.nCells(); ++cell)
        {
            EXPECT_NEAR(x(layout.slot(cell)), exact(layout.slot(cell)), 1e-4);
        }
        return outcome.nCycles;
    }

    edgeMesh mesh;
    std::vector<int> partners;
    blockLayout layout;
    joinedEdges beyond;
    cellLinks links;
    blockMultigrid multigrid;
    blockField exact;
    blockField x;
};

} // namespace


TEST(Multigrid, TakesFewCyclesHoweverFineTheCellsAreAgainstTheDepth)
{
    const polygonMesh quads = rectangle({128, 97}, 128, 97);
    const polygonMesh row = rectangle({999, 1}, 999, 1);
    const polygonMesh triangles =
        shuffled(rectangle({64, 64}, 48, 48, cellShape::triangles));

    // Without the coarse levels, the deepest would take over a hundred
    for (const double h : {1.0, 5.0, 20.0, 80.0})
    {
        EXPECT_LE(helmholtz(quads, h).cyclesToSolve(), 12) << h;
        EXPECT_LE(helmholtz(row, h).cyclesToSolve(), 20) << h;
        EXPECT_LE(helmholtz(triangles, h).cyclesToSolve(), 30) << h;
    }
}

TEST(Multigrid, TakesNoMoreCyclesOnManyRanks)
{
    const polygonMesh quads = rectangle({128, 96}, 128, 96);
    const int whole = helmholtz(quads, 20).cyclesToSolve();

    // 4, 12 and 48 of them
    for (const double side : {64.0, 32.0, 16.0})
    {
        EXPECT_LE(helmholtz(quads, 20, side).cyclesToSolve(), whole) << side;
    }

    // 30, whose odd sides leave ragged groups
    EXPECT_LE(helmholtz(quads, 20, 23).cyclesToSolve(), 1.5 * whole);
}

TEST(Multigrid, SolvesWithEveryInstructionSet)
{
    for (const cellShape shape : {cellShape::quads, cellShape::hexagons})
    {
        const polygonMesh mesh = rectangle({40, 33}, 40, 33, shape);
        const int usual = helmholtz(mesh, 5).cyclesToSolve();
        for (const std::string& set : instructionSets())
        {
            EXPECT_EQ(helmholtz(mesh, 5, 1e9, set).cyclesToSolve(), usual)
                << set;
        }
    }
}

TEST(Multigrid, SaysThatItHasNotConvergedAndWhere)
{
    helmholtz problem(rectangle({40, 33}, 40, 33), 5);
    const int spike = 40 * 20 + 7;
    problem.x = problem.exact;
    problem.x(problem.layout.slot(spike)) += 1;
    problem.multigrid.mostCycles = 1;
    EXPECT_FALSE(problem.multigrid.solve(problem.x, 1e-6).isReached);

    // A cycle's four steps of smoothing spread the error by a cell each
    const std::vector<vec2>& centres = problem.mesh.centres;
    EXPECT_LE(
        length(centres[problem.multigrid.worstCell().first] - centres[spike]),
        4);
}
