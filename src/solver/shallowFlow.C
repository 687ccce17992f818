// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/shallowFlow.H"
#include "solver/control/heldTraps.H"
#include "solver/control/hyperbolicity.H"
#include "solver/control/startUp.H"
#include "solver/friction/sideWalls.H"
#include "solver/friction/wallMemory.H"
#include "solver/mesh/staircases.H"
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
    p.mayBeDry = schemes.transport == "MUSCL"
        && (fields.zb() || min(fields.h().primitiveField()) <= swm::dryDepth);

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
    sources_(properties.input(), mesh, area_, state_),
    pressure_(pressureModel::New(properties, mesh, area_, state_, ghosts_)),
    scheme_(makeScheme()),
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
    localSteps_(mesh.time(), *scheme_),
    stability_(mesh.time(), area_, state_, *scheme_),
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

    if (!weirs_.empty() && schemes_.transport == "midpointRusanov")
    {
        refuse(
            "system/fvSchemes",
            "transport midpointRusanov cannot have weirs. Use MUSCL.");
    }
    addWallFriction(properties);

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

    area_.keepOnlyBoundary();
    sync_.updateFields();

    warnIfNotHyperbolic(state_, area_, mesh.time().value());
    warnOfUnreadSetFields(mesh.time());
    warnOfStrayInput(mesh);
}


std::unique_ptr<swm::transportScheme> Foam::shallowFlow::makeScheme()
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

    return schemeSelector::New(schemes_.transport)
        ->make(
            area_, state_, ghosts_, swm::kernelsFor(schemes_.instructionSet));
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
            "wallClosure unsteady",
            wallMemory::New(mesh_, area_, state_, *scheme_));
    }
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
    if (equations_->update() != swm::transportScheme::update::inPlace)
    {
        found.emplace_back("the update through fvMatrix");
    }
    if (bed_->followsFlow())
    {
        found.push_back(text("bed ", bed_->type()));
    }
    if (!weirs_.empty())
    {
        found.emplace_back("weirs");
    }
    if (!tracers_.empty())
    {
        found.emplace_back("tracers");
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
    const scalar growth = 1 + volume / (area_.areas[cell] * state_.depth(cell));
    for (int c = 0; c < swm::stateSize(state_.parameters.nMoments); ++c)
    {
        state_.conserved(state_.layout.slot(cell), c) *= growth;
    }
    budget_.addOutflow(patchi, -volume);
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
    equations_->constrain();
    tracers_.solve(*equations_);
}
