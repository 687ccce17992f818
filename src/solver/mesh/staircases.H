// SPDX-License-Identifier: GPL-3.0-or-later
//
// A bank or a wall that slants across square cells is a staircase, and flow
// that had to wind round each stair would lose most of its head there. So the
// edges along it are turned to the line that it stands for.
//
// A bank is a line of edges across which the bed jumps far more than across the
// others that meet them. A riser is one edge of it between two right angles of
// opposite sense. It shrinks to its middle, and the treads follow. No point
// moves by more than half an edge, and the cells keep their areas and centres.
// Straight lines, curves and the corners of buildings stay as they are.

#ifndef swm_staircases_H
#define swm_staircases_H

#include "core/sweeps/flowState.H"
#include "solver/boundaries/openBed.H"
#include "cases/area/areaMesh.H"

namespace Foam
{

//- Changes the normals of the area mesh, and returns the number of risers on
//  all ranks. The bed has its coupled ghosts.
label straightenStaircases(
    const polyMesh& mesh,
    areaMesh& area,
    const swm::flowState& flow,
    const std::vector<swm::openBed::beyond>& boundary);

} // namespace Foam

#endif
