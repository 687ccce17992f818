// SPDX-License-Identifier: GPL-3.0-or-later
//
// The column terms that drive the water.

#ifndef swm_forceTerms_H
#define swm_forceTerms_H

#include "core/terms/columnTerm.H"

namespace swm
{

//- A stress on the surface, where phi_i = (-1)^i, and the stirring that it brings:
//
//      force_i = (2i + 1) (-1)^i stress,    mixing = karman uStar
struct windTerm : columnTerm
{
    enum row
    {
        cover, // 1 where it blows
        nRows
    };

    //- In shallower water [m], wind acts in proportion to the depth. On the last
    //  film of a shore it would else act without bound. A choice; it shrinks with
    //  the depthScale.
    static constexpr double filmDepth = 0.005;

    //- Over the density. Across a mesh of one dimension it stirs, but cannot push.
    vec2 stress{};
    double frictionSpeedSqr = 0;

    template<class Real, class Rows>
    void force(const Columns<Real>& c, const Rows& to) const
    {
        const Real h = c.state.depth();
        const Real share =
            min((1 / (filmDepth * c.depthScale)) * h,
                h > dryDepth ? c.own.get(cover) : Real{});
        for (int i = 0; i <= c.p.nMoments; ++i)
        {
            const double weight = i % 2 == 0 ? 2 * i + 1 : -2 * i - 1;
            to.addVector(forcing::force(i), (weight * share) * stress);
        }
        to.add(
            forcing::mixingSqr,
            karman * karman * frictionSpeedSqr * c.own.get(cover));
    }
};


//- An acceleration that is linear in space, as in a tank that turns. The slope of
//  its upward part adds h^2/2 liftSlope to the push of the hydrostatic pressure.
struct accelerationTerm : columnTerm
{
    enum row
    {
        place,
        nRows = place + 2
    };

    //- At the origin of the plane, and its derivatives along x, y and up
    vec2 atOrigin{};
    vec2 alongX{};
    vec2 alongY{};
    vec2 upwards{};
    vec2 liftSlope{};

    template<class Real, class Rows>
    void force(const Columns<Real>& c, const Rows& to) const
    {
        const Real h = c.state.depth();
        const Vec2<Real> x = c.own.vector(place);
        to.addVector(
            forcing::force(0),
            h * atOrigin + (h * x.x) * alongX + (h * x.y) * alongY
                + (h * (c.bed + 0.5 * h)) * upwards
                + (0.5 * h * h) * liftSlope);
    }
};

} // namespace swm

#endif
