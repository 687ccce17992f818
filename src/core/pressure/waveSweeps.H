// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps that fill the waveFields.

#ifndef swm_waveSweeps_H
#define swm_waveSweeps_H

#include "core/pressure/breakingSweeps.H"
#include "core/pressure/gradientSweeps.H"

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


//- On a steeper bed than this, the two-point Laplacian would miss over 2 % of K
constexpr double steepestRegularBed = 0.3;

//- The deflection is u^2 (slope^2/h + |curvature|)/g. It sets in at this, and is whole
//  at three times as much. A choice: below it, alpha costs a hump under 0.3 % of its head.
constexpr double leastDeflection = 0.05;


//- Sets the ground and the steps of some cells, from sums over their links
template<class Real>
struct GroundSums
{
    Vec2<Real> slope{Real{}, Real{}};
    Real curvature{};
    Real step{};

    void add(const Link<Real>& link)
    {
        slope += (link.open * link.slopeRise) * link.delta;
        curvature += link.conductance * link.slopeRise;
        const Real steepest =
            steepestMildBed + (steepestBed - steepestMildBed) * link.open;
        step = max(step, abs(link.bedRise) - steepest * link.distance);
    }

    //- Returns the friction on q_0 that runs along the bed, and so makes no pressure
    Vec2<Real> store(
        waveFields& water,
        const CellLanes<Real>& cell,
        const bool knowsFriction) const
    {
        const flowParameters& p = water.parameters;
        const Real h = cell(water.columns).depth();
        const Vec2<Real> u = cell(water.columns).moment(0);
        const Vec2<Real> s =
            leastSquares(fitView(water.links.stencils, cell), slope);
        const Real turning = (1 / (leastDeflection * p.g)) * dot(u, u)
            * (dot(s, s) * inverseDepth(h)
               + abs(curvature) * cell[water.links.layout.inverseAreas()]);
        const Real deflection =
            clamp(0.5 * (turning - 1.0), Real{}, broadcast<Real>(1));

        Vec2<Real> friction{Real{}, Real{}};
        Real added{};
        if (knowsFriction && anyLane(deflection > 0))
        {
            // A slope has more area, a faster flow along it, and less depth
            // across it
            const Real area = sqrt(1.0 + dot(s, s));
            const Real speed =
                sqrt(1.0 + quotient(dot(u, s) * dot(u, s), dot(u, u)));
            added = p.frictionCoefficient(area * speed, 1.0 / area) - 1.0;
            friction =
                deflection * cell(*water.state).vector(stateSize(p.nMoments));
        }

        const auto ground = cell(water.ground);
        ground.set(waveFields::deflection, deflection);
        ground.set(waveFields::climb, dot(u, s));
        ground.setVector(waveFields::bedSlope, s);
        ground.setVector(waveFields::addedFriction, added * friction);
        cell[water.steps] = h > dryDepth
            ? onset(step, leastBedStep * max(h, broadcast<Real>(dryDepth)))
            : Real{};
        water.marks[cell.block] |=
            (anyLane(dot(s, s) > steepestRegularBed * steepestRegularBed)
                 ? waveFields::hasSteepBed
                 : 0);
        return friction;
    }
};


//- Sets motion, divergence, steepness, marks and the ground. The acceleration follows
//  from the hydrostatic rates, or without those from the slope of the head.
template<class Real>
[[gnu::flatten]] void findMotion(
    waveFields& water, const blockField* rates, const range blocks)
{
    const double g = water.parameters.g;
    const bool knowsFriction =
        water.state->nComponents() > stateSize(water.parameters.nMoments);
    std::fill_n(&water.marks[blocks.begin], blocks.end - blocks.begin, 0);
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell.prefetch(water.columns, 1, 3);
        const Real h = cell(water.columns).depth();
        const Vec2<Real> u = cell(water.columns).moment(0);
        const Real perDepth = inverseDepth(h);
        const Real perArea = cell[water.links.layout.inverseAreas()];
        const Real wet = oneWhere<Real>(h > dryDepth);

        // A field counts as level across the boundary and across closed links
        Slope<Real> wave{Real{}, Real{}};
        Slope<Real> surface = wave;
        Slope<Real> kinetic = wave;
        Slope<Vec2<Real>> du{wave, wave};
        GroundSums<Real> ground;
        Real outflow{};
        Real leastLoss{};
        Real shore{};
        Real thinnest = h;
        forLinks(
            water,
            cell,
            [&](const auto& neighbour, const Link<Real>& link)
            {
                const auto d = link.open * link.delta;
                const auto jump = neighbour(water.columns).moment(0) - u;
                const Real loss =
                    link.waveRise + heightDiscount * link.distance;
                wave += link.waveRise * d;
                surface += link.surfaceRise * d;
                kinetic += dot(jump, u + 0.5 * jump) * d;
                du.x += d.x * jump;
                du.y += d.y * jump;
                outflow += dot(link.normal, jump);
                thinnest =
                    min(thinnest,
                        link.open > 0 ? neighbour(water.columns).depth() : h);
                leastLoss = min(leastLoss, link.open * loss);
                shore =
                    max(shore, link.distance > 0 ? wet - link.open : Real{});
                if (!water.bed.empty())
                {
                    ground.add(link);
                }
            });
        const auto fit = fitView(water.links.stencils, cell);
        wave = leastSquares(fit, wave);
        du = leastSquares(fit, du);
        water.marks[cell.block] |=
            anyLane(leastLoss < 0) ? waveFields::hasFall : 0;
        const Vec2<Real> friction = water.bed.empty()
            ? Vec2<Real>{Real{}, Real{}}
            : ground.store(water, cell, knowsFriction);

        // In Lamb's form, which holds across a cliff too
        const Vec2<Real> advection = leastSquares(fit, kinetic)
            + (du.x.y - du.y.x) * Vec2<Real>{-u.y, u.x};
        const Vec2<Real> byHead = -g * leastSquares(fit, surface) - advection;

        Real obstacle = water.bed.empty() ? Real{} : cell[water.steps];
        const Real swerve = cross(u, advection);
        const Real sharpest = broadcast<Real>(sharpestSwerve * g);
        if (anyLane(swerve * swerve > sharpest * sharpest * dot(u, u)))
        {
            obstacle =
                max(obstacle,
                    swerveZoneDepths * (1.0 - deflectionAt(water, cell))
                        * onset(quotient(abs(swerve), length(u)), sharpest));
        }
        cell[water.steps] = obstacle;
        cell[water.shores] = shore;
        water.marks[cell.block] |=
            anyLane(obstacle + shore > 0) ? waveFields::hasStep : 0;

        // The scheme's own rates, with its dissipation: see pressureEquation.H
        Vec2<Real> A = byHead;
        if (rates)
        {
            cell.prefetch(*rates, 0, stateSize(0));
            const auto gain = cell(*rates).moment(0) - cell(*rates).depth() * u;
            A = (wet * perDepth) * (perArea * gain - friction);
        }

        // At a jump, what the scheme gives is mostly that dissipation
        const Real steepest = broadcast<Real>(steepestSurface);
        Real steep{};
        if (anyLane(dot(wave, wave) > steepest * steepest))
        {
            steep = onset(length(wave), steepest);
            A += steep * (byHead - A);
        }

        const auto motion = cell(water.motion);
        motion.set(waveFields::perDepth, perDepth);
        motion.set(
            waveFields::scale, sqrt(wet * h * h * h * perArea * (1.0 / 3)));
        motion.set(waveFields::spreading, 0.5 * perArea * outflow);
        motion.setVector(waveFields::acceleration, A);
        motion.setVector(waveFields::advection, advection);
        cell[water.divergence] = du.x.x + du.y.y;
        cell[water.steepness] = steep;
        cell[water.share] = broadcast<Real>(1);

        // Water cannot pull, but a stream that is turned presses with up to its
        // flux of momentum. That much would fling a film beside it.
        const Real evenness = thinnest * perDepth;
        cell[water.mostShare] =
            1.0 + (2 / g) * dot(u, u) * perDepth * evenness * evenness;
    }
}


template<class Real>
[[gnu::flatten]] void pullVelocity(waveFields& water, const range blocks)
{
    const auto u = [&](const auto& at) { return at(water.columns).moment(0); };
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell(water.pulls).setVector(0, pullOf(water, cell, u, false));
    }
}


//- Once the share is known: sets the rise and the filling, and lets the bed take its
//  share of the acceleration
template<class Real>
[[gnu::flatten]] void findRise(waveFields& water, const range blocks)
{
    const auto u = [&](const auto& at) { return at(water.columns).moment(0); };
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const Real h = cell(water.columns).depth();
        const Real perArea = cell[water.links.layout.inverseAreas()];
        Real inflow{};
        Real outflow{};
        Real turning{};

        forLinks(
            water,
            cell,
            [&](const auto& neighbour, const Link<Real>& link)
            {
                const Real passing = passingSpeed(water, cell, neighbour, link);
                inflow -=
                    link.weight * adjointFlux(water, cell, neighbour, link, u);
                outflow += passing;
                if (!water.ground.empty())
                {
                    turning += carryingSpeed(water, cell, neighbour, passing)
                        * (neighbour(water.ground).get(waveFields::climb)
                           - cell(water.ground).get(waveFields::climb));
                }
            });

        const auto motion = cell(water.motion);
        motion.set(waveFields::rise, h * perArea * inflow);
        cell[water.filling] = -h * perArea * outflow;
        if (!water.ground.empty())
        {
            const Vec2<Real> s =
                cell(water.ground).vector(waveFields::bedSlope);
            const Real lift = (dot(s, motion.vector(waveFields::acceleration))
                               + 0.5 * perArea * turning)
                / (4.0 + dot(s, s));
            cell(water.ground).set(waveFields::lift, lift);
            motion.addVector(waveFields::acceleration, -lift * s);
        }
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
                const Real rise = neighbour(field).get(component)
                    - cell(field).get(component);
                sums += (link.open * rise) * link.delta;
            });
        cell(slopes).setVector(
            first, leastSquares(fitView(water.links.stencils, cell), sums));
    }
}

} // namespace swm

#endif
