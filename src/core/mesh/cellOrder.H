// SPDX-License-Identifier: GPL-3.0-or-later
//
// The order in which cells fill the slots, eight to a block.

#ifndef swm_cellOrder_H
#define swm_cellOrder_H

#include "core/mesh/edgeMesh.H"

namespace swm
{

//- Rows are swept in strips of so many blocks, so that the row before is still
//  in the cache. A choice, which changes only the speed.
constexpr int stripWidth = 32;

//- The sides of the first cell along x and y, as if it were a rectangle
vec2 firstCellSize(const edgeMesh& mesh);

//- A mesh whose cells lie in rows is cut into runs, one for each lane, so
//  that a block's neighbours are blocks too. Any other mesh follows Morton's
//  curve, so that they lie in few blocks. A slot without a cell has -1.
//  With isCompact a run is one row, so that the cells of a block touch, and
//  a raster of any outline has its blocks along y, however it is numbered.
std::vector<int> slotOrder(const edgeMesh& mesh, bool isCompact = false);

} // namespace swm

#endif
