// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/cellOrder.H"
#include "diagnostics/pointGrid.H"
#include "kernels/blockField.H"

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


//- Rows of any length leave at least a third of all neighbours side by side
bool liesInRows(const edgeMesh& mesh)
{
    const auto nClose = std::count_if(
        mesh.edges.begin(),
        mesh.edges.begin() + mesh.nInternalEdges,
        [](const edge& e) { return std::abs(e.owner - e.neighbour) <= 4; });
    return 4 * nClose >= mesh.nInternalEdges;
}

std::vector<int> inEightRuns(const int nCells)
{
    const int nBlocks = (nCells + blockWidth - 1) / blockWidth;

    std::vector<int> cells(std::size_t(nBlocks) * blockWidth, -1);
    for (int cell = 0; cell < nCells; ++cell)
    {
        cells[cell % nBlocks * blockWidth + cell / nBlocks] = cell;
    }
    return cells;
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


std::vector<int> swm::slotOrder(const edgeMesh& mesh)
{
    return liesInRows(mesh) ? inEightRuns(mesh.nCells())
                            : alongMortonsCurve(mesh.centres);
}
