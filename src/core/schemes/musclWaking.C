// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of the MUSCL scheme that wakes blocks and puts them to sleep.

#include "core/schemes/muscl.H"
#include <numeric>

namespace swm
{
namespace
{

//- With the heaviest first, the threads end together. Each call improves on the
//  last order, in place.
void sortByWork(std::vector<range>& tiles, const blockFlags& isAwake)
{
    const auto work = [&](const range tile)
    {
        return std::accumulate(
            isAwake.begin() + tile.begin, isAwake.begin() + tile.end, 0);
    };

    // One pass of a bubble sort, from the back
    int behind = 0;
    for (std::size_t t = tiles.size(); t-- > 0;)
    {
        if (const int ahead = work(tiles[t]); ahead < behind)
        {
            std::swap(tiles[t], tiles[t + 1]);
        }
        else
        {
            behind = ahead;
        }
    }
}

} // namespace
} // namespace swm


void swm::muscl::settle(const bool isBetweenSteps, const bool isInStep)
{
    bool isAny = false;
    sweep_.awake.settle(
        isBetweenSteps,
        [&](const int block, const bool isAwake)
        {
            isAny = true;
            const bool isShared = sweep_.store.isShared[block];
            (isShared ? isShared_ : isRinged_)[block] = char(isAwake);
            nShared_ += !isShared ? 0 : isAwake ? 1 : -1;
            sweep_.store.setAsleep(block, !isAwake);

            if (!isAwake && lasting_ != records::lasting::none)
            {
                flow_.rates.setZero(block, block + 1);
                sweep_.halfStep.setZero(block, block + 1);
            }
            if (isInStep)
            {
                const double now = std::exchange(sweep_.now, 0);
                sweep_.isCatchingUp = true;
                sweep_.workers[0].home = sweep_.store.of(0);
                kernels_.predict(sweep_, {block, block + 1}, sweep_.workers[0]);
                sweep_.isCatchingUp = false;
                sweep_.now = now;
            }
            if (sweep_.isLocal)
            {
                clocks_->touched.add(block);
            }
        });

    areWetBlocksStale_ = areWetBlocksStale_ || isAny;
}


void swm::muscl::listWetBlocks()
{
    if (std::exchange(areWetBlocksStale_, false))
    {
        flow_.wetBlocks.clear();
        forRuns(
            sweep_.awake.flags(),
            allBlocks(flow_.layout),
            [this](const range blocks) { flow_.wetBlocks.push_back(blocks); });
        sortByWork(sweep_.store.tiles, sweep_.awake.flags());
    }
}


void swm::muscl::pinSources()
{
    auto isPinned = termPins_.begin();
    flow_.terms.forEach(
        [&](const auto& term)
        {
            if (bool(std::exchange(*isPinned++, term.wets())) != term.wets())
            {
                for (const int block : term.blocks)
                {
                    sweep_.awake.pin(block, term.wets() ? 1 : -1);
                }
            }
        });

    const blockField& inflow = flow_.inflow;
    const blockField& expected = flow_.expectedSources;
    const bool expectsWater = !expected.empty() && demands_.expectsWater;
    for (int block = 0;
         (!inflow.empty() || expectsWater) && block < int(fieldPins_.size());
         ++block)
    {
        sweep_.awake.pinIf(
            (!inflow.empty() && inflow.isPositiveIn(block, 0))
                || (expectsWater && expected.isPositiveIn(block, depthIndex)),
            fieldPins_[block],
            block);
    }
}
