// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells that vertical rays pass through. From the centre of a bed face,
// those are the face's column of cells, if the mesh has columns; if it has
// none, they stand in for one.

#ifndef swm_verticalRays_H
#define swm_verticalRays_H

#include "cases/area/planeFrame.H"

#include <vector>

namespace Foam
{

struct ray
{
    swm::vec2 position;
    scalar startLevel;

    //- Of the face that it starts from
    scalar width;
};

//- A ray's way through a cell
struct rayPiece
{
    label ray;
    label cell;
    scalar lower;
    scalar upper;
};

//- Whether each of some faces of this rank has one of them, of any rank, below
//  the start of its ray. All ranks call it.
std::vector<bool> liesOverAnother(
    const polyMesh& mesh,
    const planeFrame& frame,
    const std::vector<label>& faces,
    const std::vector<ray>& raysFromFaces);

//- The pieces on this rank, up to where each ray first leaves the domain.
//  All ranks give the same rays.
std::vector<rayPiece> traceRays(
    const polyMesh& mesh,
    const planeFrame& frame,
    const std::vector<ray>& rays);

} // namespace Foam

#endif
