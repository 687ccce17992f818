// SPDX-License-Identifier: GPL-3.0-or-later
//
// A plane mesh as polygons of shared points.

#ifndef swm_polygonMesh_H
#define swm_polygonMesh_H

#include "moments/real.H"

#include <string>
#include <vector>

namespace swm
{

//- Its owner lies to the left of the way from start to end
struct polygonEdge
{
    int owner;

    //- Negative on the boundary
    int neighbour;

    int start;
    int end;
};


struct polygonMesh
{
    std::vector<vec2> points;

    //- The corners of each, anticlockwise
    std::vector<std::vector<int>> cells;

    //- Internal edges in OpenFOAM's order, then those of the boundary.
    //  Throws std::runtime_error where cells overlap.
    std::vector<polygonEdge> edges() const;

    vec2 middle(const polygonEdge& e) const
    {
        return 0.5 * (points[e.start] + points[e.end]);
    }

    vec2 centroid(int cell) const;

    //- Renumbers the points in the order of their first use
    void dropUnusedPoints();
};

//- A place on the plane, for messages
std::string placeText(const vec2& x);

//- Rectangles between the given lines, row by row from the least y
polygonMesh gridMesh(
    const std::vector<double>& x, const std::vector<double>& y);

} // namespace swm

#endif
