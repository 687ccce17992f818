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

#ifndef swm_linearState_H
#define swm_linearState_H

#include "core/sweeps/flowState.H"
#include "core/sweeps/loops.H"
#include "compat/released/muscl/musclWork.H"
#include "core/muscl/cellPlanes.H"

namespace swm
{

//- All is zero in a dry cell
template<class Real, class Count>
struct LinearState
{
    Real h;
    Vec2<Real> a[roomFor<Count>];

    Vec2<Real> depthSlope;
    Vec2<Real> surfaceSlope;
    Slope<Vec2<Real>> momentSlope[roomFor<Count>];

    //- The slope that would push as the falls over the cell's edges do
    Vec2<Real> fallSlope{};

    //- The rate [1/s] at which a bore that breaks squeezes the water
    Real breaking{};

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
        const double g = flow.parameters.g;

        const Real depth = cell(conserved).depth();
        const Real perDepth = perWetDepth(depth);
        const Real wet = depth > dryDepth ? broadcast<Real>(1) : Real{};
        h = wet * depth;

        PlaneFit<Real, Real> depthFit{};
        GroundFit<Real> groundFit;
        PlaneFit<Real, Vec2<Real>> momentFit[roomFor<Count>];
        Real speedSqr{};
        Real deepest = depth;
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
                const auto isWet = otherH > dryDepth;
                const Real water = isWet ? wet * otherH : Real{};
                const Vec2<Real> d = side.vector(cellStencils::toNeighbour);
                depthFit.add(d, water - h);

                Real weight = wet;
                Real reach = otherH;
                Real descent{};
                if (bed.data)
                {
                    const Real rise = neighbour(bed).get() - cell(bed).get();
                    weight = groundFit.add(d, h, perDepth, water, rise);

                    // A pool below gives little speed to what lies above it
                    reach = max(otherH + min(rise, Real{}), 0.01 * otherH);
                    descent = isWet ? (2 * g) * rise : Real{};
                }
                deepest = max(deepest, reach);
                weight = isWet ? weight : Real{};

                const Real perOther = perWetDepth(otherH);
                for (int i = 0; i <= n; ++i)
                {
                    const Vec2<Real> value = perOther * other.moment(i);
                    momentFit[i].add(d, weight * (value - a[i]));
                    speedSqr = max(speedSqr, dot(value, value) + descent);
                }
            });

        const auto fit = fitView<Real>(stencils, cell);
        depthSlope = surfaceSlope = depthFit.limited(fit);
        if (bed.data)
        {
            followGround(fit, depthFit, groundFit);
        }
        for (int i = 0; i <= n; ++i)
        {
            momentSlope[i] = momentFit[i].limited(fit);
        }
        if (n > 0)
        {
            findBreaking(fit, momentFit[0], g);
        }

        forNeighbours<Real>(
            stencils,
            cell,
            [&](auto, const auto side) {
                drop_ = max(
                    drop_, -dot(depthSlope, side.vector(cellStencils::toEdge)));
            });
        keepEdgesWet();

        nearbySpeed = sqrt(speedSqr);
        speedGain = sqrt(4 * g * deepest);
    }

    //- Leaves each edge at least a quarter of the depth, so that water can
    //  leave. Depth and surface are scaled together, to keep a flat bed flat.
    void keepEdgesWet()
    {
        const Real most = 0.75 * h;
        if (anyLane(drop_ > most))
        {
            const Real share = drop_ > most
                ? most / max(drop_, broadcast<Real>(1e-300))
                : broadcast<Real>(1);
            depthSlope = share * depthSlope;
            surfaceSlope = share * surfaceSlope;
            drop_ *= share;
        }
    }

private:
    //- A bore breaks from a Froude number of about 1.3 on. The squares of the
    //  differences in velocity then pass a share of g h, on any size of cell.
    template<class Geometry>
    void findBreaking(
        const Geometry& fit,
        const PlaneFit<Real, Vec2<Real>>& velocity,
        const double g)
    {
        const Real onset = (0.06 * g) * max(h, broadcast<Real>(dryDepth));
        if (anyLane(velocity.sumSqr > onset))
        {
            const auto slope = leastSquares(fit, velocity.sums);
            breaking = max(-slope.x.x - slope.y.y, Real{})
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
        const Real w = surface.sumSqr
            / max(surface.sumSqr + depth.sumSqr, broadcast<Real>(1e-200));

        surfaceSlope = ofSurface + w * (depthSlope + ofBed - ofSurface);
        depthSlope = surfaceSlope - ofBed;

        // What the limiter takes from a ramp is left as steps. Half the sides
        // of a slope have one.
        fallSlope = (2.0 * (1.0 - ramp)) * leastSquares(fit, ground.falls);
    }

    //- How far the depth falls from the centre to the lowest edge
    Real drop_{};
};

} // namespace swm

#endif
