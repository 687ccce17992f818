// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a wave's own motion varies over the depth.
//
// The moments that the equations carry are the flow's shear. What the pressure
// does to the profile has no vorticity, so it needs no equation of its own: it
// follows from du/dz = grad w, with w = u.grad zb - (z - zb) div u.
//
//     a_1 = h^2/4 grad div u - h/2 (grad(u.grad zb) + div u grad zb)
//     a_2 = -h^2/12 grad div u

#ifndef swm_orbits_H
#define swm_orbits_H

#include "compat/released/dispersion/breaking.H"
#include "core/pressure/symmetricSystem.H"

namespace swm
{

//- What the waves add to the first two moments of each cell
std::vector<std::array<vec2, 2>> orbitalMoments(
    const waveState& water, const breaking& waves, const systemSolver& solver);

} // namespace swm

#endif
