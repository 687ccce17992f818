// SPDX-License-Identifier: GPL-3.0-or-later
//
// The memory of a laminar boundary layer, for wallClosure unsteady.
//
// A column that is driven alike at all heights, over a bed with no slip, has
// exactly the stress
//
//     tau = 3 nu w/h + h sum c_m dv_m/dt,    dv_m/dt = (nu mu_m^2/h^2) (w - v_m)
//
// Here w is its mean velocity, mu_m are the roots of tan(mu) = mu, and
// c_m = 2/mu_m^2. This is the plane form of Zielke's (1968) friction in pipes.
// The first term is the closure effective. Each v_m follows w with a lag, and
// together they hold back a fifth of the column.
//
// We keep the first mode. The others lie so close that their sum is an integral
// over ln(mu), which seven points of the midpoint rule take to 7 % in the
// stress and 2.4 degrees in its phase, while omega h^2/nu is under 1e7.
//
// On a bed that slips, w is the mean less the speed of the slip,
// tau/(kappa/rho).

#ifndef swm_wallLayer_H
#define swm_wallLayer_H

#include "core/model/columnFriction.H"

#include <array>

namespace swm
{

class wallLayer
{
public:
    static constexpr int nModes = 8;

    //- The v_m of a column
    using memory = std::array<vec2, nModes>;

    //- For a wall with some grip, and a viscosity that is not zero
    wallLayer(const Drag<double>& wall, double nu);

    //- Takes the memory through a step with the mean velocity u in its middle.
    //  Returns the mean stress of the step, beyond the closure effective.
    vec2 advance(memory& lagging, double h, const vec2& u, double deltaT) const;

private:
    Drag<double> wall_;
    double nu_;

    //- c_m and mu_m^2
    std::array<double, nModes> weights_{};
    std::array<double, nModes> rates_{};
};

} // namespace swm

#endif
