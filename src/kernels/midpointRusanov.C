// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/midpointRusanov.H"

#include <algorithm>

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
    unswept_(allOf(packs_))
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

    kernels_.midpointEdges(flow_, speedSums_, packs_, unswept_);
    unswept_ = allOf(packs_);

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
    const int nBlocks = flow_.layout.nCellBlocks();

    if (how == update::byCaller)
    {
        return kernels_.eulerCells(flow_, 0, deltaT, {0, nBlocks});
    }

    // The next step's edges follow close behind this step's cells, while
    // those are in the cache: the state passes through memory once a step.
    double leastDepth = 1;
    unswept_ = inWaves(
        flow_,
        packs_,
        [&](const range blocks)
        {
            leastDepth = std::min(
                leastDepth, kernels_.eulerCells(flow_, deltaT, deltaT, blocks));
        },
        [&](const packRanges packs)
        { kernels_.midpointEdges(flow_, speedSums_, packs_, packs); });

    return leastDepth;
}
