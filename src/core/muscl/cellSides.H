// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sides of each cell, block by block, as the MUSCL scheme sees them. A cell
// works out what passes its own sides and writes to no other, so any thread can
// take any block.

#ifndef swm_cellSides_H
#define swm_cellSides_H

#include "core/mesh/cellStencils.H"

namespace swm
{

struct cellSides
{
    //- The rows of a side's geometry, all zero for no edge or a closed one
    enum row
    {
        unitNormal = 0,
        edgeLength = 2,
        conductance, // see cellLinks.H; over the length
        nRows
    };

    //- The order of a rectangle's sides
    enum compass
    {
        south,
        west,
        east,
        north
    };

    cellSides(const edgeMesh& mesh, const blockLayout& layout);

    int nSides(const int block) const { return stencils.blocks[block].nSides; }

    //- Calls visit(neighbour's slot, lane) for all sides of a block
    template<class Visit>
    void forNeighbours(const int block, const Visit& visit) const
    {
        const int first = stencils.blocks[block].firstSide;
        for (int side = first; side < first + nSides(block); ++side)
        {
            for (int lane = 0; lane < blockWidth; ++lane)
            {
                visit(stencils.neighbourAt(side, lane), lane);
            }
        }
    }

    cellStencils stencils;

    //- To the last bit the same from both sides, or water would not be conserved
    rowTable geometry{true};
    std::vector<int> firstRows;

    //- For each lane of each side, which of the neighbour's sides it is. That
    //  differs among the lanes only where they are gathered.
    std::vector<std::array<std::uint16_t, blockWidth>> facing;

    //- Which of its owner's sides each boundary edge is
    std::vector<int> boundarySides;

    //- Whether a block is a column of rectangles of that size, along the axes,
    //  among others alike
    std::vector<char> isLattice;
    vec2 spacing{};
    vec2 perSpacing{};

    //- The blocks about each of those, by the compass
    std::vector<std::array<unsigned, 4>> around;

    //- Of all cells together
    double halfPerimeter = 0;
    double area = 0;

    //- The greatest sum over a cell's sides, over its area
    double greatestConductance = 0;

private:
    void matchSides(const edgeMesh& mesh);
    void storeGeometry(const edgeMesh& mesh, const blockLayout& layout);
    bool liesOnLattice(int block, const blockLayout& layout) const;
};

} // namespace swm

#endif
