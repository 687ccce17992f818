// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/muscl/records.H"
#include "core/sweeps/threads.H"

namespace swm
{
namespace
{

//- Large tiles share few blocks, and many tiles keep the threads level. Their
//  size depends on the mesh alone, so that no sum depends on the threads.
std::vector<range> cutIntoTiles(const int nBlocks)
{
    // Choices: enough tiles for a few threads, of no more than 16,384 cells
    constexpr int leastTiles = 32;
    constexpr int mostRuns = 64;
    const int size = records::reach
        * std::clamp(nBlocks / (leastTiles * records::reach), 4, mostRuns);

    std::vector<range> tiles;
    for (int first = 0; first < nBlocks; first += size)
    {
        tiles.push_back({first, min(first + size, nBlocks)});
    }
    return tiles;
}

//- No ringed block has more
constexpr int nRingSides = 4;

} // namespace
} // namespace swm


swm::records::records(
    const flowState& flow,
    const cellSides& sides,
    std::vector<char> mustShare) :
    rows(flow),
    tiles(cutIntoTiles(flow.layout.nCellBlocks())),
    isShared(std::move(mustShare)),
    sides_(sides),
    ringStride_(rows.side(nRingSides) | 1),
    shortStride_((rows.columnSize + rows.fluxSize()) | 1),
    homes_(flow.layout.nBlocks(), -1),
    ownHomes_(flow.layout.nBlocks()),
    columnHomes_(flow.layout.nCellBlocks())
{
    int mostSides = nRingSides;
    for (const range tile : tiles)
    {
        for (int block = tile.begin; block < tile.end; ++block)
        {
            const int first = max(tile.begin, block - reach);
            const int last = min(tile.end - 1, block + reach);
            bool isFar = sides.nSides(block) > nRingSides;
            sides.forNeighbours(
                block,
                [&](const int slot, int) {
                    isFar = isFar || slot / blockWidth < first
                        || slot / blockWidth > last;
                });
            isShared[block] = char(isShared[block] || isFar);
            mostSides = max(mostSides, sides.nSides(block));
        }
    }

    scratchStride_ = rows.side(mostSides) + rows.columnSize;
    nRingRows_ = scratchHome()
        + max(passLength * scratchStride_, 3 * runLength * rows.fluxSize());
    dryHome_ = threads::most() * nRingRows_;
    firstLasting_ = dryHome_ + rows.side(mostSides);
}


void swm::records::arrange(const lasting wanted)
{
    if (std::exchange(lasting_, wanted) == wanted)
    {
        return;
    }

    int end = firstLasting_;
    const auto take = [&end](const int nRows)
    { return std::exchange(end, end + nRows); };
    for (int block = 0; block < int(homes_.size()); ++block)
    {
        if (block >= int(isShared.size()))
        {
            ownHomes_[block] = take(rows.side(1));
        }
        else
        {
            ownHomes_[block] = isShared[block] || wanted == lasting::all
                ? take(rows.side(sides_.nSides(block)))
                : ringHome(block);
            columnHomes_[block] = isShared[block] || wanted != lasting::none
                ? take(rows.columnSize)
                : shortRingHome(block);
        }
        setAsleep(block, homes_[block] == dryHome_);
    }
    store_ = blockField(end, 1);
}
