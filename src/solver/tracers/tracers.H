// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that the water carries, from constant/swmProperties:
//
//     tracers { dye {} waste { diffusivity 0.01; decay 1e-5; } }
//
// They are the flow's carried components, and the sweep takes them through the
// step. What it cannot follows here: OpenFOAM's sources and those of a user's,
// in equations/tracerEqn.H, and diffusion that is too stiff.

#ifndef swm_tracers_H
#define swm_tracers_H

#include "solver/equations/flowEquations.H"
#include "solver/equations/implicitMixing.H"
#include "solver/sources/waterSources.H"
#include "solver/tracers/tracer.H"

namespace swm
{
class muscl;
}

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

    //- Before a scheme is made: has solve() go through their equations
    void solveEquations();
    bool solvesEquations() const { return !flow_.carried.depths.empty(); }

    //- For a scheme that does not carry them itself
    void carryBeside(swm::ghostCells& ghosts, const swm::kernelSet& kernels);

    //- Before the transport: asks the patches what comes in
    void readPatches();

    //- After it: moves them, and applies the edge laws, unless the scheme has
    void observe(const swm::transportScheme& scheme);

    //- Says whether the scheme will apply their diffusion in the step
    void leaveDiffusion(const bool isLeft) { isDiffused_ = isLeft; }

    //- Once the flow and its fields are at the new time
    void solve(flowEquations& equations);

    //- Whether that has to look at the fields
    bool needFields() const { return !empty() && !isDiffused_ && mixing_; }

    //- Brings the cells of one's mean up to date
    void updateMean(const word& name);

    //- Brings their fields up to date. All ranks call it.
    void correctBoundaryConditions();

private:
    //- Calls visit(tracer, i, component) for each mean and moment
    template<class Visit>
    void forComponents(const Visit& visit);

    void copyToField(volScalarField& c, int component) const;
    void copyFromField(const volScalarField& c, int component, bool isMean);

    void takeSources(flowEquations& equations);
    void diffuse();

    const fvMesh& mesh_;
    const areaMesh& area_;
    swm::flowState& flow_;
    faceFlux& phi_;
    const waterSources& sources_;
    std::vector<tracer> tracers_;

    //- Only if any has a diffusivity
    std::optional<implicitMixing> mixing_;
    bool isDiffused_ = true;
    bool hasTold_ = false;

    //- See carryBeside()
    std::shared_ptr<swm::muscl> carrier_;
};

} // namespace Foam

#endif
