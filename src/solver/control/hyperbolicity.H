// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef swm_hyperbolicity_H
#define swm_hyperbolicity_H

#include "core/sweeps/flowState.H"
#include "cases/area/areaMesh.H"

namespace Foam
{

//- Warns if the full system has complex wave speeds, in the cells where its
//  higher moments are strongest. All ranks call it.
void warnIfNotHyperbolic(
    const swm::flowState& flow, const areaMesh& area, scalar time);

} // namespace Foam

#endif
