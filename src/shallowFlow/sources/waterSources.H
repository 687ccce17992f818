// SPDX-License-Identifier: GPL-3.0-or-later
//
// Rain, sinks and the earth's rotation, from constant/swmProperties:
//
//     sources
//     {
//         storm   { type rain; rate 1.4e-5; }
//         drain   { type sink; discharge 2; box (0 0 0) (5 5 0); }
//         earth   { type Coriolis; latitude 52; }
//     }
//
// The kernels apply them, with no fvMatrix.

#ifndef swm_waterSources_H
#define swm_waterSources_H

#include "kernels/flowState.H"
#include "shallowFlow/fields/fieldFiles.H"
#include "shallowFlow/input/timeSeries.H"
#include "shallowFlow/mesh/areaMesh.H"

#include <map>

namespace Foam
{

class waterSources
{
public:
    waterSources(
        const entries& properties,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow);

    //- Sets the flow's inflow to its mean over a step
    void update(scalar start, scalar end);

    //- The greatest square of the Courant rate that the water of a step would
    //  have on dry land
    scalar courantRateSqr(scalar start, scalar end) const;

private:
    struct source
    {
        timeSeries strength;

        //- Each slot, and its inflow at unit strength
        std::vector<std::pair<int, scalar>> shares;

        scalar lastStrength;

        //- What a second at unit strength adds to that square, on any rank
        scalar rateSqr;
    };

    void addCoriolis(const entries& in);

    void addWater(
        const entries& in,
        scalar sign,
        const fvMesh& mesh,
        const areaMesh& area);

    swm::flowState& flow_;
    std::vector<source> sources_;
    std::map<word, std::unique_ptr<volScalarField>> weights_;
};

} // namespace Foam

#endif
