// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/waveFields.H"
#include "core/sweeps/loops.H"

namespace swm
{
namespace
{

bool isSquareAndHalving(const edge& e)
{
    // The two-point Laplacian is then as good as the rest of the scheme
    constexpr double tolerance = 0.02;

    const vec2 skew = e.normal - conductanceOf(e) * e.delta();
    const vec2 offset = 0.5 * (e.fromOwner + e.fromNeighbour);
    return length(skew) < tolerance * length(e.normal)
        && length(offset) < tolerance * length(e.delta());
}


//- Of a cell with the given links
std::array<double, waveFields::nFitRows> inverseFit(
    const std::vector<edge>& links, const double area)
{
    // The links of a cell in a corner, or in one dimension, lie on a line
    constexpr double leastShare = 1e-3;

    double xx = leastShare * area;
    double xy = 0;
    double yy = xx;
    for (const edge& e : links)
    {
        const vec2 lever = (conductanceOf(e) / 2) * e.delta();
        xx += lever.x * e.delta().x;
        xy += lever.x * e.delta().y;
        yy += lever.y * e.delta().y;
    }
    const double det = xx * yy - xy * xy;
    return {yy / det, -xy / det, xx / det};
}


void measureLinks(const edgeMesh& mesh, waveFields& water)
{
    const cellLinks& links = water.links;

    // Counted from 1, and negative if seen from the neighbour
    std::vector<int> edgeAt(links.stencils.sides.size() * blockWidth);
    for (int i = 0; i < int(mesh.edges.size()); ++i)
    {
        const auto [own, other] = links.sidesOfEdge[i];
        if (own >= 0)
        {
            edgeAt[own] = i + 1;
            water.isMeshRegular =
                water.isMeshRegular && isSquareAndHalving(mesh.edges[i]);
        }
        if (other >= 0)
        {
            edgeAt[other] = -i - 1;
        }
    }
    water.isMeshRegular = !links.beyond.holdsOnAnyRank(!water.isMeshRegular);

    std::vector<blockRow> rows;
    std::vector<edge> about;
    for (int block = 0; block < links.layout.nCellBlocks(); ++block)
    {
        const cellStencils::blockStencil stencil = links.stencils.blocks[block];
        rows.assign(
            waveFields::nFitRows + stencil.nSides * waveFields::nSideRows, {});
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            const auto put = [&](int row, const auto& values)
            {
                for (const double value : values)
                {
                    rows[row++].lanes[lane] = value;
                }
            };
            about.clear();
            for (int k = 0; k < stencil.nSides; ++k)
            {
                const int i =
                    edgeAt[(stencil.firstSide + k) * blockWidth + lane];
                if (i != 0)
                {
                    const edge e = i > 0 ? mesh.edges[i - 1]
                                         : mesh.edges[-i - 1].reversed();
                    about.push_back(e);
                    put(waveFields::nFitRows + k * waveFields::nSideRows,
                        std::array{
                            e.normal.x,
                            e.normal.y,
                            conductanceOf(e),
                            length(e.delta())});
                }
            }
            if (!(water.isMeshRegular && water.bed.empty()) && !about.empty())
            {
                put(0, inverseFit(about, mesh.areas[about[0].owner]));
            }
        }
        water.geometryOfBlock.push_back(water.geometry.insert(rows));
    }
    water.geometry.finish();
}

} // namespace
} // namespace swm


swm::waveFields::waveFields(
    const edgeMesh& mesh,
    const flowState& flow,
    cellsBeyond& beyond,
    const pressureKernels& sweeps) :
    parameters(flow.parameters),
    kernels(sweeps),
    links(mesh, beyond),
    bed(flow.bed),
    openings(links.cellField()),
    steps(openings),
    shores(openings),
    columns(links.cellField(stateSize(0))),
    motion(links.cellField(nMotions)),
    divergence(openings),
    steepness(openings),
    mostShare(openings),
    filling(openings),
    marks(links.layout.nCellBlocks()),
    heights(openings),
    reach(openings),
    share(openings),
    pressure(openings),
    unknown(openings),
    gradient(links.cellField(2))
{
    for (const pressureMode& each :
         pressureModes::of(parameters.nPressureModes).modes)
    {
        modes.push_back({each, pressure, pressure});
    }
    measureLinks(mesh, *this);
    if (!isMeshRegular || !bed.empty())
    {
        slopes = links.cellField(2);
        pulls = links.cellField(2);
        linkStates = {int(links.stencils.sides.size()), nLinkStates};
    }
    if (!bed.empty())
    {
        links.exchange(bed);
        ground = links.cellField(nGrounds);
    }
}
