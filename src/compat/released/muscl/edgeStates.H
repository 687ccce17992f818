// SPDX-License-Identifier: GPL-3.0-or-later
//
// The two sides of some edges at the half step, and the waves between them.

#ifndef swm_edgeStates_H
#define swm_edgeStates_H

#include "compat/released/muscl/edgeValues.H"
#include "core/sweeps/riemannProblem.H"
#include "core/sweeps/views.H"

namespace swm
{

template<class Real, class Shear>
struct EdgeStates
{
    template<class Owner, class Neighbour, class Geometry>
    EdgeStates(
        const Shear& shear,
        const flowState& flow,
        const musclWork& work,
        const Owner& owner,
        const Neighbour& neighbour,
        const Geometry& geometry) :
        n(geometry.vector(musclWork::unitNormal)),
        left(
            shear.nMoments,
            owner(reading(work.halfStep)),
            owner(reading(work.slopes)),
            geometry.vector(musclWork::fromOwner),
            flow.hasBed()),
        right(
            shear.nMoments,
            neighbour(reading(work.halfStep)),
            neighbour(reading(work.slopes)),
            geometry.vector(musclWork::fromNeighbour),
            flow.hasBed())
    {
        const auto bed = reading(flow.bed);
        if (bed.data)
        {
            // From the owner's bed, so that a high one costs no precision
            const Real bedRise = neighbour(bed).get() - owner(bed).get();
            right.surface += bedRise;
            removeFalseSill(bedRise);
        }

        const auto side = [&](const auto& s)
        {
            return RiemannSide<Real>{
                s.h,
                s.surface,
                dot(s(0), n),
                cross(n, s(0)),
                shear.speedSqr(s, n)};
        };
        waves.solve(
            flow.parameters.g, bed.data != nullptr, side(left), side(right));
    }

    Vec2<Real> n;
    EdgeValues<Real, decltype(Shear::nMoments)> left;
    EdgeValues<Real, decltype(Shear::nMoments)> right;
    RiemannProblem<Real> waves;

private:
    //- The planes of two cells can step up where the ground steps down, which
    //  would dam a film. Their beds then meet, as near as they can to half way
    //  between the centres'. Neither surface moves past the level of its own
    //  centre, so that of a lake does not move at all.
    void removeFalseSill(const Real& bedRise)
    {
        const Real jump = right.bed() - left.bed();
        const Real slight = (negligibleStep / 2) * (left.h + right.h);
        const Real sill =
            jump * bedRise > 0 ? Real{} : jump - clamp(jump, -slight, slight);

        if (anyLane(abs(sill) > 0))
        {
            const Real leftMost = minmod(sill, -left.surfaceRise);
            const Real leftWish = minmod(
                (bedRise + sill - (left.bed() + right.bed())) / 2, leftMost);
            const Real rightPart = minmod(sill - leftWish, right.surfaceRise);
            left.raise(minmod(sill - rightPart, leftMost));
            right.raise(-rightPart);
        }
    }
};

} // namespace swm

#endif
