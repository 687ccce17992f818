// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweep that gives the MUSCL scheme its time step. A cell's Courant number
// is deltaT sum(s length)/(2 area) over its edges, with s = |un| + c.

#ifndef swm_waveSpeeds_H
#define swm_waveSpeeds_H

#include "compat/released/muscl/linearState.H"
#include "core/model/principalPart.H"
#include "core/sweeps/reductions.H"
#include "compat/released/muscl/turns.H"

namespace swm
{

//- Adds s*length/2 to the sums of both cells, with the greater of their speeds.
//  It leaves out the drySpeed, so that dry land need not be swept.
//
//  A film that no roughness holds back gains more speed in a step than its
//  waves have. So there the fall to the next cell counts as a depth.
template<class Real, bool IsLocal, class Shear>
void waveSpeeds(
    const Shear shear,
    const flowState& flow,
    musclWork& work,
    const packRanges ranges)
{
    const auto conserved = reading(flow.conserved);
    const auto bed = reading(flow.bed);
    const auto sums = writing(work.sums);
    const double g = flow.parameters.g;
    const double least = drySpeed(flow.parameters);
    const bool slides = bed.data && !flow.isRough();

    forEdges<Real>(
        work.packs,
        ranges,
        [&](const auto owner, const auto neighbour, const auto geometry)
        {
            const auto speed = [&](const auto state, const Real& fall)
            {
                const Real perDepth = perWetDepth(state.depth());
                const auto a = [&](const int i)
                { return perDepth * state.moment(i); };

                Real h = max(state.depth(), broadcast<Real>(leastSteppedDepth));
                if (slides)
                {
                    h = perDepth > 0 ? max(h, fall) : h;
                }
                return waveSpeed(
                    shear,
                    g * h,
                    a(0),
                    a,
                    geometry.vector(musclWork::unitNormal));
            };

            if (IsLocal && !anyLane(isDue(work, owner, neighbour)))
            {
                return;
            }

            const auto left = owner(conserved);
            const auto right = neighbour(conserved);
            auto isWet = max(left.depth(), right.depth()) > dryDepth;
            if (IsLocal)
            {
                isWet = isWet && isDue(work, owner, neighbour);
            }
            if (!anyLane(isWet))
            {
                return;
            }

            const Real fall = slides ? (left.depth() - right.depth())
                    + (owner(bed).get() - neighbour(bed).get())
                                     : Real{};
            const Real s =
                (isWet ? 0.5 * geometry.get(musclWork::edgeLength) : Real{})
                * (max(speed(left, fall), speed(right, -fall)) - least);
            owner(sums).add(0, s);
            neighbour(sums).add(0, s);
        },
        conserved,
        reading(flow.rates),
        reading(work.limits));
}


//- The greatest Courant number of a unit step in the wet region. Clears the
//  sums. Where there are clocks, starts the next step of those that are due.
template<class Real, bool IsLocal>
double takeWetCourantRate(const flowState& flow, musclWork& work)
{
    const auto sums = writing(work.sums);
    const auto inverseAreas = reading(flow.layout.inverseAreas());
    const auto crossings = reading(work.crossingRates);
    const double least = drySpeed(flow.parameters);

    Real greatest{};
    for (const wetRegion::tile& tile : work.swept->awake())
    {
        forBlocks<Real>(
            tile.blocks,
            [&](const auto cell)
            {
                const Real rate = cell(sums).get() * cell(inverseAreas).get();
                const Real crossing = cell(crossings).get();
                greatest = max(greatest, rate + least * crossing);
                cell(sums).set(0, Real{});
                if (work.clocks.empty())
                {
                    return;
                }

                if (const Turn<Real, IsLocal> turn(work, cell, musclWork::ends);
                    turn.isAny())
                {
                    const auto clock = turn(work.clocks);
                    clock.set(
                        musclWork::meanSpeed,
                        rate / max(crossing, broadcast<Real>(1e-300)));
                    if (IsLocal)
                    {
                        clock.set(
                            musclWork::started, broadcast<Real>(work.now));
                        clock.set(musclWork::ends, broadcast<Real>(1));
                        turn(work.spent).set(0, Real{});
                    }
                }
            });
    }
    return greatestLane(greatest);
}

} // namespace swm

#endif
