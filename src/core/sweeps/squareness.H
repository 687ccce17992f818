// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tells rectangles from other cells, by the directions of their sides or links.

#ifndef swm_squareness_H
#define swm_squareness_H

#include "core/lanes/real.H"

namespace swm
{

//- 1 up to a limit, and 0 from twice that on
template<class Real>
Real within(const Real& value, const Real& limit)
{
    return clamp(2.0 - quotient(value, limit), Real{}, broadcast<Real>(1));
}


//- Those of a rectangle all agree, once their angles are taken four times
template<class Real>
struct Squareness
{
    Vec2<Real> sum{Real{}, Real{}};
    Real count{};

    //- Of unit length, or zero where there is no side
    void add(const Vec2<Real>& direction)
    {
        const auto doubled = [](const Vec2<Real>& n) {
            return Vec2<Real>{n.x * n.x - n.y * n.y, 2.0 * n.x * n.y};
        };
        sum += doubled(doubled(direction));
        count += dot(direction, direction);
    }

    //- From 1 to 0, as its corners go from 4 to 6 degrees off. A choice.
    Real share() const
    {
        return within(
            1.0 - quotient(length(sum), count), broadcast<Real>(0.01));
    }
};

} // namespace swm

#endif
