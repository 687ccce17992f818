// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/cellOrder.H"
#include "diagnostics/pointGrid.H"

#include <algorithm>
#include <numeric>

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

} // namespace


std::vector<int> swm::compactOrder(const edgeMesh& mesh)
{
    std::vector<int> cells(mesh.nCells());
    std::iota(cells.begin(), cells.end(), 0);

    // Rows of any length leave at least a third of all neighbours side by side
    const auto nClose = std::count_if(
        mesh.edges.begin(),
        mesh.edges.begin() + mesh.nInternalEdges,
        [](const edge& e) { return std::abs(e.owner - e.neighbour) <= 4; });
    if (4 * nClose >= mesh.nInternalEdges)
    {
        return cells;
    }

    box bounds;
    for (const vec2& x : mesh.centres)
    {
        bounds.add(x);
    }
    const double scale = 65535 / length(bounds.upper - bounds.lower);

    std::vector<std::uint32_t> keys(cells.size());
    std::transform(
        mesh.centres.begin(),
        mesh.centres.end(),
        keys.begin(),
        [&](const vec2& x)
        {
            const vec2 place = scale * (x - bounds.lower);
            return spreadBits(std::uint32_t(place.x))
                | spreadBits(std::uint32_t(place.y)) << 1;
        });
    std::stable_sort(
        cells.begin(),
        cells.end(),
        [&keys](const int a, const int b) { return keys[a] < keys[b]; });
    return cells;
}
