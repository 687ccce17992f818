// SPDX-License-Identifier: GPL-3.0-or-later
//
// How much of some side walls each cell has to answer for.
//
// The model has no turbulence in plan to carry a wall's friction into the
// stream. So that is spread over the whole width between the walls, which
// follows from Spalding's (1994) equation
//
//     laplacian(phi) = -1,    width = 2 sqrt(|grad phi|^2 + 2 phi)
//
// with phi zero on the walls. It is exact between parallel ones.

#ifndef swm_released_wallShares_H
#define swm_released_wallShares_H

#include "cases/area/areaMesh.H"
#include "compat/released/dispersion/cellGraph.H"

namespace Foam
{

//- The length of wall for unit area of each cell. In all it makes up the walls'
//  own length. All ranks call it.
std::vector<scalar> wallShares(
    const polyMesh& mesh,
    const areaMesh& area,
    swm::halo& beyond,
    const labelList& patches);

} // namespace Foam

#endif
