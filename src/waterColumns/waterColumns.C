// SPDX-License-Identifier: GPL-3.0-or-later

#include "waterColumns/momentColumns.H"
#include "waterColumns/vofColumns.H"

bool Foam::waterColumns::isShallow(const fvMesh& mesh)
{
    return compat::dictionaryExists(
        IOobject("swmProperties", mesh.time().constant(), mesh));
}


Foam::scalarField Foam::waterColumns::sumOverOpenPatches(
    const fvMesh& mesh, const std::function<vector(label)>& fluxOfCell)
{
    scalarField sums(mesh.boundary().size(), 0);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const bool isOpen =
            patch.type() != "wall" && !polyPatch::constraintType(patch.type());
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


std::unique_ptr<Foam::waterColumns> Foam::waterColumns::New(
    const fvMesh& mesh, const entries& in)
{
    if (isShallow(mesh))
    {
        return std::make_unique<momentColumns>(mesh);
    }
    return std::make_unique<vofColumns>(mesh, in);
}
