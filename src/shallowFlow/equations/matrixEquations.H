// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations in fvMatrix form, for cases with sources, constraints or
// horizontal viscosity. Each stands in a file of its own beside this one.
// Friction follows them, column by column, in the kernels.

#ifndef swm_matrixEquations_H
#define swm_matrixEquations_H

#include "shallowFlow/fields/flowFields.H"

namespace Foam
{

namespace compat
{
class sources;
}

class matrixEquations
{
public:
    //- Null if no term needs a matrix, unless always is set
    static std::unique_ptr<matrixEquations> New(
        const areaMesh& area,
        flowFields& fields,
        swm::flowState& flow,
        scalar horizontalViscosity,
        bool always);

    ~matrixEquations();

    //- Tells the flow what the sources would add at the start of the step
    void expectSources();

    //- The greatest square of a Courant rate that the sources would give to
    //  water at rest in a step, on this rank
    scalar courantRateSqr(scalar deltaT);

    //- Takes the fields to the new time, and clears the flow's rates
    void solve();

    //- Applies the constraints to the fields again, after friction
    void constrain();

private:
    matrixEquations(
        const areaMesh& area,
        flowFields& fields,
        swm::flowState& flow,
        scalar horizontalViscosity,
        std::unique_ptr<compat::sources> sources);

    //- Adds what hEqn's sources gave to the flow's account. Returns the
    //  drainage: the depth that sinks took in unit time, with its momentum; and
    //  a little in dry cells, whose equations would have no diagonal.
    tmp<volScalarField::Internal> settleSources();

    const areaMesh& area_;
    flowFields& fields_;
    swm::flowState& flow_;
    scalar horizontalViscosity_;
    std::unique_ptr<compat::sources> sources_;

    //- See edgeMesh; empty if there are no sources
    std::vector<double> crossingRates_;
};

} // namespace Foam

#endif
