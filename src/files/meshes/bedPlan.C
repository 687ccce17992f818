// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/meshes/bedPlan.H"
#include "core/search/pointGrid.H"
#include "files/meshes/slivers.H"

#include <algorithm>
#include <map>
#include <optional>

#include <stdexcept>

namespace swm
{
namespace
{

box boxAround(const std::vector<vec2>& points, const double margin = 0)
{
    box bounds;
    for (const vec2& p : points)
    {
        bounds.add(p - vec2{margin, margin});
        bounds.add(p + vec2{margin, margin});
    }
    return bounds;
}


//- For each place, the lowest face that holds it, or -1
std::vector<int> facesAt(
    const std::vector<vec2>& places, const std::vector<bedFace>& faces)
{
    const pointGrid grid(places);
    std::vector<int> found(places.size(), -1);
    for (int face = 0; face < int(faces.size()); ++face)
    {
        grid.forEachIn(
            boxAround(faces[face].corners),
            [&](const int i)
            {
                if ((found[i] < 0 || faces[face].level < faces[found[i]].level)
                    && polygonHolds(faces[face].corners, places[i]))
                {
                    found[i] = face;
                }
            });
    }
    return found;
}


//- The width that a share of the gentle faces falls short of
double usualWidth(
    const std::vector<bedFace>& faces,
    const int nDimensions,
    const double share)
{
    const bool areAllSteep = std::all_of(
        faces.begin(), faces.end(), [](const bedFace& f) { return f.isSteep; });

    std::vector<double> widths;
    for (const bedFace& f : faces)
    {
        if (areAllSteep || !f.isSteep)
        {
            widths.push_back(widthOf(f.corners, nDimensions));
        }
    }
    const auto nth = widths.begin() + long(share * double(widths.size()));
    std::nth_element(widths.begin(), nth, widths.end());
    return *nth;
}


//- The points above and below a step in the bed become one
polygonMesh weld(const std::vector<bedFace>& faces)
{
    polygonMesh mesh;
    double tolerance = HUGE_VAL;
    for (const bedFace& f : faces)
    {
        std::vector<int>& corners = mesh.cells.emplace_back();
        for (const vec2& p : f.corners)
        {
            corners.push_back(int(mesh.points.size()));
            mesh.points.push_back(p);
        }
        tolerance =
            min(tolerance, 1e-4 * std::sqrt(std::abs(polygonArea(f.corners))));
    }

    const pointGrid grid(mesh.points);
    for (std::vector<int>& corners : mesh.cells)
    {
        for (int& corner : corners)
        {
            grid.forEachIn(
                boxAround({grid[corner]}, tolerance),
                [&corner](const int other)
                { corner = std::min(corner, other); });
        }
        corners.erase(
            std::unique(corners.begin(), corners.end()), corners.end());
        corners.resize(
            corners.size() - std::size_t(corners.back() == corners.front()));
    }
    mesh.dropUnusedPoints();
    return mesh;
}


//- Where the two sides of a step are meshed differently, gives each the corners
//  of the other
void shareCorners(polygonMesh& mesh)
{
    const pointGrid grid(mesh.points);
    for (const polygonEdge& e : mesh.rim())
    {
        const vec2 start = mesh.points[e.start];
        const vec2 along = mesh.points[e.end] - start;
        std::vector<int>& corners = mesh.cells[e.owner];

        std::map<double, int, std::greater<>> onEdge;
        grid.forEachIn(
            boxAround({start, start + along}, 1e-5 * length(along)),
            [&](const int i)
            {
                const double share =
                    dot(grid[i] - start, along) / dot(along, along);
                if (share > 1e-3 && share < 1 - 1e-3
                    && std::abs(cross(along, grid[i] - start))
                        < 1e-5 * dot(along, along)
                    && std::count(corners.begin(), corners.end(), i) == 0)
                {
                    onEdge.emplace(share, i);
                }
            });
        for (const auto& [share, i] : onEdge)
        {
            corners.insert(
                std::find(corners.begin(), corners.end(), e.start) + 1, i);
        }
    }
}


//- Whether there is more bed just beyond the rim, anywhere
bool hasCracks(
    const polygonMesh& mesh,
    const std::vector<bedFace>& faces,
    const double width)
{
    std::vector<vec2> beyond;
    for (const polygonEdge& e : mesh.rim())
    {
        const vec2 n = mesh.normal(e);
        beyond.push_back(
            mesh.middle(e) + min(0.05 * width / length(n), 0.2) * n);
    }
    const std::vector<int> found = facesAt(beyond, faces);
    return std::any_of(
        found.begin(), found.end(), [](const int face) { return face >= 0; });
}


//- None if the faces make no sound mesh
std::optional<bedPlan> planOfFaces(
    const std::vector<bedFace>& faces, const int nDimensions)
{
    bedPlan plan{weld(faces), {}};
    for (int face = 0; face < int(faces.size()); ++face)
    {
        const double area =
            polygonArea(plan.mesh.outline(plan.mesh.cells[face]));
        if (area <= 0)
        {
            return std::nullopt;
        }
        plan.parts.push_back({{face, area}});
    }

    const double width = usualWidth(faces, nDimensions, 0.1);
    try
    {
        shareCorners(plan.mesh);
        if (hasCracks(plan.mesh, faces, width)
            || mergeSlivers(plan, faces, 0.4 * width, nDimensions)
                < 0.1 * width)
        {
            return std::nullopt;
        }
    }
    catch (const std::runtime_error& /*overlap*/)
    {
        return std::nullopt;
    }

    for (const std::vector<int>& corners : plan.mesh.cells)
    {
        if (!isStarShaped(plan.mesh.outline(corners)))
        {
            return std::nullopt;
        }
    }
    return plan;
}


std::vector<double> evenLines(
    const double from, const double to, const double spacing)
{
    const int n =
        std::clamp(int(std::lround((to - from) / spacing)), 1, 100000);
    std::vector<double> lines(n + 1);
    for (int i = 0; i <= n; ++i)
    {
        lines[i] = from + (to - from) * i / n;
    }
    return lines;
}


//- The cells of a grid that are at least half over the bed
bedPlan planOfGrid(const std::vector<bedFace>& faces, const int nDimensions)
{
    box bounds;
    double area = 0;
    for (const bedFace& f : faces)
    {
        for (const vec2& p : f.corners)
        {
            bounds.add(p);
        }
        area += polygonArea(f.corners);
    }

    // No more than a few cells for each face, however the bed is graded
    const double finest =
        nDimensions == 1 ? 0 : std::sqrt(area / double(4 * faces.size()));
    bedPlan plan{{}, {}, max(usualWidth(faces, nDimensions, 0.5), finest)};
    const polygonMesh grid = gridMesh(
        evenLines(bounds.lower.x, bounds.upper.x, plan.spacing),
        evenLines(
            bounds.lower.y,
            bounds.upper.y,
            nDimensions == 1 ? HUGE_VAL : plan.spacing));

    constexpr int nAcross = 4;
    constexpr int nSamples = nAcross * nAcross;
    const vec2 size = grid.points[grid.cells[0][2]] - grid.points[0];
    std::vector<vec2> samples;
    for (const std::vector<int>& corners : grid.cells)
    {
        for (int k = 0; k < nSamples; ++k)
        {
            const std::div_t place = std::div(k, nAcross);
            samples.push_back(
                grid.points[corners[0]]
                + (1.0 / nAcross)
                    * vec2{
                        (place.quot + 0.5) * size.x,
                        (place.rem + 0.5) * size.y});
        }
    }
    const std::vector<int> found = facesAt(samples, faces);

    plan.mesh.points = grid.points;
    for (std::size_t cell = 0; cell < grid.cells.size(); ++cell)
    {
        std::vector<bedPlan::part> parts;
        for (std::size_t i = cell * nSamples; i < (cell + 1) * nSamples; ++i)
        {
            if (found[i] >= 0)
            {
                parts.push_back({found[i], size.x * size.y / nSamples});
            }
        }
        if (parts.size() >= nSamples / 2)
        {
            plan.mesh.cells.push_back(grid.cells[cell]);
            plan.parts.push_back(std::move(parts));
        }
    }
    plan.mesh.dropUnusedPoints();
    return plan;
}

} // namespace
} // namespace swm


swm::bedPlan swm::planOfBed(
    const std::vector<bedFace>& faces, const int nDimensions)
{
    std::optional<bedPlan> plan = planOfFaces(faces, nDimensions);
    return plan ? std::move(*plan) : planOfGrid(faces, nDimensions);
}


swm::bedPlan swm::dividedRow(
    const bedPlan& row, const std::vector<bedFace>& faces, const double longest)
{
    // So that a far coarser end, as a beach has, does not take most of the
    // cells. A choice.
    constexpr double mostPieces = 16;

    const auto boxOf = [&](const int cell)
    { return boxAround(row.mesh.outline(row.mesh.cells[cell])); };
    const auto middleOf = [&](const int cell)
    { return row.mesh.centroid(cell).x; };
    std::vector<std::array<int, 2>> beside(row.parts.size(), {-1, -1});
    for (const polygonEdge& e : row.mesh.edges())
    {
        if (e.neighbour < 0)
        {
            continue;
        }
        const double way = middleOf(e.neighbour) - middleOf(e.owner);
        const double rise = faces[row.parts[e.neighbour][0].face].level
            - faces[row.parts[e.owner][0].face].level;
        if (std::abs(rise) < std::abs(way))
        {
            beside[e.owner][way > 0] = e.neighbour;
            beside[e.neighbour][way < 0] = e.owner;
        }
    }

    bedPlan plan{{}, {}, row.spacing};

    std::vector<bedFace> pieces;
    for (int cell = 0; cell < int(row.parts.size()); ++cell)
    {
        const box own = boxOf(cell);
        const double size = own.upper.x - own.lower.x;
        const int n = int(min(std::ceil(size / longest), mostPieces));
        for (int k = 0; k < n; ++k)
        {
            const double from = own.lower.x + size * k / n;
            const double to = own.lower.x + size * (k + 1) / n;
            pieces.push_back(
                {{{from, own.lower.y},
                  {to, own.lower.y},
                  {to, own.upper.y},
                  {from, own.upper.y}},
                 0,
                 false});

            const double way = size * ((k + 0.5) / n - 0.5);
            const int other = beside[cell][way > 0];
            const double share =
                other < 0 ? 0 : way / (middleOf(other) - middleOf(cell));
            std::vector<bedPlan::part>& parts = plan.parts.emplace_back();
            for (const bedPlan::part& p : row.parts[cell])
            {
                parts.push_back({p.face, p.area * (1 - share) / n});
            }
            for (std::size_t i = 0; share > 0 && i < row.parts[other].size();
                 ++i)
            {
                const bedPlan::part& p = row.parts[other][i];
                parts.push_back(
                    {p.face,
                     p.area * share * size
                         / (n
                            * (boxOf(other).upper.x - boxOf(other).lower.x))});
            }
        }
    }
    plan.mesh = weld(pieces);
    return plan;
}
