// SPDX-License-Identifier: GPL-3.0-or-later
//
// The state of a cell as limited planes: depth, surface, velocity and moments.
//
// The surface less the depth is the bed. Limited apart, the two would make up a
// bed with sills that the ground does not have. So the bed has a limited slope
// of its own, and of the other two, the one that varies less leads:
//
//     grad eta = (1 - w) L(eta) + w (L(h) + L(zb)),    w = E/(E + H)
//     grad h = grad eta - L(zb)
//
// L is the limited fit, and E and H are the sums of the squared differences of
// eta and of h. A lake has w = 0 and stays level. A film has w = 1 and follows
// the ground. Over a flat bed, w makes no difference.

#ifndef swm_cellPlanes_H
#define swm_cellPlanes_H

#include "core/model/principalPart.H"
#include "core/muscl/smoothWaves.H"
#include "core/sweeps/planeFit.H"

namespace swm
{

//- Each edge keeps this share of the depth, and so does the half step, so that
//  water can leave. A choice: the limiter on a line leaves as little as none.
constexpr double leastDepthShare = 0.25;

//- A bore breaks from a Froude number of about 1.3 on. The squares of the
//  differences in velocity then pass this share of g h, on any size of cell: a
//  quarter of the celerity, squared.
constexpr double breakingOnset = 0.06;

//- A pool below gives little speed to what lies above it: this share of its depth
//  counts. A choice, so that water which rises out of it may move at all.
constexpr double poolShare = 0.01;

//- The fits of the surface and of the bed, where that is not flat
template<class Real>
struct GroundFit
{
    PlaneFit<Real, Real> surface;
    Real bedSqr;

    //- The sum of d times the fall from the bed to the surface beside it
    Vec2<Real> falls;

    //- Member by member, as in PlaneFit
    GroundFit()
    {
        surface.clear();
        falls.x = falls.y = bedSqr = Real{};
    }

    //- Adds a neighbour, and returns how far it counts, from 0 to 1: in full if
    //  the water beyond a step is half as deep as here. So a bank is no
    //  surface, whether it is dry or has rain on it. h is zero if it is dry.
    Real add(
        const Vec2<Real>& d,
        const Real& h,
        const Real& perDepth,
        const Real& neighbourH,
        const Real& bedRise)
    {
        const Real weight = min(
            2.0 * perDepth * max(h - bedRise, neighbourH), broadcast<Real>(1));
        const Real rise = weight * ((neighbourH - h) + bedRise);
        const Real ofBed = rise - (neighbourH - h);
        surface.add(d, rise);
        bedSqr += ofBed * ofBed;
        falls += min(rise + h, Real{}) * d;
        return weight;
    }

    //- The same for one that counts in full, with no fall
    void addGentle(
        const Vec2<Real>& d, const Real& depthRise, const Real& bedRise)
    {
        surface.add(d, depthRise + bedRise);
        bedSqr += bedRise * bedRise;
    }
};


//- All is zero in a dry cell
template<class Real, class Count>
struct CellPlanes
{
    Real h;
    Real perDepth;
    Vec2<Real> a[roomFor<Count>];

    Vec2<Real> depthSlope;
    Vec2<Real> surfaceSlope;
    Slope<Vec2<Real>> momentSlope[roomFor<Count>];

    //- The slope that would push as the falls over the cell's edges do
    Vec2<Real> fallSlope;

    //- The rate [1/s] at which a bore that breaks squeezes the water
    Real breaking;

    //- As in recordRows
    Real nearbySqr;
    Real gainSqr;
    Real ease;

    //- Whether all is deep, here and beside: no guard of find() would then act
    template<class Cells>
    static bool isGentle(const Count n, const Cells& cells)
    {
        const Real h = cells.cell(cells.conserved(n)).depth();
        Real least = h;
        cells.forNeighbours(
            [&](const auto place, const auto&)
            {
                const Real rise = cells.bed.data
                    ? place(cells.bed).get() - cells.cell(cells.bed).get()
                    : Real{};
                least =
                    min(least,
                        place(cells.conserved(n)).depth() + min(rise, Real{}));
            });
        return !anyAbove(0.5 * h + 2 * dryDepth, least);
    }

    template<bool IsGentle, class Cells>
    void find(const Count n, const Cells& cells)
    {
        const auto conserved = cells.conserved(n);
        const auto bed = cells.bed;
        const double g = cells.p.g;
        const auto ifWet = [](const Real& depth, const Real& value) {
            return IsGentle ? value : depth > dryDepth ? value : Real{};
        };
        const auto inverseOf = [](const Real& depth)
        { return IsGentle ? 1.0 / depth : perWetDepth(depth); };

        const Real depth = cells.cell(conserved).depth();
        const Real wet = ifWet(depth, broadcast<Real>(1));
        perDepth = inverseOf(depth);
        h = wet * depth;
        fallSlope = Vec2<Real>{};
        breaking = nearbySqr = drop_ = Real{};

        PlaneFit<Real, Real> depthFit;
        depthFit.clear();
        GroundFit<Real> groundFit;
        PlaneFit<Real, Vec2<Real>> momentFit[roomFor<Count>];
        Real deepest = h;
        Real deepestPool{};
        for (int i = 0; i <= n; ++i)
        {
            a[i] = perDepth * cells.cell(conserved).moment(i);
            momentFit[i].clear();
            nearbySqr = max(nearbySqr, dot(a[i], a[i]));
        }

        cells.forNeighbours(
            [&](const auto neighbour, const Vec2<Real>& d)
            {
                const auto other = neighbour(conserved);
                const Real otherH = ifWet(other.depth(), other.depth());
                depthFit.add(d, wet * otherH - h);

                Real weight = wet;
                Real rise{};
                if (bed.data)
                {
                    rise = neighbour(bed).get() - cells.cell(bed).get();
                    if (IsGentle)
                    {
                        groundFit.addGentle(d, otherH - h, rise);
                    }
                    else
                    {
                        weight =
                            groundFit.add(d, h, perDepth, wet * otherH, rise);
                    }
                }
                deepest = max(deepest, otherH + min(rise, Real{}));
                deepestPool = max(deepestPool, otherH);
                weight = ifWet(otherH, weight);

                const Real perOther = inverseOf(otherH);
                const Real descent = ifWet(otherH, (2 * g) * rise);
                for (int i = 0; i <= n; ++i)
                {
                    const Vec2<Real> value = perOther * other.moment(i);
                    momentFit[i].add(d, weight * (value - a[i]));
                    nearbySqr =
                        max(nearbySqr,
                            descent + value.x * value.x + value.y * value.y);
                }
            });
        gainSqr = (4 * g) * max(deepest, poolShare * deepestPool);

        const auto fit = cells.fit();
        depthSlope = surfaceSlope = depthFit.limited(fit);
        if (bed.data)
        {
            followGround(fit, depthFit, groundFit);
        }
        for (int i = 0; i <= n; ++i)
        {
            momentSlope[i] = momentFit[i].limited(fit);
        }
        ease = Real{};
        if (cells.rows.easesJumps)
        {
            spareCrests(
                n,
                cells,
                bed.data ? groundFit.surface : depthFit,
                momentFit[0]);
        }
        if (n > 0)
        {
            findBreaking(fit, momentFit[0], g);
        }

        cells.forSides([&](const Side<Real>& side)
                       { drop_ = max(drop_, -dot(depthSlope, side.toEdge)); });
        keepEdgesWet();
    }

    //- Depth and surface are scaled together, to keep a flat bed flat
    void keepEdgesWet()
    {
        const Real most = (1 - leastDepthShare) * h;
        if (anyAbove(drop_, most))
        {
            const Real share = drop_ > most ? quotient(most, max(drop_, most))
                                            : broadcast<Real>(1);
            depthSlope = share * depthSlope;
            surfaceSlope = share * surfaceSlope;
            drop_ *= share;
        }
    }

private:
    //- The limiter would flatten each crest of a smooth wave
    template<class Cells>
    void spareCrests(
        const Count n,
        const Cells& cells,
        const PlaneFit<Real, Real> surface,
        const PlaneFit<Real, Vec2<Real>> velocity)
    {
        const double g = cells.p.g;
        const auto moment = [this](const int i) { return a[i]; };
        ease = h > 0
            ? easeIn(cells, h, (1 / g) * perDepth * meanSquare(n, moment, 0))
            : Real{};

        const Real spared = sparedShare * ease;
        const Vec2<Real> ofSurface = surface.cut(cells.fit(), spared * h);
        const Slope<Vec2<Real>> ofVelocity =
            velocity.cut(cells.fit(), spared * sqrt(g * h));
        surfaceSlope += ofSurface;
        depthSlope += ofSurface;
        momentSlope[0].x += ofVelocity.x;
        momentSlope[0].y += ofVelocity.y;
    }

    template<class Geometry>
    void findBreaking(
        const Geometry& fit,
        const PlaneFit<Real, Vec2<Real>>& velocity,
        const double g)
    {
        const Real onset =
            (breakingOnset * g) * max(h, broadcast<Real>(dryDepth));
        if (anyAbove(velocity.sumSqr, onset))
        {
            const auto slope = leastSquares(fit, velocity.sums);
            breaking = positivePart(-slope.x.x - slope.y.y)
                * clamp(velocity.sumSqr / onset - 1.0,
                        Real{},
                        broadcast<Real>(1));
        }
    }

    //- The formulas at the head of this file
    template<class Geometry>
    void followGround(
        const Geometry& fit,
        const PlaneFit<Real, Real>& depth,
        const GroundFit<Real>& ground)
    {
        const PlaneFit<Real, Real>& surface = ground.surface;
        const PlaneFit<Real, Real> bed{
            surface.sums - depth.sums, ground.bedSqr};
        Real ramp;
        const Vec2<Real> ofBed = bed.limited(fit, ramp);
        const Vec2<Real> ofSurface = surface.limited(fit);
        const Real w = quotient(surface.sumSqr, surface.sumSqr + depth.sumSqr);
        surfaceSlope = ofSurface + w * (depthSlope + ofBed - ofSurface);
        depthSlope = surfaceSlope - ofBed;

        // What the limiter takes from a ramp is left as steps. Half the sides
        // of a slope have one.
        fallSlope = (2.0 * (1.0 - ramp)) * leastSquares(fit, ground.falls);
    }

    //- How far the depth falls from the centre to the lowest edge
    Real drop_;
};

} // namespace swm

#endif
