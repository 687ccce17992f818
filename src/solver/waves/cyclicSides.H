// SPDX-License-Identifier: GPL-3.0-or-later
//
// How far a mesh repeats itself.

#ifndef swm_cyclicSides_H
#define swm_cyclicSides_H

#include "cases/area/planeFrame.H"

#include <vector>

namespace Foam
{

//- From each cyclic side to the one that faces it, on all ranks
std::vector<swm::vec2> cyclicSeparations(
    const polyMesh& mesh, const planeFrame& frame);

} // namespace Foam

#endif
