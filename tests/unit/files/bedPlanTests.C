// SPDX-License-Identifier: GPL-3.0-or-later
//
// The plane mesh of a bed's faces, and lines through its cells.

#include "files/meshes/bedPlan.H"
#include "files/meshes/slivers.H"

#include <gmock/gmock.h>

using namespace swm;

namespace
{

//- Rectangles between lines; those narrower than 0.5 are steep
std::vector<bedFace> facesBetween(
    const std::vector<double>& x, const std::vector<double>& y)
{
    const polygonMesh grid = gridMesh(x, y);
    std::vector<bedFace> faces;
    for (const std::vector<int>& corners : grid.cells)
    {
        const std::vector<vec2> outline = grid.outline(corners);
        faces.push_back({outline, 0, outline[1].x - outline[0].x < 0.5});
    }
    return faces;
}


double areaOf(const bedPlan& plan)
{
    double area = 0;
    for (const std::vector<int>& corners : plan.mesh.cells)
    {
        area += polygonArea(plan.mesh.outline(corners));
    }
    return area;
}

} // namespace


TEST(BedPlan, SliversJoinAndKeepTheirArea)
{
    for (const int nDimensions : {1, 2})
    {
        const bedPlan plan = planOfBed(
            facesBetween(
                {0, 1, 2, 2.001, 2.01, 2.03, 2.05, 3, 4, 4.002},
                nDimensions == 1 ? std::vector{0.0, 3.0}
                                 : std::vector{0.0, 1.0, 2.0, 3.0}),
            nDimensions);

        EXPECT_EQ(plan.spacing, 0);
        EXPECT_EQ(plan.mesh.cells.size(), nDimensions == 1 ? 4U : 12U);
        EXPECT_NEAR(areaOf(plan), 3 * 4.002, 1e-12);
        for (const std::vector<int>& corners : plan.mesh.cells)
        {
            EXPECT_TRUE(nDimensions == 2 || corners.size() == 4);
            EXPECT_GT(widthOf(plan.mesh.outline(corners), nDimensions), 0.9);
        }
    }
}

TEST(BedPlan, TheTwoSidesOfAStepConnectHoweverTheyAreMeshed)
{
    std::vector<bedFace> faces = facesBetween({0, 1, 2}, {0, 1, 2, 3});
    for (const bedFace& upper : facesBetween({2, 3}, {0, 1.5, 3}))
    {
        faces.push_back(upper);
    }

    const bedPlan plan = planOfBed(faces, 2);
    EXPECT_EQ(plan.spacing, 0);

    double rim = 0;
    for (const polygonEdge& e : plan.mesh.rim())
    {
        rim += length(plan.mesh.normal(e));
    }
    EXPECT_NEAR(rim, 12, 1e-12);
}

TEST(BedPlan, FacesThatOverlapOrLeaveACrackGiveWayToAGrid)
{
    for (const double shift : {-0.2, 0.01})
    {
        std::vector<bedFace> faces = facesBetween({0, 1, 2}, {0, 1, 2});
        for (const bedFace& f : facesBetween({2 + shift, 3, 4}, {0, 1, 2}))
        {
            faces.push_back(f);
        }

        const bedPlan plan = planOfBed(faces, 2);
        EXPECT_GT(plan.spacing, 0);
        EXPECT_NEAR(areaOf(plan), 8, 1e-12);
        EXPECT_EQ(plan.mesh.rim().size(), 12U);
    }
}

TEST(PolygonChord, IsTheLengthInsideAConcavePolygon)
{
    std::vector<vec2> U{
        {0, 0}, {3, 0}, {3, 2}, {2, 2}, {2, 1}, {1, 1}, {1, 2}, {0, 2}};
    for (int turn = 0; turn < 2; ++turn)
    {
        EXPECT_NEAR(polygonChord(U, {-1, 1.5}, {9, 1.5}), 2, 1e-12);
        EXPECT_NEAR(polygonChord(U, {0.5, 1.5}, {2.25, 1.5}), 0.75, 1e-12);
        EXPECT_NEAR(polygonChord(U, {4, 1.5}, {9, 1.5}), 0, 1e-12);
        std::reverse(U.begin(), U.end());
    }
}
