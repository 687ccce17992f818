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

    //- From one mu_m to the next, after the first
    static constexpr double spacing = 3;

    //- The v_m of a column
    using memory = std::array<vec2, nModes>;

    //- For a wall with some grip, and a viscosity that is not zero
    wallLayer(const Drag<double>& wall, double nu);

    //- Takes the memory through a step with the mean velocity u in its middle.
    //  Returns the mean stress of the step, beyond the closure effective.
    template<class Real>
    Vec2<Real> advance(
        std::array<Vec2<Real>, nModes>& lagging,
        const std::common_type_t<Real>& h,
        const Vec2<Real>& u,
        const std::common_type_t<Real>& deltaT) const
    {
        // The step's stress is yield w - held, and each v_m goes a share of its
        // way
        const Real diffusion = nu_ * deltaT / (h * h);
        Real shares[nModes];
        Real kept{};
        Real yield{};
        Vec2<Real> held{};
        for (int m = 0; m < nModes; ++m)
        {
            // The rates grow by the square of the spacing
            static_assert(spacing == 3);
            const Real fourth = (kept * kept) * (kept * kept);
            kept = m < 2 ? decayFactor(rates_[m] * diffusion)
                         : (kept * fourth) * fourth;
            shares[m] = 1.0 - kept;
            yield += weights_[m] * shares[m];
            held += (weights_[m] * shares[m]) * lagging[m];
        }

        const Real speed = h / deltaT;
        const Real slipping = wall_.slip * speed;
        const Real resistance = h * wall_.grip + 3 * nu_ * wall_.slip;
        const Vec2<Real> w = (h / (resistance + h * slipping * yield))
            * (wall_.grip * u + slipping * held);
        for (int m = 0; m < nModes; ++m)
        {
            lagging[m] += shares[m] * (w - lagging[m]);
        }
        return (wall_.grip * h * speed / resistance) * (yield * w - held);
    }

private:
    Drag<double> wall_;
    double nu_;

    //- c_m and mu_m^2
    std::array<double, nModes> weights_{};
    std::array<double, nModes> rates_{};
};

} // namespace swm

#endif
