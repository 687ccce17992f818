// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/cellOrder.H"
#include "core/search/pointGrid.H"
#include "core/mesh/blockField.H"

#include <algorithm>
#include <numeric>

namespace swm
{
namespace
{

//- Puts a zero between each two of the low sixteen bits
std::uint32_t spreadBits(std::uint32_t x)
{
    x = (x | x << 8) & 0x00ff00ff;
    x = (x | x << 4) & 0x0f0f0f0f;
    x = (x | x << 2) & 0x33333333;
    return (x | x << 1) & 0x55555555;
}


constexpr int sideBySide = 4;

int jumpOf(const edge& e)
{
    return std::abs(e.owner - e.neighbour);
}

//- Rows of any length leave at least a third of all neighbours side by side
bool liesInRows(const edgeMesh& mesh)
{
    const auto nClose = std::count_if(
        mesh.edges.begin(),
        mesh.edges.begin() + mesh.nInternalEdges,
        [](const edge& e) { return jumpOf(e) <= sideBySide; });
    return 4 * nClose >= mesh.nInternalEdges;
}

//- The median distance in the list between neighbours that are not side by side
int rowLength(const edgeMesh& mesh)
{
    std::vector<int> jumps;
    for (int i = 0; i < mesh.nInternalEdges; ++i)
    {
        if (const int jump = jumpOf(mesh.edges[i]); jump > sideBySide)
        {
            jumps.push_back(jump);
        }
    }
    if (jumps.empty())
    {
        return 1;
    }
    const auto median = jumps.begin() + std::ptrdiff_t(jumps.size() / 2);
    std::nth_element(jumps.begin(), median, jumps.end());
    return *median;
}

//- The places 0 to n - 1 of a run, down one narrow strip of its rows after
//  another, so that the row before is still in the nearest cache
std::vector<int> inStrips(const int n, const int row)
{
    std::vector<int> places;
    for (int left = 0; left < row; left += stripWidth)
    {
        const int width = std::min(stripWidth, row - left);
        for (int first = left; first < n; first += row)
        {
            for (int i = first; i < std::min(first + width, n); ++i)
            {
                places.push_back(i);
            }
        }
    }
    return places;
}

//- In bands of eight runs, each of some whole rows
std::vector<int> inRuns(const int nCells, const int row, const int mostRows)
{
    const int nRows = nCells / row / blockWidth;
    const int nBands =
        mostRows == 1 ? std::max(nRows, 1) : nRows / mostRows + 1;
    const int run = nRows / nBands * row;

    std::vector<int> cells;
    for (int band = 0; band <= nBands; ++band)
    {
        // The last band has what is left over
        const int first = int(cells.size());
        const int n = band < nBands
            ? run
            : (nCells - first + blockWidth - 1) / blockWidth;
        for (const int place : inStrips(n, row))
        {
            for (int lane = 0; lane < blockWidth; ++lane)
            {
                const int cell = first + lane * n + place;
                cells.push_back(cell < nCells ? cell : -1);
            }
        }
    }
    return cells;
}

//- For cells on a lattice: strip after strip, each from its lowest band up. Empty
//  if they are on none, or would fill too few slots.
std::vector<int> onLattice(const edgeMesh& mesh)
{
    // In cells. It changes only the order.
    constexpr double tolerance = 0.01;
    constexpr double leastFilled = 0.85;
    constexpr double mostPlaces = 1 << 28;

    box bounds;
    for (const vec2& x : mesh.centres)
    {
        bounds.add(x);
    }
    const vec2 size = firstCellSize(mesh);
    if (length(bounds.upper - bounds.lower) >= mostPlaces * min(size.x, size.y))
    {
        return {};
    }

    std::vector<std::pair<std::uint64_t, int>> places;
    places.reserve(mesh.nCells());
    for (const vec2& x : mesh.centres)
    {
        const vec2 at{
            (x.x - bounds.lower.x) / size.x, (x.y - bounds.lower.y) / size.y};
        const std::uint64_t i = std::lround(at.x);
        const std::uint64_t j = std::lround(at.y);
        if (std::abs(at.x - double(i)) + std::abs(at.y - double(j)) > tolerance)
        {
            return {};
        }
        const std::uint64_t band = (i / stripWidth << 28) + j / blockWidth;
        places.emplace_back(
            (band * stripWidth + i % stripWidth) * blockWidth + j % blockWidth,
            places.size());
    }
    std::sort(places.begin(), places.end());

    std::vector<int> cells;
    for (std::size_t k = 0; k < places.size(); ++k)
    {
        const auto [place, cell] = places[k];
        if (k == 0 || place / blockWidth != places[k - 1].first / blockWidth)
        {
            cells.resize(cells.size() + blockWidth, -1);
        }
        if (std::exchange(
                cells[cells.size() - blockWidth + place % blockWidth], cell)
            >= 0)
        {
            return {};
        }
    }
    return mesh.nCells() < leastFilled * double(cells.size())
        ? std::vector<int>()
        : cells;
}


std::vector<int> alongMortonsCurve(const std::vector<vec2>& centres)
{
    box bounds;
    for (const vec2& x : centres)
    {
        bounds.add(x);
    }
    const double scale = 65535 / length(bounds.upper - bounds.lower);

    std::vector<std::uint32_t> keys(centres.size());
    std::transform(
        centres.begin(),
        centres.end(),
        keys.begin(),
        [&](const vec2& x)
        {
            const vec2 place = scale * (x - bounds.lower);
            return spreadBits(std::uint32_t(place.x))
                | spreadBits(std::uint32_t(place.y)) << 1;
        });

    std::vector<int> cells(centres.size());
    std::iota(cells.begin(), cells.end(), 0);
    std::stable_sort(
        cells.begin(),
        cells.end(),
        [&keys](const int a, const int b) { return keys[a] < keys[b]; });
    return cells;
}

} // namespace
} // namespace swm


swm::vec2 swm::firstCellSize(const edgeMesh& mesh)
{
    vec2 size{};
    for (const edge& e : mesh.edges)
    {
        if (e.owner == 0 || e.neighbour == 0)
        {
            const vec2 toEdge = e.owner == 0 ? e.fromOwner : e.fromNeighbour;
            size.x = max(size.x, 2 * std::abs(toEdge.x));
            size.y = max(size.y, 2 * std::abs(toEdge.y));
        }
    }
    return size;
}


std::vector<int> swm::slotOrder(const edgeMesh& mesh, const bool isCompact)
{
    if (isCompact && mesh.nCells() > 0)
    {
        if (std::vector<int> cells = onLattice(mesh); !cells.empty())
        {
            return cells;
        }
    }
    return liesInRows(mesh)
        ? inRuns(mesh.nCells(), rowLength(mesh), isCompact ? 1 : 64)
        : alongMortonsCurve(mesh.centres);
}
