// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations in fvMatrix form, for cases with sources, constraints or
// a stiff horizontal viscosity. Each stands in a file of its own beside this
// one. Friction follows them, column by column, in the kernels.

#ifndef swm_matrixEquations_H
#define swm_matrixEquations_H

#include "solver/equations/flowEquations.H"
#include "solver/equations/implicitMixing.H"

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
        std::unique_ptr<compat::sources> sources,
        bool always = true);

    ~matrixEquations() override;

    //- Whether they differ from those that the update in place stands for
    static bool areEdited();

    swm::transportScheme::update update() const override
    {
        return isActive() ? swm::transportScheme::update::byCaller
                          : swm::transportScheme::update::inPlace;
    }

    std::string method() const override
    {
        return isAlways_ ? "through fvMatrix" : "in place";
    }

    bool hasStockSources() const override;

    bool isAlwaysMatrix() const override { return isAlways_; }
    void leaveViscosity(bool isLeft) override;
    void beginStep() override;

    scalar courantRateSqr(scalar deltaT) override;

    void expectSources() override;

    void solve() override;

    void constrain() override;

    void solveTracer(volScalarField& c, const tracerTerms& terms) override;

private:
    //- In the present step
    bool isActive() const { return isAlways_ || isViscous_; }

    //- Refuses a case that fvMatrix cannot take
    void requireMatrices() const;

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
    implicitMixing mixing_;
    bool isAlways_;

    //- Whether the viscosity is in the matrices, and whether the log has said so
    bool isViscous_ = false;
    bool hasTold_ = false;

    //- See edgeMesh; empty if there are no sources
    std::vector<double> crossingRates_;
};

} // namespace Foam

#endif
