// SPDX-License-Identifier: GPL-3.0-or-later
//
// The least-squares slope of a field in some cells, and its limiter.
//
// A slope is limited by how badly a plane fits the neighbours. With theta^2 the
// ratio of the squares that the fit leaves to those that it explains, scaled so
// that a step at one neighbour has theta = 1, the slope is multiplied by
// 2 (1 - theta), kept between 0 and 1. On a line that is van Leer's monotonised
// central limiter. It does not depend on the axes, for vectors either.

#ifndef swm_planeFit_H
#define swm_planeFit_H

#include "core/mesh/cellStencils.H"

namespace swm
{

//- The derivatives along x and y of a Real or a Vec2 of them
template<class Value>
using Slope = Vec2<Value>;

template<class Real>
Real product(const Real& a, const Real& b)
{
    return a * b;
}

template<class Real>
Real product(const Vec2<Real>& a, const Vec2<Real>& b)
{
    return dot(a, b);
}


//- The slope that fits best, from the sums of d times the differences
template<class Value, class Geometry>
Slope<Value> leastSquares(const Geometry& fit, const Slope<Value>& sums)
{
    return {
        fit.get(cellStencils::inverseXX) * sums.x
            + fit.get(cellStencils::inverseXY) * sums.y,
        fit.get(cellStencils::inverseXY) * sums.x
            + fit.get(cellStencils::inverseYY) * sums.y};
}


template<class Real, class Value>
struct PlaneFit
{
    Slope<Value> sums;
    Real sumSqr;

    //- Member by member: as a whole, it becomes a slow string instruction
    void clear()
    {
        sums.x = Value{};
        sums.y = Value{};
        sumSqr = Real{};
    }

    void add(const Vec2<Real>& d, const Value& difference)
    {
        sums.x += d.x * difference;
        sums.y += d.y * difference;
        sumSqr += product(difference, difference);
    }

    //- Also gives the share of the slope that the limiter leaves
    template<class Geometry>
    Slope<Value> limited(const Geometry& fit, Real& share) const
    {
        const Slope<Value> slope = leastSquares(fit, sums);
        const Real explained =
            max(product(slope.x, sums.x) + product(slope.y, sums.y),
                broadcast<Real>(vanishing));
        const Real left = fit.get(cellStencils::stepFit) * (sumSqr - explained);

        share = broadcast<Real>(1);
        if (!anyAbove(4.0 * left, explained))
        {
            return slope;
        }
        share = 2.0
            - 2.0 * sqrt(clamp(left / explained, broadcast<Real>(0.25), share));
        return {share * slope.x, share * slope.y};
    }

    template<class Geometry>
    Slope<Value> limited(const Geometry& fit) const
    {
        Real share;
        return limited(fit, share);
    }

    //- What the limiter takes from the slope, up to the part whose differences to the
    //  neighbours have some root sum of squares
    template<class Geometry>
    Slope<Value> cut(const Geometry& fit, const Real& most) const
    {
        Real share;
        limited(fit, share);
        const Slope<Value> slope = leastSquares(fit, sums);
        const Real size = sqrt(
            positivePart(product(slope.x, sums.x) + product(slope.y, sums.y)));
        share = min(1.0 - share, quotient(most, size));
        return {share * slope.x, share * slope.y};
    }
};

} // namespace swm

#endif
