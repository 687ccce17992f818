// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps that set up a pressureEquation, and use its solution.

#ifndef swm_equationSweeps_H
#define swm_equationSweeps_H

#include "core/pressure/breakingSweeps.H"
#include "core/pressure/gradientSweeps.H"
#include "core/pressure/gridSweeps.H"
#include "core/sweeps/squareness.H"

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


//- What a steep surface changes in the right side, given that side's terms in V. Its
//  vertical motion decays. And the terms that are quadratic in u would grow without bound
//  at a jump as the mesh is refined, so they are held to those of the steepest wave.
template<class Real>
Real whereSteep(
    const waveFields& water, const CellLanes<Real>& cell, const Real& ofRise)
{
    const auto advection = [&](const auto& at)
    { return at(water.motion).vector(waveFields::advection); };
    Real outflow{};
    forLinks(
        water,
        cell,
        [&](const auto& neighbour, const Link<Real>& link)
        {
            outflow += 0.5 * link.weight
                * dot(link.normal, advection(cell) + advection(neighbour));
        });

    const Real area = cell[water.links.layout.areas()];
    const Real rateSqr =
        water.parameters.g * cell(water.motion).get(waveFields::perDepth);
    const Real most = 0.5 * area * rateSqr;
    const Real quadratic = ofRise + outflow;
    const Real damping = steepDamping * area * sqrt(rateSqr)
        * cell(water.motion).get(waveFields::perDepth)
        * cell(water.motion).get(waveFields::rise);
    return cell[water.steepness]
        * ((1.0 - deflectionAt(water, cell))
               * (clamp(quadratic, -most, most) - quadratic)
           + damping);
}


//- Sets the two-point system of a mode, and the guess of the unknown
template<class Real>
[[gnu::flatten]] void assemble(
    waveFields& water, const int m, gridLevel& system, const range blocks)
{
    using fields = waveFields;
    const fields::mode& mode = water.modes[m];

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
        Real right{};
        Real carried{};
        const Real mobility = mobilityAt(water, cell);
        const Real rise = cell(water.motion).get(fields::rise);
        const auto add = [&](const auto& neighbour, const Link<Real>& link)
        {
            const auto other = neighbour(water.motion);
            const Real stiffness = 0.5 * link.conductance
                * (mobility + mobilityAt(water, neighbour));
            if (!water.isRegular)
            {
                link.side(water.linkStates).set(fields::weight, link.weight);
                link.side(water.linkStates)
                    .set(fields::otherWeight, link.otherWeight);
                link.side(water.linkStates).set(fields::stiffness, stiffness);
            }

            const Real weight = link.weight;
            const Real pull = stiffness * weight;
            left += pull * weight;
            link.side[system.offDiagonal] =
                -pull * link.otherWeight * (scale * other.get(fields::scale));
            right -= weight * adjointFlux(water, cell, neighbour, link, A);
            carried += carryingSpeed(
                           water,
                           cell,
                           neighbour,
                           passingSpeed(water, cell, neighbour, link))
                * (other.get(fields::rise) - rise);

            // Upwinded. The half step has the drift of the step before, which
            // would otherwise feed the shortest waves.
            if (hasShear)
            {
                right += cell[water.share]
                    * max(dot(carrier, link.normal), Real{})
                    * (other.get(fields::spreading)
                       - cell(water.motion).get(fields::spreading));
            }
        };
        forLinks(water, cell, add);
        const Real climb = water.ground.empty()
            ? Real{}
            : cell(water.ground).get(fields::climb);
        const Real ofRise = perDepth
            * (0.5 * carried
               + area * perDepth * (rise - 1.5 * climb) * cell[water.filling]);
        right += ofRise;
        if (anyLane(cell[water.steepness] > 0))
        {
            right += whereSteep(water, cell, ofRise);
        }
        cell[system.diagonal] = 1.0 + left * scale * scale;
        cell[system.source] = right * scale;

        // The bound on P holds the guess too
        const Real P = cell[mode.pressure];
        const Real guess =
            water.extrapolates ? 2.0 * P - cell[mode.earlier] : P;
        const Real most = 0.5 * water.parameters.g
            * sqrt(3.0 * area * max(h, Real{})) * cell[water.mostShare];
        cell[water.unknown] = clamp(guess, -most * scale, most * scale)
            / (scale > 0 ? scale : broadcast<Real>(1));
    }
}


//- P from x = P/scale
template<class Real>
[[gnu::flatten]] void unscale(
    const waveFields& water,
    const blockField& x,
    blockField& P,
    const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell[P] = cell(water.motion).get(waveFields::scale) * cell[x];
    }
}


template<class Real>
[[gnu::flatten]] void sumModes(waveFields& water, const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        Real P{};
        for (const waveFields::mode& mode : water.modes)
        {
            P += mode.weight * cell[mode.pressure];
        }
        const Real h = cell(water.columns).depth();
        const Real most =
            0.5 * water.parameters.g * h * h * cell[water.mostShare];
        cell[water.pressure] = clamp(P, -most, most);
    }
}


//- Sets the unknown for a P that is further from its neighbours' mean by half. G* and G take
//  means at the edges, which K does not, and this makes up for it. A short wave's pressure takes back nearly all of the hydrostatic force, so without it
//  one of kh = 6 would be 3 % too fast on 30 cells. Only on rectangles whose links are all open does it leave K the greater.
template<class Real>
[[gnu::flatten]] void sharpen(waveFields& water, const range blocks)
{
    const blockField& P = water.pressure;
    for (const auto cell : lanesOf<Real>(blocks))
    {
        Real rise{};
        Real diagonal{};
        Real isAtRim{};
        Squareness<Real> squareness;
        forLinks(
            water,
            cell,
            [&](const auto& neighbour, const Link<Real>& link)
            {
                const Real stiffness = link.conductance
                    * (mobilityAt(water, cell) + mobilityAt(water, neighbour));
                rise += stiffness * link.weight
                    * link.difference(cell[P], neighbour[P]);
                diagonal += stiffness;
                isAtRim =
                    max(isAtRim,
                        oneWhere<Real>(dot(link.delta, link.delta) > 0)
                            - link.open);
                squareness.add(
                    quotient(broadcast<Real>(1), length(link.delta))
                    * link.delta);
            });
        const Real share = squareness.share() * (1.0 - isAtRim)
            * (1.0 - deflectionAt(water, cell));
        const Real scale = cell(water.motion).get(waveFields::scale);
        cell[water.unknown] = (cell[P] - 0.5 * share * quotient(rise, diagonal))
            / (scale > 0 ? scale : broadcast<Real>(1));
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
        const Real value = isOfClimb ? cell(water.ground).get(waveFields::climb)
                                     : cell[water.divergence];
        cell[water.unknown] = value;
        cell[system.source] = area * value;
        cell[system.diagonal] = (area > 0 ? area : broadcast<Real>(1))
            - offDiagonalSum(system, cell);
    }
}

} // namespace swm

#endif
