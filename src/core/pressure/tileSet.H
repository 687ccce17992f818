// SPDX-License-Identifier: GPL-3.0-or-later
//
// The blocks of a layout in tiles, of which only those that are awake are
// visited. A sum is taken over each tile, and then over the tiles in order. So
// neither the number of threads nor a tile that adds nothing can change it.

#ifndef swm_tileSet_H
#define swm_tileSet_H

#include "core/sweeps/threads.H"

#include <numeric>

namespace swm
{

class tileSet
{
public:
    //- In blocks: enough to outweigh a call and a sum over the lanes
    static constexpr int tileSize = 32;

    //- All sleep at first
    explicit tileSet(const blockLayout& layout) :
        nBlocks_(layout.nCellBlocks()),
        isAwake_((nBlocks_ + tileSize - 1) / tileSize)
    {
    }

    static int tileOf(const int slot) { return slot / blockWidth / tileSize; }

    const std::vector<char>& isAwake() const { return isAwake_; }

    const std::vector<range>& awake() const { return awake_; }

    //- Calls clear(blocks) for each tile that falls asleep
    template<class Clear>
    void setAwake(const std::vector<char>& isWanted, const Clear& clear)
    {
        awake_.clear();
        for (int t = 0; t < int(isAwake_.size()); ++t)
        {
            const range blocks{t * tileSize, min((t + 1) * tileSize, nBlocks_)};
            if (isWanted[t])
            {
                awake_.push_back(blocks);
            }
            else if (isAwake_[t])
            {
                clear(blocks);
            }
        }
        isAwake_ = isWanted;
    }

    //- Calls sweep(arguments..., blocks) for each tile that is awake
    template<class Sweep, class... Arguments>
    void forEach(const Sweep& sweep, Arguments&&... arguments) const
    {
        threads::forEach(
            awake_, [&](const int i) { sweep(arguments..., awake_[i]); });
    }

    //- The same, for a sweep that returns two sums
    template<class Sweep, class... Arguments>
    vec2 sum(const Sweep& sweep, Arguments&&... arguments)
    {
        sums_.resize(awake_.size());
        threads::forEach(
            awake_,
            [&](const int i) { sums_[i] = sweep(arguments..., awake_[i]); });
        return std::accumulate(sums_.begin(), sums_.end(), vec2{});
    }

private:
    int nBlocks_;
    std::vector<char> isAwake_;
    std::vector<range> awake_;
    std::vector<vec2> sums_;
};

} // namespace swm

#endif
