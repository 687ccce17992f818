// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/shallowFlow.H"
#include "shallowFlow/control/heldTraps.H"
#include "shallowFlow/control/hyperbolicity.H"
#include "shallowFlow/input/swmSchemes.H"
#include "shallowFlow/mesh/staircases.H"
#include "shallowFlow/pressure/nonHydrostatic.H"
#include "shallowFlow/readsSolverState.H"
#include "timeControlFunctionObject.H"

namespace Foam
{

defineTypeNameAndDebug(shallowFlow, 0);

namespace
{

swm::flowState initialState(
    const areaMesh& area,
    const vector& g,
    const swmProperties& properties,
    const bedLaw& bed,
    const flowFields& fields)
{
    swm::flowParameters p;
    p.nMoments = properties.nMoments;
    p.g = -(g & area.up());
    p.gAlong = area.toPlane(g);
    p.nu = properties.nu;
    p.shear = properties.shear;
    p.closure = properties.closure;

    swm::flowState state(area, p);
    fields.copyTo(state);
    bed.apply(state);

    if (const volScalarField* zb = fields.zb())
    {
        state.bed =
            state.cellField([zb](const label celli) { return (*zb)[celli]; });
    }
    return state;
}

} // namespace
} // namespace Foam


Foam::shallowFlow::shallowFlow(
    const fvMesh& mesh, const swmProperties& properties) :
    regIOobject(IOobject(typeName, mesh.time().constant(), mesh)),
    mesh_(mesh),
    g_(readGravity(mesh.time())),
    area_(mesh, g_),
    bed_(bedLaw::New(properties, mesh)),
    fields_(mesh, area_, properties.nMoments),
    state_(initialState(area_, g_, properties, *bed_, fields_)),
    ghosts_(mesh, area_, fields_, state_),
    sources_(properties.input(), mesh, area_, state_),
    budget_(mesh, area_, state_),
    writer_(mesh.time(), properties.nMoments)
{
    const swmSchemes schemes(compat::schemes(mesh));

    // On the mesh as it is
    if (!properties.isHydrostatic)
    {
        pressure_ =
            std::make_unique<nonHydrostatic>(mesh, area_, state_, ghosts_);
    }
    if (const label nStairs =
            straightenStaircases(mesh, area_, state_, ghosts_.beyondEdges()))
    {
        Info << "Taking " << nStairs
             << " stairs in banks and walls for the slanting lines that they "
                "stand for."
             << endl;
    }

    scheme_ = swm::transportScheme::New(
        schemes.transport,
        area_,
        state_,
        ghosts_,
        swm::kernelsFor(schemes.instructionSet));
    equations_ = matrixEquations::New(
        area_,
        fields_,
        state_,
        properties.horizontalViscosity,
        schemes.alwaysMatrix);

    const label dry = state_.invalidCell(scheme_->allowsDry());
    if (dry >= 0)
    {
        refuse(
            casePath(fields_.h()),
            "the cell at ",
            area_.centre(dry),
            " is dry, and transport midpointRusanov needs water everywhere. "
            "Use transport MUSCL in system/fvSchemes.");
    }

    area_.keepOnlyBoundary();
    updateFields();

    Info << "Model " << properties.model << " with " << properties.nMoments
         << " moments, " << (pressure_ ? "non-hydrostatic, " : "") << "bed "
         << bed_->type() << ", in " << area_.nDimensions() << "D with up "
         << area_.up() << nl << "Transport " << schemes.transport << " with "
         << schemes.instructionSet << " instructions, "
         << (equations_ ? "through fvMatrix" : "in place") << endl;
    warnIfNotHyperbolic(state_, area_, mesh.time().value());
}


Foam::shallowFlow::~shallowFlow() = default;


Foam::scalar Foam::shallowFlow::volume() const
{
    return returnReduce(state_.volume(), sumOp<scalar>());
}


void Foam::shallowFlow::beginStep()
{
    writer_.finish();
    if (pressure_ && pressure_->hideOrbits())
    {
        fieldsAreCurrent_ = false;
        if (equations_)
        {
            updateFields();
        }
    }
    bed_->update(state_);
    ghosts_.update();

    const heldTraps traps;
    const scalar rate = scheme_->begin();
    courantRate_ =
        returnReduce(std::isfinite(rate) ? rate : GREAT, maxOp<scalar>());
}


Foam::scalar Foam::shallowFlow::courantRateOver(const scalar deltaT)
{
    const scalar now = mesh_.time().value();
    scalar added = sources_.courantRateSqr(now, now + deltaT);
    if (equations_)
    {
        added +=
            returnReduce(equations_->courantRateSqr(deltaT), maxOp<scalar>());
    }

    // Depths add, and so do the squares of their celerities
    return std::hypot(
        courantRate_ + ghosts_.courantGain(deltaT), std::sqrt(added));
}


void Foam::shallowFlow::solve()
{
    using update = swm::transportScheme::update;
    const scalar deltaT = mesh_.time().deltaTValue();

    sources_.update(mesh_.time().value() - deltaT, mesh_.time().value());
    state_.expectedSources.setZero();
    if (equations_)
    {
        equations_->expectSources();
    }
    if (pressure_)
    {
        pressure_->expectForces();
    }

    bool suspect = false;
    {
        const heldTraps traps;
        scheme_->transport(deltaT);
        budget_.addStep(deltaT);

        if (pressure_)
        {
            pressure_->addForces(*scheme_);
        }

        if (equations_)
        {
            equations_->solve();
            fields_.copyTo(state_);
        }

        const scalar leastDepth = scheme_->finish(
            deltaT, equations_ ? update::byCaller : update::inPlace);

        suspect = heldTraps::faulted()
            || (scheme_->allowsDry() ? leastDepth < 0 : leastDepth <= 0);
    }
    fieldsAreCurrent_ = false;
    checkState(suspect || mesh_.time().writeTime());

    if (equations_)
    {
        updateFields();
        equations_->constrain();
        fields_.copyTo(state_);
    }
}


void Foam::shallowFlow::checkState(const bool suspect) const
{
    // A run can also run away without a negative depth, in ever shorter steps
    const Time& runTime = mesh_.time();
    const bool stalled = runTime.deltaTValue() < 1e-13 * mag(runTime.value());

    label celli = scheme_->overrunCell();
    if (celli < 0 && (suspect || stalled))
    {
        celli = state_.invalidCell(scheme_->allowsDry());
        celli = celli < 0 && stalled ? state_.fastestCell() : celli;
    }

    const label rank = returnReduce(
        celli < 0 ? labelMax : label(Pstream::myProcNo()), minOp<label>());
    if (rank == labelMax)
    {
        return;
    }

    if (rank == Pstream::myProcNo())
    {
        const heldTraps traps;
        refuse(
            "system/controlDict",
            "the run went unstable at time ",
            runTime.value(),
            " s, in the cell at ",
            area_.centre(celli),
            ": h is ",
            state_.depth(celli),
            " m, after a step at Courant number ",
            courantRate_ * runTime.deltaTValue(),
            ". The times already written are intact. Lower maxCo or deltaT, "
            "and check "
            "the boundary conditions and sources near that place.",
            scheme_->allowsDry() ? ""
                                 : " If it falls dry, use transport MUSCL.");
    }

    // Wait here for the rank that reports to end the run
    returnReduce(rank, minOp<label>());
}


bool Foam::shallowFlow::hasStockFunctionObjects() const
{
    const functionObjectList& functions = mesh_.time().functionObjects();
    for (label i = 0; i < functions.size(); ++i)
    {
        const auto* timed =
            dynamic_cast<const functionObjects::timeControl*>(&functions[i]);
        if (!dynamic_cast<const readsSolverState*>(
                timed ? &timed->filter() : &functions[i]))
        {
            return true;
        }
    }
    return false;
}


void Foam::shallowFlow::endStep()
{
    // An edit of controlDict may have added a function object
    auto& runTime = const_cast<Time&>(mesh_.time());
    runTime.readModifiedObjects();

    if (runTime.writeTime())
    {
        warnIfNotHyperbolic(state_, area_, runTime.value());
        ghosts_.open().warnOfInflow(budget_.outflows(), volume());
        if (pressure_)
        {
            pressure_->startAfresh();
        }
    }
    if (runTime.writeTime() || hasStockFunctionObjects())
    {
        completeProfiles();
        updateFields();
    }
    if (runTime.writeTime())
    {
        writer_.write();
        ghosts_.open().write();
    }
}


void Foam::shallowFlow::completeProfiles()
{
    if (pressure_ && pressure_->showOrbits())
    {
        fieldsAreCurrent_ = false;
    }
}


void Foam::shallowFlow::writeNow()
{
    completeProfiles();
    updateFields();
    const_cast<Time&>(mesh_.time()).writeNow();
    ghosts_.open().write();
}


void Foam::shallowFlow::updateFields()
{
    if (!fieldsAreCurrent_)
    {
        fields_.copyFrom(state_);
        ghosts_.update();
        ghosts_.showConditions();
        fields_.correctBoundaryConditions();
        fieldsAreCurrent_ = true;
    }
}
