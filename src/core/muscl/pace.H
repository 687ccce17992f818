// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stages that give the MUSCL scheme its time steps. A cell's Courant number
// is
//
//     deltaT sum(length s)/(2 area)
//
// over its sides. Each cell has one speed, the mean of |un| + c over its sides,
// and s is the greater of the two cells' speeds.

#ifndef swm_pace_H
#define swm_pace_H

#include "core/model/principalPart.H"
#include "core/muscl/cellShapes.H"
#include "core/sweeps/reductions.H"

namespace swm
{

//- Finds all that follows from each cell's own state: its speed, whether it is
//  wet, the roughness of the log law, and what its eddies ask of the step
template<class Real, class Shear>
void measure(
    const Shear shear, musclSweep& sweep, const range blocks, worker& w)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    Real greatestRate = broadcast<Real>(w.greatestRate);
    Real greatestDepth = broadcast<Real>(w.greatestDepth);
    Real greatestEddyRate = broadcast<Real>(w.greatestEddyRate);
    const auto eddies = writing(sweep.flow.eddies.viscosity);

    forCells<Real, Count>(
        sweep,
        blocks,
        w,
        [&](const auto& cells)
        {
            const auto state = cells.cell(cells.conserved(shear.nMoments));
            const double g = cells.p.g;
            const Real h = min(state.depth() - dryDepth, cells.area()) > 0
                ? state.depth()
                : Real{};
            const unsigned isWet = laneBits(h > 0) << cells.cell.lane;
            std::uint8_t& lanes = sweep.awake.wetLanes[cells.cell.block];
            lanes = cells.cell.lane == 0 ? isWet : lanes | isWet;

            const Real perDepth = perWetDepth(h);
            const auto a = [&](const int i)
            { return perDepth * state.moment(i); };
            const Real celerity = sqrt(g * h);
            Real perimeter{};
            Real sum{};
            cells.forSides(
                [&](const Side<Real>& side)
                {
                    const Vec2<Real>& n = side.normal;
                    const Real c = shear.nMoments > 0
                        ? sqrt(g * h + shear.speedSqr(a, n))
                        : celerity;
                    sum += side.length * (abs(dot(a(0), n)) + c);
                    perimeter += side.length;
                });
            cells.cell(writing(sweep.pace))
                .set(musclSweep::meanSpeed, quotient(sum, perimeter));
            greatestRate = max(greatestRate, 0.5 * sum * cells.perArea());
            greatestDepth = max(greatestDepth, h);
            if (eddies.data)
            {
                const Real nu = h > 0 ? cells.cell(eddies).get() : Real{};
                cells.cell(eddies).set(0, nu);
                Real conductance{};
                cells.forSides(
                    [&](const Side<Real>& side)
                    { conductance += side.length * side.conductance; });
                greatestEddyRate =
                    max(greatestEddyRate,
                        eddyStiffness * nu * conductance * cells.perArea());
            }
        });
    w.greatestRate = greatestLane(greatestRate);
    w.greatestDepth = greatestLane(greatestDepth);
    w.greatestEddyRate = greatestLane(greatestEddyRate);
}

template<class Real>
[[gnu::flatten, gnu::noinline]] void followLogLaw(
    flowState& flow, const range blocks)
{
    forBlocks<Real>(
        blocks,
        [&](const AlignedPlace<Real> cell)
        {
            const auto state = cell(reading(flow.conserved));
            const Real h = state.depth();
            const Real ks = cell(reading(flow.layout.areas())).get() > 0
                ? cell(reading(flow.sandRoughness)).get()
                : h;
            cell(writing(flow.roughness))
                .set(
                    0,
                    logLawRoughness(
                        ks,
                        flow.parameters.nu,
                        h,
                        perWetDepth(h) * length(state.moment(0))));
        });
}


//- What some cells' steps depend on
template<class Real>
struct CellPace
{
    //- Sums over the sides, over the area: of length s/2, of length/2, and of the
    //  conductances
    Real waveRate{};
    Real crossingRate{};
    Real conductance{};

    //- What the eddy viscosity adds to the Courant rate
    Real eddyRate{};

    //- Calls visit(neighbour, its speed) for each side.
    //
    //  A film that no roughness holds back gains more speed in a step than its
    //  waves have. So there the fall to the next cell's surface counts as a depth.
    template<class Visit>
    CellPace(const AnyCells<Real>& cells, const Visit& visit)
    {
        const flowState& flow = cells.sweep.flow;
        const auto conserved = reading(flow.conserved);
        const auto bed = reading(flow.bed);
        const auto nu = reading(flow.eddies.viscosity);
        const Real own = cells.clock(musclSweep::meanSpeed);

        const auto add = [&](const auto place, const Side<Real>& side)
        {
            const Real other =
                place(reading(cells.sweep.pace)).get(musclSweep::meanSpeed);
            Real speed = max(own, other);
            if (bed.data && !flow.isRough())
            {
                const Real rise = place(bed).get() - cells.cell(bed).get();
                const Real here = cells.cell(conserved).depth();
                const Real there = place(conserved).depth();
                const Real fall = abs(rise) - (rise > 0 ? here : there);
                speed = (rise > 0 ? there : here) > dryDepth
                    ? max(speed, sqrt(flow.parameters.g * positivePart(fall)))
                    : speed;
            }
            const Real size = side.length * cells.perArea();
            waveRate += 0.5 * size * speed;
            crossingRate += 0.5 * size;
            conductance += size * side.conductance;
            if (nu.data)
            {
                eddyRate += (eddyStiffness / 2) * size * side.conductance
                    * (cells.cell(nu).get() + place(nu).get());
            }
            visit(place, other);
        };
        cells.forSides(
            [&](const Side<Real>& side) {
                cells.beyond(
                    side.k, [&](const auto place) { add(place, side); });
            });
    }
};


//- The Courant number of a unit step. On a lattice it cannot pass the greatest
//  that measure() has found, but for a fall.
template<class Real>
void findRates(musclSweep& sweep, const range blocks, worker& w)
{
    const bool isKept = sweep.pace.nComponents() > 1;
    const bool slides = sweep.flow.hasBed() && !sweep.flow.isRough();
    Real greatest = broadcast<Real>(w.greatestRate);
    forBlocks<Real>(
        blocks,
        [&](const AlignedPlace<Real> cell)
        {
            if (isKept || slides || !sweep.sides.isLattice[cell.block])
            {
                const CellPace<Real> pace(
                    AnyCells<Real>{{sweep, w, cell}}, [](auto, auto) {});
                greatest = max(greatest, pace.waveRate);
                if (isKept)
                {
                    const auto clock = cell(writing(sweep.pace));
                    clock.set(
                        musclSweep::waveRate, pace.waveRate + pace.eddyRate);
                    clock.set(musclSweep::conductance, pace.conductance);
                }
            }
        });
    w.greatestRate = greatestLane(greatest);
}


//- Ends each cell's step at the next multiple of the longest half, quarter or
//  eighth of the whole step that it can take, and so on.
//
//  A cell takes on the speed of waves beside it that are far faster than its own,
//  even in the middle of its step. So a front finds the cells ahead of it ready,
//  and their water free to move as fast as it comes.
template<class Real>
void plan(musclSweep& sweep, const range blocks, worker& w)
{
    // Just under 2, which dry land in one dimension has exactly
    constexpr double farFaster = 1.9;
    constexpr int mostHalvings = 12;

    forBlocks<Real>(
        blocks,
        [&](const AlignedPlace<Real> cell)
        {
            const AnyCells<Real> cells{{sweep, w, cell}};
            Real beside{};
            Real newer{};
            const CellPace<Real> pace(
                cells,
                [&](const auto place, const Real& speed)
                {
                    beside = max(beside, speed);
                    if (anyLane(
                            speed
                            > farFaster * cells.clock(musclSweep::meanSpeed)))
                    {
                        newer =
                            place(reading(sweep.pace)).get(musclSweep::started)
                                > cells.clock(musclSweep::started)
                            ? max(newer, speed)
                            : newer;
                    }
                });
            const auto unlessSlow = [&](const Real& speed)
            {
                return speed * pace.crossingRate > farFaster * pace.waveRate
                    ? speed
                    : Real{};
            };

            const Real gain = 2.0 * unlessSlow(newer);
            if (anyLane(gain > 0))
            {
                const auto column = cells.column();
                column.set(
                    recordRows::gainSqr,
                    max(column.get(recordRows::gainSqr), gain * gain));
            }

            const Real rate =
                max(pace.waveRate, unlessSlow(beside) * pace.crossingRate);
            Real nSteps = sweep.reach
                * (rate > 0
                       ? rate + pace.eddyRate + sweep.mixing * pace.conductance
                       : rate);
            Real end = cells.clock(musclSweep::ends);
            double parts = 2;
            for (int level = 0; level < mostHalvings && anyLane(nSteps > 1);
                 ++level)
            {
                const Real next = broadcast<Real>(
                    (double(long(sweep.now * parts)) + 1) / parts);
                end = nSteps > 1 ? min(end, next) : end;
                nSteps *= 0.5;
                parts *= 2;
            }
            cell(writing(sweep.pace)).set(musclSweep::ends, end);

            if (cell.lane + laneCount<Real> == blockWidth)
            {
                sweep.noteFirstEnds(cell.block);
            }
        });
}

} // namespace swm

#endif
