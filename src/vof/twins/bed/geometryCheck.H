// SPDX-License-Identifier: GPL-3.0-or-later
//
// Fills the VOF mesh and the twin to one level after another, and lists where
// they differ: in the volume under that level, or in which waters are joined.

#ifndef swm_geometryCheck_H
#define swm_geometryCheck_H

#include "vof/twins/bed/thinWalls.H"

namespace Foam
{

//- Given the twin's bed in each cell
void checkGeometry(
    const vofProblem& vof,
    const bedMesh& bed,
    const std::vector<double>& zb,
    const thinWalls& walls,
    twinDraft& draft);

} // namespace Foam

#endif
