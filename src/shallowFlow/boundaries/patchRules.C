// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/boundaries/patchRules.H"
#include "shallowFlow/boundaries/stockFlowRates.H"
#include "wallPolyPatch.H"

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
        conditions.push_back(
            edgeCondition::New(entries(holder->conditionEntries())));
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


Foam::patchRules::patchRules(const polyPatch& patch, flowFields& fields) :
    patchi(patch.index())
{
    depth = classify(fields.h().boundaryField()[patchi], patch);
    for (label i = 0; i <= fields.nMoments(); ++i)
    {
        moments.push_back(
            classify(fields.moment(i).boundaryField()[patchi], patch));
    }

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
