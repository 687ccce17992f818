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
    const auto isHeld = dot(v, v) > mostSqr;
    if (anyLane(isHeld))
    {
        const Vec2<Real> held = noLongerThan(sqrt(mostSqr), v);
        v = {isHeld ? held.x : v.x, isHeld ? held.y : v.y};
    }
    return v;
}


//- Sets the two-point system, and the guess of the unknown
template<class Real>
[[gnu::flatten]] void assemble(
    waveFields& water, gridLevel& system, const range blocks)
{
    using fields = waveFields;

    const auto A = [&](const auto& at)
    { return at(water.motion).vector(fields::acceleration); };
    const bool hasShear = water.parameters.nMoments > 0;
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell.prefetch(water.motion, 0, fields::nMotions);
        cell.prefetch(
            *water.state,
            momentIndex(1),
            stateSize(min(water.parameters.nMoments, 2)));
        const Real h = cell(water.columns).depth();
        const Real area = cell[water.links.layout.areas()];
        const Real scale = cell(water.motion).get(fields::scale);
        const Real perDepth = cell(water.motion).get(fields::perDepth);
        const Vec2<Real> carrier = hasShear
            ? drift(water, cell(*water.state), h)
            : Vec2<Real>{Real{}, Real{}};

        Real left{};
        Real right = area * cell[water.forcing];
        const auto add = [&](const auto& neighbour, const Link<Real>& link)
        {
            const auto other = neighbour(water.motion);
            const Real stiffness = 0.5 * link.conductance
                * (perDepth + other.get(fields::perDepth));
            if (!water.isRegular)
            {
                link.side(water.linkStates).set(fields::tilt, link.tilt);
                link.side(water.linkStates).set(fields::stiffness, stiffness);
            }

            const Real weight = 1.0 - link.tilt;
            const Real pull = dispersionParameter * stiffness * weight;
            left += pull * weight;
            link.side[system.offDiagonal] =
                -pull * (1.0 + link.tilt) * (scale * other.get(fields::scale));
            right -= weight * adjointFlux(water, cell, neighbour, link, A);

            // Upwinded. The half step has the drift of the step before, which
            // would otherwise feed the shortest waves.
            if (hasShear)
            {
                right += max(dot(carrier, link.normal), Real{})
                    * (other.get(fields::spreading)
                       - cell(water.motion).get(fields::spreading));
            }
        };
        forLinks(water, cell, add);
        cell[system.diagonal] = 1.0 + left * scale * scale;
        cell[system.source] = right * scale;

        // Where the pressure has just faded, the bound on P fades the guess too
        const Real P = cell[water.pressure];
        const Real guess =
            water.extrapolates ? 2.0 * P - cell[water.earlier] : P;
        const Real most =
            0.5 * water.parameters.g * sqrt(3.0 * area * max(h, Real{}));
        cell[water.unknown] = clamp(guess, -most * scale, most * scale)
            / (scale > 0 ? scale : broadcast<Real>(1));
    }
}


//- P from x = P/scale. A solution is bounded by the hydrostatic pressure, since
//  water cannot pull.
template<class Real>
[[gnu::flatten]] void unscale(
    waveFields& water,
    const blockField& x,
    const bool isSolution,
    const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const Real P = cell(water.motion).get(waveFields::scale) * cell[x];
        const Real h = cell(water.columns).depth();
        const Real most = 0.5 * water.parameters.g * h * h;
        cell[water.pressure] = isSolution ? clamp(P, -most, most) : P;
    }
}


//- To q_0 of a state
template<class Real>
[[gnu::flatten]] void addForce(
    const waveFields& water,
    blockField& state,
    const bool isTimesArea,
    const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell.prefetch(state, momentIndex(0), momentIndex(1));
        const Real factor =
            isTimesArea ? cell[water.links.layout.areas()] : broadcast<Real>(1);
        cell(state).addVector(
            momentIndex(0), -factor * cell.vector(water.gradient));
    }
}


//- Sets up (1 - div h^2/10 grad) x = u.grad zb, or div u, with that as the
//  guess. The orbits' a_1 then has the first two terms in (kh)^2 of Airy's, and
//  is bounded for short waves as Airy's is.
template<class Real>
[[gnu::flatten]] void assembleSmoothing(
    waveFields& water,
    gridLevel& system,
    const bool isOfClimb,
    const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const auto column = cell(water.columns);
        const auto set = [&](const auto& neighbour, const Link<Real>& link)
        {
            link.side[system.offDiagonal] = -0.1 * link.conductance
                * (column.depth() * neighbour(water.columns).depth());
        };
        forLinks(water, cell, set);

        const Real area = cell[water.links.layout.areas()];
        const Real value = isOfClimb
            ? dot(
                column.moment(0),
                cell(water.bedShape).vector(waveFields::bedSlope))
            : cell[water.divergence];
        cell[water.unknown] = value;
        cell[system.source] = area * value;
        cell[system.diagonal] = (area > 0 ? area : broadcast<Real>(1))
            - offDiagonalSum(system, cell);
    }
}

} // namespace swm

#endif
