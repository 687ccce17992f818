// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/schemes/muscl.H"
#include "core/sweeps/edgeValues.H"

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
                e.isClosed() ? 0 : e.normal.x / size,
                e.isClosed() ? 0 : e.normal.y / size,
                size,
                e.fromOwner.x,
                e.fromOwner.y,
                e.fromNeighbour.x,
                e.fromNeighbour.y};
        }),
    region(layout, packs),
    crossingRates(layout.nCellBlocks(), 1),
    halfStep(layout.nBlocks(), stateSize(nMoments) + (hasBed ? 2 : 0)),
    slopes(layout.nBlocks(), momentSlope(nMoments + 1)),
    limits(layout.nCellBlocks(), nLimits),
    sums(layout.nBlocks(), 1)
{
    const std::vector<double> rates = mesh.crossingRates();
    for (int cell = 0; cell < layout.nCells(); ++cell)
    {
        crossingRates(layout.slot(cell)) = rates[cell];
    }
}


swm::muscl::muscl(
    const edgeMesh& mesh,
    flowState& flow,
    ghostCells& ghosts,
    const kernelSet& kernels) :
    flow_(flow),
    ghosts_(ghosts),
    kernels_(kernels),
    work_(mesh, flow.layout, flow.parameters.nMoments, flow.hasBed())
{
    flow.wetBlocks.reserve(work_.region.awake().size());
    flow.layout.forCells(
        allBlocks(flow.layout),
        [this](int, const int slot)
        {
            greatestCrossingRate_ =
                max(greatestCrossingRate_, work_.crossingRates(slot));
        });

    for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
    {
        toBoundary_.push_back(mesh.boundaryEdge(b).fromOwner);
        allBoundaryEdges_.push_back(b);
    }
}


void swm::muscl::allowLocalSteps(const double maxCourant)
{
    if (!local_)
    {
        local_.emplace(flow_, work_, ghosts_, kernels_);
        passed_.resize(toBoundary_.size());
    }
    local_->maxCourant = maxCourant;
}


void swm::muscl::copyToGhosts(blockField& field) const
{
    for (const int b : boundaryEdges())
    {
        flow_.layout.copyToGhosts(field, b, b + 1);
    }
}


double swm::muscl::begin()
{
    copyToGhosts(flow_.conserved);
    ghosts_.fill(flow_.conserved, ghostCells::stage::centres);

    // Where tiles wake, the edges between dry cells add nothing
    wakeAtBoundary();
    if (!std::exchange(hasInnerSpeeds_, false))
    {
        for (const wetRegion::tile& tile : work_.region.awake())
        {
            kernels_.waveSpeeds(flow_, work_, tile.packs);
        }
    }
    kernels_.waveSpeeds(flow_, work_, work_.region.atBoundary());

    const double rate = kernels_.takeWetCourantRate(flow_, work_);
    return courantRate_ =
               max(local_ ? local_->chooseRate(rate) : rate,
                   drySpeed(flow_.parameters) * greatestCrossingRate_);
}


void swm::muscl::wakeAtBoundary()
{
    const blockLayout& layout = flow_.layout;
    wetRegion& region = work_.region;

    bool isAny = false;
    for (int b = 0; !region.isAllAwake() && b < layout.nGhosts(); ++b)
    {
        const int block = layout.ownerSlot(b) / blockWidth;
        if (flow_.conserved(layout.ghostSlot(b), depthIndex) > dryDepth
            && !region.serves(block))
        {
            region.keepAlive(block);
            isAny = true;
        }
    }
    if (isAny)
    {
        region.keepAwake();
        region.settle();
    }
}


void swm::muscl::followWater(const update how)
{
    const blockLayout& layout = flow_.layout;
    wetRegion& region = work_.region;
    if (leastDepth_ > dryDepth && region.isAllAwake())
    {
        return;
    }

    const auto keepWhere =
        [&](const blockField& field, const int c, const range blocks)
    {
        for (int block = blocks.begin; block < blocks.end && !field.empty();
             ++block)
        {
            if (field.isPositiveIn(block, c))
            {
                region.keepAlive(block);
            }
        }
    };
    for (const wetRegion::tile& tile : region.awake())
    {
        for (int block = tile.blocks.begin; block < tile.blocks.end; ++block)
        {
            // Water may also have come over a weir, or in local steps
            if (work_.limits.isPositiveIn(block, musclWork::speedGain)
                || flow_.rates.isPositiveIn(block, depthIndex))
            {
                region.keepAlive(block);
            }
        }
    }
    keepWhere(flow_.inflow, 0, allBlocks(layout));
    keepWhere(flow_.expectedSources, depthIndex, allBlocks(layout));
    for (int b = 0; b < layout.nGhosts(); ++b)
    {
        if (flow_.rates(layout.ghostSlot(b), depthIndex) != 0)
        {
            region.keepAlive(layout.ownerSlot(b) / blockWidth);
        }
    }

    // OpenFOAM's own sources may put water anywhere
    if (how == update::byCaller)
    {
        region.keepAllAlive();
    }
    region.settle();

    flow_.wetBlocks.clear();
    for (const wetRegion::tile& tile : region.awake())
    {
        flow_.wetBlocks.push_back(tile.blocks);
    }
}


void swm::muscl::transport(const double deltaT)
{
    if (local_ && local_->start(deltaT))
    {
        transportLocally(deltaT);
        return;
    }

    ghosts_.extrapolate(flow_.conserved);
    for (const wetRegion::tile& tile : work_.region.awake())
    {
        kernels_.hancockPredictor(flow_, work_, deltaT, tile.blocks);
        kernels_.hancockEdges(flow_, work_, tile.packs);
    }
    passBoundary(deltaT);
}


void swm::muscl::transportLocally(const double deltaT)
{
    const auto forTiles = [this](const auto& sweep)
    {
        for (const wetRegion::tile& tile : work_.swept->awake())
        {
            sweep(tile);
        }
    };
    const auto outflow = [this](const int b) -> double&
    { return flow_.rates(flow_.layout.ghostSlot(b), depthIndex); };

    for (;;)
    {
        ghosts_.extrapolate(flow_.conserved);
        forTiles(
            [&](const auto& tile)
            { kernels_.hancockPredictor(flow_, work_, deltaT, tile.blocks); });

        local_->advance();
        forTiles([&](const auto& tile)
                 { kernels_.hancockEdges(flow_, work_, tile.packs); });
        passBoundary(deltaT);
        for (const int b : boundaryEdges())
        {
            passed_[b] += outflow(b);
        }
        if (work_.now == 1)
        {
            break;
        }

        forTiles(
            [&](const auto& tile)
            {
                kernels_.hancockCells(
                    flow_, work_, deltaT, deltaT, tile.blocks);
                kernels_.waveSpeeds(flow_, work_, tile.packs);
            });
        copyToGhosts(flow_.conserved);
        ghosts_.fill(flow_.conserved, ghostCells::stage::centres);
        kernels_.waveSpeeds(flow_, work_, work_.region.atBoundary());
        local_->restart();
    }

    for (const int b : allBoundaryEdges_)
    {
        outflow(b) = std::exchange(passed_[b], 0);
    }
}


void swm::muscl::passBoundary(const double deltaT)
{
    fillEdgeGhosts();
    kernels_.hancockEdges(flow_, work_, work_.region.atBoundary());
    limitOutflow(deltaT);
    ghosts_.imposeDischarges(flow_.rates);
}


void swm::muscl::fillEdgeGhosts()
{
    const blockLayout& layout = flow_.layout;
    const int n = flow_.parameters.nMoments;
    blockField& state = work_.halfStep;

    for (const int b : boundaryEdges())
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

    for (const int b : boundaryEdges())
    {
        const int ghost = layout.ghostSlot(b);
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

    copyToGhosts(work_.sums);
    ghosts_.exchange(work_.sums);
    for (const int b : boundaryEdges())
    {
        isOverdrawn = isOverdrawn || work_.sums(layout.ghostSlot(b)) > 0;
    }

    if (isOverdrawn)
    {
        kernels_.returnShortfalls(flow_, work_);
        for (const wetRegion::tile& tile : work_.swept->awake())
        {
            work_.sums.setZero(tile.blocks.begin, tile.blocks.end);
        }
    }
}


double swm::muscl::finish(const double deltaT, const update how)
{
    followWater(how);
    hasInnerSpeeds_ = how == update::inPlace;

    leastDepth_ = work_.region.isAllAwake() ? 1 : 0;
    for (const wetRegion::tile& tile : work_.region.awake())
    {
        leastDepth_ =
            min(leastDepth_,
                kernels_.hancockCells(
                    flow_,
                    work_,
                    hasInnerSpeeds_ ? deltaT : 0,
                    deltaT,
                    tile.blocks));
        if (hasInnerSpeeds_)
        {
            kernels_.waveSpeeds(flow_, work_, tile.packs);
        }
    }
    if (work_.isLocal)
    {
        local_->stop();
    }
    return leastDepth_;
}
