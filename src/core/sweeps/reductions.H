// SPDX-License-Identifier: GPL-3.0-or-later
//
// Greatest and least values over the lanes and over the cells.

#ifndef swm_reductions_H
#define swm_reductions_H

#include "core/sweeps/loops.H"

namespace swm
{

template<class Real>
double greatestLane(const Real& x)
{
    double greatest = lane(x, 0);
    for (int i = 1; i < laneCount<Real>; ++i)
    {
        greatest = max(greatest, lane(x, i));
    }
    return greatest;
}

template<class Real>
double leastLane(const Real& x)
{
    return -greatestLane<Real>(-x);
}


template<class Real>
double sumOfLanes(const Real& x)
{
    double sum = 0;
    for (int i = 0; i < laneCount<Real>; ++i)
    {
        sum += lane(x, i);
    }
    return sum;
}


//- The greatest Courant number of a unit step, from each cell's sum of
//  s*length/2. Clears the sums.
template<class Real>
double takeCourantRate(const blockLayout& layout, blockField& speedSums)
{
    const auto speeds = writing(speedSums);
    const auto inverseAreas = reading(layout.inverseAreas());

    Real greatest{};
    forBlocks<Real>(
        allBlocks(layout),
        [&](const auto cell)
        {
            greatest =
                max(greatest, cell(speeds).get() * cell(inverseAreas).get());
            cell(speeds).set(0, Real{});
        });
    return greatestLane(greatest);
}

} // namespace swm

#endif
