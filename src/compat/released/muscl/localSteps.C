// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/muscl/localSteps.H"

namespace
{

//- Beyond these, function objects would see too little of the finest cells
constexpr int mostLevels = 5;

//- A level has to save this share of the work
constexpr double leastSaving = 0.08;

//- And all together this much, since the sweeps take whole blocks
constexpr double leastGain = 2.5;

//- Room for the fastest waves to gain speed, before they need a level more
constexpr double headroom = 1.05;

} // namespace


swm::localSteps::localSteps(
    const flowState& flow,
    musclWork& work,
    ghostCells& ghosts,
    const kernelSet& kernels) :
    flow_(flow),
    work_(work),
    ghosts_(ghosts),
    kernels_(kernels),
    due_(flow.layout, work.packs, 1),
    firstEnds_(flow.layout.nCellBlocks(), 1),
    touched_{allBlocks(flow.layout)}
{
    const blockLayout& layout = flow.layout;
    work.clocks = blockField(layout.nBlocks(), musclWork::nClockRows);
    work.spent = blockField(layout.nBlocks(), 1);
    work.innerRates =
        blockField(layout.nCellBlocks(), flow.rates.nComponents());

    for (int b = 0; b < layout.nGhosts(); ++b)
    {
        using side = ghostCells::side;
        const side beyond = ghosts.sideOf(b);
        (beyond == side::cells        ? coupled_
             : beyond == side::mirror ? mirrors_
                                      : conditions_)
            .push_back(b);
    }
    touched_.reserve(layout.nBlocks() + 1);
    dueMirrors_.reserve(mirrors_.size());
    boundaryEdges_.reserve(layout.nGhosts());
    stop();
}


double swm::localSteps::chooseRate(const double greatest)
{
    greatestRate_ = 0;
    if (maxCourant == 0)
    {
        return greatest;
    }

    const auto nFaster = [this](const double rate)
    { return ghosts_.sumOfRanks(kernels_.countFaster(flow_, work_, rate)); };

    // The work is counted in cells for each of the finest steps
    const double fastest = ghosts_.greatestOfRanks(greatest);
    const double nWet = nFaster(0);
    double work = nWet;
    double rate = headroom * fastest;
    for (int level = 1; level <= mostLevels; ++level)
    {
        const double saved = (nWet - nFaster(rate / 2)) / (1 << level);
        if (saved <= leastSaving * work)
        {
            break;
        }
        work -= saved;
        rate /= 2;
    }

    if (!(leastGain * work < nWet))
    {
        return greatest;
    }
    greatestRate_ = fastest;
    return rate;
}


bool swm::localSteps::start(const double deltaT)
{
    work_.isLocal = greatestRate_ * deltaT > maxCourant && maxCourant > 0;
    if (work_.isLocal)
    {
        work_.now = 0;
        reach_ = deltaT / maxCourant;
        wakeAhead();
        plan();
    }
    return work_.isLocal;
}


void swm::localSteps::wakeAhead()
{
    const blockLayout& layout = flow_.layout;
    wetRegion& region = work_.region;
    for (const wetRegion::tile& tile : region.awake())
    {
        for (int block = tile.blocks.begin; block < tile.blocks.end; ++block)
        {
            if (work_.clocks.isPositiveIn(block, musclWork::meanSpeed))
            {
                region.keepAlive(block);
            }
        }
    }

    exchangeClocks();
    for (const int b : coupled_)
    {
        if (work_.clocks(layout.ghostSlot(b), musclWork::meanSpeed) > 0)
        {
            region.keepAlive(layout.ownerSlot(b) / blockWidth);
        }
    }
    region.keepAwake();
    region.settle();
}


void swm::localSteps::restart()
{
    kernels_.takeWetCourantRate(flow_, work_);
    exchangeClocks();
    plan();
}


void swm::localSteps::plan()
{
    kernels_.planSteps(flow_, work_, reach_);
    exchangeClocks();

    for (const wetRegion::tile& tile : work_.swept->awake())
    {
        for (int block = tile.blocks.begin; block < tile.blocks.end; ++block)
        {
            firstEnds_[block] = work_.clocks.leastIn(block, musclWork::ends);
        }
    }
}


void swm::localSteps::exchangeClocks()
{
    for (const int b : coupled_)
    {
        flow_.layout.copyToGhosts(work_.clocks, b, b + 1);
    }
    ghosts_.swapWithCells(work_.clocks);
}


void swm::localSteps::advance()
{
    const blockLayout& layout = flow_.layout;
    const double last = work_.now;
    double next = 1;
    for (const double end : firstEnds_)
    {
        next = min(next, end);
    }
    work_.now = -ghosts_.greatestOfRanks(-next);

    // A condition shares its water out along a whole patch, so is always due
    for (const int b : conditions_)
    {
        work_.clocks(layout.ghostSlot(b), musclWork::started) = last;
        work_.clocks(layout.ghostSlot(b), musclWork::ends) = work_.now;
    }
    findDue();
    ghosts_.takePart({last, work_.now, &dueMirrors_});
}


void swm::localSteps::findDue()
{
    const blockLayout& layout = flow_.layout;
    const bool isLast = work_.now == 1;
    const auto isDue = [this](const int slot)
    { return work_.clocks(slot, musclWork::ends) == work_.now; };
    const auto keep = [this](const int block)
    {
        due_.keepAlive(block);
        work_.region.keepAlive(block);
    };

    for (int block = 0; !isLast && block < layout.nCellBlocks(); ++block)
    {
        if (firstEnds_[block] == work_.now)
        {
            keep(block);
        }
    }

    dueMirrors_.clear();
    for (const int b : mirrors_)
    {
        if (isDue(layout.ownerSlot(b)))
        {
            dueMirrors_.push_back(b);
        }
    }
    boundaryEdges_ = dueMirrors_;
    for (const std::vector<int>* edges : {&coupled_, &conditions_})
    {
        for (const int b : *edges)
        {
            boundaryEdges_.push_back(b);
            if (!isLast && isDue(layout.ghostSlot(b)))
            {
                keep(layout.ownerSlot(b) / blockWidth);
            }
        }
    }

    due_.settle();
    work_.swept = isLast ? &work_.region : &due_;
    if (isLast)
    {
        work_.region.keepAwake();
        work_.region.settle();
        for (const wetRegion::tile& tile : work_.region.awake())
        {
            touched_.push_back(tile.blocks);
        }
    }
}


void swm::localSteps::stop()
{
    work_.isLocal = false;
    ghosts_.takePart({});
    for (const range blocks : touched_)
    {
        work_.clocks.setZero(blocks.begin, blocks.end);
        work_.spent.setZero(blocks.begin, blocks.end);
        for (int slot = blocks.begin * blockWidth;
             slot < blocks.end * blockWidth;
             ++slot)
        {
            work_.clocks(slot, musclWork::ends) = 1;
        }
    }
    touched_.clear();
}
