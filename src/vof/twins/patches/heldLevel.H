// SPDX-License-Identifier: GPL-3.0-or-later
//
// The level of the water beyond a patch whose pressure is given.
//
// In still water p_rgh = p - rho g.(x - hRef) is uniform. It exceeds that of
// the air by (rhoWater - rhoAir) g times the height of the surface over hRef.

#ifndef swm_heldLevel_H
#define swm_heldLevel_H

#include "vof/twins/patches/vofPatch.H"
#include "vof/twins/sampledSeries.H"

namespace Foam
{

//- Whether the patch's condition for p_rgh gives a pressure that we can read
bool givesPressure(const vofPatch& patch);

//- For a patch that does. None if its pressure is that of the air.
std::optional<sampledSeries<scalar>> heldLevel(const vofPatch& patch);

} // namespace Foam

#endif
