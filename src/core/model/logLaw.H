// SPDX-License-Identifier: GPL-3.0-or-later
//
// The friction of a turbulent boundary layer that fills the depth. The mean of
// the logarithmic profile is (Keulegan 1938)
//
//     u/uStar = (ln(h/z0) - 1)/karman,     z0 = ks/30 + nu/(9 uStar)
//
// where z0 joins Nikuradse's rough wall to the smooth one, as Colebrook did.

#ifndef swm_logLaw_H
#define swm_logLaw_H

#include "core/model/columnFriction.H"

#include <algorithm>

namespace swm
{

//- The least depth at which the law is used [m]. Thinner water is laminar.
template<class Real>
Real leastLogLawDepth(const Real& ks)
{
    constexpr double laminarFilm = 1e-3;
    return max(ks, broadcast<Real>(laminarFilm));
}

//- cf = (uStar/u)^2
template<class Real>
Real logLawFriction(
    const Real& ks, const double nu, const Real& h, const Real& speed)
{
    // Slower flow has the friction of this, below which it would not be
    // turbulent
    constexpr double leastReynolds = 500;

    const Real rough = ks / (30.0 * h);
    const Real smooth = quotient(
        broadcast<Real>(nu / 9),
        max(speed * h, broadcast<Real>(leastReynolds * nu)));

    // From a river's u/uStar, each pass gains nearly a digit
    Real ratio = broadcast<Real>(20);
    for (int pass = 0; pass < 3; ++pass)
    {
        ratio = (-1 / karman) * (logarithm(rough + smooth * ratio) + 1.0);
    }
    return 1.0 / (ratio * ratio);
}

//- For callers with any kinds of number
inline double leastLogLawDepth(const double ks)
{
    return leastLogLawDepth<double>(ks);
}

inline double logLawFriction(
    const double ks, const double nu, const double h, const double speed)
{
    return logLawFriction<double>(ks, nu, h, speed);
}

//- The roughness of Manning's law that gives that friction
template<class Real>
Real logLawRoughness(
    const Real& ks, const double nu, const Real& depth, const Real& speed)
{
    const Real h = max(depth, leastLogLawDepth(ks));
    const Real perRoot = inverseCubeRoot(h);
    return h * perRoot * perRoot * logLawFriction(ks, nu, h, speed);
}

} // namespace swm

#endif
