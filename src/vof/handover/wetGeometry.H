// SPDX-License-Identifier: GPL-3.0-or-later
//
// How much of a cell or of a face lies under a plane surface, exactly.
//
// By Gauss's theorem, the volume under a surface eta(x, y) is
//
//     the integral of max(eta - z, 0) over the floors, less that over the roofs
//
// seen from above. On a triangle the integrand is linear where it is not zero.

#ifndef swm_wetGeometry_H
#define swm_wetGeometry_H

#include "core/search/pointGrid.H"

#include <array>

namespace swm
{

//- A linear function of the place in plan
struct plane
{
    double value = 0;
    vec2 slope{};
    vec2 origin{};

    double operator()(const vec2& x) const
    {
        return value + dot(slope, x - origin);
    }
};

//- Its corners, anticlockwise
using polygon = std::vector<vec2>;

//- The part where a function is not negative
polygon clipped(const polygon& whole, const plane& inside);

polygon clipped(const polygon& whole, const box& inside);


struct corner
{
    vec2 place;
    double level;
};

//- Anticlockwise from outside its cell
using triangle = std::array<corner, 3>;

//- A face, or all faces of a cell, as triangles
class shell
{
public:
    void add(const triangle& part);

    const std::vector<triangle>& triangles() const { return triangles_; }

    const box& plan() const { return plan_; }

    double bottom() const { return bottom_; }

    double top() const { return top_; }

    // Of a cell

    double volume() const { return volume_; }

    double volumeUnder(const plane& surface) const;

    //- The part of that which lies over some ground
    double volumeUnder(const plane& surface, const polygon& ground) const;

    //- Of its floors, seen from above
    double floorArea() const { return floorArea_; }

    // Of a face

    double area() const { return area_; }

    //- Where a function of the corners, which has to be linear, is positive
    template<class Function>
    double areaWhere(const Function& f) const
    {
        double sum = 0;
        for (const triangle& t : triangles_)
        {
            sum += areaOf(t) * positiveShare({f(t[0]), f(t[1]), f(t[2])});
        }
        return sum;
    }

    double shareUnder(const plane& surface) const;

private:
    static double areaOf(const triangle& t);

    //- Of a triangle's area, given a linear function at its corners
    static double positiveShare(std::array<double, 3> values);

    std::vector<triangle> triangles_;
    box plan_;
    double bottom_ = HUGE_VAL;
    double top_ = -HUGE_VAL;
    double volume_ = 0;
    double floorArea_ = 0;
    double area_ = 0;
};


//- Positive for a roof, and negative for a floor
double planArea(const triangle& t);

//- The part of some ground that lies under or over a triangle
polygon shadowOn(const polygon& ground, const triangle& t);

double integral(const plane& f, const polygon& ground);

} // namespace swm

#endif
