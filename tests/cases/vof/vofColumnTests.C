// SPDX-License-Identifier: GPL-3.0-or-later
//
// Columns of VOF fields, as the function objects see them.

#include "cases/vof/vofCases.H"

#include <numeric>

using namespace swm;
using namespace swm::test;

namespace
{

//- The columns of depthAverage's table
enum
{
    x,
    y,
    z,
    h,
    u,
    a1 = u + 3,
    a2 = a1 + 3
};

table averages(foamCase& c, const int ranks = 1)
{
    c.addFunction("d", "type depthAverage; nMoments 2;");
    c.postProcess("-time 0", ranks);
    return c.rows("d/0/columns.dat");
}

} // namespace


TEST(VofColumns, PartFilledGradedCellsOnASlopeGiveTheClosedForm)
{
    // Two layers: u = 1 below 0.75 m, which is a line of the mesh, and 3 above
    madeUpVof c(rectangle({4, 2}, 5, 8, cellShape::graded), 0.3);
    const auto depth = [](const double at)
    { return at > 3 ? 0 : 0.9 + 0.2 * at; };
    c.fill(depth, [](const vec2& p) { return p.y < 0.75 ? 1 : 3; });

    const table columns = averages(c);
    ASSERT_EQ(columns.size(), 5U);
    for (const auto& column : columns)
    {
        const double s = column[h] > 0 ? 0.75 / column[h] : 0;
        EXPECT_NEAR(column[z], 0.3 * column[x], 1e-12);
        EXPECT_NEAR(column[h], depth(column[x]), 1e-12);
        EXPECT_NEAR(column[u], column[h] > 0 ? 3 - 2 * s : 0, 1e-12);
        EXPECT_NEAR(column[a1], -6 * s * (1 - s), 1e-12);
        EXPECT_NEAR(column[a2], -10 * s * (1 - s) * (1 - 2 * s), 1e-12);
    }
    EXPECT_NEAR(c.values("0/h", "front").at(1), columns[1][h], 1e-12);
}

TEST(VofColumns, AlphaIsClipped)
{
    madeUpVof c(rectangle({1, 3}, 1, 3));
    c.fill([](double) { return 3; }, uniform(1.0));
    writeFieldFile(
        c / "0/alpha.water",
        "[0 0 0 0 0 0 0]",
        std::vector{1.2, 0.5, -0.1},
        patchText({}));
    EXPECT_NEAR(averages(c).at(0)[h], 1.5, 1e-12);
}

TEST(VofColumns, RaysMeasureCellsThatFormNoColumns)
{
    madeUpVof c(rectangle({4, 2}, 8, 40, cellShape::triangles));
    c.fill([](double) { return 1.3; }, [](const vec2& p) { return p.y; });
    for (const auto& column : averages(c))
    {
        EXPECT_NEAR(column[h], 1.3, 0.03);
        EXPECT_NEAR(column[u], 0.65, 0.02);
        EXPECT_NEAR(column[a1], -0.65, 0.02);
    }
}

TEST(VofColumns, ThreeDimensionalMeshSplitInHeightWithYUp)
{
    madeUpVof c(rectangle({1, 1}, 1, 1));
    const std::string file = "system/blockMeshDict";
    c.set(
        file,
        "vertices",
        "((0 0 0) (2 0 0) (2 3 0) (0 3 0) (0 0 2) (2 0 2) (2 3 2) (0 3 2))");
    c.set(
        file,
        "blocks",
        "(hex (0 1 2 3 4 5 6 7) (2 6 2) simpleGrading (1 1 1))");
    c.set(
        file,
        "boundary",
        "(floor { type wall; faces ((0 1 5 4)); } rest { type patch; "
        "faces ((0 4 7 3) (1 2 6 5) (3 7 6 2) (0 3 2 1) (4 5 6 7)); })");
    c.run("blockMesh");
    writeGravity(c / "", {0, -gravity, 0});

    // 2.25 m of water, in which u is the layer's number
    std::vector<double> alpha(24);
    std::vector<vec3> U(24);
    for (int cell = 0; cell < 24; ++cell)
    {
        const int layer = cell / 2 % 6;
        alpha[cell] = std::clamp(4.5 - layer, 0.0, 1.0);
        U[cell] = {double(layer), 7, -1};
    }
    writeFieldFile(
        c / "0/alpha.water", "[0 0 0 0 0 0 0]", alpha, patchText({}));
    writeFieldFile(c / "0/U", velocityUnits, U, patchText({}));
    c.decompose(3, 1);

    const table columns = averages(c, 3);
    ASSERT_EQ(columns.size(), 4U);
    for (const auto& column : columns)
    {
        EXPECT_LT(
            greatestDifference(
                {&column[h], &column[a1]}, {2.25, 8 / 4.5, 0, -1}),
            1e-12);
    }
}

TEST(VofColumns, ProfileFollowsThePapersRules)
{
    madeUpVof c(rectangle({4, 2}, 4, 4));
    c.fill(
        [](double) { return 1.499; },
        [](const vec2& p) { return p.x + 10 * p.y; });
    c.addFunction("pure", "type verticalProfile; locations ((2.4 0 0));");
    c.addFunction(
        "mixed", "type verticalProfile; locations ((2.5 0 0)); alphaMin 0.99;");
    c.postProcess("-time 0");

    EXPECT_EQ(
        c.rows("pure/0/profile0.dat"),
        (table{{0, 0, 0, 0}, {0.25, 4, 0, 0}, {0.75, 9, 0, 0}}));
    EXPECT_EQ(
        c.rows("mixed/0/profile0.dat").back(),
        (std::vector<double>{1.25, 15, 0, 0}));
}

TEST(RealVof, DepthIsInterfaceHeightsAndLiveIsPostProcessed)
{
    const realVof c;
    c.append("system/controlDict", "endTime 2;\n");
    // v1912 has no interfaceHeight: there, OpenFOAM sums the whole volume,
    // in which alpha is not clipped
    const std::string stock = isOrg()
        ? "interfaceHeight; alpha alpha.water; interpolationScheme cellPoint; "
          "locations ((53.5 0.5 0.01));"
        : "volFieldValue; operation volIntegrate; fields (alpha.water); "
          "writeFields no;";
    c.include(
        "#includeFunc depthAverage\n"
        "line {\n#includeEtc \"caseDicts/postProcessing/depthLine\"\n start (0 "
        "0 0); end (100 0 0); }\n"
        "stock { libs (\"libfieldFunctionObjects.so\"); writeControl "
        "writeTime; type "
        + stock + " }");
    c.run("decomposePar");
    c.run(realVof::solver(), 2);

    const table live = c.rows("line/2/line.dat");
    EXPECT_EQ(c.rows("depthAverage/2/columns.dat").size(), 100U);
    ASSERT_EQ(live.size(), 100U);
    EXPECT_GT(live[53][4], 1.1);
    const double volume = std::accumulate(
        live.begin(),
        live.end(),
        0.0,
        [](const double sum, const auto& row) { return sum + row[4]; });
    EXPECT_NEAR(
        isOrg() ? live[53][4] : volume,
        c.rows(isOrg() ? "stock/0/height.dat" : "stock/0/volFieldValue.dat")
            .back()
            .at(1),
        isOrg() ? 0.01 : 0.05);

    c.run("reconstructPar && rm -r postProcessing");
    c.postProcess("-time 2 -func 'depthLine(start=(0 0 0), end=(100 0 0))'");
    c.run("mv postProcessing/depthLine*/2/line.dat postProcessing");
    const table afterwards = c.rows("line.dat");
    for (std::size_t i = 0; i < live.size(); ++i)
    {
        EXPECT_LT(greatestDifference(live[i], afterwards.at(i)), 1e-9);
    }
}
