// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps that set up a pressureEquation, and use its solution.

#ifndef swm_equationSweeps_H
#define swm_equationSweeps_H

#include "core/pressure/gradientSweeps.H"
#include "core/pressure/gridSweeps.H"

namespace swm
{

//- The velocity with which the moments carry a wave's vertical motion
template<class Real, class View>
Vec2<Real> drift(const waveFields& water, const View& state, const Real& h)
{
    Vec2<Real> v = 2.0 * state.moment(1);
    if (water.parameters.nMoments > 1)
    {
        v += -0.4 * state.moment(2);
    }
    v = water.isConserved ? inverseDepth(h) * v : v;

    // The theory is linear in the shear. Within this bound its short waves are
    // slower than the long ones that set the time step.
    const Real mostSqr = max(0.25 * water.parameters.g * h, Real{});
    if (!anyLane(dot(v, v) > mostSqr))
    {
        return v;
    }
    const Vec2<Real> held = noLongerThan(sqrt(mostSqr), v);
    const auto isHeld = dot(v, v) > mostSqr;
    return {isHeld ? held.x : v.x, isHeld ? held.y : v.y};
}


//- Sets the two-point system, and the guess of the unknown
template<class Real>
[[gnu::flatten]] void assemble(
    const waveFields& water,
    pressureFields& fields,
    gridLevel& system,
    const range blocks)
{
    // Of P/scale. A greater guess is from before the pressure faded.
    constexpr double greatestGuess = 1e15;

    const WetLinks<Real> links(water);
    const auto state = reading(*water.state);
    const auto motion = readingAll<waveFields::nMotions>(water.motion);
    const auto local = reading(water.local);
    const auto pulls = readingAll<2>(fields.pulls);
    const auto linkStates = writing(fields.linkStates);
    const auto offDiagonal = writing(system.offDiagonal);
    const auto last = reading(fields.pressure);
    const auto earlier = reading(fields.earlier);
    const auto unknown = writing(fields.unknown);
    const auto diagonal = writing(system.diagonal);
    const auto source = writing(system.source);
    const bool hasShear = water.parameters.nMoments > 0;
    const bool extrapolates = fields.extrapolates;

    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const auto own = cell(motion);
            const Real scale = own.get(waveFields::scale);
            const Vec2<Real> carrier = hasShear
                ? drift(water, cell(state), cell(links.columns).depth())
                : Vec2<Real>{Real{}, Real{}};

            Real left{};
            Real right =
                cell(links.areas).get() * cell(local).get(waveFields::forcing);
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link)
                {
                    const auto other = neighbour(motion);
                    const Real stiffness = 0.5 * link.conductance
                        * (own.get(waveFields::perDepth)
                           + other.get(waveFields::perDepth));
                    if (linkStates.data)
                    {
                        const auto kept = link.side(linkStates);
                        kept.set(pressureFields::tilt, link.tilt);
                        kept.set(pressureFields::stiffness, stiffness);
                    }

                    const Real weight = 1.0 - link.tilt;
                    const Real pull = dispersionParameter * stiffness * weight;
                    left += pull * weight;
                    link.side(offDiagonal)
                        .set(
                            0,
                            -pull * (1.0 + link.tilt)
                                * (scale * other.get(waveFields::scale)));

                    right -= weight
                        * adjointFlux(
                                 cell,
                                 neighbour,
                                 link,
                                 motion,
                                 waveFields::acceleration,
                                 pulls);

                    // Upwinded. The half step has the drift of the step before,
                    // which would otherwise feed the shortest waves.
                    if (hasShear)
                    {
                        right += max(dot(carrier, link.normal), Real{})
                            * (other.get(waveFields::spreading)
                               - own.get(waveFields::spreading));
                    }
                });
            cell(diagonal).set(0, 1.0 + left * scale * scale);
            cell(source).set(0, right * scale);

            const Real P = cell(last).get();
            const Real guess = extrapolates ? 2.0 * P - cell(earlier).get() : P;
            const auto isUsable = abs(guess) < greatestGuess * scale;
            cell(unknown).set(
                0,
                (isUsable ? guess : Real{})
                    / (isUsable ? scale : broadcast<Real>(1)));
        });
}


//- P from P/scale. A solution is bounded by the hydrostatic pressure, since water
//  cannot pull.
template<class Real>
[[gnu::flatten]] void unscale(
    const waveFields& water,
    const blockField& unknown,
    blockField& pressure,
    const bool isSolution,
    const range blocks)
{
    const auto x = reading(unknown);
    const auto motion = reading(water.motion);
    const auto columns = reading(water.columns);
    const auto result = writing(pressure);
    const double halfG = water.parameters.g / 2;
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            Real P = cell(motion).get(waveFields::scale) * cell(x).get();
            if (isSolution)
            {
                const Real h = cell(columns).depth();
                P = clamp(P, -halfG * h * h, halfG * h * h);
            }
            cell(result).set(0, P);
        });
}


//- To q_0 of a state
template<class Real>
[[gnu::flatten]] void addForce(
    const waveFields& water,
    const pressureFields& fields,
    blockField& state,
    const bool isTimesArea,
    const range blocks)
{
    const auto gradient = reading(fields.gradient);
    const auto areas = reading(water.links.layout.areas());
    const auto sums = writing(state);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Vec2<Real> force = -cell(gradient).vector(0);
            cell(sums).addVector(
                momentIndex(0),
                isTimesArea ? cell(areas).get() * force : force);
        });
}


//- Sets up (1 - div h^2/10 grad) x = u.grad zb, or div u, with that as the
//  guess. The orbits' a_1 then has the first two terms in (kh)^2 of Airy's, and
//  is bounded for short waves as Airy's is.
template<class Real>
[[gnu::flatten]] void assembleSmoothing(
    const waveFields& water,
    gridLevel& system,
    blockField& x,
    const bool isOfClimb,
    const range blocks)
{
    const WetLinks<Real> links(water);
    const Rows<Real> rows(system);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const auto column = cell(links.columns);
            links.forEach(
                cell,
                [&](const auto& neighbour, const Link<Real>& link)
                {
                    link.side(writing(system.offDiagonal))
                        .set(
                            0,
                            -0.1 * link.conductance
                                * (column.depth()
                                   * neighbour(links.columns).depth()));
                });

            const Real area = cell(links.areas).get();
            const Real value = isOfClimb
                ? dot(
                    column.moment(0),
                    cell(reading(water.bedShape)).vector(waveFields::bedSlope))
                : cell(reading(water.local)).get(waveFields::divergence);
            const Real wet = column.depth() > dryDepth ? value : Real{};
            cell(writing(x)).set(0, wet);
            cell(writing(system.source)).set(0, area * wet);
            cell(writing(system.diagonal))
                .set(
                    0,
                    (area > 0 ? area : broadcast<Real>(1))
                        - rows.offDiagonalSum(cell));
        });
}

} // namespace swm

#endif
