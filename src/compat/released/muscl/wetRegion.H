// SPDX-License-Identifier: GPL-3.0-or-later
//
// The part of a mesh that the sweeps have to visit. The blocks are cut into
// tiles, each with the packs of edges that end in it. A tile sleeps unless it,
// or an edge of it, touches a block that is alive: one that water may reach in
// the present step.

#ifndef swm_wetRegion_H
#define swm_wetRegion_H

#include "core/mesh/edgePacks.H"

namespace swm
{

class wetRegion
{
public:
    struct tile
    {
        range blocks;
        packRanges packs;
    };

    //- All is awake at first. Tiles of a single block are joined where they
    //  follow one another.
    wetRegion(
        const blockLayout& layout, const edgePacks& packs, int tileSize = 16);

    //- In order
    const std::vector<tile>& awake() const { return awake_; }

    bool isAllAwake() const { return nAwake_ == tiles_.size(); }

    //- The packs that reach ghosts. They are in no tile.
    const packRanges& atBoundary() const { return atBoundary_; }

    //- Wakes what a block needs, at the next settle()
    void keepAlive(const int block)
    {
        for (int k = starts_[block]; k < starts_[block + 1]; ++k)
        {
            isWanted_[needs_[k]] = 1;
        }
    }

    void keepAllAlive() { isWanted_.assign(tiles_.size(), 1); }

    //- Whether all that a block needs is awake
    bool serves(int block) const;

    //- Keeps what is awake too
    void keepAwake();

    //- Lets all else sleep
    void settle();

private:
    int tileSize_;

    std::vector<tile> tiles_;
    std::vector<tile> awake_;
    std::size_t nAwake_ = 0;
    packRanges atBoundary_{};

    //- The tiles that each block needs, one block after another
    std::vector<int> needs_;
    std::vector<int> starts_;

    std::vector<char> isWanted_;
    std::vector<char> isAwake_;
};

} // namespace swm

#endif
