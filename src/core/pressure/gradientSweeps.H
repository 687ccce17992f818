// SPDX-License-Identifier: GPL-3.0-or-later
//
// The operator G P = grad P + 3P/(2h) grad zb on the cells, its exact adjoint,
// and the stiffness K, which stands for G*(G P/h).
//
// G is Gauss's sum of the values at the edges. With D the difference across a
// link, c half its conductance and s the least-squares slope of D,
//
//     P.K P = sum over cells of [area |G P|^2 + sum c (D - d.s)^2]/h
//
// The second term is zero for a plane, and keeps P from zigzagging. So K is
// never less than G*(G/h), on any mesh and bed, which pressureEquation relies
// on. That needs a fit with the weights c, over the links alone.
//
// On a regular mesh, K is the two-point Laplacian. On any other, s takes G from
// the mean of two centres to the middle of their edge, and the pulls are the
// adjoint of that.

#ifndef swm_gradientSweeps_H
#define swm_gradientSweeps_H

#include "core/pressure/wetLinks.H"
#include "core/waves/waveMedium.H"

namespace swm
{

//- From the sums of the levers times the differences
template<class Real>
Vec2<Real> weightedSlope(
    const waveFields& water,
    const CellLanes<Real>& cell,
    const Vec2<Real>& sums)
{
    const int row = water.geometryOfBlock[cell.block];
    return leastSquares(
        tableView<Real>(water.geometry.data(), row, cell.lane), sums);
}


//- Sets the slopes s, for the pressure
template<class Real>
[[gnu::flatten]] void fitDifferences(waveFields& water, const range blocks)
{
    const blockField& P = water.pressure;
    for (const auto cell : lanesOf<Real>(blocks))
    {
        Vec2<Real> sums{Real{}, Real{}};
        const auto add = [&](const auto& neighbour, const Link<Real>& link)
        { sums += link.difference(cell[P], neighbour[P]) * link.lever(); };
        forLinks(water, cell, add, true);
        cell(water.slopes).setVector(0, weightedSlope(water, cell, sums));
    }
}


template<class Real>
[[gnu::flatten]] void findGradient(
    waveFields& water, const bool isOverDepth, const range blocks)
{
    const blockField& P = water.pressure;
    const blockField& s = water.slopes;
    for (const auto cell : lanesOf<Real>(blocks))
    {
        Vec2<Real> sum{Real{}, Real{}};
        const auto add = [&](const auto& neighbour, const Link<Real>& link)
        {
            Real D = link.difference(cell[P], neighbour[P]);
            if (!water.isRegular)
            {
                D += dot(cell.vector(s) + neighbour.vector(s), link.offset);
            }
            sum += D * link.normal;
        };
        forLinks(water, cell, add, !water.isRegular);

        Real factor = 0.5 * cell[water.links.layout.inverseAreas()];
        if (isOverDepth)
        {
            factor *= cell(water.motion).get(waveFields::perDepth);
        }
        cell(water.gradient).setVector(0, factor * sum);
    }
}


//- For G* of the vector v(place)
template<class Real, class Vector>
Vec2<Real> pullOf(
    const waveFields& water,
    const CellLanes<Real>& cell,
    const Vector& v,
    const bool recalls)
{
    Vec2<Real> sums{Real{}, Real{}};
    const auto add = [&](const auto& neighbour, const Link<Real>& link)
    { sums += (0.5 * dot(link.normal, v(cell) - v(neighbour))) * link.offset; };
    forLinks(water, cell, add, recalls);
    return weightedSlope(water, cell, sums);
}


template<class Real>
[[gnu::flatten]] void pullAcceleration(waveFields& water, const range blocks)
{
    const auto A = [&](const auto& at)
    { return at(water.motion).vector(waveFields::acceleration); };
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell(water.pulls).setVector(0, pullOf(water, cell, A, false));
    }
}


//- For K, and so less the part s/h that the fit explains
template<class Real>
[[gnu::flatten]] void pullGradient(waveFields& water, const range blocks)
{
    const auto v = [&](const auto& at) { return at.vector(water.gradient); };
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const Vec2<Real> explained =
            cell(water.motion).get(waveFields::perDepth)
            * cell.vector(water.slopes);
        cell(water.pulls)
            .setVector(0, pullOf(water, cell, v, true) - explained);
    }
}


//- What G* of the vector v(place) takes through a link. The cell loses 1 - tilt
//  times this.
template<class Real, class Neighbour, class Vector>
Real adjointFlux(
    const waveFields& water,
    const CellLanes<Real>& cell,
    const Neighbour& other,
    const Link<Real>& link,
    const Vector& v)
{
    Real flux = 0.5 * dot(link.normal, v(cell) + v(other));
    if (!water.isRegular)
    {
        flux += dot(
            link.lever(), cell.vector(water.pulls) + other.vector(water.pulls));
    }
    return flux;
}


//- The left side for x = P/scale, on a mesh that is not regular
template<class Real>
[[gnu::flatten]] void findImage(
    const waveFields& water,
    const blockField& x,
    blockField& result,
    const range blocks)
{
    const blockField& P = water.pressure;
    const auto v = [&](const auto& at) { return at.vector(water.gradient); };
    for (const auto cell : lanesOf<Real>(blocks))
    {
        Real KP{};
        const auto add = [&](const auto& neighbour, const Link<Real>& link)
        {
            const Real twoPoint = link.difference(cell[P], neighbour[P])
                * link.side(water.linkStates).get(waveFields::stiffness);
            KP -= (1.0 - link.tilt)
                * (twoPoint + adjointFlux(water, cell, neighbour, link, v));
        };
        forLinks(water, cell, add, true);
        cell[result] = cell[x]
            + dispersionParameter * cell(water.motion).get(waveFields::scale)
                * KP;
    }
}

} // namespace swm

#endif
