// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves for the non-hydrostatic pressure with OpenFOAM's linear solvers, under
// the name pNH in fvSolution, and applies its forces to the flow.
//
// A step solves once, at its middle; the way there uses the last solution. Each
// written time solves afresh, so that a restart needs nothing but the flow.

#ifndef swm_nonHydrostatic_H
#define swm_nonHydrostatic_H

#include "dispersion/greenNaghdi.H"
#include "shallowFlow/boundaries/patchGhosts.H"
#include "shallowFlow/pressure/coupledHalo.H"

namespace Foam
{

class nonHydrostatic
{
public:
    nonHydrostatic(
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow,
        patchGhosts& ghosts);

    //- Solves from nothing for the flow as it is, and sets the field pNH
    void startAfresh();

    //- Adds the last forces to what the flow expects
    void expectForces();

    //- Solves for the middle of the step, and adds the forces to the rates
    void addForces(const swm::transportScheme& scheme);

private:
    void solve();

    void addTo(swm::blockField& field, bool timesArea) const;

    const fvMesh& mesh_;
    const areaMesh& area_;
    swm::flowState& flow_;
    coupledHalo halo_;
    swm::greenNaghdi equation_;

    //- What the linear system solves for
    volScalarField scaled_;

    //- The mean over the depth, over the density; written only
    volScalarField written_;
};

} // namespace Foam

#endif
