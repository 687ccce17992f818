// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/shallowFlow.H"
#include "core/sweeps/threads.H"
#include "solver/control/heldTraps.H"
#include "solver/control/hyperbolicity.H"
#include "solver/control/startUp.H"
#include "solver/control/stepControl.H"
#include "solver/friction/horizontalTurbulence.H"
#include "solver/friction/laminarLayer.H"
#include "solver/friction/sideWalls.H"
#include "solver/mesh/staircases.H"
#include "solver/input/plausibility.H"
#include "solver/input/strayInput.H"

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
    flowFields& fields,
    const swmSchemes& schemes)
{
    swm::flowParameters p;
    p.nMoments = properties.nMoments;
    p.g = -(g & area.up());
    p.gAlong = area.toPlane(g);
    p.nu = properties.nu;
    p.rho = properties.rho;
    p.shear = properties.shear;
    p.closure = properties.closure;
    p.isHydrostatic = properties.isHydrostatic;
    p.nPressureModes = properties.nPressureModes;
    p.horizontalViscosity = properties.horizontalViscosity;
    p.mayBeDry = schemes.transport == "MUSCL";
    swm::threads::expectOtherRanks(Pstream::nProcs() > 1);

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
    runningFlow(mesh),
    mesh_(mesh),
    schemes_(compat::schemes(mesh)),
    g_(readGravity(mesh.time())),
    area_(mesh, g_),
    bed_(bedLaw::New(properties, mesh)),
    fields_(mesh, area_, properties.nMoments),
    state_(initialState(area_, g_, properties, *bed_, fields_, schemes_)),
    phi_(mesh, area_, state_),
    ghosts_(mesh, area_, fields_, phi_, state_),
    sync_(fields_, phi_, ghosts_, state_),
    weirs_(properties.input(), mesh, area_, state_, ghosts_.coupled()),
    culverts_(properties.input(), area_, state_),
    sources_(properties.input(), mesh, area_, state_),
    pressure_(pressureModel::New(properties, mesh, area_, state_, ghosts_)),
    equations_(flowEquations::New(
        area_,
        sync_,
        state_,
        properties.horizontalViscosity,
        schemes_.alwaysMatrix)),
    tracers_(
        properties.input(),
        mesh,
        area_,
        state_,
        phi_,
        ghosts_.coupled(),
        sources_),
    scheme_(makeScheme(properties)),
    localSteps_(mesh.time(), *scheme_),
    stability_(mesh.time(), area_, state_, *scheme_),
    energy_(
        mesh.time(), area_, state_, ghosts_, !equations_->hasStockSources()),
    budget_(mesh, area_, state_),
    limit_(mesh.time(), area_, state_),
    writer_(mesh.time(), properties.nMoments)
{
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

    if ((!weirs_.empty() && schemes_.transport == "midpointRusanov")
        || (!culverts_.empty() && !scheme_->hasAllPhysics()))
    {
        refuse(
            "system/fvSchemes",
            "transport ",
            schemes_.transport,
            " cannot have weirs, gates or culverts. Use MUSCL.");
    }

    Info << "Model " << properties.model << " with " << properties.nMoments
         << " moments, "
         << (properties.isHydrostatic ? "" : "non-hydrostatic, ") << "bed "
         << bed_->type() << ", in " << area_.nDimensions() << "D with up "
         << area_.up() << nl << "Transport " << schemes_.transport << " with "
         << schemes_.instructionSet << " instructions, "
         << equations_->method().c_str() << endl;
    if (schemes_.localTimeStepping)
    {
        localSteps_.decide(area_, obstaclesToLocalSteps());
    }

    demands_.adjustsStep = stepControl::maxCourant(mesh.time()) > 0;
    area_.keepOnlyBoundary();
    updateFields();

    warnIfNotHyperbolic(state_, area_, mesh.time().value());
    warnOfUnreadSetFields(mesh.time());
    warnOfStrayInput(mesh);
    questionViscosity(properties);
}


std::unique_ptr<swm::transportScheme> Foam::shallowFlow::makeScheme(
    const swmProperties& properties)
{
    // The pressure has been set up by now, on the mesh as it is
    if (const label nStairs = schemes_.straightenStairs
            ? straightenStaircases(mesh_, area_, state_, ghosts_.beyondEdges())
            : 0)
    {
        Info << "Taking " << nStairs
             << " stairs in banks and walls for the slanting lines that they "
                "stand for."
             << endl;
    }

    horizontalTurbulence::New(properties)->apply(area_, state_);
    eddies_.emplace(mesh_, state_);
    addWallFriction(properties);

    // So far, only sources that are not ours have asked for the flow's own
    // fields
    demands_.expectsWater =
        equations_->hasStockSources() || !sources_.needingOneStep().empty();
    if (equations_->isAlwaysMatrix() || !state_.inflow.empty())
    {
        tracers_.solveEquations();
    }

    const swm::kernelSet& kernels = swm::kernelsFor(schemes_.instructionSet);
    auto scheme = schemeSelector::New(schemes_.transport)
                      ->make(area_, state_, ghosts_, kernels);
    if (!scheme->hasAllPhysics())
    {
        if (!state_.eddies.empty())
        {
            refuse(
                "system/fvSchemes",
                "transport ",
                schemes_.transport,
                " cannot have horizontalTurbulence. Use MUSCL, or "
                "horizontalViscosity.");
        }
        tracers_.carryBeside(ghosts_, kernels);
        if (!state_.terms.empty())
        {
            state_.enableInflow();
            state_.enableExpectedSources();
        }
    }
    return scheme;
}


void Foam::shallowFlow::addWallFriction(const swmProperties& properties)
{
    if (properties.input().found("sideWalls"))
    {
        sources_.add(
            "sideWalls",
            std::make_unique<sideWalls>(
                properties, mesh_, area_, state_, ghosts_));
    }
    if (properties.isUnsteady)
    {
        sources_.add(
            "wallClosure unsteady", laminarLayer::New(mesh_, area_, state_));
    }
}


bool Foam::shallowFlow::bedNeedsUpdate() const
{
    return bed_->followsFlow()
        && !(scheme_->hasAllPhysics() && !state_.sandRoughness.empty());
}


std::vector<std::string> Foam::shallowFlow::obstaclesToLocalSteps() const
{
    std::vector<std::string> found = sources_.needingOneStep();
    if (!scheme_->hasLocalSteps())
    {
        found.push_back(text("transport ", schemes_.transport));
    }
    if (pressure_->type() != pressureModel::typeName)
    {
        found.push_back(text("pressure ", pressure_->type()));
    }
    if (equations_->isAlwaysMatrix())
    {
        found.emplace_back("the update through fvMatrix");
    }
    if (bedNeedsUpdate())
    {
        found.push_back(text("bed ", bed_->type()));
    }
    if (tracers_.solvesEquations() && !equations_->isAlwaysMatrix())
    {
        found.emplace_back("tracers, with a source from another library");
    }
    for (const word& name : ghosts_.varyingPatches())
    {
        found.push_back(text("OpenFOAM's own condition on patch ", name));
    }
    return found;
}


void Foam::shallowFlow::letIn(
    const label patchi, const label edge, const scalar volume)
{
    const int cell = area_.boundaryEdge(area_.patchStart(patchi) + edge).owner;
    state_.addDepth(cell, volume / area_.areas[cell]);
    budget_.addOutflow(patchi, -volume);
    if (swm::energyBudget* energy = energy_.budget())
    {
        energy->addVolume(state_.layout.slot(cell), volume);
    }
    sync_.stateHasChanged();
}


void Foam::shallowFlow::solve()
{
    predictSources();
    {
        const heldTraps traps;
        transport();
        sources_.addForces();
        pressure_->addForces(*scheme_);
        equations_->solve();
        applyFriction();
    }
    stability_.check(courantRate_);
    energy_.check();
    sources_.reach(mesh_.time().value());
    equations_->constrain();
    if (tracers_.needFields())
    {
        sync_.updateFields();
    }
    tracers_.solve(*equations_);
}
