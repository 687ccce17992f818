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

//- The least depth at which the law is used
inline double leastLogLawDepth(const double ks)
{
    return std::max(ks, 1e-3);
}


//- cf = (uStar/u)^2. Slower flow has that of a Reynolds number of 500, below
//  which it would not be turbulent.
inline double logLawFriction(
    const double ks, const double nu, const double h, const double speed)
{
    const double viscousLength = nu / std::max({speed, 500 * nu / h, 1e-300});

    // Each pass gains nearly a digit
    double ratio = 20;
    for (int pass = 0; pass < 3; ++pass)
    {
        ratio =
            (std::log(h / (ks / 30 + viscousLength * ratio / 9)) - 1) / karman;
    }
    return 1 / (ratio * ratio);
}

} // namespace swm

#endif
