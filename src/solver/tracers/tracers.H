// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that the water carries, from constant/swmProperties:
//
//     tracers { dye {} waste { diffusivity 0.01; decay 1e-5; } }
//
// They move with the water (core/tracers/tracerTransport.H), and then take up what
// sources bring (equations/tracerEqn.H).

#ifndef swm_tracers_H
#define swm_tracers_H

#include "solver/equations/flowEquations.H"
#include "solver/pressure/coupledHalo.H"
#include "solver/sources/waterSources.H"
#include "solver/tracers/tracer.H"
#include "core/tracers/tracerTransport.H"

namespace Foam
{

class tracers
{
public:
    tracers(
        const entries& properties,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow,
        faceFlux& phi,
        coupledEdges& coupled,
        const waterSources& sources);

    bool empty() const { return tracers_.empty(); }

    //- Notes the water's motion, while the flow holds the rates of the step
    void observe(const swm::transportScheme& scheme);

    //- Once the flow is at the new time
    void solve(flowEquations& equations);

    //- Before their fields are looked at. All ranks call it.
    void correctBoundaryConditions();

private:
    //- Moves one with the water, into values_
    void carry(tracer& t);

    const fvMesh& mesh_;
    const areaMesh& area_;
    swm::flowState& flow_;
    const waterSources& sources_;
    std::vector<tracer> tracers_;

    // Only if there are any
    std::optional<coupledHalo> halo_;
    std::optional<swm::tracerTransport> transport_;

    //- The mean and the moments of one
    std::vector<swm::tracerTransport::field> values_;
};

} // namespace Foam

#endif
