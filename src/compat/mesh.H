// SPDX-License-Identifier: GPL-3.0-or-later
//
// Meshes, alike on openfoam.org and openfoam.com.

#ifndef swm_compat_mesh_H
#define swm_compat_mesh_H

#include "compat/core.H"
#include "compat/patches.H"
#include "cyclicPolyPatch.H"
#include "fvMesh.H"

#include <memory>

namespace Foam::compat
{

inline std::unique_ptr<fvMesh> readMesh(const Time& runTime)
{
    auto mesh = std::make_unique<fvMesh>(IOobject(
        fvMesh::defaultRegion,
        timeName(runTime),
        runTime,
        IOobject::MUST_READ));

    // To find the empty directions, it has worked out the geometry of all
    // faces. Ranks would have to ask for it again together, so they keep it.
    if (!Pstream::parRun())
    {
        mesh->clearOut();
    }
    return mesh;
}

//- The contents of fvSchemes
inline const dictionary& schemes(const fvMesh& mesh)
{
#if defined(OPENFOAM_ORG) && OPENFOAM_ORG >= 14
    return mesh.schemes();
#elif defined(OPENFOAM_ORG)
    return mesh.schemes().dict();
#else
    return mesh.schemesDict();
#endif
}

//- The contents of fvSolution
inline const dictionary& solution(const fvMesh& mesh)
{
#ifdef OPENFOAM_ORG
    return mesh.solution();
#else
    return mesh.solutionDict();
#endif
}

//- Marks a face field as one whose sign goes with the faces' normals
template<class FaceField>
void orient([[maybe_unused]] FaceField& field)
{
#ifndef OPENFOAM_ORG
    field.setOriented();
#endif
}

inline label neighbourPatch(const cyclicPolyPatch& patch)
{
#ifdef OPENFOAM_ORG
    return patch.nbrPatch().index();
#else
    return patch.neighbPatch().index();
#endif
}

} // namespace Foam::compat

#endif
