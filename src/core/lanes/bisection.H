// SPDX-License-Identifier: GPL-3.0-or-later
//
// Roots of functions that have kinks.

#ifndef swm_bisection_H
#define swm_bisection_H

#include <cmath>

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

//- The root of a continuous function between two bounds at which its values differ
//  in sign, by the Illinois form of false position (Dowell and Jarratt 1971)
template<class Function>
double findRoot(double a, double ofA, double b, double ofB, const Function& f)
{
    constexpr double roundOff = 1e-14;
    constexpr int mostTries = 100;
    const double tolerance = roundOff * std::abs(b - a);
    for (int i = 0; i < mostTries && std::abs(b - a) > tolerance && ofB != 0;
         ++i)
    {
        const double x = b - (b - a) * (ofB / (ofB - ofA));
        const double value = f(x);
        if (std::abs(value) <= tolerance)
        {
            return x;
        }
        if ((value > 0) == (ofB > 0))
        {
            ofA /= 2;
        }
        else
        {
            a = b;
            ofA = ofB;
        }
        b = x;
        ofB = value;
    }
    return b;
}

} // namespace swm

#endif
