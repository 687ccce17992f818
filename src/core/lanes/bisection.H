// SPDX-License-Identifier: GPL-3.0-or-later
//
// A root by halving, for functions that have kinks.

#ifndef swm_bisection_H
#define swm_bisection_H

namespace swm
{

//- Where isBelow turns from true to false between two bounds, to round-off
template<class Predicate>
double bisect(double low, double high, const Predicate& isBelow)
{
    for (int halving = 0; halving < 53; ++halving)
    {
        const double middle = (low + high) / 2;
        (isBelow(middle) ? low : high) = middle;
    }
    return (low + high) / 2;
}

} // namespace swm

#endif
