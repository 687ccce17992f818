// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations in fvMatrix form, for cases with sources, constraints or
// horizontal viscosity. Each stands in a file of its own beside this one.
// Friction follows them, column by column, in the kernels.

#ifndef swm_matrixEquations_H
#define swm_matrixEquations_H

#include "solver/equations/flowEquations.H"

namespace Foam
{

namespace compat
{
class sources;
}

class matrixEquations : public flowEquations
{
public:
    matrixEquations(
        const areaMesh& area,
        fieldSync& sync,
        swm::flowState& flow,
        scalar horizontalViscosity,
        std::unique_ptr<compat::sources> sources);

    ~matrixEquations() override;

    //- Whether they differ from those that the update in place stands for
    static bool areEdited();

    swm::transportScheme::update update() const override
    {
        return swm::transportScheme::update::byCaller;
    }

    std::string method() const override { return "through fvMatrix"; }

    bool hasStockSources() const override;

    void beginStep() override { sync_.updateFields(); }

    scalar courantRateSqr(scalar deltaT) override;

    void expectSources() override;

    void solve() override;

    void constrain() override;

    void solveTracer(volScalarField& c, const tracerTerms& terms) override;

private:
    //- Adds what hEqn's sources gave to the flow's account. Returns the
    //  drainage: the depth that sinks took in unit time, with its momentum; and
    //  a little in dry cells, whose equations would have no diagonal.
    tmp<volScalarField::Internal> settleSources();

    const areaMesh& area_;
    fieldSync& sync_;
    flowFields& fields_;
    swm::flowState& flow_;
    scalar horizontalViscosity_;
    std::unique_ptr<compat::sources> sources_;

    //- See edgeMesh; empty if there are no sources
    std::vector<double> crossingRates_;
};

} // namespace Foam

#endif
