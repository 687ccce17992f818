// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/breakingZones.H"
#include "core/pressure/breakingSweeps.H"

swm::breakingZones::breakingZones(
    waveFields& water, const std::vector<int>& besideOpenEdge) :
    water_(water),
    waiting_{{}, std::vector<char>(water.falls.size())},
    raised_(waiting_)
{
    const blockLayout& layout = water.links.layout;
    for (int block = 0; block < layout.nCellBlocks(); ++block)
    {
        waiting_.add(block);
    }

    // The water is as deep everywhere, so its surface has the bed's shape
    raiseToCones(water.steps, 1, steepestMildBed);
    for (const int cell : besideOpenEdge)
    {
        water.openings(layout.slot(cell)) = 1;
        raised_.add(layout.slot(cell) / blockWidth);
    }
    withObstacles_.assign(raised_.blocks.begin(), raised_.blocks.end());
}


void swm::breakingZones::callAbout(const int block)
{
    const cellStencils& stencils = water_.links.stencils;
    const auto call = [this](const int other)
    {
        if (other < water_.links.layout.nCellBlocks())
        {
            waiting_.add(other);
        }
    };

    const cellStencils::blockStencil stencil = stencils.blocks[block];
    for (int k = 0; k < stencil.nSides; ++k)
    {
        // Neighbours in a row lie in the blocks of the first and the last
        const int side = stencil.firstSide + k;
        const int stride = stencils.sides[side].offset < 0 ? 1 : blockWidth - 1;
        for (int lane = 0; lane < blockWidth; lane += stride)
        {
            call(water_.links.neighbourAt(side, lane) / blockWidth);
        }
    }
}


void swm::breakingZones::raiseToCones(
    blockField& field, const double fallShare, const double slope)
{
    const cellLinks& links = water_.links;
    std::vector<double> known(links.coupled.size());
    for (const int b : links.coupled)
    {
        field(links.layout.ghostSlot(b)) = 0;
    }

    do
    {
        while (!waiting_.blocks.empty())
        {
            const int block = waiting_.take();
            if (water_.kernels.raiseToCones(
                    water_, field, fallShare, slope, block))
            {
                raised_.add(block);
                callAbout(block);
            }
        }

        links.exchange(field);
        for (std::size_t k = 0; k < known.size(); ++k)
        {
            const int b = links.coupled[k];
            const double value = field(links.layout.ghostSlot(b));
            if (std::exchange(known[k], value) < value)
            {
                waiting_.add(links.layout.ownerSlot(b) / blockWidth);
            }
        }
    } while (links.beyond.holdsOnAnyRank(!waiting_.blocks.empty()));
}


void swm::breakingZones::clear(blockField& field)
{
    while (!raised_.blocks.empty())
    {
        const int block = raised_.take();
        field.setZero(block, block + 1);
    }
}


void swm::breakingZones::update(const tileSet& wet)
{
    clear(water_.reach);
    for (const range blocks : wet.awake())
    {
        for (int block = blocks.begin; block < blocks.end; ++block)
        {
            if (water_.falls[block])
            {
                waiting_.add(block);
            }
        }
    }
    raiseToCones(water_.heights, 1, heightDiscount);

    for (const int block : withObstacles_)
    {
        raised_.add(block);
    }
    std::vector<int> reaching;
    std::copy_if(
        raised_.blocks.begin(),
        raised_.blocks.end(),
        std::back_inserter(reaching),
        [this](const int block)
        { return water_.kernels.findReach(water_, block); });
    clear(water_.heights);

    for (const int block : reaching)
    {
        raised_.add(block);
        callAbout(block);
    }
    raiseToCones(water_.reach, 0, 1);
    for (const int block : raised_.blocks)
    {
        water_.kernels.fade(water_, block);
    }
}
