// SPDX-License-Identifier: GPL-3.0-or-later
//
// The field phi: the discharge through each face in the last step [m3/s], just
// as it changed the depths. Before the first step it is estimated from the
// cells.
//
// It is there at the start, when function objects are made, and stays only if
// something of OpenFOAM's could ask for it.

#ifndef swm_faceFlux_H
#define swm_faceFlux_H

#include "cases/area/areaMesh.H"
#include "core/sweeps/flowState.H"
#include "surfaceFieldsFwd.H"

#include <memory>

namespace Foam
{

class fvMesh;

class faceFlux
{
public:
    faceFlux(const fvMesh& mesh, const areaMesh& area, swm::flowState& flow);

    ~faceFlux();

    //- For inletOutlet and its kin, which need it on their patches alone
    void keepForPatches() { isForPatches_ = true; }

    //- Sets a patch from the cells beside it as they are now, which a restart
    //  can repeat
    void estimateOn(label patchi);

    //- Has the scheme record its discharges in any case
    void keepRecording() { isRecording_ = true; }

    //- Takes the discharges that the scheme has just found, if they are wanted
    void takeStep(bool isWanted);

    //- Puts them back on the patches, after any estimates
    void showStep();

private:
    void create();

    const fvMesh& mesh_;
    const areaMesh& area_;
    swm::flowState& flow_;
    std::unique_ptr<surfaceScalarField> phi_;
    bool isForPatches_ = false;
    bool isRecording_ = false;

    //- Through each boundary edge; empty unless the last step was taken
    std::vector<scalar> outflows_;
};

} // namespace Foam

#endif
