// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/equations/matrixEquations.H"
#include "compat/sources.H"
#include "solver/control/lookAhead.H"
#include "solver/equations/linearSolver.H"
#include "solver/equations/transportTerms.H"
#include "cases/entries/entries.H"
#include "fvmDdt.H"
#include "fvmSup.H"

namespace Foam
{
namespace
{

template<class Type>
void solveConstrained(fvMatrix<Type>& equation, compat::sources& sources)
{
    sources.constrain(equation);
    solveQuietly(
        equation,
        solverSettings(
            equation.psi().mesh(),
            equation.psi().name(),
            "solver PBiCGStab; preconditioner diagonal; tolerance 1e-12; "
            "relTol 0;"));
}

} // namespace
} // namespace Foam


Foam::matrixEquations::matrixEquations(
    const areaMesh& area,
    fieldSync& sync,
    swm::flowState& flow,
    const scalar horizontalViscosity,
    std::unique_ptr<compat::sources> sources,
    const bool always) :
    area_(area),
    sync_(sync),
    fields_(sync.fields()),
    flow_(flow),
    horizontalViscosity_(horizontalViscosity),
    sources_(std::move(sources)),
    mixing_(fields_.h(), area),
    isAlways_(always || areEdited() || !sources_->empty())
{
    if (isAlways_)
    {
        requireMatrices();
    }
    if (!sources_->empty())
    {
        crossingRates_ = area.crossingRates();
        flow.enableExpectedSources();
    }
}


Foam::matrixEquations::~matrixEquations() = default;


void Foam::matrixEquations::requireMatrices() const
{
    // The transport terms are made for a step from one time level to the next
    entries(compat::schemes(fields_.h().mesh()))
        .sub("ddtSchemes", "default Euler;")
        .choice("default", {"Euler"});

    if (!area_.isAligned())
    {
        refuse(
            "constant/polyMesh",
            "sources and a stiff horizontal viscosity need empty directions "
            "along the "
            "coordinate axes. Turn the mesh and g with transformPoints.");
    }
}


void Foam::matrixEquations::leaveViscosity(const bool isLeft)
{
    isViscous_ = !isLeft && horizontalViscosity_ > 0;
    if (isViscous_ && !std::exchange(hasTold_, true))
    {
        requireMatrices();
        Info << "The scheme cannot take horizontalViscosity in steps as long "
                "as that at time "
             << fields_.h().time().value()
             << ", so those go through fvMatrix, which is slower." << endl;
    }
}


void Foam::matrixEquations::beginStep()
{
    if (isActive())
    {
        sync_.updateFields();
    }
}


bool Foam::matrixEquations::areEdited()
{
    // Change it only once the update in place has been changed to match. The
    // file checksum beside this one says how it is taken.
    constexpr unsigned long checksumInPlace = 3802718010;

    return SWM_EQUATIONS_CHECKSUM != checksumInPlace;
}


bool Foam::matrixEquations::hasStockSources() const
{
    return !sources_->empty();
}


void Foam::matrixEquations::expectSources()
{
    sources_->update();
    if (sources_->empty())
    {
        return;
    }

    swm::blockField& expected = flow_.expectedSources;
    volScalarField& h = fields_.h();
    const scalarField water(((*sources_)(h)&h)().primitiveField());
    forAll(water, celli)
    {
        expected(flow_.layout.slot(celli), swm::depthIndex) += water[celli];
    }

    for (label i = 0; i <= fields_.nMoments(); ++i)
    {
        volVectorField& a = fields_.moment(i);
        const vectorField force(((*sources_)(h, a) & a)().primitiveField());
        forAll(force, celli)
        {
            expected.addVector(
                flow_.layout.slot(celli),
                swm::momentIndex(i),
                area_.toPlane(
                    force[celli] + min(water[celli], 0.0) * a[celli]));
        }
    }
}


Foam::scalar Foam::matrixEquations::courantRateSqr(const scalar deltaT)
{
    if (sources_->empty())
    {
        return 0;
    }

    volScalarField& h = fields_.h();
    volVectorField& Um = fields_.moment(0);
    const auto measure = [&]
    {
        const scalarField water(((*sources_)(h)&h)().primitiveField());
        const vectorField force(((*sources_)(h, Um) & Um)().primitiveField());

        scalar greatest = 0;
        forAll(water, celli)
        {
            // A force against the flow may be a stiff drag, and adds no speed
            const bool drives =
                h[celli] > swm::dryDepth && (force[celli] & Um[celli]) >= 0;
            const scalar gain = drives ? deltaT * mag(force[celli])
                    / max(h[celli], swm::leastSteppedDepth)
                                       : 0;
            greatest =
                max(greatest,
                    sqr(crossingRates_[celli])
                        * (flow_.parameters.g * deltaT * max(water[celli], 0.0)
                           + sqr(gain)));
        }
        return greatest;
    };
    return returnReduce(
        greatestAhead(h.time(), deltaT, measure), maxOp<scalar>());
}


Foam::tmp<Foam::volScalarField::Internal> Foam::matrixEquations::settleSources()
{
    const volScalarField& h = fields_.h();
    const scalar deltaT = h.time().deltaTValue();

    tmp<volScalarField::Internal> drainage(new volScalarField::Internal(
        fieldFile(h.mesh(), "drainage", IOobject::NO_WRITE, false),
        h.mesh(),
        dimensionedScalar("zero", dimLength / dimTime, 0)));
    forAll(h, celli)
    {
        const scalar moved = flow_.depth(celli)
            + deltaT * flow_.rates(flow_.layout.slot(celli), swm::depthIndex)
                / area_.areas[celli];
        flow_.addedVolume += (h[celli] - moved) * area_.areas[celli];
        drainage.ref()[celli] =
            (max(moved - h[celli], 0.0) + max(swm::dryDepth - h[celli], 0.0))
            / deltaT;
    }
    return drainage;
}


void Foam::matrixEquations::solve()
{
    if (!isActive())
    {
        return;
    }

    volScalarField& h = fields_.h();
    volVectorField& Um = fields_.moment(0);
    compat::sources& sources = *sources_;

    const transportTerms transport(h.mesh(), area_, flow_);

    const auto horizontalMixing = [&](const volVectorField& a)
    {
        return isViscous_ ? mixing_.stress(horizontalViscosity_, a)
                          : tmp<fvVectorMatrix>(new fvVectorMatrix(
                              a, dimVolume * sqr(a.dimensions())));
    };


#include "solver/equations/hEqn.H"

    const tmp<volScalarField::Internal> taken = settleSources();
    const volScalarField::Internal& drainage = taken();


#include "solver/equations/UmEqn.H"
#include "solver/equations/momentEqn.H"

    flow_.rates.setZero();
    sync_.updateState();
}


void Foam::matrixEquations::constrain()
{
    if (!isAlways_)
    {
        return;
    }

    sync_.updateFields();
    for (label i = 0; i <= fields_.nMoments(); ++i)
    {
        sources_->correct(fields_.moment(i));
    }
    sync_.updateState();
}


void Foam::matrixEquations::solveTracer(
    volScalarField& c, const tracerTerms& terms)
{
    if (!isAlways_)
    {
        flowEquations::solveTracer(c, terms);
        return;
    }

    const volScalarField& h = fields_.h();
    compat::sources& sources = *sources_;
    const scalar deltaT = h.time().deltaTValue();

    const auto term = [&](const dimensionSet& of, const auto& valueOf)
    {
        tmp<volScalarField::Internal> values(new volScalarField::Internal(
            fieldFile(h.mesh(), "term", IOobject::NO_WRITE, false),
            h.mesh(),
            dimensionedScalar("zero", of * dimLength / dimTime, 0)));
        forAll(h, celli)
        {
            values.ref()[celli] = valueOf(celli) / deltaT;
        }
        return values;
    };

    // A dry cell counts as barely wet, or its equation would have no diagonal
    const auto filled = [&](const label celli)
    { return max(terms.filled[celli], swm::dryDepth); };
    const scalarField& oldDepth = h.oldTime();
    const scalarField& old = c.oldTime();

    const auto transport = term(
        c.dimensions(),
        [&](const label celli)
        {
            return oldDepth[celli] * old[celli]
                - (terms.moved[celli] + (filled(celli) - terms.filled[celli]))
                * terms.carried[celli];
        });
    const auto load = term(
        c.dimensions(),
        [&](const label celli) { return deltaT * terms.load[celli]; });
    const auto drainage = term(
        dimless, [&](const label celli) { return filled(celli) - h[celli]; });
    const auto decay = term(
        dimless,
        [&](const label celli) {
            return std::expm1(min(terms.decay * deltaT, 100.0)) * filled(celli);
        });

#include "solver/equations/tracerEqn.H"
}
