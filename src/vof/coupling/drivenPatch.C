// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/coupling/drivenPatch.H"
#include "cases/area/ranks.H"
#include "compat/cellField.H"
#include "vof/columns/meshShells.H"
#include "vof/columns/vofLiquid.H"
#include "vof/handover/channelTurbulence.H"
#include "fixedValueFvPatchFields.H"
#include "mixedFvPatchFields.H"
#include "surfaceFields.H"

namespace Foam
{
namespace
{

//- A fixedValue that tells when the solver is about to use it. That is after
//  alpha has moved, which no function object would see. It is copied and
//  written as a plain one.
class watchedVelocity : public fixedValueFvPatchVectorField
{
public:
    watchedVelocity(
        const fvPatchVectorField& plain,
        std::weak_ptr<drivenPatch::callback> onUpdate) :
        fixedValueFvPatchVectorField(plain.patch(), plain.internalField()),
        onUpdate_(std::move(onUpdate))
    {
        vectorField::operator=(plain);
    }

    void updateCoeffs() override
    {
        if (const auto tell = onUpdate_.lock())
        {
            (*tell)();
        }
        fixedValueFvPatchVectorField::updateCoeffs();
    }

private:
    std::weak_ptr<drivenPatch::callback> onUpdate_;
};


//- The same number of triangles from each of some shells, on the master
std::vector<swm::shell> gatherShells(const std::vector<swm::shell>& mine)
{
    std::vector<std::size_t> counts;
    std::vector<swm::triangle> triangles;
    for (const swm::shell& whole : mine)
    {
        counts.push_back(whole.triangles().size());
        triangles.insert(
            triangles.end(),
            whole.triangles().begin(),
            whole.triangles().end());
    }
    triangles = gatherOnMaster(std::move(triangles));

    std::vector<swm::shell> all;
    auto next = triangles.begin();
    for (const std::size_t count : gatherOnMaster(std::move(counts)))
    {
        swm::shell& whole = all.emplace_back();
        for (std::size_t i = 0; i < count; ++i)
        {
            whole.add(*next++);
        }
    }
    return all;
}

} // namespace
} // namespace Foam


Foam::vofFields::vofFields(const fvMesh& vofMesh) :
    mesh(vofMesh),
    frame(planeFrame::ofVolumeMesh(vofMesh, readGravity(vofMesh.time())))
{
    const vofLiquid liquid(mesh.time());
    alphaName = liquid.alphaName();
    rho = liquid.rho();
    gasDensity = liquid.gasDensity();

    for (const word& name : wordList{alphaName, "U", "p", "p_rgh", "rhoPhi"})
    {
        if (!mesh.foundObject<regIOobject>(name))
        {
            refuse(
                "system/controlDict",
                "shallowRegion finds no field ",
                name,
                " in this solver. Use interFoam, or incompressibleVoF.");
        }
    }
}


template<class Type>
Foam::fvPatchField<Type>& Foam::drivenPatch::conditionOf(
    const word& field) const
{
    return vof_.mesh.lookupObjectRef<CellField<Type>>(field)
        .boundaryFieldRef()[patch_.index()];
}


Foam::drivenPatch::drivenPatch(
    const vofFields& vof,
    const label patchi,
    const std::shared_ptr<callback>& onUpdate) :
    vof_(vof),
    patch_(compat::patches(vof.mesh)[patchi]),
    sizes_(gatherOnMaster(std::vector<label>{patch_.size()}))
{
    checkConditions();
    vof.mesh.lookupObjectRef<volVectorField>("U").boundaryFieldRef().set(
        patchi, new watchedVelocity(conditionOf<vector>("U"), onUpdate));
}


void Foam::drivenPatch::checkConditions() const
{
    const auto require =
        [this](const auto& condition, const word& type, const char* rest)
    {
        if (condition.type() != type)
        {
            refuse(
                casePath(condition.internalField()),
                "patch ",
                name(),
                " has type ",
                condition.type(),
                ", which a shallow region cannot drive. Write: type ",
                type,
                "; ",
                rest);
        }
    };
    if (dynamic_cast<const watchedVelocity*>(&conditionOf<vector>("U")))
    {
        refuse(
            "system/controlDict",
            "patch ",
            name(),
            " has a shallow region already.");
    }
    require(conditionOf<vector>("U"), "fixedValue", "value uniform (0 0 0);");
    require(
        conditionOf<scalar>(vof_.alphaName),
        "inletOutlet",
        "inletValue uniform 0; value uniform 0;");
    require(
        conditionOf<scalar>("p_rgh"), "fixedFluxPressure", "value uniform 0;");

    forAll(patch_, i)
    {
        const vector area = patch_.faceAreas()[i];

        // A choice: 6 degrees from upright
        constexpr scalar mostLean = 0.1;
        if (mag(area & vof_.frame.up()) > mostLean * mag(area))
        {
            refuse(
                "constant/polyMesh",
                "the face of patch ",
                name(),
                " at ",
                vector(patch_.faceCentres()[i]),
                " is not upright. A shallow region can only lie beside the "
                "mesh.");
        }
    }
}


std::vector<swm::seam::face> Foam::drivenPatch::faces() const
{
    std::vector<swm::shell> outlines;
    std::vector<swm::shell> cells;
    std::vector<std::pair<scalar, swm::vec2>> places;
    forAll(patch_, i)
    {
        const label celli = patch_.faceCells()[i];
        const swm::vec2 area = vof_.frame.position(patch_.faceAreas()[i]);
        outlines.push_back(
            faceShell(vof_.mesh, vof_.frame, patch_.start() + i));
        cells.push_back(cellShell(vof_.mesh, vof_.frame, celli));
        places.emplace_back(
            vof_.mesh.cellCentres()[celli] & vof_.frame.up(),
            (1 / length(area)) * area);
    }
    outlines = gatherShells(outlines);
    cells = gatherShells(cells);
    places = gatherOnMaster(std::move(places));

    std::vector<swm::seam::face> all;
    all.reserve(places.size());
    for (std::size_t i = 0; i < places.size(); ++i)
    {
        all.push_back(
            {outlines[i], cells[i], places[i].first, places[i].second});
    }
    return all;
}


std::vector<swm::seam::water> Foam::drivenPatch::cells() const
{
    const auto& alpha = vof_.mesh.lookupObject<volScalarField>(vof_.alphaName);
    const auto& U = vof_.mesh.lookupObject<volVectorField>("U");
    const auto& p = vof_.mesh.lookupObject<volScalarField>("p");

    std::vector<swm::seam::water> mine;
    for (const label celli : patch_.faceCells())
    {
        mine.push_back(
            {alpha[celli], vof_.frame.toPlane(U[celli]), p[celli] / vof_.rho});
    }
    return gatherOnMaster(std::move(mine));
}


std::vector<Foam::scalar> Foam::drivenPatch::takeOutflow()
{
    const Time& runTime = vof_.mesh.time();
    const auto fluxOf = [this](const word& field) -> const scalarField&
    {
        return vof_.mesh.lookupObject<surfaceScalarField>(field)
            .boundaryField()[patch_.index()];
    };

    // Only the flux of mass is summed over the sub-cycles of alpha. It goes
    // with the present phi if alpha has just moved.
    const scalarField& massFlux = fluxOf("rhoPhi");
    const bool isNewStep = timeIndex_ != runTime.timeIndex();
    if (isNewStep)
    {
        taken_ = scalarField(patch_.size(), 0);
    }

    std::vector<scalar> volumes(patch_.size());
    forAll(patch_, i)
    {
        if (isNewStep || massFlux[i] != massFlux_[i])
        {
            volumes[i] = runTime.deltaTValue()
                    * (massFlux[i] - vof_.gasDensity * fluxOf("phi")[i])
                    / (vof_.rho - vof_.gasDensity)
                - taken_[i];
            taken_[i] += volumes[i];
        }
    }
    timeIndex_ = runTime.timeIndex();
    massFlux_ = massFlux;
    return gatherOnMaster(std::move(volumes));
}


void Foam::drivenPatch::setTurbulence(
    const std::vector<swm::seam::faceValue>& values) const
{
    using eddies = swm::channelTurbulence;
    for (const auto& [name, member] :
         {std::pair("k", &eddies::k),
          {"omega", &eddies::omega},
          {"epsilon", &eddies::epsilon},
          {"nuTilda", &eddies::nut}})
    {
        if (!vof_.mesh.foundObject<volScalarField>(name))
        {
            continue;
        }
        auto* const condition =
            dynamic_cast<mixedFvPatchScalarField*>(&conditionOf<scalar>(name));
        if (!condition)
        {
            refuse(
                name,
                "patch ",
                patch_.name(),
                " cannot be given the region's turbulence. Give it type "
                "inletOutlet.");
        }
        forAll(patch_, i)
        {
            condition->refValue()[i] = eddies(
                                           values[i].frictionVelocity,
                                           values[i].height,
                                           values[i].zeta)
                .*member;
        }
    }
}


void Foam::drivenPatch::set(
    const std::vector<swm::seam::faceValue>& values, const bool withTurbulence)
{
    ByRank<swm::seam::faceValue> shares(Pstream::nProcs());
    auto next = values.begin();
    for (std::size_t rank = 0; rank < sizes_.size(); ++rank)
    {
        shares[rank].assign(next, next + sizes_[rank]);
        next += sizes_[rank];
    }
    const std::vector<swm::seam::faceValue> mine =
        exchange(std::move(shares))[0];

    fvPatchVectorField& U = conditionOf<vector>("U");
    auto& alpha =
        refCast<mixedFvPatchScalarField>(conditionOf<scalar>(vof_.alphaName));
    const vector& up = vof_.frame.up();

    // The water keeps the rise and fall that it has inside: any other would be
    // vorticity. But what comes in with more than the region can explain would
    // feed on itself, and gain head.
    const vectorField inside(U.patchInternalField());
    forAll(patch_, i)
    {
        const vector level = vof_.frame.toSpace(mine[i].velocity);
        const scalar most =
            (level & patch_.faceAreas()[i]) < 0 ? mine[i].mostRise : GREAT;
        U[i] = level + std::clamp(inside[i] & up, -most, most) * up;
        alpha.refValue()[i] = mine[i].alpha;
    }
    if (withTurbulence)
    {
        setTurbulence(mine);
    }
}
