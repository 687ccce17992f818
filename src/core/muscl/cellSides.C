// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/muscl/cellSides.H"
#include "core/mesh/cellLinks.H"
#include "core/mesh/cellOrder.H"

namespace swm
{
namespace
{

//- Whether two vectors differ by no more than the round-off of a mesh's points
bool areAlike(const vec2& a, const vec2& b)
{
    constexpr double roundOff = 1e-10;
    return dot(a - b, a - b) < roundOff * roundOff * dot(b, b);
}

//- To 40 binary digits
double coarsely(const double x)
{
    return bitCast<double>((bitCast<std::int64_t>(x) + 0x1000) & ~0x1fffL);
}

//- A normal that is nearly a lattice's, as exactly that
vec2 snapped(const vec2& normal, const vec2& spacing)
{
    const vec2 nearest = std::abs(normal.x) > std::abs(normal.y)
        ? vec2{std::copysign(spacing.y, normal.x), 0}
        : vec2{0, std::copysign(spacing.x, normal.y)};
    return areAlike(normal, nearest) ? nearest : normal;
}

} // namespace
} // namespace swm


swm::cellSides::cellSides(const edgeMesh& mesh, const blockLayout& layout) :
    stencils(mesh, layout),
    spacing(firstCellSize(mesh)),
    perSpacing{quotient(1.0, spacing.x), quotient(1.0, spacing.y)}
{
    matchSides(mesh);
    storeGeometry(mesh, layout);
    for (int block = 0; block < layout.nCellBlocks(); ++block)
    {
        isLattice.push_back(char(liesOnLattice(block, layout)));
        if (isLattice.back())
        {
            const auto* side =
                &stencils.sides[stencils.blocks[block].firstSide];
            around.resize(layout.nCellBlocks());
            around[block] = {
                unsigned(side[south].low),
                unsigned(side[west].low),
                unsigned(side[east].low),
                unsigned(side[north].high)};
        }
    }
}


void swm::cellSides::matchSides(const edgeMesh& mesh)
{
    // Calls visit(k, side, lane, edge, isNeighbour), with -1 for no edge
    const auto forSides = [this](const auto& visit)
    {
        for (const cellStencils::blockStencil& block : stencils.blocks)
        {
            for (int i = 0; i < block.nSides * blockWidth; ++i)
            {
                const int side = block.firstSide + i / blockWidth;
                const int number = stencils.edgeNumbers[side][i % blockWidth];
                visit(
                    i / blockWidth,
                    side,
                    i % blockWidth,
                    std::abs(number) - 1,
                    number < 0);
            }
        }
    };

    // A ghost has one side
    std::vector<std::array<std::uint16_t, 2>> sidesOfEdge(mesh.edges.size());
    forSides(
        [&](const int k, int, int, const int edge, const bool isNeighbour)
        {
            if (edge >= 0)
            {
                sidesOfEdge[edge][isNeighbour] = k;
            }
        });
    for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
    {
        boundarySides.push_back(sidesOfEdge[mesh.nInternalEdges + b][0]);
    }

    facing.resize(stencils.sides.size());
    forSides(
        [&](const int k,
            const int side,
            const int lane,
            const int edge,
            const bool isNeighbour)
        {
            const bool isOpen = edge >= 0 && !mesh.edges[edge].isClosed();
            facing[side][lane] = isOpen ? sidesOfEdge[edge][!isNeighbour] : k;
            if (facing[side][lane] != facing[side][0]
                && stencils.sides[side].offset >= 0)
            {
                slotList& slots = stencils.gathered.emplace_back();
                for (int i = 0; i < blockWidth; ++i)
                {
                    slots[i] = stencils.neighbourAt(side, i);
                }
                stencils.sides[side] = {
                    int(stencils.gathered.size()) - 1, 0, -1};
            }
        });
}


void swm::cellSides::storeGeometry(
    const edgeMesh& mesh, const blockLayout& layout)
{
    std::vector<blockRow> rows;
    for (int block = 0; block < layout.nCellBlocks(); ++block)
    {
        rows.assign(std::size_t(nSides(block)) * nRows, blockRow{});
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            double perimeter = 0;
            double conductances = 0;
            for (int k = 0; k < nSides(block); ++k)
            {
                const int number =
                    stencils.edgeNumbers[stencils.blocks[block].firstSide + k]
                                        [lane];
                const int i = std::abs(number) - 1;
                if (i < 0 || mesh.edges[i].isClosed())
                {
                    continue;
                }

                // Another rank has the same boundary edge, but its own lattice
                edge e = mesh.edges[i];
                if (i < mesh.nInternalEdges)
                {
                    e.normal = snapped(e.normal, spacing);
                }
                const double size = length(e.normal);
                const double way = number < 0 ? -size : size;

                // Round-off would make each block's rows differ, and they have
                // no part in the water's volume
                const double perLength = coarsely(conductanceOf(e) / size);
                blockRow* side = &rows[std::size_t(k) * nRows];
                side[unitNormal].lanes[lane] = e.normal.x / way + 0;
                side[unitNormal + 1].lanes[lane] = e.normal.y / way + 0;
                side[edgeLength].lanes[lane] = size;
                side[conductance].lanes[lane] = perLength;
                perimeter += size;
                conductances += size * perLength;
            }

            const int slot = block * blockWidth + lane;
            halfPerimeter += perimeter / 2;
            area += layout.areas()(slot);
            greatestConductance =
                max(greatestConductance,
                    layout.inverseAreas()(slot) * conductances);
        }
        firstRows.push_back(geometry.insert(rows));
    }
    geometry.finish();
}


bool swm::cellSides::liesOnLattice(
    const int block, const blockLayout& layout) const
{
    const cellStencils::blockStencil& stencil = stencils.blocks[block];
    if (stencil.nSides != 4)
    {
        return false;
    }

    const cellStencils::side* side = &stencils.sides[stencil.firstSide];
    bool isSo = side[south].offset == blockWidth - 1
        && side[south].high == block && side[west].offset == 0
        && side[east].offset == 0 && side[north].offset == 1
        && side[north].low == block
        && std::max(
               {side[south].low,
                side[west].low,
                side[east].low,
                side[north].high})
            < layout.nCellBlocks();

    const vec2 ways[] = {{0, -1}, {-1, 0}, {1, 0}, {0, 1}};
    for (int i = 0; isSo && i < 4 * blockWidth; ++i)
    {
        const int k = i / blockWidth;
        const auto vectorAt = [lane = i % blockWidth](const blockRow* row) {
            return vec2{row[0].lanes[lane], row[1].lanes[lane]};
        };

        const blockRow* own = geometry.data() + firstRows[block] + k * nRows;
        const blockRow* fit = stencils.geometry.data() + stencil.geometry
            + cellStencils::nFitRows + k * cellStencils::nSideRows;
        const vec2 delta{ways[k].x * spacing.x, ways[k].y * spacing.y};
        isSo = facing[stencil.firstSide + k][0] == north - k
            && dot(vectorAt(own + unitNormal), ways[k]) == 1
            && own[edgeLength].lanes[i % blockWidth]
                == (ways[k].x == 0 ? spacing.x : spacing.y)
            && areAlike(vectorAt(fit + cellStencils::toNeighbour), delta)
            && areAlike(2.0 * vectorAt(fit + cellStencils::toEdge), delta);
    }
    return isSo;
}
