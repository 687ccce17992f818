// SPDX-License-Identifier: GPL-3.0-or-later
//
// The geometry and the hydraulics that take a flow between a shallow mesh and a
// VOF one.

#include "vof/handover/riemannState.H"
#include "vof/handover/seam.H"
#include "vof/handover/slopedFlow.H"
#include "support/exactSolutions.H"
#include "support/meshes.H"

#include <gmock/gmock.h>

using namespace swm;
using namespace swm::test;

namespace
{

//- With its right angle at a place, and three sides of unit length
shell tetrahedron(const vec2& x)
{
    const corner o{x, 0};
    const corner a{x + vec2{1, 0}, 0};
    const corner b{x + vec2{0, 1}, 0};
    const corner c{x, 1};

    shell cell;
    for (const triangle& t :
         {triangle{o, b, a}, {o, a, c}, {o, c, b}, {a, b, c}})
    {
        cell.add(t);
    }
    return cell;
}


//- The face x = 0 of a box that reaches to x = 1
seam::face boxFace(
    const double y0, const double y1, const double z0, const double z1)
{
    seam::face f{{}, {}, (z0 + z1) / 2, {-1, 0}};
    f.outline.add({{{{0, y0}, z0}, {{0, y0}, z1}, {{0, y1}, z1}}});
    f.outline.add({{{{0, y0}, z0}, {{0, y1}, z1}, {{0, y1}, z0}}});

    // Upright sides hold no volume
    f.cell.add({{{{0, y0}, z0}, {{0, y1}, z0}, {{1, y1}, z0}}});
    f.cell.add({{{{0, y0}, z0}, {{1, y1}, z0}, {{1, y0}, z0}}});
    f.cell.add({{{{0, y0}, z1}, {{1, y1}, z1}, {{0, y1}, z1}}});
    f.cell.add({{{{0, y0}, z1}, {{1, y0}, z1}, {{1, y1}, z1}}});
    return f;
}


slopedFlow flowOn(
    const polygonMesh& mesh, const std::function<double(const vec2&)>& depth)
{
    std::vector<polygon> cells;
    std::vector<double> h;
    for (int cell = 0; cell < int(mesh.cells.size()); ++cell)
    {
        cells.push_back(mesh.outline(mesh.cells[cell]));
        h.push_back(depth(mesh.centroid(cell)));
    }
    std::vector<std::pair<int, int>> links;
    for (const polygonEdge& e : mesh.edges())
    {
        if (e.neighbour >= 0)
        {
            links.emplace_back(e.owner, e.neighbour);
        }
    }

    slopedFlow flow(cells, links);
    flow.setWater(
        std::vector<double>(h.size()), h, {std::vector<vec2>(h.size())});
    return flow;
}

} // namespace


TEST(WetGeometry, PlaneCutsACornerOffATetrahedronOnAMap)
{
    // The corner's sides are 0.5, 0.25 and 0.5
    const vec2 x{512345, 5412345};
    const shell cell = tetrahedron(x);
    EXPECT_NEAR(cell.volume(), 1.0 / 6, 1e-14);
    EXPECT_NEAR(
        cell.volumeUnder({0.5, {-1, -2}, x}), 0.5 * 0.25 * 0.5 / 6, 1e-10);
    EXPECT_NEAR(cell.volumeUnder({0.4}), (1 - 0.6 * 0.6 * 0.6) / 6, 1e-10);
}

TEST(SlopedFlow, PlaneSurfaceOnTrianglesGivesTheExactVolume)
{
    const slopedFlow flow = flowOn(
        rectangle({3, 3}, 17, 13, cellShape::triangles),
        [](const vec2& x) { return 0.7 - 0.1 * x.x - 0.1 * x.y; });

    // With s = x + y from the corner, the depth is min(0.5 - 0.1 s, 1 - s)
    const double s = 5.0 / 9;
    const double exact = 0.25 * s * s - 0.1 * s * s * s / 3 + 1.0 / 6
        - s * s / 2 + s * s * s / 3;
    EXPECT_NEAR(
        flow.volumeIn(tetrahedron({1, 1}), flow.cellAt({1.25, 1.25})),
        exact,
        1e-8);
    EXPECT_EQ(flow.cellAt({3.5, 1}), -1);
}

TEST(SlopedFlow, BoreGetsNoOvershoot)
{
    const slopedFlow flow = flowOn(
        rectangle({4, 1}, 8, 1),
        [](const vec2& x) { return x.x < 2 ? 1.5 : 1; });
    for (const double x : {1.55, 1.95, 2.05, 2.45})
    {
        const vec2 place{x, 0.5};
        EXPECT_NEAR(
            flow.column(place, {}, flow.cellAt(place)).level,
            x < 2 ? 1.5 : 1,
            1e-12);
    }
}

TEST(SlopedColumn, VelocityHasNoDivergenceInWaterOrAirAndFollowsTheBed)
{
    const auto at = [](const double x, const double z)
    {
        const slopedColumn column{
            1 + 0.05 * x,
            {0.05, 0},
            1 - 0.15 * x,
            {-0.15, 0},
            {{1 + 0.3 * x, 0}, {-0.2 + 0.1 * x, 0}, {0.1 - 0.4 * x, 0}},
            {0.3, 0.1, -0.4}};
        return column.velocity(z, z);
    };

    const double d = 1e-5;
    for (const double z : {0.1, 0.5, 0.9, 1.1, 1.8})
    {
        EXPECT_NEAR(
            at(d, z).horizontal.x - at(-d, z).horizontal.x
                + at(0, z + d).vertical - at(0, z - d).vertical,
            0,
            1e-6 * d)
            << z;
    }
    EXPECT_NEAR(at(0, 0).vertical, 0.2 * at(0, 0).horizontal.x, 1e-12);
    EXPECT_NEAR(at(0, 1 + d).vertical, at(0, 1 - d).vertical, 1e-4);
}

TEST(RiemannState, IsStokersAndRittersAtTheDamEitherWayRound)
{
    for (const double right : {1.0, 0.3, 0.05, 0.0})
    {
        const double h = damBreakSolution(1.5, right).depth(0, 1);
        const double u =
            2 * (std::sqrt(gravity * 1.5) - std::sqrt(gravity * h));

        const waveSide state = riemannState({1.5, 0}, {right, 0}, gravity);
        EXPECT_NEAR(state.depth, h, 1e-10);
        EXPECT_NEAR(state.speed, u, 1e-9);
        EXPECT_NEAR(
            riemannState({right, 0}, {1.5, 0}, gravity).speed, -u, 1e-9);
    }
}

TEST(RiemannState, JumpCrossesOnlyIfItIsHigherThanBelangers)
{
    const double u = 3 * std::sqrt(gravity * 0.1);
    const double conjugate = 0.05 * (std::sqrt(1 + 8 * 9.0) - 1);
    const auto depthWith = [&](const double h) {
        return riemannState({0.1, u}, {h, 0.1 * u / h}, gravity).depth;
    };
    EXPECT_EQ(depthWith(0.95 * conjugate), 0.1);
    EXPECT_GT(depthWith(1.05 * conjugate), conjugate);
}

TEST(RiemannState, ToeOfAJumpAtTheSeamSendsTheJumpIntoTheRegion)
{
    const waveSide inflow{0.2, 3};
    EXPECT_EQ(stateAtSeam(inflow, {0.21, 0.6 / 0.21}, gravity).depth, 0.2);

    // Belanger's depth is 0.514 m
    EXPECT_GT(stateAtSeam(inflow, {0.28, 0.6 / 0.28}, gravity).depth, 0.514);
}

TEST(Seam, SharesFacesAmongEdgesThatDoNotMatchThem)
{
    // Two columns of two cells, and three edges
    const std::vector<seam::face> faces{
        boxFace(0, 1.5, 0, 1),
        boxFace(0, 1.5, 1, 2),
        boxFace(1.5, 3, 0, 1),
        boxFace(1.5, 3, 1, 2)};
    std::vector<seam::edge> edges{
        {{0, 0.5}, {1, 0}, 0.1},
        {{0, 1.5}, {1, 0}, 0.1},
        {{0, 2.5}, {1, 0}, 0.1}};
    const seam joint(faces, edges);

    const std::vector<seam::water> cells{
        {1, {1, 0}, 0}, {0.2, {1, 0}, 0}, {1, {2, 0}, 0}, {0.6, {2, 0}, 0}};
    EXPECT_NEAR(joint.column(0, cells, 0).level, 1.2, 1e-12);
    EXPECT_NEAR(joint.column(1, cells, 0).level, 1.4, 1e-12);
    EXPECT_NEAR(
        joint.column(1, cells, 0).moments[0].x, (1.2 + 3.2) / 2.8, 1e-12);
    EXPECT_THAT(
        joint.toEdges({3, 0, 0, 6}),
        testing::Pointwise(testing::DoubleNear(1e-12), {2, 3, 4}));

    edges.pop_back();
    EXPECT_THROW(seam(faces, edges), std::runtime_error);
}
