// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps that fill the waveFields.

#ifndef swm_waveSweeps_H
#define swm_waveSweeps_H

#include "core/pressure/breakingSweeps.H"

namespace swm
{

//- From the state. Returns whether any cell is wet.
template<class Real>
[[gnu::flatten]] bool readColumns(waveFields& water, const range blocks)
{
    const auto state = reading(*water.state);
    const auto areas = reading(water.links.layout.areas());
    const auto columns = writing(water.columns);
    const bool isConserved = water.isConserved;

    Real deepest{};
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Real h = cell(areas).get() > 0 ? cell(state).depth() : Real{};
            const Vec2<Real> u = cell(state).moment(0);
            cell(columns).set(depthIndex, h);
            cell(columns).setVector(
                momentIndex(0), isConserved ? inverseDepth(h) * u : u);
            deepest = max(deepest, h);
        });
    return anyLane(deepest > dryDepth);
}


//- (div u)^2 + tr(grad u grad u), for the derivatives of u along x and y
template<class Real>
Real stretching(const Slope<Vec2<Real>>& du, const Real& gOverDepth)
{
    // No wave that stands stretches faster than sqrt(g/h)/2. At a jump the term
    // would grow without bound as the mesh is refined.
    const Real most = 0.5 * gOverDepth;

    const Real sum =
        du.x.x * du.x.x + du.y.y * du.y.y + du.x.x * du.y.y + du.y.x * du.x.y;
    return clamp(2.0 * sum, -most, most);
}


//- Sets motion, local and falls. The acceleration follows from the hydrostatic
//  rates, or without those from the surface's slope alone.
template<class Real>
[[gnu::flatten]] void findMotion(
    waveFields& water, const blockField* hydrostaticRates, const range blocks)
{
    using fields = waveFields;
    const WetLinks<Real> links(water);
    const auto bedShape = reading(water.bedShape);
    const auto motion = writing(water.motion);
    const auto local = writing(water.local);
    const auto rates = hydrostaticRates ? reading(*hydrostaticRates)
                                        : FieldRef<const double>{};
    const double g = water.parameters.g;

    char* falls = water.falls.data();
    std::fill(falls + blocks.begin, falls + blocks.end, 0);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Real h = cell(links.columns).depth();
            const Vec2<Real> u = cell(links.columns).moment(0);
            const Real perDepth = inverseDepth(h);
            const Real perArea = cell(links.inverseAreas).get();

            Slope<Real> surface{Real{}, Real{}};
            Slope<Vec2<Real>> du{surface, surface};
            Real outflow{};
            Real leastLoss{};
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link)
                {
                    const Vec2<Real> d = link.open * link.delta;
                    const Vec2<Real> jump =
                        neighbour(links.columns).moment(0) - u;
                    surface += link.surfaceRise * d;
                    du.x += d.x * jump;
                    du.y += d.y * jump;
                    outflow += dot(link.normal, jump);
                    leastLoss =
                        min(leastLoss,
                            link.open
                                * (link.surfaceRise
                                   + heightDiscount * link.distance));
                });
            surface = links.slope(cell, surface);
            du = links.slope(cell, du);
            if (anyLane(leastLoss < 0))
            {
                falls[cell.block] = 1;
            }

            const Real divergence = du.x.x + du.y.y;
            Real forcing = stretching(du, g * perDepth);
            if (bedShape.data)
            {
                const auto bed = cell(bedShape);
                forcing += 1.5 * perDepth
                    * (u.x * dot(u, bed.vector(fields::bedCurvature))
                       + u.y * dot(u, bed.vector(fields::bedCurvature + 2)));
            }

            // The scheme's own rates, with its dissipation: see
            // pressureEquation.H
            const Vec2<Real> byGravity = -g * surface;
            Vec2<Real> A = byGravity;
            if (rates.data)
            {
                A = (h > dryDepth ? perDepth * perArea : Real{})
                        * (cell(rates).moment(0) - cell(rates).depth() * u)
                    + u.x * du.x + u.y * du.y;
            }

            // At a jump, what the scheme gives is mostly that dissipation
            const Real steepest = broadcast<Real>(steepestSurface);
            if (anyLane(dot(surface, surface) > steepest * steepest))
            {
                const Real steep = onset(length(surface), steepest);
                A += steep * (byGravity - A);
                forcing -=
                    steepDamping * steep * sqrt(g * perDepth) * divergence;
            }

            cell(motion).set(fields::perDepth, perDepth);
            cell(motion).set(
                fields::scale,
                h > dryDepth
                    ? sqrt(max(h * h * h, Real{}) * perArea * (1.0 / 3))
                    : Real{});
            cell(motion).set(fields::spreading, 0.5 * perArea * outflow);
            cell(motion).setVector(fields::acceleration, A);
            cell(local).set(fields::divergence, divergence);
            cell(local).set(fields::forcing, forcing);
        });
}


//- Of a component of a field that has its ghosts, into two of another
template<class Real>
[[gnu::flatten]] void findSlopes(
    const waveFields& water,
    const blockField& field,
    const int component,
    blockField& slopes,
    const int first,
    const range blocks)
{
    const WetLinks<Real> links(water);
    const auto values = reading(field);
    const bool isBed = &field == &water.bed;
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            Slope<Real> sums{Real{}, Real{}};
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link)
                {
                    const Real jump = neighbour(values).get(component)
                        - cell(values).get(component);
                    sums += (link.open * (isBed ? link.bedRise : jump))
                        * link.delta;
                });
            cell(writing(slopes)).setVector(first, links.slope(cell, sums));
        });
}

} // namespace swm

#endif
