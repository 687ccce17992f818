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
    Real deepest{};
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell.prefetch(*water.state, 0, stateSize(0));
        const auto state = cell(*water.state);
        const Real h =
            cell[water.links.layout.areas()] > 0 ? state.depth() : Real{};
        const Vec2<Real> u = state.moment(0);
        cell(water.columns).set(depthIndex, h);
        cell(water.columns)
            .setVector(
                momentIndex(0), water.isConserved ? inverseDepth(h) * u : u);
        deepest = max(deepest, h);
    }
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


//- Sets motion, divergence, forcing and falls. The acceleration follows from the
//  hydrostatic rates, or without those from the surface's slope alone.
template<class Real>
[[gnu::flatten]] void findMotion(
    waveFields& water, const blockField* rates, const range blocks)
{
    const double g = water.parameters.g;
    std::fill_n(&water.falls[blocks.begin], blocks.end - blocks.begin, 0);
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell.prefetch(water.columns, 1, 3);
        const Real h = cell(water.columns).depth();
        const Vec2<Real> u = cell(water.columns).moment(0);
        const Real perDepth = inverseDepth(h);
        const Real perArea = cell[water.links.layout.inverseAreas()];
        const Real wet = oneWhere<Real>(h > dryDepth);

        // A field counts as level across the boundary and across closed links
        Slope<Real> surface{Real{}, Real{}};
        Slope<Vec2<Real>> du{surface, surface};
        Real outflow{};
        Real leastLoss{};
        forLinks(
            water,
            cell,
            [&](const auto& neighbour, const Link<Real>& link)
            {
                const auto d = link.open * link.delta;
                const auto jump = neighbour(water.columns).moment(0) - u;
                const Real loss =
                    link.surfaceRise + heightDiscount * link.distance;
                surface += link.surfaceRise * d;
                du.x += d.x * jump;
                du.y += d.y * jump;
                outflow += dot(link.normal, jump);
                leastLoss = min(leastLoss, link.open * loss);
            });
        surface = leastSquares(fitView(water.links.stencils, cell), surface);
        du = leastSquares(fitView(water.links.stencils, cell), du);
        water.falls[cell.block] |= int(anyLane(leastLoss < 0));

        const Real divergence = du.x.x + du.y.y;
        Real forcing = stretching(du, g * perDepth);
        if (!water.bed.empty())
        {
            const auto bed = cell(water.bedShape);
            forcing += 1.5 * perDepth
                * (u.x * dot(u, bed.vector(waveFields::bedCurvature))
                   + u.y * dot(u, bed.vector(waveFields::bedCurvature + 2)));
        }

        // The scheme's own rates, with its dissipation: see pressureEquation.H
        const Vec2<Real> byGravity = -g * surface;
        Vec2<Real> A = byGravity;
        if (rates)
        {
            cell.prefetch(*rates, 0, stateSize(0));
            const auto gain = cell(*rates).moment(0) - cell(*rates).depth() * u;
            A = (wet * perDepth * perArea) * gain + u.x * du.x + u.y * du.y;
        }

        // At a jump, what the scheme gives is mostly that dissipation
        const Real steepest = broadcast<Real>(steepestSurface);
        if (anyLane(dot(surface, surface) > steepest * steepest))
        {
            const Real steep = onset(length(surface), steepest);
            A += steep * (byGravity - A);
            forcing -= steepDamping * steep * sqrt(g * perDepth) * divergence;
        }

        const auto motion = cell(water.motion);
        motion.set(waveFields::perDepth, perDepth);
        motion.set(
            waveFields::scale, sqrt(wet * h * h * h * perArea * (1.0 / 3)));
        motion.set(waveFields::spreading, 0.5 * perArea * outflow);
        motion.setVector(waveFields::acceleration, A);
        cell[water.divergence] = divergence;
        cell[water.forcing] = forcing;
    }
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
    for (const auto cell : lanesOf<Real>(blocks))
    {
        Slope<Real> sums{Real{}, Real{}};
        forLinks(
            water,
            cell,
            [&](const auto& neighbour, const Link<Real>& link)
            {
                const Real rise = &field == &water.bed
                    ? link.bedRise
                    : neighbour(field).get(component)
                        - cell(field).get(component);
                sums += (link.open * rise) * link.delta;
            });
        cell(slopes).setVector(
            first, leastSquares(fitView(water.links.stencils, cell), sums));
    }
}

} // namespace swm

#endif
