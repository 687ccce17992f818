// SPDX-License-Identifier: GPL-3.0-or-later
//
// The blocks that a step has to visit: those with a wet cell or beside one, and
// those that are pinned. The work follows the changes, and not the mesh.

#ifndef swm_awakeBlocks_H
#define swm_awakeBlocks_H

#include "core/muscl/cellSides.H"
#include <climits>

namespace swm
{

//- A byte for each block, which is 0 or 1
using blockFlags = std::vector<char>;

//- Calls visit(run) for each run of blocks, among some, whose flags are set
template<class Visit>
void forRuns(
    const blockFlags& flags,
    const range blocks,
    const Visit& visit,
    const int longest = INT_MAX / 2)
{
    const auto find = [&](const char value, const int from, const int to)
    {
        const void* at = std::memchr(flags.data() + from, value, to - from);
        return at ? int(static_cast<const char*>(at) - flags.data()) : to;
    };
    for (int end = blocks.begin; end < blocks.end;)
    {
        const int first = find(1, end, blocks.end);
        end = find(0, first, min(first + longest, blocks.end));
        if (first < end)
        {
            visit(range{first, end});
        }
    }
}


class awakeBlocks
{
public:
    //- All are awake at first
    explicit awakeBlocks(const cellSides& sides);

    //- A bit for each wet lane of each block. The sweeps keep it up to date.
    std::vector<std::uint8_t> wetLanes;

    const blockFlags& flags() const { return isAwake_; }
    int count() const { return count_; }

    //- Calls visit(block) for the blocks that some lanes of one touch, and itself
    template<class Visit>
    void forTouched(
        const int block, const unsigned lanes, const Visit& visit) const
    {
        for (int i = starts_[block]; i < starts_[block + 1]; ++i)
        {
            if (contacts_[i].lanes & lanes)
            {
                visit(contacts_[i].block);
            }
        }
    }

    //- Adds a reason to stay awake, or with -1 takes it away
    void pin(int block, int change = 1);

    //- The same for a reason that comes and goes, and has a flag of the caller's
    void pinIf(const bool isWanted, char& isPinned, const int block)
    {
        if (bool(std::exchange(isPinned, isWanted)) != isWanted)
        {
            pin(block, isWanted ? 1 : -1);
        }
    }

    //- Follows the wet lanes and the pins, and calls changed(block, isAwake)
    template<class Changed>
    void settle(const bool maySleep, const Changed& changed)
    {
        followWater();
        std::size_t nLeft = 0;
        for (const int block : doubtful_)
        {
            const bool isWanted = nReasons_[block] > 0;
            if (!isWanted && !maySleep)
            {
                doubtful_[nLeft++] = block;
                continue;
            }
            isDoubtful_[block] = 0;
            if (bool(std::exchange(isAwake_[block], isWanted)) != isWanted)
            {
                count_ += isWanted ? 1 : -1;
                changed(block, isWanted);
            }
        }
        doubtful_.resize(nLeft);
    }

private:
    void followWater();

    struct contact
    {
        int block;
        unsigned lanes;
    };

    //- Of one block after another
    std::vector<contact> contacts_;
    std::vector<int> starts_;

    std::vector<std::uint8_t> knownLanes_;
    std::vector<int> nReasons_;
    blockFlags isAwake_;
    int count_;

    //- Those whose reasons have changed
    std::vector<int> doubtful_;
    blockFlags isDoubtful_;
};

} // namespace swm

#endif
