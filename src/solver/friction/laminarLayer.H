// SPDX-License-Identifier: GPL-3.0-or-later
//
// The stress that wallClosure unsteady adds: see core/model/wallLayer.H. The
// fields wallLayer1 to wallLayer8 hold its memory.

#ifndef swm_laminarLayer_H
#define swm_laminarLayer_H

#include "solver/sources/termSource.H"

namespace Foam
{

class laminarLayer : public TermSource<swm::wallLayerTerm>
{
public:
    //- Null, with a warning, over a bed that has no laminar boundary layer
    static std::unique_ptr<flowSource> New(
        const fvMesh& mesh, const areaMesh& area, swm::flowState& flow);

    //- Without its files, the layer is as developed as the moments say
    laminarLayer(
        const fvMesh& mesh, const areaMesh& area, swm::flowState& flow);

    void updateFields() override;

private:
    const areaMesh& area_;
    std::vector<std::unique_ptr<volVectorField>> fields_;
};

} // namespace Foam

#endif
