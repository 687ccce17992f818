// SPDX-License-Identifier: GPL-3.0-or-later
//
// The faces and the cells of a VOF mesh, as triangles over a plane.

#ifndef swm_meshShells_H
#define swm_meshShells_H

#include "cases/area/planeFrame.H"
#include "vof/handover/wetGeometry.H"

namespace Foam
{

//- Facing out of its owner
swm::shell faceShell(
    const polyMesh& mesh, const planeFrame& frame, label facei);

swm::shell cellShell(
    const polyMesh& mesh, const planeFrame& frame, label celli);

} // namespace Foam

#endif
