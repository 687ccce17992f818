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
            water.isRegular =
                water.isRegular && isSquareAndHalving(mesh.edges[i]);
        }
        if (other >= 0)
        {
            edgeAt[other] = -i - 1;
        }
    }
    water.isRegular = !links.beyond.holdsOnAnyRank(!water.isRegular);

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
            if (!water.isRegular && !about.empty())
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
    steps(links.cellField()),
    openings(steps),
    columns(links.cellField(stateSize(0))),
    motion(links.cellField(nMotions)),
    divergence(steps),
    forcing(steps),
    falls(links.layout.nCellBlocks()),
    heights(steps),
    reach(steps),
    pressure(steps),
    earlier(steps),
    unknown(steps),
    gradient(links.cellField(2))
{
    measureLinks(mesh, *this);
    if (!isRegular)
    {
        slopes = pulls = gradient;
        linkStates = {int(links.stencils.sides.size()), nLinkStates};
    }

    const range all = allBlocks(links.layout);
    links.layout.forCells(
        all, [this](int, const int slot) { columns(slot, depthIndex) = 1e30; });
    links.exchange(columns, momentIndex(0));
    if (bed.empty())
    {
        return;
    }

    links.exchange(bed);
    blockField slope = links.cellField(2);
    kernels.findSlopes(*this, bed, 0, slope, 0, all);
    links.exchange(slope, 0);

    bedShape = links.cellField(bedCurvature + 4);
    kernels.findSlopes(*this, bed, 0, bedShape, bedSlope, all);
    kernels.findSlopes(*this, slope, 0, bedShape, bedCurvature, all);
    kernels.findSlopes(*this, slope, 1, bedShape, bedCurvature + 2, all);
}
