// SPDX-License-Identifier: GPL-3.0-or-later
//
// Horizontal viscosity and diffusion as a matrix, for steps that are too long
// for the sweep to take them. As in the sweep, they pass only through water
// that touches.

#ifndef swm_implicitMixing_H
#define swm_implicitMixing_H

#include "cases/area/areaMesh.H"
#include "fvMatricesFwd.H"
#include "volFieldsFwd.H"

namespace Foam
{

class implicitMixing
{
public:
    //- The area still has its internal edges
    implicitMixing(const volScalarField& h, const areaMesh& area);

    //- div(nu h grad(a)), with a's own conditions on the patches
    tmp<fvVectorMatrix> stress(scalar nu, const volVectorField& a) const;

    //- Takes a tracer through a step of diffusion, of which none crosses a patch
    void diffuse(scalar diffusivity, volScalarField& c) const;

private:
    template<class Field>
    auto laplacian(
        scalar coefficient, const Field& field, bool crossesPatches) const;

    const volScalarField& h_;
    const areaMesh& area_;

    //- Of weirs, in the area mesh
    std::vector<int> closedEdges_;
};

} // namespace Foam

#endif
