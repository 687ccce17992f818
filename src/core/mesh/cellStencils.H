// SPDX-License-Identifier: GPL-3.0-or-later
//
// The neighbours of each cell, block by block, for least-squares slopes.

#ifndef swm_cellStencils_H
#define swm_cellStencils_H

#include "core/mesh/edgePacks.H"

namespace swm
{

struct cellStencils
{
    //- The rows of a block's geometry: these, and then those of each side
    enum fitRow
    {
        inverseXX, // the inverse of the sum of d d over the sides
        inverseXY,
        inverseYY,

        //- The squares that the fit explains, over those that it does not, when
        //  one neighbour alone differs; the greatest such ratio
        stepFit,

        nFitRows
    };

    enum sideRow
    {
        toNeighbour = 0, // d
        toEdge = 2,
        nSideRows = 4
    };

    //- The neighbours are eight in a row among the lanes of two blocks, from an
    //  offset on. If that is negative, low is their index in gathered.
    struct side
    {
        int low;
        int high;
        int offset;
    };

    struct blockStencil
    {
        int firstSide;
        int nSides;
        int geometry;
    };

    cellStencils(const edgeMesh& mesh, const blockLayout& layout);

    //- The slot that a lane of a side leads to
    int neighbourAt(const int index, const int lane) const
    {
        const side& s = sides[index];
        const int at = lane + s.offset;
        return s.offset < 0
            ? gathered[s.low][lane]
            : (at < blockWidth ? s.low : s.high) * blockWidth + at % blockWidth;
    }

    std::vector<blockStencil> blocks;

    //- A cell with fewer sides than others in its block is its own neighbour, at
    //  no distance
    std::vector<side> sides;
    std::vector<slotList> gathered;

    //- For each lane of each side: one more than the index of the edge, and
    //  negative if the cell is its neighbour. Zero for no edge.
    std::vector<slotList> edgeNumbers;


    rowTable geometry;
};

} // namespace swm

#endif
