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

//- Sets the slopes s, for the pressure
template<class Real>
[[gnu::flatten]] void fitDifferences(
    const waveFields& water, pressureFields& fields, const range blocks)
{
    const WetLinks<Real> links(water, fields.linkStates.data());
    const auto P = readingAll<1>(fields.pressure);
    const auto slopes = writing(fields.slopes);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            Vec2<Real> sums{Real{}, Real{}};
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link) {
                    sums += link.difference(cell(P).get(), neighbour(P).get())
                        * link.lever();
                });
            cell(slopes).setVector(0, links.weightedSlope(cell, sums));
        });
}


template<class Real>
[[gnu::flatten]] void findGradient(
    const waveFields& water,
    pressureFields& fields,
    const bool isOverDepth,
    const range blocks)
{
    const WetLinks<Real> links(water, fields.linkStates.data());
    const auto P = readingAll<1>(fields.pressure);
    const auto slopes = readingAll<2>(fields.slopes);
    const auto motion = reading(water.motion);
    const auto gradient = writing(fields.gradient);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            Vec2<Real> sum{Real{}, Real{}};
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link)
                {
                    Real D = link.difference(cell(P).get(), neighbour(P).get());
                    if (slopes.data)
                    {
                        D +=
                            dot(cell(slopes).vector(0)
                                    + neighbour(slopes).vector(0),
                                link.offset);
                    }
                    sum += D * link.normal;
                });

            Real factor = 0.5 * cell(links.inverseAreas).get();
            if (isOverDepth)
            {
                factor *= cell(motion).get(waveFields::perDepth);
            }
            cell(gradient).setVector(0, factor * sum);
        });
}


//- For G* of a vector, which begins at a component of a field
template<class Real>
Vec2<Real> pullOf(
    const WetLinks<Real>& links,
    const AlignedPlace<Real>& cell,
    const FieldRef<const double>& v,
    const int c)
{
    Vec2<Real> sums{Real{}, Real{}};
    links.forEach(
        cell,
        [&](const auto& neighbour, const Link<Real>& link)
        {
            const auto jump = cell(v).vector(c) - neighbour(v).vector(c);
            sums += (0.5 * dot(link.normal, jump)) * link.offset;
        });
    return links.weightedSlope(cell, sums);
}


template<class Real>
[[gnu::flatten]] void pullAcceleration(
    const waveFields& water, pressureFields& fields, const range blocks)
{
    const WetLinks<Real> links(water);
    const auto motion = readingAll<waveFields::nMotions>(water.motion);
    const auto pulls = writing(fields.pulls);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            cell(pulls).setVector(
                0, pullOf(links, cell, motion, waveFields::acceleration));
        });
}


//- For K, and so less the part s/h that the fit explains
template<class Real>
[[gnu::flatten]] void pullGradient(
    const waveFields& water, pressureFields& fields, const range blocks)
{
    const WetLinks<Real> links(water, fields.linkStates.data());
    const auto motion = reading(water.motion);
    const auto v = readingAll<2>(fields.gradient);
    const auto slopes = reading(fields.slopes);
    const auto pulls = writing(fields.pulls);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Real perDepth = cell(motion).get(waveFields::perDepth);
            cell(pulls).setVector(
                0,
                pullOf(links, cell, v, 0) - perDepth * cell(slopes).vector(0));
        });
}


//- What G* takes through a link, of the sums of the vectors and of the pulls on
//  its two sides. The cell loses 1 - tilt times this.
template<class Real, class Place, class Neighbour, class Field>
Real adjointFlux(
    const Place& cell,
    const Neighbour& neighbour,
    const Link<Real>& link,
    const Field& v,
    const int c,
    const Field& pulls)
{
    const Real flux =
        0.5 * dot(link.normal, cell(v).vector(c) + neighbour(v).vector(c));
    return !pulls.data ? flux
                       : flux
            + dot(link.lever(),
                  cell(pulls).vector(0) + neighbour(pulls).vector(0));
}


//- The left side for x = P/scale, on a mesh that is not regular
template<class Real>
[[gnu::flatten]] void findImage(
    const waveFields& water,
    const pressureFields& fields,
    const blockField& x,
    blockField& result,
    const range blocks)
{
    const WetLinks<Real> links(water, fields.linkStates.data());
    const auto P = readingAll<1>(fields.pressure);
    const auto v = readingAll<2>(fields.gradient);
    const auto pulls = readingAll<2>(fields.pulls);
    const auto motion = reading(water.motion);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            Real KP{};
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link)
                {
                    const Real stiffness =
                        link.side(links.states).get(pressureFields::stiffness);
                    const Real D =
                        link.difference(cell(P).get(), neighbour(P).get());
                    KP -= (1.0 - link.tilt)
                        * (stiffness * D
                           + adjointFlux(cell, neighbour, link, v, 0, pulls));
                });
            cell(writing(result))
                .set(
                    0,
                    cell(reading(x)).get()
                        + dispersionParameter
                            * cell(motion).get(waveFields::scale) * KP);
        });
}

} // namespace swm

#endif
