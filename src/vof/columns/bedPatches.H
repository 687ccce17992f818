// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which patches of a VOF mesh are its bed.

#ifndef swm_bedPatches_H
#define swm_bedPatches_H

#include "cases/entries/entries.H"
#include "cases/area/planeFrame.H"

namespace Foam
{

//- The area of a boundary face seen from above: positive if water can lie on
//  it, negative if it overhangs, and zero if it is upright
scalar floorArea(const polyMesh& mesh, const planeFrame& frame, label facei);

//- The patches that the entry bed names, as one name or a list of names,
//  groups and patterns. Without it, the walls that water can lie on, and other
//  patches that are mostly floor.
labelList findBedPatches(
    const polyMesh& mesh, const planeFrame& frame, const entries& in);

} // namespace Foam

#endif
