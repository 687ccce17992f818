// SPDX-License-Identifier: GPL-3.0-or-later
//
// The equations of hEqn.H, UmEqn.H, momentEqn.H and tracerEqn.H, as they stand
// when no term needs a matrix. The scheme then makes the flow's update in
// place, so there is little to do here. matrixEquations solves them as they are
// written.

#ifndef swm_flowEquations_H
#define swm_flowEquations_H

#include "core/schemes/transportScheme.H"
#include "solver/equations/fieldSync.H"

namespace Foam
{

//- What a step does to the mean or a moment of a tracer, in each cell
struct tracerTerms
{
    //- The depth and the value, once the water has carried it
    const std::vector<double>& moved;
    const std::vector<double>& carried;

    //- The depth with all that sources bring, before sinks take any
    const scalarField& filled;

    //- What they add to the depth times the value in unit time
    const scalarField& load;

    scalar decay;
};


class flowEquations
{
public:
    //- With matrices if a term may need one, if always is set, or if the
    //  equations' files have been edited
    static std::unique_ptr<flowEquations> New(
        const areaMesh& area,
        fieldSync& sync,
        swm::flowState& flow,
        scalar horizontalViscosity,
        bool always);

    virtual ~flowEquations() = default;

    virtual swm::transportScheme::update update() const
    {
        return swm::transportScheme::update::inPlace;
    }

    //- For the log
    virtual std::string method() const { return "in place"; }

    //- Whether OpenFOAM's sources or constraints act on them
    virtual bool hasStockSources() const { return false; }

    //- Whether every step goes through matrices, and not only those in which the
    //  horizontal viscosity is too stiff for the scheme
    virtual bool isAlwaysMatrix() const { return false; }

    //- Before beginStep(): whether the scheme applies that viscosity in the step
    virtual void leaveViscosity(bool /*isLeft*/) {}

    virtual void beginStep() {}

    //- The greatest square of a Courant rate that the sources would give to
    //  water at rest in a step. All ranks call it.
    virtual scalar courantRateSqr(scalar /*deltaT*/) { return 0; }

    //- Adds what the sources would at the start of the step to what the flow
    //  expects
    virtual void expectSources() {}

    //- Takes the flow to the new time, but for friction
    virtual void solve() {}

    //- Applies the constraints again, after friction
    virtual void constrain() {}

    //- Takes a tracer to the new time, as tracerEqn.H would
    virtual void solveTracer(volScalarField& c, const tracerTerms& terms);
};

} // namespace Foam

#endif
