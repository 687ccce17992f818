// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/muscl/awakeBlocks.H"
#include <numeric>

swm::awakeBlocks::awakeBlocks(const cellSides& sides) :
    wetLanes(sides.stencils.blocks.size()),
    starts_{0},
    knownLanes_(wetLanes),
    nReasons_(wetLanes.size()),
    isAwake_(wetLanes.size(), 1),
    count_(int(wetLanes.size())),
    doubtful_(count_),
    isDoubtful_(isAwake_)
{
    std::iota(doubtful_.begin(), doubtful_.end(), 0);
    for (int block = 0; block < count_; ++block)
    {
        contacts_.push_back({block, ~0U});
        sides.forNeighbours(
            block,
            [&](const int slot, const int lane)
            {
                const int other = slot / blockWidth;
                const auto known = std::find_if(
                    contacts_.begin() + starts_.back(),
                    contacts_.end(),
                    [other](const contact& c) { return c.block == other; });
                if (known != contacts_.end())
                {
                    known->lanes |= 1U << lane;
                }
                else if (other < count_)
                {
                    contacts_.push_back({other, 1U << lane});
                }
            });
        starts_.push_back(int(contacts_.size()));
    }
}


void swm::awakeBlocks::pin(const int block, const int change)
{
    nReasons_[block] += change;
    if (!std::exchange(isDoubtful_[block], 1))
    {
        doubtful_.push_back(block);
    }
}


void swm::awakeBlocks::followWater()
{
    constexpr int stride = 64;
    const int nBlocks = int(wetLanes.size());
    for (int first = 0; first < nBlocks; first += stride)
    {
        const int n = min(stride, nBlocks - first);
        if (std::memcmp(&wetLanes[first], &knownLanes_[first], n) == 0)
        {
            continue;
        }
        for (int block = first; block < first + n; ++block)
        {
            const unsigned known =
                std::exchange(knownLanes_[block], wetLanes[block]);
            if (known != wetLanes[block])
            {
                forTouched(block, known, [this](const int b) { pin(b, -1); });
                forTouched(
                    block, wetLanes[block], [this](const int b) { pin(b); });
            }
        }
    }
}
