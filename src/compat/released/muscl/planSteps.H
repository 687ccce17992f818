// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps that set the clocks of local time steps.

#ifndef swm_planSteps_H
#define swm_planSteps_H

#include "core/sweeps/reductions.H"
#include "compat/released/muscl/turns.H"

namespace swm
{

//- How many cells with waves would need more than a number of steps in unit time
template<class Real>
double countFaster(const flowState& flow, const musclWork& work, double rate)
{
    const double least = drySpeed(flow.parameters);

    Real count{};
    for (const wetRegion::tile& tile : work.region.awake())
    {
        forBlocks<Real>(
            tile.blocks,
            [&](const auto cell)
            {
                const Real speed =
                    cell(reading(work.clocks)).get(musclWork::meanSpeed);
                const Real mine = speed > 0
                    ? (speed + least) * cell(reading(work.crossingRates)).get()
                    : Real{};
                count += mine > rate ? broadcast<Real>(1) : Real{};
            });
    }
    return sumOfLanes(count);
}


//- Ends each cell's step at the next multiple of the longest half, quarter or
//  eighth of the whole step that it can take, and so on. reach is the whole step
//  over the greatest Courant number.
//
//  A cell takes on the speed of waves beside it that are over twice as fast as
//  its own, even in the middle of its step. So a front finds the cells ahead of
//  it ready, and their water free to move as fast as it comes.
template<class Real>
void planSteps(const flowState& flow, musclWork& work, const double reach)
{
    constexpr int mostHalvings = 12;
    double nextMultiple[mostHalvings];
    for (int level = 0; level < mostHalvings; ++level)
    {
        const int n = 2 << level;
        nextMultiple[level] = (std::floor(work.now * n) + 1) / n;
    }
    const double least = drySpeed(flow.parameters);
    const auto clocks = writing(work.clocks);

    const auto plan = [&](const auto cell)
    {
        const auto clock = cell(clocks);
        const Real own = clock.get(musclWork::meanSpeed);
        Real beside{};
        Real newer{};
        forNeighbours<Real>(
            work.stencils,
            cell,
            [&](const auto neighbour, auto)
            {
                const auto other = neighbour(reading(work.clocks));
                const Real speed = other.get(musclWork::meanSpeed);
                const Real faster = speed > 2.0 * own ? speed : Real{};
                beside = max(beside, faster);
                if (anyLane(faster > 0))
                {
                    newer = other.get(musclWork::started)
                            > clock.get(musclWork::started)
                        ? max(newer, faster)
                        : newer;
                }
            });

        const auto limits = cell(writing(work.limits));
        limits.set(
            musclWork::speedGain,
            max(limits.get(musclWork::speedGain), 2.0 * newer));

        Real nSteps = reach * (max(own, beside) + least)
            * cell(reading(work.crossingRates)).get();
        Real end = broadcast<Real>(1);
        for (int level = 0; level < mostHalvings && anyLane(nSteps > 1);
             ++level)
        {
            end = nSteps > 1 ? broadcast<Real>(nextMultiple[level]) : end;
            nSteps *= 0.5;
        }
        clock.set(musclWork::ends, min(end, clock.get(musclWork::ends)));
    };
    for (const wetRegion::tile& tile : work.swept->awake())
    {
        forBlocks<Real>(tile.blocks, plan);
    }
}

} // namespace swm

#endif
