// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves a symmetricSystem as an fvMatrix, with the settings for pNH in
// fvSolution.

#ifndef swm_fvSystemSolver_H
#define swm_fvSystemSolver_H

#include "core/pressure/symmetricSystem.H"
#include "solver/equations/linearSolver.H"
#include "cases/fields/fieldFiles.H"
#include "cases/area/areaMesh.H"

namespace Foam
{

class fvSystemSolver
{
public:
    static constexpr const char* fieldName = "pNH";

    fvSystemSolver(const fvMesh& mesh, const areaMesh& area) :
        area_(area),
        unknown_(
            fieldFile(mesh, fieldName, IOobject::NO_WRITE, false),
            mesh,
            dimensionedScalar("zero", dimless, 0),
            "zeroGradient")
    {
    }

    void operator()(const swm::symmetricSystem& system, std::vector<double>& x)
    {
        const fvMesh& mesh = unknown_.mesh();
        const label nCells = area_.nCells();

        fvScalarMatrix equation(unknown_, dimless);
        std::copy_n(system.diagonal.begin(), nCells, equation.diag().begin());
        std::copy_n(system.source.begin(), nCells, equation.source().begin());
        std::copy_n(
            system.offDiagonal.begin(),
            mesh.nInternalFaces(),
            equation.upper().begin());
        forAll(mesh.boundary(), patchi)
        {
            const label first =
                mesh.nInternalFaces() + area_.patchStart(patchi);
            scalarField& coefficients = equation.boundaryCoeffs()[patchi];
            forAll(coefficients, e)
            {
                coefficients[e] = -system.offDiagonal[first + e];
            }
        }

        scalarField& values = unknown_.primitiveFieldRef();
        std::copy_n(x.begin(), nCells, values.begin());
        dictionary settings = solverSettings(
            mesh,
            fieldName,
            "solver PCG; preconditioner DIC; tolerance 1e-7; relTol 0;");

        // The user's relTol is for all passes of an outer iteration together
        const scalar relTol = compat::getOrDefault(settings, "relTol", 0.0);
        if (system.pass != swm::symmetricSystem::whole)
        {
            settings.set("relTol", max(relTol, 0.1));
        }
        if (system.pass > 0)
        {
            settings.set("minIter", 0);
            settings.set(
                "tolerance",
                max(compat::getOrDefault(settings, "tolerance", 1e-6),
                    relTol * firstResidual_));
        }

        const auto outcome = solveQuietly(equation, settings);
        const scalar residual = outcome.initialResidual();
        firstResidual_ = system.pass > 0 ? firstResidual_ : residual;
        hasConverged_ = outcome.converged() || outcome.finalResidual() == 0;
        std::copy_n(values.begin(), nCells, x.begin());
    }

    //- In the last solution
    bool hasConverged() const { return hasConverged_; }

private:
    const areaMesh& area_;
    volScalarField unknown_;
    scalar firstResidual_ = 0;
    bool hasConverged_ = true;
};

} // namespace Foam

#endif
