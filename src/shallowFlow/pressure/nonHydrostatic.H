// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves for the non-hydrostatic pressure, and applies its forces to the flow.
//
// A step solves once, at its middle; the way there uses the last solution. Each
// written time solves afresh, so that a restart needs nothing but the flow.

#ifndef swm_nonHydrostatic_H
#define swm_nonHydrostatic_H

#include "dispersion/greenNaghdi.H"
#include "shallowFlow/boundaries/patchGhosts.H"
#include "shallowFlow/pressure/coupledHalo.H"
#include "shallowFlow/pressure/fvSystemSolver.H"
#include "shallowFlow/pressure/orbitFields.H"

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

    // Put the waves' own motion into the moments between steps, and take it
    // out for the next. Each returns whether it changed the flow.
    bool showOrbits();
    bool hideOrbits() { return orbits_.takeFromFlow(); }

private:
    //- From the half step, or without one from the flow as it is
    void readWater(const swm::blockField* middle = nullptr);

    void addTo(swm::blockField& field, bool timesArea) const;

    const areaMesh& area_;
    swm::flowState& flow_;
    coupledHalo halo_;
    swm::waveState water_;
    swm::breaking breaking_;
    swm::greenNaghdi equation_;
    fvSystemSolver solver_;
    orbitFields orbits_;

    //- The mean over the depth, over the density; written only
    volScalarField written_;
};

} // namespace Foam

#endif
