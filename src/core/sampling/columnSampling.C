// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sampling/columnSampling.H"

#include <algorithm>
#include <limits>

namespace swm
{
namespace
{

//- Distances that differ by less are equal: points are written rounded
double tolerance(const std::vector<footprint>& columns)
{
    double radius = std::numeric_limits<double>::max();
    for (const footprint& column : columns)
    {
        radius = std::min(radius, column.radius);
    }
    constexpr double rounding = 1e-5;
    return rounding * radius;
}

} // namespace
} // namespace swm


bool swm::sampler::isNear(
    const footprint& column, const vec2& start, const vec2& end) const
{
    const vec2 way = flat(end - start);
    const vec2 x = flat(column.centre - start);
    const double part = dot(way, way) > 0
        ? std::clamp(dot(x, way) / dot(way, way), 0.0, 1.0)
        : 0;
    return length(x - part * way) <= reach(column);
}


int swm::sampler::atPoint(
    const std::vector<footprint>& columns, const vec2& point) const
{
    const double nudge = tolerance(columns);
    const auto rank = [&](const footprint& column)
    {
        const bool isRight =
            nDimensions_ == 1 && column.centre.x > point.x + nudge;
        return std::pair(isRight, length(offset(column, point, nudge)));
    };

    const auto best = std::min_element(
        columns.begin(),
        columns.end(),
        [&](const footprint& a, const footprint& b)
        { return rank(a) < rank(b); });
    return best == columns.end() ? -1 : int(best - columns.begin());
}


std::vector<int> swm::sampler::alongLine(
    const std::vector<footprint>& columns,
    const vec2& start,
    const vec2& end) const
{
    struct site
    {
        double along;
        double acrossSqr;
        int index;

        //- Where on the line it becomes the nearest
        double from;
    };

    const double nudge = tolerance(columns);
    const double span = length(flat(end - start));
    const vec2 way = (1 / span) * flat(end - start);

    std::vector<site> sites;
    for (const footprint& column : columns)
    {
        const vec2 x = offset(column, start, nudge);
        const double across = way.x * x.y - way.y * x.x;
        sites.push_back({dot(x, way), across * across, int(sites.size()), 0});
    }
    std::sort(
        sites.begin(),
        sites.end(),
        [](const site& a, const site& b) { return a.along < b.along; });

    // In nudges: a guard for the division, and a thousandth of a radius
    constexpr double leastGap = 1e-6;
    constexpr double leastStretch = 100;

    // The lower envelope of the squared distances, which are parabolas
    std::vector<site> nearest;
    for (site next : sites)
    {
        next.from = std::numeric_limits<double>::lowest();
        while (!nearest.empty())
        {
            const site& last = nearest.back();
            const double gap =
                std::max(next.along - last.along, leastGap * nudge);
            const double from = (next.along + last.along) / 2
                + (next.acrossSqr - last.acrossSqr) / (2 * gap);

            // A column that the line touches only at a corner does not count
            if (from > last.from + leastStretch * nudge)
            {
                next.from = from;
                break;
            }
            nearest.pop_back();
        }
        nearest.push_back(next);
    }

    std::vector<int> indices;
    const double margin = 2 * nudge;
    for (const site& s : nearest)
    {
        const bool isEnd = &s == &nearest.front() || &s == &nearest.back();
        const bool isOff = s.from > span + margin
            || (isEnd && std::sqrt(s.acrossSqr) > columns[s.index].radius);
        if (s.along >= -margin && s.along <= span + margin && !isOff)
        {
            indices.push_back(s.index);
        }
    }
    return indices;
}
