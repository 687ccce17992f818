// SPDX-License-Identifier: GPL-3.0-or-later
//
// Merges the narrow cells of a bedPlan with their neighbours.

#ifndef swm_slivers_H
#define swm_slivers_H

#include "files/meshes/bedPlan.H"

namespace swm
{

//- What sets a cell's time step: its length in one dimension, and else the
//  diameter of a circle within it
double widthOf(const std::vector<vec2>& corners, int nDimensions);

//- Widens the cells of steep faces to leastWidth, as far as they stay simple.
//  Returns the least width of such a cell afterwards. The cells of the plan
//  must be the faces.
double mergeSlivers(
    bedPlan& plan,
    const std::vector<bedFace>& faces,
    double leastWidth,
    int nDimensions);

} // namespace swm

#endif
