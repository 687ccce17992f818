// SPDX-License-Identifier: GPL-3.0-or-later
//
// A cell's planes of the half step, at one of its edges.

#ifndef swm_edgeValues_H
#define swm_edgeValues_H

#include "compat/released/muscl/musclWork.H"
#include "core/model/legendre.H"

namespace swm
{

template<class Real, class Count>
struct EdgeValues
{
    //- Of views of the half step and of its slopes
    template<class View>
    EdgeValues(
        const Count n,
        const View& centre,
        const View& slopes,
        const Vec2<Real>& toEdge,
        const bool hasBed) :
        centreDepth(centre.depth()),
        h(centreDepth + dot(slopes.vector(musclWork::depthSlope), toEdge)),
        surfaceRise(h - centreDepth),
        surface(h)
    {
        if (hasBed)
        {
            surfaceRise = dot(slopes.vector(musclWork::surfaceSlope), toEdge);
            surface = centreDepth + surfaceRise + centre.get(bedRiseIndex(n));
            surfaceRise += centre.get(surfaceRiseIndex(n));
        }
        for (int i = 0; i <= n; ++i)
        {
            const int c = musclWork::momentSlope(i);
            a[i] = centre.moment(i) + toEdge.x * slopes.vector(c)
                + toEdge.y * slopes.vector(c + 2);
        }
    }

    //- The velocity (i = 0) or a moment
    const Vec2<Real>& operator()(const int i) const { return a[i]; }

    //- Above the bed at the centre
    Real bed() const { return surface - h; }

    //- Moves the surface and the bed together
    void raise(const Real& height)
    {
        surfaceRise += height;
        surface += height;
    }

    Real centreDepth;
    Real h;

    //- From the centre to the edge
    Real surfaceRise;

    //- Above the bed at the centre
    Real surface;

    Vec2<Real> a[roomFor<Count>];
};

} // namespace swm

#endif
