// SPDX-License-Identifier: GPL-3.0-or-later
//
// The constants of the equations, in SI units.

#ifndef swm_flowParameters_H
#define swm_flowParameters_H

#include "moments/columnFriction.H"

namespace swm
{

struct flowParameters
{
    int nMoments = 0;

    //- Gravity across the mesh, and along it
    double g = 0;
    vec2 gAlong{};

    //- Kinematic viscosity
    double nu = 0;

    //- kappa/rho of the Navier condition
    Drag<double> wall{0, 1};

    wallClosure closure = wallClosure::endpoint;
};

} // namespace swm

#endif
