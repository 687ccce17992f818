// SPDX-License-Identifier: GPL-3.0-or-later
//
// The least-squares slope s of a field in one cell, from its differences D over
// the distances d, with the weights c:
//
//     (sum of c d d) s = sum of c d D

#ifndef swm_slopeFit_H
#define swm_slopeFit_H

#include "core/lanes/real.H"

namespace swm
{

class slopeFit
{
public:
    void add(const vec2& weighted, const vec2& d)
    {
        xx_ += weighted.x * d.x;
        xy_ += weighted.x * d.y;
        yy_ += weighted.y * d.y;
    }

    //- Call once, after the last add()
    void invert(const double area)
    {
        // The links of a cell in a corner, or in one dimension, lie on a line
        const double xx = xx_ + 1e-3 * area;
        const double yy = yy_ + 1e-3 * area;
        const double det = xx * yy - xy_ * xy_;
        xx_ = yy / det;
        xy_ = -xy_ / det;
        yy_ = xx / det;
    }

    //- For the sum of c d D
    vec2 slope(const vec2& sum) const
    {
        return {xx_ * sum.x + xy_ * sum.y, xy_ * sum.x + yy_ * sum.y};
    }

private:
    double xx_ = 0;
    double xy_ = 0;
    double yy_ = 0;
};

} // namespace swm

#endif
