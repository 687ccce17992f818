// SPDX-License-Identifier: GPL-3.0-or-later
//
// A grid of values over a map, in metres. Faults throw std::runtime_error.

#ifndef swm_raster_H
#define swm_raster_H

#include "core/lanes/real.H"

#include <filesystem>
#include <optional>
#include <vector>

namespace swm
{

//- The most pixels that are read or written
constexpr double mostPixels = 5e7;


struct rasterGrid
{
    int width = 0;
    int height = 0;

    //- The south-west corner of the south-west pixel
    vec2 corner{};

    vec2 pixel{};

    //- The coordinate system, as well-known text; may be empty
    std::string projection{};

    //- Sets the size, if it is within the limit
    void resize(double nColumns, double nRows, double limit = mostPixels);

    //- Of a place given in pixels from the corner
    vec2 position(const double i, const double j) const
    {
        return {corner.x + i * pixel.x, corner.y + j * pixel.y};
    }

    vec2 inPixels(const vec2& x) const
    {
        return {(x.x - corner.x) / pixel.x, (x.y - corner.y) / pixel.y};
    }

    //- Whether it is a small patch within the bounds of longitude and latitude,
    //  away from the origin
    bool looksLikeDegrees() const;

    //- Whether none lies outside by more than rounding could explain
    bool holds(const std::vector<vec2>& points) const;

    //- The same ground under square pixels, as fine as the finer side of these
    rasterGrid squared() const;

    //- Kept with a mesh that was made from the grid. Any other has nCells zero,
    //  and keeps only its bounds and its coordinate system so.
    void saveWith(const std::filesystem::path& polyMesh, int nCells) const;

    static constexpr const char* fileName = "rasterGrid";
    static std::optional<rasterGrid> savedWith(
        const std::filesystem::path& polyMesh, int nCells);

    //- The coordinate system kept with a mesh, whatever its cells are now. With a
    //  warning, nothing if its points have left that grid.
    static std::string systemOf(
        const std::filesystem::path& polyMesh, const std::vector<vec2>& points);
};


struct raster : rasterGrid
{
    //- Row by row from the south; NaN where there is no data
    std::vector<double> values;

    double operator()(const int i, const int j) const
    {
        return values[std::size_t(j) * width + i];
    }

    bool covers(const vec2& x) const;

    //- Bilinear between the pixels that have data. NaN if the place's own has
    //  none.
    double at(const vec2& x) const;

    //- Turns the rows of a file, from the north, into ours, or back
    void flip();
};

} // namespace swm

#endif
