// SPDX-License-Identifier: GPL-3.0-or-later

#include "sideConditions.H"
#include "fixedValueFvPatchFields.H"

namespace Foam
{
namespace
{

std::string typeLine(const std::string& type)
{
    return swm::entryText("type", type, 2);
}

template<class Type>
std::string fixedLines(const std::vector<Type>& values)
{
    return typeLine("fixedValue")
        + swm::entryText("value", swm::fieldText(values), 2);
}

} // namespace
} // namespace Foam


Foam::conditionTranslator::conditionTranslator(
    const fvMesh& mesh,
    const planeFrame& frame,
    const bedMesh& bed,
    const word& alphaName,
    const label nMoments) :
    mesh_(mesh),
    frame_(frame),
    bed_(bed),
    nMoments_(nMoments),
    alpha_(
        fieldFile(mesh, alphaName, IOobject::NO_WRITE, false),
        mesh,
        dimensionedScalar("zero", dimless, 0)),
    U_(fieldFile(mesh, "U", IOobject::NO_WRITE, false),
       mesh,
       dimensionedVector("zero", dimLength / dimTime, Zero))
{
    alpha_.primitiveFieldRef() = cellValues<scalar>(mesh, alphaName);
    U_.primitiveFieldRef() = cellValues<vector>(mesh, "U");
    alpha_.checkIn();
}


template<class Type>
std::optional<Foam::Field<Type>> Foam::conditionTranslator::fixedValues(
    const CellField<Type>& field, const polyPatch& patch) const
{
    const dictionary dict = patchEntries<Type>(mesh_, field.name(), patch);

    std::optional<Field<Type>> values;
    catchFatalError(
        [&]
        {
            tmp<fvPatchField<Type>> condition = fvPatchField<Type>::New(
                mesh_.boundary()[patch.index()], field, dict);
            if (dynamic_cast<const fixedValueFvPatchField<Type>*>(&condition()))
            {
                condition.ref().evaluate();
                values.emplace(condition());
            }
        });
    return values;
}


Foam::sideConditions Foam::conditionTranslator::uniformly(
    const word& velocityType, const std::string& summary) const
{
    std::vector<std::string> lines(nMoments_ + 2, typeLine(velocityType));
    lines[0] = typeLine("zeroGradient");
    return {lines, summary, ""};
}


Foam::sideConditions Foam::conditionTranslator::inlet(
    const bedMesh::side& side, const vectorField& U) const
{
    const polyPatch& patch = compat::patches(mesh_)[side.patchi];
    const std::optional<scalarField> alpha = fixedValues(alpha_, patch);

    std::vector<double> depths;
    std::vector<std::vector<swm::vec3>> moments(nMoments_ + 1);
    for (std::size_t e = 0; e < side.edges.size(); ++e)
    {
        std::vector<vofColumns::layer> layers;
        scalar level = 0;
        for (const label facei : side.faces[e])
        {
            const label i = facei - patch.start();
            const label celli = mesh_.faceOwner()[facei];
            const scalar lower = level;
            level += length(frame_.position(areaVector(mesh_, facei)))
                / length(bed_.normal(side.edges[e]));
            layers.push_back(
                {celli,
                 lower,
                 level,
                 alpha ? (*alpha)[i] : alpha_[celli],
                 U[i]});
        }

        depths.push_back(vofColumns::depthOf(layers));
        const List<vector> values = vofColumns::momentsOf(layers, nMoments_);
        forAll(values, i)
        {
            moments[i].push_back(
                plain(frame_.toSpace(frame_.toPlane(values[i]))));
        }
    }

    sideConditions result = uniformly(
        "zeroGradient",
        alpha ? "a fixed depth and profile" : "a fixed profile");
    if (alpha)
    {
        result.lines[0] = fixedLines(depths);
    }
    std::transform(
        moments.begin(),
        moments.end(),
        result.lines.begin() + 1,
        fixedLines<swm::vec3>);
    return result;
}


Foam::sideConditions Foam::conditionTranslator::translate(
    const bedMesh::side& side)
{
    if (side.patchi < 0)
    {
        return uniformly(
            "slip", "a wall, where the bed ends and no patch stands");
    }
    if (!contains({"patch", "wall"}, side.description.type))
    {
        return {{}, side.description.type, ""};
    }

    const polyPatch& patch = compat::patches(mesh_)[side.patchi];
    const dictionary dict = patchEntries<vector>(mesh_, "U", patch);
    const word type = compat::getOrDefault<word>(dict, "type", "none");

    const bool sticks = isNoSlip(mesh_, "U", patch);
    if (side.description.type == "wall" || type == "slip" || sticks)
    {
        sideConditions wall = uniformly("slip", "closed");
        wall.loss = sticks ? "its friction: side walls slip" : "";
        return wall;
    }

    if (contains(
            {"zeroGradient", "inletOutlet", "pressureInletOutletVelocity"},
            type))
    {
        sideConditions open =
            uniformly("zeroGradient", "open, with zeroGradient");
        if (type != "zeroGradient"
            && compat::getOrDefault<word>(
                   patchEntries<scalar>(mesh_, alpha_.name(), patch),
                   "type",
                   "")
                == "inletOutlet")
        {
            open.lines[0] = typeLine("freeOutflow")
                + swm::entryText("value", "uniform 0", 2);
            open.summary = "open to the air, with freeOutflow";
        }
        open.loss = type == "zeroGradient"
            ? ""
            : "the backflow and the pressure of " + type;
        return open;
    }

    for (const word key : {"volumetricFlowRate", "flowRate"})
    {
        if (dict.found(key)
            && contains(
                {"flowRateInletVelocity",
                 "variableHeightFlowRateInletVelocity"},
                type))
        {
            dictionary renamed;
            renamed.set("type", word("discharge"));
            dict.isDict(key) ? renamed.set("discharge", dict.subDict(key))
                             : renamed.set(new primitiveEntry(
                                 "discharge", dict.lookup(key)));

            const std::string block = text(renamed);
            sideConditions given =
                uniformly("zeroGradient", "a given discharge");
            given.lines[1] =
                block.substr(
                    block.find('{') + 2, block.rfind('}') - block.find('{') - 2)
                + swm::entryText("value", "uniform (0 0 0)", 1);
            return given;
        }
    }

    if (const auto U = fixedValues(U_, patch))
    {
        sideConditions fixed = inlet(side, *U);
        fixed.loss =
            type == "fixedValue" ? "" : "any change in time of " + type;
        return fixed;
    }

    sideConditions unknown =
        uniformly("zeroGradient", "open, with zeroGradient");
    unknown.loss = "its condition " + type
        + ", which has no counterpart. Set h and Um there yourself";
    return unknown;
}
