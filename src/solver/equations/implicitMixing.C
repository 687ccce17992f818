// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/equations/implicitMixing.H"
#include "cases/fields/fieldFiles.H"
#include "core/model/flowParameters.H"
#include "solver/equations/linearSolver.H"
#include "laplacianScheme.H"
#include "surfaceFields.H"

Foam::implicitMixing::implicitMixing(
    const volScalarField& h, const areaMesh& area) :
    h_(h), area_(area)
{
    for (int i = 0; i < int(area.edges.size()); ++i)
    {
        if (area.edges[i].isClosed())
        {
            closedEdges_.push_back(i);
        }
    }
}


template<class Field>
auto Foam::implicitMixing::laplacian(
    const scalar coefficient,
    const Field& field,
    const bool crossesPatches) const
{
    const fvMesh& mesh = h_.mesh();
    surfaceScalarField gamma(
        fieldFile(mesh, "gamma", IOobject::NO_WRITE, false),
        mesh,
        dimensionedScalar("zero", dimVolume / dimTime, 0));
    const auto between = [&](const int edge, const scalar a, const scalar b)
    {
        const bool isOpen = min(a, b) > swm::dryDepth
            && !std::binary_search(
                                closedEdges_.begin(), closedEdges_.end(), edge);
        return isOpen ? coefficient * min(a, b) : 0;
    };

    forAll(gamma, facei)
    {
        gamma[facei] = between(
            facei, h_[mesh.owner()[facei]], h_[mesh.neighbour()[facei]]);
    }
    forAll(mesh.boundary(), patchi)
    {
        const fvPatchScalarField& side = h_.boundaryField()[patchi];
        if (side.coupled() || crossesPatches)
        {
            const scalarField inside(side.patchInternalField());
            const scalarField outside(
                side.coupled() ? side.patchNeighbourField()() : inside);
            forAll(inside, e)
            {
                gamma.boundaryFieldRef()[patchi][e] = between(
                    mesh.nInternalFaces() + area_.patchStart(patchi) + e,
                    inside[e],
                    outside[e]);
            }
        }
    }

    // A correction would take its slopes across dams
    IStringStream scheme("Gauss linear uncorrected");
    return fv::laplacianScheme<typename Field::value_type, scalar>::New(
               mesh, scheme)
        .ref()
        .fvmLaplacian(gamma, field);
}


Foam::tmp<Foam::fvVectorMatrix> Foam::implicitMixing::stress(
    const scalar nu, const volVectorField& a) const
{
    return laplacian(nu, a, true);
}


void Foam::implicitMixing::diffuse(
    const scalar diffusivity, volScalarField& c) const
{
    c.correctBoundaryConditions();
    fvScalarMatrix equation(-laplacian(diffusivity, c, false));

    const scalarField storage(
        max(h_.primitiveField(), swm::dryDepth) * c.mesh().cellVolumes()
        / c.time().deltaTValue());
    equation.diag() += storage;
    equation.source() += storage * c.primitiveField();
    solveQuietly(
        equation,
        dictionary(IStringStream("solver PCG; preconditioner DIC; tolerance "
                                 "1e-16; relTol 1e-13;")()));
}
