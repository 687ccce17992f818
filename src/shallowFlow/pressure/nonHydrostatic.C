// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/pressure/nonHydrostatic.H"
#include "shallowFlow/equations/linearSolver.H"

namespace Foam
{
namespace
{

const char* const fieldName = "pNH";

std::vector<double> bedLevels(const swm::flowState& flow)
{
    std::vector<double> bed(flow.layout.nCells());
    for (int cell = 0; cell < flow.layout.nCells() && !flow.bed.empty(); ++cell)
    {
        bed[cell] = flow.bed(flow.layout.slot(cell));
    }
    return bed;
}

} // namespace
} // namespace Foam


Foam::nonHydrostatic::nonHydrostatic(
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow,
    patchGhosts& ghosts) :
    mesh_(mesh),
    area_(area),
    flow_(flow),
    halo_(mesh, area, flow.layout, ghosts.coupled()),
    equation_(
        area,
        halo_,
        bedLevels(flow),
        ghosts.cellsBesideOpenEdges(),
        flow.parameters.g),
    scaled_(
        fieldFile(mesh, fieldName, IOobject::NO_WRITE, false),
        mesh,
        dimensionedScalar("zero", dimless, 0),
        "zeroGradient"),
    written_(
        fieldFile(mesh, fieldName, IOobject::AUTO_WRITE),
        mesh,
        dimensionedScalar("zero", sqr(dimLength / dimTime), 0),
        "zeroGradient")
{
    if (flow.expectedSources.empty())
    {
        flow.expectedSources = swm::blockField(
            flow.layout.nCellBlocks(), flow.conserved.nComponents());
    }
    startAfresh();
}


void Foam::nonHydrostatic::solve()
{
    const swm::pressureSystem& system = equation_.assemble();

    fvScalarMatrix pEqn(scaled_, dimless);
    std::copy_n(system.diagonal.begin(), area_.nCells(), pEqn.diag().begin());
    std::copy_n(system.source.begin(), area_.nCells(), pEqn.source().begin());
    std::copy_n(
        system.offDiagonal.begin(),
        mesh_.nInternalFaces(),
        pEqn.upper().begin());
    forAll(mesh_.boundary(), patchi)
    {
        scalarField& coefficients = pEqn.boundaryCoeffs()[patchi];
        forAll(coefficients, e)
        {
            coefficients[e] =
                -system.offDiagonal
                     [mesh_.nInternalFaces() + area_.patchStart(patchi) + e];
        }
    }

    scalarField& guess = scaled_.primitiveFieldRef();
    forAll(guess, celli)
    {
        guess[celli] = system.scale[celli] > 0
            ? equation_.pressure(celli) / system.scale[celli]
            : 0;
        guess[celli] = mag(guess[celli]) < GREAT ? guess[celli] : 0;
    }

    solveQuietly(
        pEqn,
        solverSettings(
            mesh_,
            fieldName,
            "solver PCG; preconditioner DIC; tolerance 1e-7; relTol 0;"));
    equation_.accept(scaled_.primitiveField().cdata());
}


void Foam::nonHydrostatic::startAfresh()
{
    for (int cell = 0; cell < area_.nCells(); ++cell)
    {
        equation_.setWater(cell, flow_.depth(cell), flow_.moment(cell, 0));
    }

    equation_.forget();
    solve();

    scalarField& mean = written_.primitiveFieldRef();
    forAll(mean, celli)
    {
        mean[celli] = equation_.meanPressure(celli);
    }
    written_.correctBoundaryConditions();
}


void Foam::nonHydrostatic::addTo(
    swm::blockField& field, const bool timesArea) const
{
    const int c = swm::momentIndex(0);
    for (const int cell : flow_.layout.cellsInSlotOrder())
    {
        const int slot = flow_.layout.slot(cell);
        field.setVector(
            slot,
            c,
            field.vector(slot, c)
                + (timesArea ? 1 : 1 / area_.areas[cell])
                    * equation_.force(cell));
    }
}


void Foam::nonHydrostatic::expectForces()
{
    addTo(flow_.expectedSources, false);
}


void Foam::nonHydrostatic::addForces(const swm::transportScheme& scheme)
{
    const swm::blockField* middle = scheme.halfStep();
    for (const int cell : flow_.layout.cellsInSlotOrder())
    {
        const int slot = flow_.layout.slot(cell);
        middle ? equation_.setWater(
            cell,
            (*middle)(slot, swm::depthIndex),
            middle->vector(slot, swm::momentIndex(0)))
               : equation_.setWater(
                   cell, flow_.depth(cell), flow_.moment(cell, 0));
    }
    solve();
    addTo(flow_.rates, true);
}
