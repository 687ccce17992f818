// SPDX-License-Identifier: GPL-3.0-or-later
//
// Cutting a mesh of polyhedra along a plane.

#include "files/meshes/cellMesh.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>

using namespace swm;

namespace
{

//- A unit cube of Kuhn's tetrahedra, whose inner points have been shaken
cellMesh shakenCube(const int n, const unsigned seed)
{
    cellMesh mesh;
    std::mt19937 random(seed);
    const std::array strides{1, n + 1, (n + 1) * (n + 1)};
    for (int p = 0; p < strides[2] * (n + 1); ++p)
    {
        cellMesh::point& x = mesh.points.emplace_back();
        for (int d = 0; d < 3; ++d)
        {
            const int i = p / strides[d] % (n + 1);
            x[d] =
                (i
                 + (i % n == 0
                        ? 0
                        : 0.3 * (double(random()) / std::mt19937::max() - 0.5)))
                / n;
        }
    }

    std::map<std::vector<int>, int> known;
    for (int cube = 0; cube < n * n * n; ++cube)
    {
        std::array order{0, 1, 2};
        do
        {
            std::vector corners{
                cube % n + cube / n % n * strides[1]
                + cube / n / n * strides[2]};
            for (const int d : order)
            {
                corners.push_back(corners.back() + strides[d]);
            }
            for (int far = 0; far < 4; ++far)
            {
                cellMesh::face f{
                    corners, mesh.nCells(), -1, 0, int(mesh.faces.size())};
                f.corners.erase(f.corners.begin() + far);
                if (const auto [other, isNew] =
                        known.emplace(f.corners, f.origin);
                    !isNew)
                {
                    mesh.faces[other->second].neighbour = f.owner;
                    mesh.faces[other->second].patch = -1;
                    continue;
                }
                if (mesh.areaOf(f).dot(
                        mesh.centreOf(f) - mesh.points[corners[far]])
                    < 0)
                {
                    std::swap(f.corners[0], f.corners[1]);
                }
                mesh.faces.push_back(f);
            }
            mesh.cellOrigins.push_back(mesh.nCells());
        } while (std::next_permutation(order.begin(), order.end()));
    }
    return mesh;
}

} // namespace


TEST(CellMesh, CutLeavesClosedCellsAFlatSeamAndTheVolumeOnEachSide)
{
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        // It meets y = 0 and y = 1 at two x whose mean is the volume before it
        const double middle = 0.35 + 0.06 * seed;
        const Eigen::Hyperplane<double, 3> plane(
            cellMesh::point(1, 0.08 * seed, 0).normalized(),
            cellMesh::point(middle, 0.5, 0));
        cellMesh mesh = shakenCube(4, seed);
        mesh.cut(plane, std::vector(mesh.nCells(), true));

        std::vector<bool> isKept(mesh.nCells());
        for (const cellMesh::face& f : mesh.faces)
        {
            const bool isBefore =
                plane.signedDistance(mesh.centreOf(f)) < -1e-9;
            isKept[f.owner] = isKept[f.owner] || isBefore;
            isKept[std::max(f.neighbour, f.owner)] =
                isKept[std::max(f.neighbour, f.owner)] || isBefore;
        }
        const cellMesh kept =
            mesh.part(isKept, [](const cellMesh::face&) { return 1; });

        std::vector<cellMesh::point> gaps(
            kept.nCells(), cellMesh::point::Zero());
        for (const cellMesh::face& f : kept.faces)
        {
            gaps[f.owner] += kept.areaOf(f);
            if (f.neighbour >= 0)
            {
                gaps[f.neighbour] -= kept.areaOf(f);
                EXPECT_LT(f.owner, f.neighbour);
            }
            EXPECT_TRUE(
                f.patch != 1
                || kept.areaOf(f).normalized().dot(plane.normal()) > 1 - 1e-9);
        }
        const std::vector<double> volumes = kept.cellVolumes();
        for (int cell = 0; cell < kept.nCells(); ++cell)
        {
            EXPECT_LT(gaps[cell].norm(), 1e-12);
            EXPECT_GT(volumes[cell], 0.005 / (6 * 64));
        }
        EXPECT_NEAR(
            std::accumulate(volumes.begin(), volumes.end(), 0.0),
            middle,
            1e-12);
    }
}

TEST(CellMesh, SmallCellsJoinTheirNeighboursAndLeaveASoundMesh)
{
    cellMesh mesh = shakenCube(4, 1);
    mesh.cut(
        {cellMesh::point(1, 0.3, 0).normalized(), cellMesh::point(0.4, 0.5, 0)},
        std::vector(mesh.nCells(), true));
    const double least = 0.3 / (6 * 64);
    const auto nSmall = [&]
    {
        const std::vector<double> volumes = mesh.cellVolumes();
        EXPECT_NEAR(
            std::accumulate(volumes.begin(), volumes.end(), 0.0), 1, 1e-12);
        return std::count_if(
            volumes.begin(),
            volumes.end(),
            [&](const double v) { return v < least; });
    };
    const long before = nSmall();
    mesh.joinSmallCells(std::vector(mesh.nCells(), least));
    EXPECT_LT(nSmall(), before / 4);
    for (const cellMesh::face& f : mesh.faces)
    {
        EXPECT_TRUE(f.neighbour < 0 || f.owner < f.neighbour);
    }
}
