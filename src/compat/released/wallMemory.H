// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stress that wallClosure unsteady adds: see core/model/wallLayer.H. The
// fields wallLayer1 to wallLayer8 hold its memory.

#ifndef swm_wallMemory_H
#define swm_wallMemory_H

#include "core/model/wallLayer.H"
#include "solver/sources/flowSource.H"
#include "core/schemes/transportScheme.H"

namespace Foam
{

class wallMemory : public flowSource
{
public:
    //- Null, with a warning, over a bed that has no laminar boundary layer
    static std::unique_ptr<flowSource> New(
        const fvMesh& mesh,
        const areaMesh& area,
        const swm::flowState& flow,
        const swm::transportScheme& scheme);

    //- Without its files, the layer is as developed as the moments say
    wallMemory(
        const fvMesh& mesh,
        const areaMesh& area,
        const swm::flowState& flow,
        const swm::transportScheme& scheme);

    void addForces(swm::flowState& flow) override;

private:
    const Time& runTime_;
    const areaMesh& area_;
    const swm::transportScheme& scheme_;
    swm::wallLayer layer_;
    std::vector<std::unique_ptr<volVectorField>> fields_;
};

} // namespace Foam

#endif
