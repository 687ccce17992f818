// SPDX-License-Identifier: GPL-3.0-or-later
//
// A triangulated surface seen from above, and its levels at any place.

#ifndef swm_groundSurface_H
#define swm_groundSurface_H

#include "files/meshes/polygonMesh.H"
#include "core/search/pointGrid.H"

#include <array>

namespace swm
{

class groundSurface
{
public:
    struct triangle
    {
        std::array<vec2, 3> corners;
        std::array<double, 3> levels;

        //- Negative if the corners run clockwise
        double area() const;

        double longestSide() const;

        //- The place with these weights of the second and third corners
        vec2 at(double second, double third) const;
    };

    //- The lowest and the highest level over a place
    struct span
    {
        double lowest = HUGE_VAL;
        double highest = -HUGE_VAL;

        bool isCovered() const { return lowest <= highest; }
    };

    //- Leaves out upright triangles, and the flat base of a solid. Throws
    //  std::runtime_error if none is left.
    explicit groundSurface(std::vector<triangle> triangles);

    //- Each is anticlockwise
    const std::vector<triangle>& triangles() const { return triangles_; }

    const box& bounds() const { return bounds_; }

    int nBaseTriangles() const { return nBaseTriangles_; }

    std::vector<span> levelsAt(const std::vector<vec2>& places) const;

    //- Whether the surface lies over itself there by more than round-off
    bool overhangs(const span& levels) const
    {
        return levels.highest - levels.lowest > tolerance_;
    }

private:
    void dropBase(double lowest);

    std::vector<triangle> triangles_;
    box bounds_;
    double tolerance_;
    int nBaseTriangles_ = 0;
};

} // namespace swm

#endif
