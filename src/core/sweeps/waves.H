// SPDX-License-Identifier: GPL-3.0-or-later
//
// A sweep of the cells with one of the edges close behind it, so that the two
// pass the state through memory once.

#ifndef swm_waves_H
#define swm_waves_H

#include "core/sweeps/loops.H"

#include <optional>

namespace swm
{

//- After a wave of packs, those that lie wholly among the blocks up to last
inline packRanges nextWave(
    const edgePacks& packs,
    const packRanges& wave,
    const int last,
    const range nextBlocks)
{
    const auto next = [last](const auto& list, const range swept)
    {
        int end = swept.end;
        while (end < int(list.size()) && list[end].lastBlock < last)
        {
            ++end;
        }
        return range{swept.end, end};
    };
    return {
        next(packs.aligned, wave.aligned),
        next(packs.fanned, wave.fanned),
        next(packs.gathered, wave.gathered),
        nextBlocks,
        next(packs.shifted, wave.shifted)};
}


//- Takes the blocks a few at a time, each few followed by the packs that lie
//  wholly among those so far, while their cells are still in the cache. Calls
//  cells(range) and edges(packRanges). Returns the packs that reach ghosts.
template<class Cells, class Edges>
packRanges inWaves(
    const flowState& flow,
    const edgePacks& packs,
    const Cells& cells,
    const Edges& edges)
{
    const int nBlocks = flow.layout.nCellBlocks();
    const int stride = max(4, 96 / flow.conserved.nComponents());
    packRanges wave{};
    for (int first = 0; first < nBlocks; first += stride)
    {
        const int last = min(first + stride, nBlocks);
        cells(range{first, last});

        wave = nextWave(packs, wave, last, {last, min(last + stride, nBlocks)});
        edges(wave);
    }
    return {{}, {}, {wave.gathered.end, int(packs.gathered.size())}};
}


//- The sweep of the edges that begins a step, most of which the step before can
//  do behind its cells. The order of the edges is the same either way, so a
//  restart changes no sum. Edges is called with packRanges.
class openingSweep
{
public:
    openingSweep(const flowState& flow, const edgePacks& packs) :
        flow_(flow), packs_(packs)
    {
    }

    //- Ends a step with cells(range), and returns the least that it returns
    template<class Cells, class Edges>
    double startBehind(const Cells& cells, const Edges& edges)
    {
        double least = 1;
        rest_ = inWaves(
            flow_,
            packs_,
            [&](const range blocks) { least = min(least, cells(blocks)); },
            edges);
        return least;
    }

    //- Once the ghosts are filled
    template<class Edges>
    void complete(const Edges& edges)
    {
        edges(
            rest_ ? *rest_
                  : inWaves(
                      flow_, packs_, [](range) {}, edges));
        rest_.reset();
    }

private:
    const flowState& flow_;
    const edgePacks& packs_;
    std::optional<packRanges> rest_;
};

} // namespace swm

#endif
