// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/handover/slopedFlow.H"
#include "files/meshes/polygonMesh.H"
#include "core/mesh/slopeFit.H"
#include "core/model/flowParameters.H"

#include <algorithm>

namespace swm
{
namespace
{

//- Water that is thinner than this share of the deepest counts as dry
constexpr double thinnestFilm = 1e-6;

//- As a share: of a fit, of a change of level, or of an area
constexpr double roundOff = 1e-6;

//- A choice: every part of a wet cell has some weight in a mean
constexpr double depthOverLeast = 100;

//- A place may lie this share of a cell's width beyond it
constexpr double margin = 0.25;

double marginOf(const polygon& cell)
{
    double rim = 0;
    for (std::size_t i = 0; i < cell.size(); ++i)
    {
        rim += length(cell[(i + 1) % cell.size()] - cell[i]);
    }
    return margin * 2 * polygonArea(cell) / rim;
}


std::vector<box> boxesAbout(const std::vector<polygon>& cells)
{
    std::vector<box> boxes(cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        const vec2 more = marginOf(cells[i]) * vec2{1, 1};
        for (const vec2& p : cells[i])
        {
            boxes[i].add(box{p - more, p + more});
        }
    }
    return boxes;
}


double distanceTo(const polygon& cell, const vec2& place)
{
    double least = polygonHolds(cell, place) ? 0 : HUGE_VAL;
    for (std::size_t i = 0; least > 0 && i < cell.size(); ++i)
    {
        const vec2 side = cell[(i + 1) % cell.size()] - cell[i];
        const vec2 way = place - cell[i];
        const double along = dot(way, side) / max(dot(side, side), 1e-300);
        least = min(least, length(way - clamp(along, 0.0, 1.0) * side));
    }
    return least;
}

} // namespace
} // namespace swm


swm::slopedFlow::slopedFlow(
    std::vector<polygon> cells, const std::vector<std::pair<int, int>>& links) :
    cells_(std::move(cells)),
    neighbours_(cells_.size()),
    tree_(boxesAbout(cells_))
{
    for (const polygon& cell : cells_)
    {
        centres_.push_back(polygonCentroid(cell));
    }
    for (const auto& [a, b] : links)
    {
        neighbours_[a].push_back(b);
        neighbours_[b].push_back(a);
    }
}


double swm::slopedFlow::area(const int cell) const
{
    return polygonArea(cells_[cell]);
}


swm::plane swm::slopedFlow::fit(const int cell, const cellValue& valueOf) const
{
    const double own = valueOf(cell, cell);
    const auto forNeighbours = [&](const auto& visit)
    {
        for (const int other : neighbours_[cell])
        {
            if (const double value = valueOf(other, cell); !std::isnan(value))
            {
                visit(centres_[other] - centres_[cell], value - own);
            }
        }
    };

    slopeFit matrix;
    vec2 sum{};
    double least = 0;
    double greatest = 0;
    forNeighbours(
        [&](const vec2& way, const double change)
        {
            const vec2 weighted = (1 / dot(way, way)) * way;
            matrix.add(weighted, way);
            sum += change * weighted;
            least = min(least, change);
            greatest = max(greatest, change);
        });
    matrix.invert(roundOff);

    vec2 slope = matrix.slope(sum);
    forNeighbours(
        [&](const vec2& way, double)
        {
            // Not for round-off, along a level line of the plane
            const double halfWay = dot(slope, way) / 2;
            if (abs(halfWay) > roundOff * (greatest - least))
            {
                slope = (clamp(halfWay, least, greatest) / halfWay) * slope;
            }
        });
    return {own, slope, centres_[cell]};
}


void swm::slopedFlow::setWater(
    const std::vector<double>& bed,
    const std::vector<double>& depth,
    const std::vector<std::vector<vec2>>& moments)
{
    const double film = max(
        dryDepth, thinnestFilm * *std::max_element(depth.begin(), depth.end()));
    const auto h = [&](const int cell)
    { return depth[cell] > film ? depth[cell] : 0; };

    const cellValue depthOf = [&](const int cell, int) { return h(cell); };
    const cellValue levelOf = [&](const int cell, const int seenFrom)
    {
        const bool isBank =
            h(cell) == 0 && bed[cell] >= bed[seenFrom] + h(seenFrom);
        return isBank ? NAN : bed[cell] + h(cell);
    };

    hasSurface_.assign(nCells(), false);
    levels_.assign(nCells(), {});
    depths_.assign(nCells(), {});
    moments_.assign(
        moments.size(), std::vector<std::array<plane, 2>>(nCells()));
    for (int cell = 0; cell < nCells(); ++cell)
    {
        if (h(cell) == 0)
        {
            continue;
        }
        hasSurface_[cell] = true;
        levels_[cell] = fit(cell, levelOf);
        depths_[cell] = fit(cell, depthOf);
        for (std::size_t i = 0; i < moments.size(); ++i)
        {
            const auto component = [&](double vec2::*part)
            {
                return fit(
                    cell,
                    [&](const int other, int)
                    { return h(other) > 0 ? moments[i][other].*part : NAN; });
            };
            moments_[i][cell] = {component(&vec2::x), component(&vec2::y)};
        }
    }

    // Twice, for the cells that touch the water at a corner
    extendIntoBanks(bed);
    extendIntoBanks(bed);
}


void swm::slopedFlow::extendIntoBanks(const std::vector<double>& bed)
{
    const std::vector<bool> hadSurface = hasSurface_;
    for (int cell = 0; cell < nCells(); ++cell)
    {
        // The lowest, which can flood nothing on the bank's other side
        double level = HUGE_VAL;
        for (const int other : neighbours_[cell])
        {
            level =
                hadSurface[other] ? min(level, levels_[other].value) : level;
        }
        if (!hadSurface[cell] && level <= bed[cell])
        {
            hasSurface_[cell] = true;
            levels_[cell] = {level, {}, centres_[cell]};
        }
    }
}


void swm::slopedFlow::raise(const double height)
{
    for (plane& level : levels_)
    {
        level.value += height;
    }
}


int swm::slopedFlow::cellAt(const vec2& place) const
{
    int nearest = -1;
    double least = HUGE_VAL;
    for (const int cell : tree_.meeting({place, place}))
    {
        const double distance = distanceTo(cells_[cell], place);
        if (distance < least && distance <= marginOf(cells_[cell]))
        {
            nearest = cell;
            least = distance;
        }
    }
    return nearest;
}


double swm::slopedFlow::volumeIn(
    const shell& cell, const int surfaceOf, const polygon* ground) const
{
    return !hasSurface_[surfaceOf] ? 0
        : ground ? cell.volumeUnder(levels_[surfaceOf], *ground)
                 : cell.volumeUnder(levels_[surfaceOf]);
}


double swm::slopedFlow::volumeIn(const shell& cell, const int home) const
{
    const double underHome = volumeIn(cell, home, nullptr);
    double volume = underHome;
    for (const int other : tree_.meeting(cell.plan()))
    {
        // Most cells are full under each surface, or empty
        if (other != home
            && ((underHome > 0 && underHome < cell.volume())
                || volumeIn(cell, other, nullptr) != underHome))
        {
            volume += volumeIn(cell, other, &cells_[other])
                - volumeIn(cell, home, &cells_[other]);
        }
    }
    return volume;
}


swm::slopedColumn swm::slopedFlow::column(
    const vec2& place, const vec2& size, const int home) const
{
    slopedColumn mean;
    mean.moments.resize(moments_.size());
    mean.divergences.resize(moments_.size());

    double area = 0;
    const auto add = [&](const int cell, const vec2& x, const double weight)
    {
        const double water = weight
            * max(depths_[cell](x), depths_[cell].value / depthOverLeast);
        area += weight;
        mean.level += weight * levels_[cell](x);
        mean.levelSlope += weight * levels_[cell].slope;
        mean.depth += water;
        mean.depthSlope += weight * depths_[cell].slope;
        for (std::size_t i = 0; i < moments_.size(); ++i)
        {
            const auto& [u, v] = moments_[i][cell];
            mean.moments[i] += water * vec2{u(x), v(x)};
            mean.divergences[i] += water * (u.slope.x + v.slope.y);
        }
    };

    const box region{place - 0.5 * size, place + 0.5 * size};
    for (const int cell : tree_.meeting(region))
    {
        const polygon part =
            isWet(cell) ? clipped(cells_[cell], region) : polygon();
        if (const double weight = integral({1}, part);
            weight > roundOff * size.x * size.y && size.x * size.y > 0)
        {
            add(cell, polygonCentroid(part), weight);
        }
    }
    if (area == 0 && isWet(home))
    {
        add(home, place, 1);
    }
    if (area == 0)
    {
        mean.level = levels_[home].value;
        return mean;
    }

    for (std::size_t i = 0; i < moments_.size(); ++i)
    {
        mean.moments[i] = (1 / mean.depth) * mean.moments[i];
        mean.divergences[i] /= mean.depth;
    }
    mean.level /= area;
    mean.levelSlope = (1 / area) * mean.levelSlope;
    mean.depth /= area;
    mean.depthSlope = (1 / area) * mean.depthSlope;
    return mean;
}


void swm::slopedFlow::forCellsOver(
    const triangle& floor,
    const std::function<void(int, double, double)>& visit) const
{
    box bounds;
    for (const corner& c : floor)
    {
        bounds.add(c.place);
    }
    for (const int cell : tree_.meeting(bounds))
    {
        const polygon part = shadowOn(cells_[cell], floor);
        visit(cell, integral({1}, part), integral(depths_[cell], part));
    }
}
