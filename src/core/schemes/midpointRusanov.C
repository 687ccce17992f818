// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/schemes/midpointRusanov.H"

swm::midpointRusanov::midpointRusanov(
    const edgeMesh& mesh,
    flowState& flow,
    ghostCells& ghosts,
    const kernelSet& kernels) :
    flow_(flow),
    ghosts_(ghosts),
    kernels_(kernels),
    packs_(
        mesh,
        flow.layout,
        [](const edge& e, std::vector<double>& values) {
            values = {e.normal.x / 2, e.normal.y / 2};
        }),
    speedSums_(flow.layout.nBlocks(), 1),
    edges_(flow, packs_)
{
}


double swm::midpointRusanov::begin()
{
    const blockLayout& layout = flow_.layout;

    layout.copyToGhosts(flow_.conserved);
    ghosts_.fill(flow_.conserved, ghostCells::stage::centres);
    for (int b = 0; b < layout.nGhosts(); ++b)
    {
        flow_.rates(layout.ghostSlot(b), depthIndex) = 0;
    }

    edges_.complete([this](const packRanges packs) { sweepEdges(packs); });
    return kernels_.takeCourantRate(layout, speedSums_);
}


void swm::midpointRusanov::transport(double)
{
    ghosts_.imposeDischarges(flow_.rates);
    if (flow_.parameters.hasBodyForce())
    {
        kernels_.bodyForces(flow_);
    }
}


double swm::midpointRusanov::finish(const double deltaT, const update how)
{
    if (how == update::byCaller)
    {
        return kernels_.eulerCells(flow_, 0, deltaT, allBlocks(flow_.layout));
    }
    return edges_.startBehind(
        [&](const range blocks)
        { return kernels_.eulerCells(flow_, deltaT, deltaT, blocks); },
        [this](const packRanges packs) { sweepEdges(packs); });
}


void swm::midpointRusanov::sweepEdges(const packRanges packs)
{
    kernels_.midpointEdges(flow_, speedSums_, packs_, packs);
}
