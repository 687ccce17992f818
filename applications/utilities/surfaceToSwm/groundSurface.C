// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceToSwm/groundSurface.H"
#include "files/commandLines/commandLine.H"

#include <algorithm>

double swm::groundSurface::triangle::area() const
{
    return cross(corners[1] - corners[0], corners[2] - corners[0]) / 2;
}


double swm::groundSurface::triangle::longestSide() const
{
    return std::max(
        {length(corners[1] - corners[0]),
         length(corners[2] - corners[1]),
         length(corners[0] - corners[2])});
}


swm::vec2 swm::groundSurface::triangle::at(
    const double second, const double third) const
{
    return corners[0]
        + (second * (corners[1] - corners[0])
           + third * (corners[2] - corners[0]));
}


swm::groundSurface::groundSurface(std::vector<triangle> triangles)
{
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
    for (triangle& t : triangles)
    {
        if (t.area() < 0)
        {
            std::swap(t.corners[1], t.corners[2]);
            std::swap(t.levels[1], t.levels[2]);
        }
        if (t.area() > 1e-7 * t.longestSide() * t.longestSide())
        {
            triangles_.push_back(t);
            for (int k = 0; k < 3; ++k)
            {
                bounds_.add(t.corners[k]);
                lowest = std::min(lowest, t.levels[k]);
                highest = std::max(highest, t.levels[k]);
            }
        }
    }
    if (triangles_.empty())
    {
        fail("every triangle of the surface stands upright. Turn it with "
             "surfaceTransformPoints, or give the case its constant/g.");
    }

    tolerance_ = 1e-6 * (std::abs(lowest) + std::abs(highest)) + 1e-9;
    dropBase(lowest);
}


void swm::groundSurface::dropBase(const double lowest)
{
    const auto isLowest = [&](const triangle& t)
    {
        return *std::max_element(t.levels.begin(), t.levels.end())
            <= lowest + tolerance_;
    };

    // Low, flat ground is no base: some of it lies open to the sky
    std::vector<vec2> places;
    double baseArea = 0;
    double otherArea = 0;
    for (const triangle& t : triangles_)
    {
        (isLowest(t) ? baseArea : otherArea) += t.area();
        if (isLowest(t))
        {
            places.push_back(t.at(1.0 / 3, 1.0 / 3));
        }
    }
    const std::vector<span> levels = levelsAt(places);
    if (otherArea > (1 - 1e-5) * baseArea
        && std::all_of(
            levels.begin(),
            levels.end(),
            [this](const span& s) { return overhangs(s); }))
    {
        nBaseTriangles_ = int(places.size());
        triangles_.erase(
            std::remove_if(triangles_.begin(), triangles_.end(), isLowest),
            triangles_.end());
    }
}


std::vector<swm::groundSurface::span> swm::groundSurface::levelsAt(
    const std::vector<vec2>& places) const
{
    std::vector<span> found(places.size());
    if (places.empty())
    {
        return found;
    }

    const pointGrid grid(places);
    constexpr double margin = 1e-9;
    for (const triangle& t : triangles_)
    {
        const vec2 pad = (margin * t.longestSide()) * vec2{1, 1};
        box region;
        for (const vec2& corner : t.corners)
        {
            region.add(corner - pad);
            region.add(corner + pad);
        }

        const vec2 a = t.corners[1] - t.corners[0];
        const vec2 b = t.corners[2] - t.corners[0];
        grid.forEachIn(
            region,
            [&](const int i)
            {
                const vec2 r = places[i] - t.corners[0];
                const double second = cross(r, b) / cross(a, b);
                const double third = cross(a, r) / cross(a, b);
                if (std::min({second, third, 1 - second - third}) >= -margin)
                {
                    const double level = t.levels[0]
                        + second * (t.levels[1] - t.levels[0])
                        + third * (t.levels[2] - t.levels[0]);
                    found[i].lowest = std::min(found[i].lowest, level);
                    found[i].highest = std::max(found[i].highest, level);
                }
            });
    }
    return found;
}
