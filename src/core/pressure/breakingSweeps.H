// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where waves break. Neither test has a memory, so each lets go.
//
// A front that stands too high over the water near it is left to the
// hydrostatic equations, as a bore. Steepness does not count there, so a weak
// bore is let go however sharp it has become. A surface that is merely too
// steep keeps its pressure, and has its vertical motion damped until it is not.
//
// The water beside a shore, a fall, a bank or a corner is hydrostatic too. In
// all these zones it still climbs and falls with the bed, and pays for that
// with its energy.

#ifndef swm_breakingSweeps_H
#define swm_breakingSweeps_H

#include "core/pressure/wetLinks.H"

namespace swm
{

//- The height over the depth ahead of a bore with Froude number 1.3, about
//  which bores cease to be undular (Treske 1994)
constexpr double breakingBoreHeight = 0.405;

//- A height counts less this much for each unit of distance. A solitary wave
//  then reaches that of the bore near McCowan's limit, 0.78 of the depth.
constexpr double heightDiscount = 0.1;

//- The convergence, over sqrt(g/h), that tells a bore from a dam that has just
//  gone. From trials on the dam break, as are the next two.
constexpr double leastConvergence = 0.01;

//- How far the hydrostatic zone reaches, in depths; its last is a gradual rim
constexpr double boreZoneDepths = 3;

//- Where the bed deflects the flow, a bore counts from this share of its depth on, and
//  its zone is one depth long. From trials on round crests, where zones that reach the
//  crest make the waves that keep them there.
constexpr double chuteBoreShare = 2.0 / 3;

//- A stream that swerves by this share of g is at a corner, where the pressure is not
//  resolved. It is hydrostatic for so many depths. From trials on a square pier; waves
//  that cross swerve by under half as much.
constexpr double sharpestSwerve = 0.2;
constexpr double swerveZoneDepths = 2;

//- The rate at which vertical motion decays where it is steep, over sqrt(g/h)
constexpr double steepDamping = 2;

//- The slope of Stokes's highest wave, 30 degrees
constexpr double steepestSurface = 0.577;

//- A link that is closed on a steeper bed is a fall or a bank, and no shore. A choice.
constexpr double steepestMildBed = 0.5;

//- A step beyond that slope counts from this share of the depth on. A lower one
//  is roughness to a wave.
constexpr double leastBedStep = 0.1;


//- From 0 at a threshold to 1 at half as much again
template<class Real>
Real onset(const Real& value, const Real& threshold)
{
    return clamp(2.0 * (value / threshold - 1.0), Real{}, broadcast<Real>(1));
}

//- The share of the non-hydrostatic pressure that a cell keeps
template<class Real>
Real unbrokenShare(const Real& reach, const Real& h)
{
    return max(1.0 - reach / max(h, broadcast<Real>(dryDepth)), Real{});
}


//- Raises a field in a block to each neighbour's value, plus a share of the
//  surface's fall to it, less a slope times the way. Returns whether it rose.
//  A fall along which the water speeds up is no bore's, and does not count.
template<class Real>
[[gnu::flatten]] bool raiseToCones(
    const waveFields& water,
    blockField& field,
    const double fallShare,
    const double slope,
    const int block)
{
    bool hasRisen = false;
    for (const auto cell : lanesOf<Real>({block, block + 1}))
    {
        Real value = cell[field];
        forLinks(
            water,
            cell,
            [&](const auto& neighbour, const Link<Real>& link)
            {
                const Real spreading =
                    dot(link.normal,
                        neighbour(water.columns).moment(0)
                            - cell(water.columns).moment(0));
                // Never less than the surface's, so that no way round a loop
                // gains
                const Real rise = max(
                    spreading > 0 ? Real{} : link.waveRise, link.surfaceRise);
                const Real loss = fallShare * rise + slope * link.distance;
                value = max(value, link.open * (neighbour[field] - loss));
            });
        hasRisen = hasRisen || anyLane(value > cell[field]);
        cell[field] = value;
    }
    return hasRisen;
}


//- How far from each cell of a block the flow is hydrostatic on its account.
//  Returns whether it is anywhere.
template<class Real>
[[gnu::flatten]] bool findReach(waveFields& water, const int block)
{
    constexpr double shareOfDepth =
        breakingBoreHeight / (1 + breakingBoreHeight);

    bool isAny = false;
    for (const auto cell : lanesOf<Real>({block, block + 1}))
    {
        const Real depth = cell(water.columns).depth();
        const Real h = max(depth, broadcast<Real>(dryDepth));
        const Real deflection = deflectionAt(water, cell);
        const Real high = onset(
            cell[water.heights],
            h * (shareOfDepth + deflection * (chuteBoreShare - shareOfDepth)));
        const Real converging = onset(
            -cell[water.divergence],
            leastConvergence * sqrt(water.parameters.g / h));
        const Real fixed = max(
            cell[water.steps], max(cell[water.shores], cell[water.openings]));

        cell[water.reach] = oneWhere<Real>(depth > dryDepth) * h
            * max((boreZoneDepths + deflection * (1 - boreZoneDepths)) * high
                      * converging,
                  fixed);
        isAny = isAny || anyLane(cell[water.reach] > 0);
    }
    return isAny;
}


//- Sets the share of a block that is in a hydrostatic zone
template<class Real>
[[gnu::flatten]] void fade(waveFields& water, const int block)
{
    for (const auto cell : lanesOf<Real>({block, block + 1}))
    {
        cell[water.share] =
            unbrokenShare(cell[water.reach], cell(water.columns).depth());
    }
}

} // namespace swm

#endif
