// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweep that gives the MUSCL scheme its time step. A cell's Courant number
// is deltaT sum(s length)/(2 area) over its edges, with s = |un| + c.

#ifndef swm_waveSpeeds_H
#define swm_waveSpeeds_H

#include "kernels/sweeps/linearState.H"
#include "moments/principalPart.H"

namespace swm
{

//- Adds s*length/2 to the sums of both cells, with the greater of their speeds.
//
//  A film that no roughness holds back gains more speed in a step than its
//  waves have. So there the fall to the next cell counts as a depth.
template<class Real, class Shear>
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

            const auto left = owner(conserved);
            const auto right = neighbour(conserved);
            const Real fall = slides ? (left.depth() - right.depth())
                    + (owner(bed).get() - neighbour(bed).get())
                                     : Real{};
            const Real s = 0.5 * geometry.get(musclWork::edgeLength)
                * max(speed(left, fall), speed(right, -fall));
            owner(sums).add(0, s);
            neighbour(sums).add(0, s);
        },
        conserved,
        reading(flow.rates),
        reading(work.limits));
}

} // namespace swm

#endif
