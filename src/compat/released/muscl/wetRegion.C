// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/muscl/wetRegion.H"
#include "core/sweeps/waves.H"

#include <algorithm>
#include <numeric>

swm::wetRegion::wetRegion(
    const blockLayout& layout, const edgePacks& packs, const int tileSize) :
    tileSize_(tileSize)
{
    const int nBlocks = layout.nCellBlocks();
    std::vector<std::pair<int, int>> pairs;
    const auto need = [&](const int block, const int other)
    {
        const std::pair pair(block, other / tileSize);
        if (max(block, other) < nBlocks
            && (pairs.empty() || pairs.back() != pair))
        {
            pairs.push_back(pair);
        }
    };
    const auto join = [&](const int a, const int b, const int last)
    {
        need(a, b);
        need(a, last);
        need(b, a);
        need(b, last);
    };

    for (const alignedPack& pack : packs.aligned)
    {
        join(pack.ownerBlock, pack.lastBlock, pack.lastBlock);
    }
    for (const shiftedPack& pack : packs.shifted)
    {
        join(pack.ownerBlock, pack.lowBlock, pack.lastBlock);
        join(pack.ownerBlock, pack.highBlock, pack.lastBlock);
    }
    for (int lane = 0; lane < blockWidth; ++lane)
    {
        for (const fannedPack& pack : packs.fanned)
        {
            join(
                pack.ownerBlock,
                pack.neighbours[lane] / blockWidth,
                pack.lastBlock);
        }
        for (const gatheredPack& pack : packs.gathered)
        {
            join(
                pack.owners[lane] / blockWidth,
                pack.neighbours[lane] / blockWidth,
                pack.lastBlock);
        }
    }
    for (int block = 0; block < nBlocks; ++block)
    {
        need(block, block);
    }

    std::sort(pairs.begin(), pairs.end());
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    starts_.resize(nBlocks + 1);
    for (const auto& [block, needed] : pairs)
    {
        ++starts_[block + 1];
        needs_.push_back(needed);
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

    packRanges wave{};
    for (int first = 0; first < nBlocks; first += tileSize)
    {
        const int last = min(first + tileSize, nBlocks);
        wave = nextWave(packs, wave, last, {});
        tiles_.push_back({{first, last}, wave});
    }
    atBoundary_.gathered = {wave.gathered.end, int(packs.gathered.size())};

    awake_.reserve(tiles_.size());
    keepAllAlive();
    settle();
}


bool swm::wetRegion::serves(const int block) const
{
    return std::all_of(
        needs_.begin() + starts_[block],
        needs_.begin() + starts_[block + 1],
        [this](const int t) { return isAwake_[t]; });
}


void swm::wetRegion::keepAwake()
{
    for (std::size_t t = 0; t < tiles_.size(); ++t)
    {
        isWanted_[t] = char(isWanted_[t] || isAwake_[t]);
    }
}


void swm::wetRegion::settle()
{
    if (isWanted_ != isAwake_)
    {
        isAwake_ = isWanted_;
        awake_.clear();
        nAwake_ = 0;
        for (std::size_t t = 0; t < tiles_.size(); ++t)
        {
            if (!isAwake_[t])
            {
                continue;
            }
            ++nAwake_;
            if (tileSize_ == 1 && t > 0 && isAwake_[t - 1])
            {
                tile& last = awake_.back();
                last.blocks.end = tiles_[t].blocks.end;
                last.packs.extendOver(tiles_[t].packs);
                continue;
            }
            if (!awake_.empty() && tileSize_ > 1)
            {
                awake_.back().packs.nextBlocks = tiles_[t].blocks;
            }
            awake_.push_back(tiles_[t]);
        }
    }
    isWanted_.assign(tiles_.size(), 0);
}
