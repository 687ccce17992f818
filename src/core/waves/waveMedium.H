// SPDX-License-Identifier: GPL-3.0-or-later
//
// Small waves on water of one depth, as the model carries them. With
// K = (kh)^2/3, their speed through the water is given by
//
//     c^2 = g h (1 + (alpha - 1) K)/(1 + alpha K)
//
// (Bonneton et al. 2011). Under hydrostatic pressure K is zero.

#ifndef swm_waveMedium_H
#define swm_waveMedium_H

#include "core/lanes/real.H"

namespace swm
{

//- alpha. Keeps the phase speed within 0.5 % of Airy's up to kh = 3.
constexpr double dispersionParameter = 7.0 / 6;


struct waveMedium
{
    double g;
    double depth;
    bool isDispersive;
    vec2 current{};

    double phaseSpeed(double k) const;

    //- Of the wave that has a frequency [rad/s] at a fixed point. Throws
    //  std::runtime_error if the current blocks it.
    double wavenumber(double omega, const vec2& direction) const;

    //- The non-hydrostatic pressure's integral over the depth, for each metre
    //  by which a wave of some speed lifts the surface
    double pressurePerHeight(double k, double speed) const;

private:
    double shortness(const double k) const
    {
        return isDispersive ? k * k * depth * depth / 3 : 0;
    }
};

} // namespace swm

#endif
