// SPDX-License-Identifier: GPL-3.0-or-later
//
// Least-squares slopes of the depth, the surface, the velocity and the moments.
//
// Each is limited by how badly a plane fits the neighbours. With theta^2 the
// ratio of the squares that the fit leaves to those that it explains, scaled so
// that a step at one neighbour has theta = 1, the slope is multiplied by
// 2 (1 - theta), kept between 0 and 1. On a line that is van Leer's monotonised
// central limiter. It does not depend on the axes, for vectors either.

#ifndef swm_limitedSlopes_H
#define swm_limitedSlopes_H

#include "kernels/flowState.H"
#include "kernels/musclWork.H"
#include "kernels/loops.H"

namespace swm
{

//- The derivatives along x and y of a Real or a Vec2 of them
template<class Value>
struct Slope
{
    Value x;
    Value y;
};

template<class Real>
Real product(const Real& a, const Real& b)
{
    return a * b;
}

template<class Real>
Real product(const Vec2<Real>& a, const Vec2<Real>& b)
{
    return dot(a, b);
}


template<class Real, class Value>
struct PlaneFit
{
    Value sumX;
    Value sumY;
    Real sumSqr;

    //- Member by member: as a whole, it becomes a slow string instruction
    void clear()
    {
        sumX = Value{};
        sumY = Value{};
        sumSqr = Real{};
    }

    void add(const Vec2<Real>& d, const Value& difference)
    {
        sumX += d.x * difference;
        sumY += d.y * difference;
        sumSqr += product(difference, difference);
    }

    template<class Geometry>
    Slope<Value> limited(const Geometry& fit) const
    {
        const Value x = fit.get(cellStencils::inverseXX) * sumX
            + fit.get(cellStencils::inverseXY) * sumY;
        const Value y = fit.get(cellStencils::inverseXY) * sumX
            + fit.get(cellStencils::inverseYY) * sumY;

        const Real explained =
            max(product(x, sumX) + product(y, sumY), broadcast<Real>(1e-200));
        const Real left = fit.get(cellStencils::stepFit) * (sumSqr - explained);
        if (!anyLane(4.0 * left > explained))
        {
            return {x, y};
        }
        const Real share = 2.0
            - 2.0
                * sqrt(
                    min(max(left / explained, broadcast<Real>(0.25)),
                        broadcast<Real>(1)));
        return {share * x, share * y};
    }
};


//- One over the depth; zero where it is dry
template<class Real>
Real perWetDepth(const Real& h)
{
    return h > dryDepth ? 1.0 / max(h, broadcast<Real>(dryDepth)) : Real{};
}

//- The rise of the surface to a neighbour. A dry bank is no surface.
template<class Real>
Real surfaceRise(const Real& h, const Real& neighbourH, const Real& bedRise)
{
    const Real rise = (neighbourH - h) + bedRise;
    return neighbourH > dryDepth ? rise : min(rise, Real{});
}


//- The state of some cells as planes. All is zero in a dry cell.
template<class Real, class Count>
struct LinearState
{
    Real h;
    Vec2<Real> a[roomFor<Count>];

    Vec2<Real> depthSlope;
    Vec2<Real> surfaceSlope;
    Slope<Vec2<Real>> momentSlope[roomFor<Count>];

    //- How far the depth falls from the centre to the lowest edge
    Real drop;

    //- As in musclWork
    Real nearbySpeed;
    Real speedGain;

    LinearState(
        const Count n,
        const flowState& flow,
        const cellStencils& stencils,
        const AlignedPlace<Real>& cell)
    {
        const auto conserved = reading(flow.conserved);
        const auto bed = reading(flow.bed);

        const Real depth = cell(conserved).depth();
        const Real perDepth = perWetDepth(depth);
        const Real wet = depth > dryDepth ? broadcast<Real>(1) : Real{};
        h = wet * depth;

        PlaneFit<Real, Real> depthFit{};
        PlaneFit<Real, Real> surfaceFit{};
        PlaneFit<Real, Vec2<Real>> momentFit[roomFor<Count>];
        Real speedSqr{};
        Real head{};
        Real fall{};
        for (int i = 0; i <= n; ++i)
        {
            a[i] = perDepth * cell(conserved).moment(i);
            momentFit[i].clear();
            speedSqr = max(speedSqr, dot(a[i], a[i]));
        }

        forNeighbours<Real>(
            stencils,
            cell,
            [&](const auto neighbour, const auto side)
            {
                const auto other = neighbour(conserved);
                const Real otherH = other.depth();
                const Vec2<Real> d = side.vector(cellStencils::toNeighbour);

                depthFit.add(d, wet * (otherH - depth));
                Real rise = otherH - depth;
                if (bed.data)
                {
                    rise = surfaceRise<Real>(
                        depth, otherH, neighbour(bed).get() - cell(bed).get());
                    surfaceFit.add(d, wet * rise);
                }
                head = max(head, rise);
                fall = max(fall, -rise);

                const Real perOther = perWetDepth(otherH);
                const Real bothWet = otherH > dryDepth ? wet : Real{};
                for (int i = 0; i <= n; ++i)
                {
                    const Vec2<Real> value = perOther * other.moment(i);
                    momentFit[i].add(d, bothWet * (value - a[i]));
                    speedSqr = max(speedSqr, dot(value, value));
                }
            });

        const auto fit = fitView<Real>(stencils, cell);
        const Slope<Real> ofDepth = depthFit.limited(fit);
        const Slope<Real> ofSurface =
            bed.data ? surfaceFit.limited(fit) : ofDepth;
        depthSlope = {ofDepth.x, ofDepth.y};
        surfaceSlope = {ofSurface.x, ofSurface.y};
        for (int i = 0; i <= n; ++i)
        {
            momentSlope[i] = momentFit[i].limited(fit);
        }

        // A surface that dips to the level of the water beside it would dam the
        // cell
        drop = Real{};
        Real dip{};
        forNeighbours<Real>(
            stencils,
            cell,
            [&](auto, const auto side)
            {
                const Vec2<Real> toEdge = side.vector(cellStencils::toEdge);
                drop = max(drop, -dot(depthSlope, toEdge));
                dip = max(dip, -dot(surfaceSlope, toEdge));
            });
        flatten(dip, 0.5 * fall + 0.25 * h);
        keepEdgesWet();

        nearbySpeed = sqrt(speedSqr);
        speedGain = sqrt(4 * flow.parameters.g * (depth + head + fall));
    }

    //- Leaves each edge at least a quarter of the depth, so that water can
    //  leave
    void keepEdgesWet() { flatten(drop, 0.75 * h); }

private:
    //- Scales the slopes of depth and surface together, which keeps a flat bed
    //  flat, until some measure of them is within a bound
    void flatten(const Real measure, const Real& bound)
    {
        if (anyLane(measure > bound))
        {
            const Real share = measure > bound
                ? bound / max(measure, broadcast<Real>(1e-300))
                : broadcast<Real>(1);
            depthSlope = share * depthSlope;
            surfaceSlope = share * surfaceSlope;
            drop *= share;
        }
    }
};

} // namespace swm

#endif
