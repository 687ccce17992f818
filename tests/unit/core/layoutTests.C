// SPDX-License-Identifier: GPL-3.0-or-later
//
// How cells and edges are laid out for the sweeps.

#include "core/sweeps/waves.H"
#include "unit/core/basin.H"

#include <gmock/gmock.h>

using namespace swm;
using namespace swm::test;

namespace
{

//- With fewer cells than a block, and with rows for one band and for several
std::vector<polygonMesh> layoutMeshes()
{
    std::vector<polygonMesh> meshes;
    for (const cellShape shape :
         {cellShape::quads, cellShape::triangles, cellShape::hexagons})
    {
        for (const auto& [nx, ny] :
             {std::pair(2, 1), {1500, 1}, {37, 41}, {7, 1100}})
        {
            meshes.push_back(rectangle({1.0 * nx, 1.0 * ny}, nx, ny, shape));
            meshes.push_back(shuffled(meshes.back()));
        }
    }
    return meshes;
}

} // namespace


TEST(Layout, EachCellHasASlotOfItsOwn)
{
    for (const polygonMesh& polygons : layoutMeshes())
    {
        const basin b(polygons, water(0));
        std::vector<int> nInSlot(
            std::size_t(b.flow.layout.nCellBlocks()) * blockWidth);
        for (int cell = 0; cell < b.mesh.nCells(); ++cell)
        {
            ++nInSlot.at(b.flow.layout.slot(cell));
        }
        EXPECT_THAT(nInSlot, testing::Each(testing::Le(1)));
    }
}

TEST(Layout, WavesVisitEachEdgeOnceAndAfterBothItsCells)
{
    for (const polygonMesh& polygons : layoutMeshes())
    {
        const basin b(polygons, water(0));
        const blockLayout& layout = b.flow.layout;
        const edgePacks packs(
            b.mesh,
            layout,
            [](const edge&, std::vector<double>& values) { values = {1}; });

        blockField isReady(layout.nBlocks(), 1);
        blockField nVisits(layout.nBlocks(), 1);
        const auto cells = [&](const range blocks)
        {
            forBlocks<double>(
                blocks,
                [&](const auto cell) { cell(writing(isReady)).set(0, 1); });
        };
        const auto edges = [&](const packRanges ranges)
        {
            forEdges<double>(
                packs,
                ranges,
                [&](const auto owner, const auto neighbour, const auto isEdge)
                {
                    const double counts = isEdge.get()
                        * owner(reading(isReady)).get()
                        * neighbour(reading(isReady)).get();
                    owner(writing(nVisits)).add(0, counts);
                    neighbour(writing(nVisits)).add(0, counts);
                });
        };
        const packRanges atBoundary = inWaves(b.flow, packs, cells, edges);
        cells({layout.nCellBlocks(), layout.nBlocks()});
        edges(atBoundary);

        for (int cell = 0; cell < b.mesh.nCells(); ++cell)
        {
            ASSERT_EQ(nVisits(layout.slot(cell)), polygons.cells[cell].size())
                << cell << " of " << b.mesh.nCells();
        }
    }
}

TEST(Layout, BlocksOfARasterKeepToItsColumns)
{
    // Then a river along the columns leaves the other blocks dry
    const basin b(rectangle({1, 1}, 101, 83), water(0));
    const std::vector<int>& cells = b.flow.layout.cellsInSlotOrder();
    for (int slot = 0; slot < 101 * 80; ++slot)
    {
        ASSERT_EQ(cells[slot] % 101, cells[slot - slot % blockWidth] % 101);
    }
}
