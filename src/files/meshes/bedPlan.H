// SPDX-License-Identifier: GPL-3.0-or-later
//
// A plane mesh for the faces of a bed, seen from above.
//
// Each face is a cell of its own, but for slivers: the narrow shadows of steep
// faces, which would set the time step. They join their neighbours. If the
// faces overlap or leave cracks, as snapped ones do at upright walls, a regular
// grid takes their place.

#ifndef swm_bedPlan_H
#define swm_bedPlan_H

#include "files/meshes/polygonMesh.H"

namespace swm
{

//- Of 45 degrees, rounded: a face that slopes by more is steep
constexpr double steepCosine = 0.7;

struct bedFace
{
    //- Anticlockwise
    std::vector<vec2> corners;

    double level;
    bool isSteep;
};


struct bedPlan
{
    //- A face that a cell stands for, and its weight there
    struct part
    {
        int face;
        double area;
    };

    polygonMesh mesh;

    //- For each cell
    std::vector<std::vector<part>> parts;

    //- Of the grid; zero if the cells are the faces
    double spacing = 0;
};


//- In one dimension, the cells form a row along x
bedPlan planOfBed(const std::vector<bedFace>& faces, int nDimensions);

//- Divides the cells of such a row until none is longer than some length. Values then
//  run linearly from face to face, but for steps in the bed.
bedPlan dividedRow(
    const bedPlan& row, const std::vector<bedFace>& faces, double longest);

} // namespace swm

#endif
