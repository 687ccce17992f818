// SPDX-License-Identifier: GPL-3.0-or-later

#include "kernels/muscl.H"
#include "kernels/edgeValues.H"

swm::musclWork::musclWork(
    const edgeMesh& mesh,
    const blockLayout& layout,
    const int nMoments,
    const bool hasBed) :
    stencils(mesh, layout),
    packs(
        mesh,
        layout,
        [](const edge& e, std::vector<double>& values)
        {
            const double size = length(e.normal);
            values = {
                e.normal.x / size,
                e.normal.y / size,
                size,
                e.fromOwner.x,
                e.fromOwner.y,
                e.fromNeighbour.x,
                e.fromNeighbour.y};
        }),
    halfStep(layout.nBlocks(), stateSize(nMoments) + (hasBed ? 2 : 0)),
    slopes(layout.nBlocks(), momentSlope(nMoments + 1)),
    limits(layout.nCellBlocks(), nLimits),
    sums(layout.nBlocks(), 1)
{
}


swm::muscl::muscl(
    const edgeMesh& mesh,
    flowState& flow,
    ghostCells& ghosts,
    const kernelSet& kernels) :
    flow_(flow),
    ghosts_(ghosts),
    kernels_(kernels),
    work_(mesh, flow.layout, flow.parameters.nMoments, flow.hasBed()),
    speeds_(flow, work_.packs)
{
    for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
    {
        toBoundary_.push_back(mesh.boundaryEdge(b).fromOwner);
    }
}


double swm::muscl::begin()
{
    flow_.layout.copyToGhosts(flow_.conserved);
    ghosts_.fill(flow_.conserved, ghostCells::stage::centres);

    speeds_.complete([this](const packRanges packs)
                     { kernels_.waveSpeeds(flow_, work_, packs); });
    return courantRate_ = kernels_.takeCourantRate(flow_.layout, work_.sums);
}


void swm::muscl::transport(const double deltaT)
{
    ghosts_.extrapolate(flow_.conserved);
    const packRanges atBoundary = inWaves(
        flow_,
        work_.packs,
        [&](const range blocks)
        { kernels_.hancockPredictor(flow_, work_, deltaT, blocks); },
        [&](const packRanges packs)
        { kernels_.hancockEdges(flow_, work_, packs); });

    fillEdgeGhosts();
    kernels_.hancockEdges(flow_, work_, atBoundary);
    limitOutflow(deltaT);
    ghosts_.imposeDischarges(flow_.rates);
}


void swm::muscl::fillEdgeGhosts()
{
    const blockLayout& layout = flow_.layout;
    const int n = flow_.parameters.nMoments;
    blockField& state = work_.halfStep;

    for (int b = 0; b < layout.nGhosts(); ++b)
    {
        const int ghost = layout.ghostSlot(b);
        const int owner = layout.ownerSlot(b);
        const EdgeValues<double, int> inside(
            n,
            slotView(state, owner),
            slotView(work_.slopes, owner),
            toBoundary_[b],
            flow_.hasBed());

        state(ghost, depthIndex) = inside.h;
        if (flow_.hasBed())
        {
            state(ghost, bedRiseIndex(n)) = inside.bed();
            state(ghost, surfaceRiseIndex(n)) = inside.surfaceRise;
        }
        for (int i = 0; i <= n; ++i)
        {
            state.setVector(ghost, momentIndex(i), inside.h * inside(i));
        }
        flow_.rates(ghost, depthIndex) = 0;
    }

    ghosts_.fill(state, ghostCells::stage::edges);

    for (int ghost = layout.ghostSlot(0);
         ghost < layout.ghostSlot(layout.nGhosts());
         ++ghost)
    {
        for (int i = 0; i <= n; ++i)
        {
            state.setVector(ghost, momentIndex(i), momentAt(state, ghost, i));
        }
    }
}


void swm::muscl::limitOutflow(const double deltaT)
{
    const blockLayout& layout = flow_.layout;

    bool isOverdrawn = kernels_.findShortfalls(flow_, work_, deltaT);

    // Within the Courant limit, no cell is asked for twice what it holds
    for (int cell = 0;
         isOverdrawn && courantRate_ * deltaT > 1.5 && cell < layout.nCells();
         ++cell)
    {
        overrunCell_ =
            work_.sums(layout.slot(cell)) > 0.5 ? cell : overrunCell_;
    }

    layout.copyToGhosts(work_.sums);
    ghosts_.exchange(work_.sums);
    for (int b = 0; b < layout.nGhosts(); ++b)
    {
        isOverdrawn = isOverdrawn || work_.sums(layout.ghostSlot(b)) > 0;
    }

    if (isOverdrawn)
    {
        kernels_.returnShortfalls(flow_, work_);
        work_.sums.setZero();
    }
}


double swm::muscl::finish(const double deltaT, const update how)
{
    if (how == update::byCaller)
    {
        return kernels_.hancockCells(
            flow_, work_, 0, deltaT, allBlocks(flow_.layout));
    }
    return speeds_.startBehind(
        [&](const range blocks)
        { return kernels_.hancockCells(flow_, work_, deltaT, deltaT, blocks); },
        [this](const packRanges packs)
        { kernels_.waveSpeeds(flow_, work_, packs); });
}
