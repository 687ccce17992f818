// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/sources.H"
#include "solver/equations/matrixEquations.H"

std::unique_ptr<Foam::flowEquations> Foam::flowEquations::New(
    const areaMesh& area,
    fieldSync& sync,
    swm::flowState& flow,
    const scalar horizontalViscosity,
    const bool always)
{
    const fvMesh& mesh = sync.fields().h().mesh();
    auto sources = std::make_unique<compat::sources>(mesh);

    if (matrixEquations::areEdited())
    {
        Info << "hEqn.H, UmEqn.H, momentEqn.H or tracerEqn.H has been edited, "
                "so the "
                "equations are solved as they are written."
             << endl;
    }
    else if (sources->empty() && horizontalViscosity == 0 && !always)
    {
        return std::make_unique<flowEquations>();
    }

    return std::make_unique<matrixEquations>(
        area, sync, flow, horizontalViscosity, std::move(sources), always);
}


void Foam::flowEquations::solveTracer(
    volScalarField& c, const tracerTerms& terms)
{
    const scalar deltaT = c.time().deltaTValue();
    const scalar kept = std::exp(-terms.decay * deltaT);

    scalarField& values = c.primitiveFieldRef();
    forAll(values, celli)
    {
        const scalar filled = terms.filled[celli];
        const scalar carried = terms.carried[celli];
        const scalar gained = deltaT * terms.load[celli]
            - (filled - terms.moved[celli]) * carried;
        values[celli] = kept * (carried + gained / max(filled, swm::dryDepth));
    }
}
