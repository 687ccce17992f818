// SPDX-License-Identifier: GPL-3.0-or-later
//
// Small waves on water of one depth, as the model carries them. With
// K = (kh)^2/3, their speed through the water is given by
//
//     c^2 = g h (1 - K sum weight/(1 + alpha K))
//
// with a term for each mode of the pressure. Under hydrostatic pressure K is
// zero.

#ifndef swm_waveMedium_H
#define swm_waveMedium_H

#include "core/lanes/real.H"
#include <vector>

namespace swm
{

//- alpha. Keeps the phase speed within 0.5 % of Airy's up to kh = 3.
constexpr double dispersionParameter = 7.0 / 6;


struct pressureMode
{
    double weight;
    double alpha;
};

struct pressureModes
{
    static constexpr int most = 2;

    //- One is Bonneton and others' (2011). Two are our fit to Airy's phase speed,
    //  which they keep within 0.3 %.
    static const pressureModes& of(int count);

    //- The sum of weight/(1 + alpha K)
    double response(double K) const;

    std::vector<pressureMode> modes;

    //- Up to which they hold
    double greatestKh;

    //- On the Courant number. The half step has the pressure of the step before, and with
    //  two modes von Neumann's analysis finds that stable up to about 0.8.
    double stiffness;
};


struct waveMedium
{
    double g;
    double depth;
    bool isDispersive;
    vec2 current{};
    int nPressureModes = 1;

    double phaseSpeed(double k) const;

    //- Of the wave that has a frequency [rad/s] at a fixed point. Throws
    //  std::runtime_error if the current blocks it.
    double wavenumber(double omega, const vec2& direction) const;

    //- The non-hydrostatic pressure's integral over the depth, for each metre
    //  by which a wave of some speed lifts the surface
    double pressurePerHeight(double k, double speed) const;

    //- K
    double shortness(const double k) const
    {
        return isDispersive ? k * k * depth * depth / 3 : 0;
    }
};

} // namespace swm

#endif
