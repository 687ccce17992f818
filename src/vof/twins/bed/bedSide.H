// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stretch of the twin's rim that belongs to one patch of the VOF mesh.

#ifndef swm_bedSide_H
#define swm_bedSide_H

#include "files/meshes/prismMesh.H"
#include "label.H"
#include "scalar.H"

#include <optional>

namespace Foam
{

//- What a patch does to the water. Of those that stand one above the other, the
//  one that comes last here counts.
enum class patchRole
{
    closed,

    //- The flow decides what passes
    open,

    //- It brings or takes water, or makes waves
    driven
};


struct bedSide
{
    //- In the VOF mesh; negative where no patch stands on the rim
    label patchi;

    //- In the order of the area mesh's faces
    std::vector<swm::polygonEdge> edges;

    //- The patch's faces over each edge, from the bed up, by their index in it
    std::vector<std::vector<label>> faces;

    scalar length = 0;

    //- The patch's mean lower and upper levels, where it is closed off there
    std::optional<scalar> sill;
    std::optional<scalar> soffit;
};

} // namespace Foam

#endif
