// SPDX-License-Identifier: GPL-3.0-or-later
//
// Meshes of a rectangle, for tests.

#ifndef swm_meshes_H
#define swm_meshes_H

#include "files/meshes/polygonMesh.H"

namespace swm::test
{

enum class cellShape
{
    quads,
    graded,
    triangles, // irregular, with seeded random corners and diagonals
    hexagons   // rows of bricks, each laid half a brick on from the last
};

//- From the origin to size, on a grid of nx by ny
polygonMesh rectangle(
    const vec2& size,
    int nx,
    int ny,
    cellShape shape = cellShape::quads,
    unsigned seed = 1);

//- The same cells, squeezed about the middle of the rectangle until they are
//  some times smaller there than on average
polygonMesh refinedInMiddle(polygonMesh mesh, const vec2& times);

//- The same cells in a seeded random order
polygonMesh shuffled(polygonMesh mesh, unsigned seed = 1);

vec2 rotated(const vec2& v, double angle);

polygonMesh rotated(polygonMesh mesh, double angle);

double areaOf(const polygonMesh& mesh, int cell);

} // namespace swm::test

#endif
