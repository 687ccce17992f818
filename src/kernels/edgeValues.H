// SPDX-License-Identifier: GPL-3.0-or-later
//
// A cell's planes of the half step, at one of its edges.

#ifndef swm_edgeValues_H
#define swm_edgeValues_H

#include "kernels/musclWork.H"

namespace swm
{

template<class Real, class View>
struct EdgeValues
{
    View centre;
    View slopes;
    Vec2<Real> toEdge;

    Real h;

    Real depthRise() const { return dot(slopes.vector(musclWork::depthSlope), toEdge); }

    Real surfaceRise() const { return dot(slopes.vector(musclWork::surfaceSlope), toEdge); }

    //- The velocity (i = 0) or a moment
    Vec2<Real> operator()(const int i) const
    {
        const int c = musclWork::momentSlope(i);
        return centre.moment(i) + toEdge.x * slopes.vector(c) + toEdge.y * slopes.vector(c + 2);
    }
};


template<class Real, class View>
EdgeValues<Real, View> valuesAtEdge(const View& centre, const View& slopes, const Vec2<Real>& toEdge)
{
    EdgeValues<Real, View> values{centre, slopes, toEdge, Real{}};
    values.h = max(centre.depth() + values.depthRise(), Real{});
    return values;
}

} // namespace swm

#endif
