// SPDX-License-Identifier: GPL-3.0-or-later
//
// The edge sweep of the paper's scheme. Each side of an edge receives
// (A dU -+ s dU)/2, with A and the wave speed s at the mean of the two
// conserved states. Over a sloping bed, s acts on the jump of the surface, not
// of the depth, so that a lake stays at rest.

#ifndef swm_midpointEdges_H
#define swm_midpointEdges_H

#include "core/sweeps/flowState.H"
#include "core/sweeps/loops.H"
#include "core/model/principalPart.H"

namespace swm
{

//- Adds to the rates, and adds s*length/2 to the speeds of both cells.
//  The packs' geometry is half the edge's normal.
template<class Real, class Shear>
void midpointEdges(
    const Shear shear,
    flowState& flow,
    blockField& speedSums,
    const edgePacks& packs,
    const packRanges ranges)
{
    const auto state = reading(flow.conserved);
    const auto bed = reading(flow.bed);
    const auto rates = writing(flow.rates);
    const auto speeds = writing(speedSums);
    const double halfG = flow.parameters.g / 2;

    forEdges<Real>(
        packs,
        ranges,
        [&](const auto owner, const auto neighbour, const auto geometry)
        {
            const auto left = owner(state);
            const auto right = neighbour(state);
            const Vec2<Real> n = geometry.vector(0);

            const Real hSum = left.depth() + right.depth();
            const Real dh = right.depth() - left.depth();
            const Real dEta =
                bed.data ? dh + (neighbour(bed).get() - owner(bed).get()) : dh;

            // Read once, since after each store the compiler would gather anew
            const Real perDepth = 1.0 / hSum;
            Vec2<Real> sum[roomFor<decltype(shear.nMoments)>];
            Vec2<Real> jump[roomFor<decltype(shear.nMoments)>];
            sum[0] = jump[0] = Vec2<Real>{}; // g++ 13 fears a negative N
            for (int i = 0; i <= shear.nMoments; ++i)
            {
                sum[i] = left.moment(i) + right.moment(i);
                jump[i] = right.moment(i) - left.moment(i);
            }
            const auto a = [&](const int i) { return perDepth * sum[i]; };
            const auto dq = [&](const int i) { return jump[i]; };

            const Real gh = halfG * hSum;
            const Vec2<Real> u = a(0);
            const Real s = waveSpeed(shear, gh, u, a, n);

            // As a flux, which conserves volume to round-off on any mesh
            const Real discharge = dot(sum[0], n) - s * dEta;

            const auto leftRates = owner(rates);
            const auto rightRates = neighbour(rates);

            principalRows(
                shear,
                gh,
                u,
                a,
                n,
                dh,
                dEta,
                dq,
                [&](const int i, const Vec2<Real>& row)
                {
                    const Vec2<Real> diffusion = s * dq(i);
                    leftRates.addVector(momentIndex(i), diffusion - row);
                    rightRates.addVector(momentIndex(i), -(diffusion + row));
                });

            leftRates.add(depthIndex, -discharge);
            rightRates.add(depthIndex, discharge);
            owner(speeds).add(0, s);
            neighbour(speeds).add(0, s);
            geometry.record(flow, discharge);
        },
        state,
        rates);
}

} // namespace swm

#endif
