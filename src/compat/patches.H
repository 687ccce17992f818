// SPDX-License-Identifier: GPL-3.0-or-later
//
// The patches of a mesh, alike on every OpenFOAM.

#ifndef swm_compat_patches_H
#define swm_compat_patches_H

#include "polyMesh.H"

namespace Foam::compat
{

inline const polyBoundaryMesh& patches(const polyMesh& mesh)
{
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
    return mesh.boundary();
#else
    return mesh.boundaryMesh();
#endif
}

//- By its name; -1 if there is none
inline label findPatch(const polyMesh& mesh, const word& name)
{
#ifdef OPENFOAM_ORG
    return patches(mesh).findIndex(name);
#else
    return patches(mesh).findPatchID(name);
#endif
}

//- Whether its type decides its fields' conditions, as cyclic and empty do
inline bool isConstraint(const polyPatch& patch)
{
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
    return patch.constraint();
#else
    return polyPatch::constraintType(patch.type());
#endif
}

} // namespace Foam::compat

#endif
