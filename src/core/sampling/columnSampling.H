// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which columns stand for a point or a line, by the rules of Zhou, Huang and
// Christlieb (section 4). Nothing is interpolated.

#ifndef swm_columnSampling_H
#define swm_columnSampling_H

#include "core/lanes/real.H"

#include <vector>

namespace swm
{

//- A column seen from above
struct footprint
{
    vec2 centre;

    //- The distance of its farthest corner
    double radius;

    //- Whether a place may lie under it, for points that are written rounded
    bool reaches(const double distance) const
    {
        constexpr double rounding = 1.001;
        return distance <= rounding * radius;
    }
};


class sampler
{
public:
    //- In one dimension only x counts. Ties go to the side that the unit
    //  vector lower points to, which must lie along no line of the mesh.
    sampler(const int nDimensions, const vec2& lower) :
        nDimensions_(nDimensions), lower_(lower)
    {
    }

    //- Whether a column can stand for any point from start to end
    bool isNear(
        const footprint& column, const vec2& start, const vec2& end) const;

    //- The index of the column with the nearest centre; in one dimension, the
    //  nearest at or left of the point. -1 if there are no columns.
    int atPoint(const std::vector<footprint>& columns, const vec2& point) const;

    //- The columns that are nearest to some part of a line, in order
    std::vector<int> alongLine(
        const std::vector<footprint>& columns,
        const vec2& start,
        const vec2& end) const;

    vec2 flat(const vec2& v) const
    {
        return {v.x, nDimensions_ == 1 ? 0 : v.y};
    }

    //- How far from its centre a column can stand for a point. The centre left
    //  of a point is up to a cell away; more where the mesh is graded.
    double reach(const footprint& column) const
    {
        return (nDimensions_ == 1 ? 4 : 2) * column.radius;
    }

private:
    //- From a point, nudged to break ties, to a centre
    vec2 offset(const footprint& column, const vec2& point, double nudge) const
    {
        return flat(column.centre - point) - nudge * lower_;
    }

    int nDimensions_;
    vec2 lower_;
};

} // namespace swm

#endif
