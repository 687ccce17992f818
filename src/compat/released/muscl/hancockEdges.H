// SPDX-License-Identifier: GPL-3.0-or-later
//
// The edge sweeps of the MUSCL scheme. With F the discharge of the Riemann
// problem, a_i the mean velocity or a moment, and l the length of an edge, the
// cell on its left gains
//
//     dh/dt   = -l F/area
//     dq_i/dt = -l (F a_i[upwind] + S_i + [i = 0] push n)/area
//
// So F carries the moments and the velocity along the edge, as in the HLLC
// solver of Toro, Spruce and Speares (1994). The push is the Riemann problem's
// flux of normal momentum, with the pressure between centre and edge. The shear
// terms S_i are a flux for the mean, and otherwise follow a straight path
// between the two states (Pares 2006).

#ifndef swm_hancockEdges_H
#define swm_hancockEdges_H

#include "compat/released/muscl/edgeStates.H"
#include "core/sweeps/reductions.H"
#include "compat/released/muscl/turns.H"
#include "core/model/principalPart.H"

namespace swm
{

//- Adds to the rates, and to each cell's sum what flows out of it
template<class Real, bool IsLocal, class Shear>
void hancockEdges(
    const Shear shear,
    flowState& flow,
    musclWork& work,
    const packRanges ranges)
{
    const auto rates = writing(flow.rates);
    const auto sums = writing(work.sums);
    const auto halfStep = reading(work.halfStep);
    const double halfG = flow.parameters.g / 2;
    const bool hasBed = flow.hasBed();

    forDueEdges<Real, IsLocal>(
        work,
        ranges,
        [&](const auto owner,
            const auto neighbour,
            const auto geometry,
            const Real& size)
        {
            if (!anyLane(
                    owner(halfStep).depth() + neighbour(halfStep).depth() > 0))
            {
                return;
            }

            const EdgeStates<Real, Shear> states(
                shear, flow, work, owner, neighbour, geometry);
            const auto& left = states.left;
            const auto& right = states.right;
            const RiemannProblem<Real>& waves = states.waves;

            const Vec2<Real> n = states.n;
            const auto leftRates = owner(rates);
            const auto rightRates = neighbour(rates);

            const Real rightwards = max(waves.discharge, Real{});
            const Real leftwards = rightwards - waves.discharge;
            leftRates.add(depthIndex, -size * waves.discharge);
            rightRates.add(depthIndex, size * waves.discharge);
            owner(sums).add(0, size * rightwards);
            neighbour(sums).add(0, size * leftwards);
            geometry.record(flow, size * waves.discharge);

            // Shear waves move at up to its speed, and are damped accordingly
            const Real damping = shear.nMoments > 0 ? 0.5
                    * sqrt(max(
                        shear.speedSqr(left, n), shear.speedSqr(right, n)))
                    * min(waves.hLeft, waves.hRight)
                                                    : Real{};
            const auto carried = [&](const int i) {
                return (rightwards + damping) * left(i)
                    - (leftwards + damping) * right(i);
            };

            // The middle of the path, weighted by depth. With these means the
            // shear terms move energy between the mean and the moments, and
            // make none.
            const Real leftShare = waves.hLeft
                / max(waves.hLeft + waves.hRight, broadcast<Real>(1e-300));
            const Real rightShare = 1.0 - leftShare;
            const Real harmonicDepth = 2.0 * leftShare * waves.hRight;
            const auto middle = [&](const int i)
            { return leftShare * left(i) + rightShare * right(i); };

            // With the pressure and the bed's push from each centre to the edge
            Vec2<Real> flux = carried(0) - dot(carried(0), n) * n;
            if (shear.nMoments > 0)
            {
                flux += harmonicDepth * shear.stress(middle, n);
            }
            // Only on the water that passes the edge: the rest would gain
            // energy without moving
            const Real passing = max(waves.hLeft, waves.hRight);
            const auto inCell = [&](const auto& side)
            {
                const Real push =
                    halfG * (side.h + side.centreDepth) * side.surfaceRise;
                return hasBed ? push * min(passing, side.h)
                        / max(side.h, broadcast<Real>(1e-300))
                              : push;
            };
            leftRates.addVector(
                momentIndex(0),
                -size * (flux + (waves.leftPush + inCell(left)) * n));
            rightRates.addVector(
                momentIndex(0),
                size * (flux + (waves.rightPush + inCell(right)) * n));

            if (shear.nMoments == 0)
            {
                return;
            }

            remainderRows(
                shear,
                middle,
                n,
                waves.hRight - waves.hLeft,
                harmonicDepth * (right(0) - left(0)),
                [&](const int i)
                { return waves.hRight * right(i) - waves.hLeft * left(i); },
                [&](const int i, const Vec2<Real>& row)
                {
                    if (i > 0)
                    {
                        leftRates.addVector(
                            momentIndex(i),
                            -size * (carried(i) + leftShare * row));
                        rightRates.addVector(
                            momentIndex(i),
                            size * (carried(i) - rightShare * row));
                    }
                });
        });
}


//- Turns each cell's outflow into the share of it that the cell cannot supply
//  (Bollermann, Noelle and Lukacova-Medvidova 2011). Returns whether any is
//  short.
template<class Real, bool IsLocal>
bool findShortfalls(const flowState& flow, musclWork& work, const double deltaT)
{
    // A little less than all, so that round-off leaves no depth negative
    const double supply = (1 - 1e-12) / deltaT;

    bool found = false;
    const auto judge = [&](const auto cell)
    {
        Real most = supply
            * cell(reading(work.limits)).get(musclWork::startDepth)
            * cell(reading(flow.layout.areas())).get();
        const auto sum = cell(writing(work.sums));
        if (IsLocal)
        {
            const auto spent = cell(writing(work.spent));
            most = max(most - spent.get(), Real{});
            spent.add(0, min(sum.get(), most));
        }

        Real shortfall{};
        if (anyLane(sum.get() > most))
        {
            found = true;
            shortfall = max(sum.get() - most, Real{})
                / max(sum.get(), broadcast<Real>(1e-300));
        }
        sum.set(0, shortfall);
    };
    for (const wetRegion::tile& tile : work.swept->awake())
    {
        forBlocks<Real>(tile.blocks, judge);
    }
    return found;
}


//- Takes that share of each discharge, and what it carried, back upwind
template<class Real, bool IsLocal, class Shear>
void returnShortfalls(const Shear shear, flowState& flow, const musclWork& work)
{
    const auto rates = writing(flow.rates);
    const auto shortfalls = reading(work.sums);

    const auto giveBack = [&](const auto owner,
                              const auto neighbour,
                              const auto geometry,
                              const Real& size)
    {
        if (!anyLane(owner(shortfalls).get() + neighbour(shortfalls).get() > 0))
        {
            return;
        }

        const EdgeStates<Real, Shear> states(
            shear, flow, work, owner, neighbour, geometry);
        const Real discharge = size * states.waves.discharge;
        const Real toLeft = owner(shortfalls).get() * max(discharge, Real{});
        const Real toRight =
            neighbour(shortfalls).get() * max(-discharge, Real{});

        owner(rates).add(depthIndex, toLeft - toRight);
        neighbour(rates).add(depthIndex, toRight - toLeft);
        geometry.record(flow, toRight - toLeft);
        for (int i = 0; i <= shear.nMoments; ++i)
        {
            const Vec2<Real> carried =
                toLeft * states.left(i) - toRight * states.right(i);
            owner(rates).addVector(momentIndex(i), carried);
            neighbour(rates).addVector(momentIndex(i), -carried);
        }
    };

    const std::vector<wetRegion::tile>& tiles = work.swept->awake();
    for (std::size_t t = 0; t <= tiles.size(); ++t)
    {
        forDueEdges<Real, IsLocal>(
            work,
            t < tiles.size() ? tiles[t].packs : work.region.atBoundary(),
            giveBack);
    }
}

} // namespace swm

#endif
