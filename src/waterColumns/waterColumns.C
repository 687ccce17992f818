// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/waterColumns.H"

bool Foam::waterColumns::isShallow(const fvMesh& mesh)
{
    return compat::dictionaryExists(
        IOobject("swmProperties", mesh.time().constant(), mesh));
}


Foam::scalarField Foam::waterColumns::sumOverOpenPatches(
    const fvMesh& mesh, const std::function<vector(label)>& fluxOfCell)
{
    scalarField sums(mesh.boundary().size(), 0);
    for (const polyPatch& patch : compat::patches(mesh))
    {
        const bool isOpen =
            patch.type() != "wall" && !compat::isConstraint(patch);
        for (label facei = patch.start();
             isOpen && facei < patch.start() + patch.size();
             ++facei)
        {
            sums[patch.index()] +=
                fluxOfCell(mesh.faceOwner()[facei]) & areaVector(mesh, facei);
        }
    }
    return sums;
}
