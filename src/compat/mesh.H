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

//- Whether something may be holding on to the geometry of the faces
inline bool hasGeometry(const fvMesh& mesh)
{
#ifdef OPENFOAM_ORG
    // It does not tell. But foamRun, unlike readMesh(), leaves it in place.
    return mesh.foundObject<regIOobject>("solver");
#else
    return mesh.hasFaceAreas();
#endif
}

//- Frees the geometry of all faces, 200 bytes a cell, which OpenFOAM works out
//  for the sake of any. Ranks would have to ask for it again together, so they
//  keep it.
inline void freeGeometry(const fvMesh& mesh)
{
    if (!Pstream::parRun())
    {
        const_cast<fvMesh&>(mesh).clearOut();
    }
}

inline std::unique_ptr<fvMesh> readMesh(const Time& runTime)
{
    auto mesh = std::make_unique<fvMesh>(IOobject(
        fvMesh::defaultRegion,
        timeName(runTime),
        runTime,
        IOobject::MUST_READ));
    freeGeometry(*mesh);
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
