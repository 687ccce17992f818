// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/patchRules.H"
#include "solver/boundaries/stockFlowRates.H"
#include "fixedValueFvPatchFields.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace
{

template<class Type>
bool suitsWall(const fvPatchField<Type>& field)
{
    const bool isVelocity = std::is_same_v<Type, vector>;
    return isVelocity
            && contains({"fixedValue", "movingWallVelocity"}, field.type())
        ? gMax(mag(field)) <= 0
        : contains(
            {"zeroGradient", "slip", "noSlip", "calculated"}, field.type());
}


template<class Type>
bool isFixed(const fvPatchField<Type>& field)
{
    return isA<fixedValueFvPatchField<Type>>(field);
}

} // namespace
} // namespace Foam


template<class Type>
Foam::patchRules::rule Foam::patchRules::classify(
    const fvPatchField<Type>& field, const polyPatch& patch)
{
    const word& type = field.type();
    const auto* holder = dynamic_cast<const edgeConditionHolder*>(&field);
    const auto complain = [&](const auto&... why)
    {
        refuse(
            casePath(field.internalField()),
            "patch ",
            patch.name(),
            " has type ",
            type,
            why...);
    };

    if (patch.coupled())
    {
        if (type != patch.type())
        {
            complain(". Use ", patch.type(), ", as in the mesh.");
        }
        return rule::copy;
    }
    if (isA<wallPolyPatch>(patch))
    {
        if (holder)
        {
            complain(", but no water crosses a wall. Give it type patch in the "
                     "mesh.");
        }
        if (!suitsWall(field))
        {
            warn(
                casePath(field.internalField()),
                "patch ",
                patch.name(),
                " has type ",
                type,
                ", which is not used: the mesh has it as a wall, at rest and "
                "closed. To let water through, give it type patch there.");
        }
        return rule::mirror;
    }
    if (contains({"calculated", "wedge"}, type))
    {
        complain(", which does not say what lies outside. Use, for example, "
                 "zeroGradient, fixedValue or slip.");
    }

    if (holder)
    {
        if (!contains({"h", "Um"}, field.internalField().name()))
        {
            complain(". Give that to Um: it then sets the moments too.");
        }
        conditions.push_back(edgeCondition::New(
            entries(holder->conditionEntries(), &field.db().time())));
        return rule::copy;
    }
    if constexpr (std::is_same_v<Type, vector>)
    {
        if (auto condition =
                moments.empty() ? conditionForFlowRate(field) : nullptr)
        {
            conditions.push_back(std::move(condition));
            return rule::copy;
        }
    }
    if (type == "zeroGradient")
    {
        return rule::copy;
    }
    if (contains({"slip", "symmetry", "symmetryPlane"}, type))
    {
        return rule::mirror;
    }
    if (!contains({"fixedValue", "noSlip"}, type))
    {
        varies = true;
        isTabulated = isTabulated || type == "uniformFixedValue";
        needsAllCells = needsAllCells
            || !contains({"uniformFixedValue",
                          "timeVaryingMappedFixedValue",
                          "inletOutlet",
                          "outletInlet",
                          "fixedGradient",
                          "mixed",
                          "surfaceNormalFixedValue"},
                         type);
    }
    return rule::prescribe;
}


void Foam::patchRules::settleClashes(const polyPatch& patch, flowFields& fields)
{
    const fvPatchScalarField& h = fields.h().boundaryField()[patchi];
    const fvPatchVectorField& Um = fields.moment(0).boundaryField()[patchi];
    const auto tell = [&](const char* outcome)
    {
        warn(
            casePath(fields.h()),
            "patch ",
            patch.name(),
            " has ",
            h.type(),
            " here and ",
            Um.type(),
            " in Um, which cannot both hold. ",
            outcome,
            " Give one of them zeroGradient.");
    };

    const bool setsAll =
        dynamic_cast<const edgeConditionHolder*>(&h) != nullptr;
    if (conditions.size() > 1)
    {
        tell("That of Um has the last word, and the level is not held.");
    }
    else if (setsAll && moments[0] == rule::mirror)
    {
        tell("The patch is open, and that of Um is not used.");
        std::replace(moments.begin(), moments.end(), rule::mirror, rule::copy);
    }
    else if (setsAll && moments[0] == rule::prescribe && isFixed(Um))
    {
        tell("Neither the level nor the velocity is held exactly.");
    }
    else if (
        depth == rule::prescribe && moments[0] == rule::mirror && isFixed(h))
    {
        tell("The patch is closed, and the depth is not used.");
        depth = rule::copy;
    }

    statesFlow = conditions.empty() && depth == rule::prescribe
        && moments[0] == rule::prescribe && isFixed(h) && isFixed(Um);
}


Foam::patchRules::patchRules(const polyPatch& patch, flowFields& fields) :
    patchi(patch.index())
{
    depth = classify(fields.h().boundaryField()[patchi], patch);
    for (label i = 0; i <= fields.nMoments(); ++i)
    {
        moments.push_back(
            classify(fields.moment(i).boundaryField()[patchi], patch));
    }

    settleClashes(patch, fields);

    // Water at rest outside would let half of each wave through
    const fvPatchVectorField& Um = fields.moment(0).boundaryField()[patchi];
    if (depth == rule::copy && conditions.empty()
        && contains({"noSlip", "fixedValue"}, Um.type()) && gMax(mag(Um)) == 0)
    {
        moments[0] = rule::mirror;
    }

    isLeftOpen = depth == rule::copy && conditions.empty()
        && contains({"zeroGradient", "inletOutlet"},
                    fields.moment(0).boundaryField()[patchi].type());
}
