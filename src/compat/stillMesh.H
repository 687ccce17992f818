// SPDX-License-Identifier: GPL-3.0-or-later
//
// A mesh that is only looked at, alike on openfoam.org and openfoam.com.

#ifndef swm_compat_stillMesh_H
#define swm_compat_stillMesh_H

#include "compat/mesh.H"

namespace Foam::compat
{

//- Without whatever constant/dynamicMeshDict would move or refine it with
inline std::unique_ptr<fvMesh> readStillMesh(const Time& runTime)
{
#ifdef OPENFOAM_ORG
    auto mesh = std::make_unique<fvMesh>(
        IOobject(
            fvMesh::defaultRegion,
            timeName(runTime),
            runTime,
            IOobject::MUST_READ),
        false);
    mesh->postConstruct(false, true, fvMesh::stitchType::none);
    return mesh;
#else
    return readMesh(runTime);
#endif
}

} // namespace Foam::compat

#endif
