// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where a VOF flow is no single layer that lies on its bed and moves along it.

#ifndef swm_departures_H
#define swm_departures_H

#include "results.H"
#include "vof/columns/vofColumns.H"

namespace Foam
{

//- For columns that are up to date, with the alpha of their mesh's cells
std::array<swm::departure, swm::nDepartures> measureDepartures(
    const polyMesh& mesh,
    const vofColumns& columns,
    const scalarField& alpha,
    scalar g);

} // namespace Foam

#endif
