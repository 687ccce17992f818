// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/patches/givenVelocity.H"
#include "core/model/legendre.H"

namespace Foam
{
namespace
{

template<class Type>
std::string fixedLines(const std::vector<Type>& values)
{
    return entryLine("type", "fixedValue")
        + entryLine("value", swm::fieldText(values));
}


std::string velocityLines(
    const word& type, const word& key, const std::string& function)
{
    return entryLine("type", type) + entryLine(key, function)
        + entryLine("value", "uniform (0 0 0)");
}

} // namespace
} // namespace Foam


Foam::givenVelocity::givenVelocity(
    const vofPatch& patch, const history& given) :
    patchTranslator(patch),
    countsWater_(given.countsWater),
    hasTable_(!given.times.empty()),
    passed_(patch.poly.size(), 0)
{
    const auto fixedAlpha = patch.evaluator(vof().alpha, patch.alpha);
    const bool isInletOutlet = typeOf(patch.alpha) == "inletOutlet";
    const scalarField entering = isInletOutlet
        ? patch.faceValues<scalar>(patch.alpha, "inletValue")
        : patch.cellAlpha;

    bool leaves = false;
    const auto takeSample = [&](const scalar time)
    {
        scalarField alpha = fixedAlpha ? fixedAlpha() : entering;
        if (countsWater_ && max(alpha) <= 0)
        {
            alpha = 1;
        }

        const vectorField U = given.velocity(alpha);
        for (label i = 0; !fixedAlpha && i < U.size(); ++i)
        {
            if ((U[i] & patch.areas[i]) > 0)
            {
                alpha[i] = patch.cellAlpha[i];
                leaves = true;
            }
        }
        addSample(time, U, alpha);
    };

    if (given.isSteady && (!fixedAlpha || typeOf(patch.alpha) == "fixedValue"))
    {
        takeSample(vof().start.value());
    }
    else
    {
        vof().sample(given.times, takeSample);
    }


    knowsDischarge_ = countsWater_ || fixedAlpha || (isInletOutlet && !leaves)
        || patch.isSubmerged();
}


void Foam::givenVelocity::addSample(
    const scalar time, const vectorField& U, const scalarField& alpha)
{
    if (U_.empty())
    {
        U_ = U;
        alpha_ = alpha;
    }

    const scalarField size(mag(patch().areas));
    const scalarField inflow(-(U & patch().areas));
    across_ = max(across_, max(mag(inflow) / size));
    speed_ = max(speed_, max(mag(U)));

    passed_ += mag(alpha * inflow);
    discharge_.add(time, sum(alpha * inflow));

    const scalarField wet(max(alpha) > 0 ? scalarField(alpha * size) : size);
    meanVelocity_.add(
        time,
        vof().frame().toSpace(vof().frame().toPlane(sum(wet * U) / sum(wet))));
}


//- Velocities have six digits by OpenFOAM's default
static constexpr Foam::scalar rounding = 1e-6;

//- A choice: a smaller share of the speed is not told of as lost
static constexpr Foam::scalar notable = 0.1;

Foam::patchRole Foam::givenVelocity::role() const
{
    return across_ <= rounding * speed_
            || (knowsDischarge_ && discharge_.scale() == 0)
        ? patchRole::closed
        : patchRole::driven;
}


Foam::givenVelocity::inletProfiles Foam::givenVelocity::profilesOn(
    const bedSide& side) const
{
    inletProfiles result{
        {}, std::vector<std::vector<swm::vec3>>(swm::maxMoments + 1)};
    for (const std::vector<label>& faces : side.faces)
    {
        std::vector<vofColumns::layer> layers;
        layers.reserve(faces.size());
        for (const label i : faces)
        {
            const scalar below = layers.empty() ? 0 : layers.back().upper;
            layers.push_back(
                {0,
                 below,
                 below + patch().upper[i] - patch().lower[i],
                 alpha_[i],
                 U_[i]});
        }
        result.depths.push_back(vofColumns::depthOf(layers));

        // Water that comes later meets the velocity at the bottom
        if (result.depths.back() == 0)
        {
            layers[0].alpha = 1;
        }

        const List<vector> values =
            vofColumns::momentsOf(layers, swm::maxMoments);
        forAll(values, i)
        {
            result.moments[i].push_back(
                plain(vof().frame().toSpace(vof().frame().toPlane(values[i]))));
        }
    }
    return result;
}


void Foam::givenVelocity::inletProfiles::fix(sideConditions& conditions) const
{
    conditions.velocity = fixedLines(moments[0]);
    conditions.moments.resize(moments.size() - 1);
    std::transform(
        moments.begin() + 1,
        moments.end(),
        conditions.moments.begin(),
        fixedLines<swm::vec3>);
}


Foam::sideConditions Foam::givenVelocity::asVelocity(
    const bedSide& side, twinDraft& draft) const
{
    if (side.sill || side.soffit)
    {
        draft.lose(
            patch().title(),
            "the wall above or below it: its velocity holds over the whole "
            "depth");
    }

    sideConditions conditions{"a fixed profile"};
    if (meanVelocity_.isConstant())
    {
        profilesOn(side).fix(conditions);
    }
    else
    {
        conditions.summary = "a mean velocity that changes in time";
        conditions.velocity = velocityLines(
            "uniformFixedValue", "uniformValue", meanVelocity_.function1());
    }
    return conditions;
}


Foam::sideConditions Foam::givenVelocity::asInflow(
    const bedSide& side, twinDraft& draft) const
{
    const inletProfiles start = profilesOn(side);
    const scalarField size(mag(patch().areas));
    const scalar depth = sum(alpha_ * size) / side.length;
    const scalar inside = vof().columns.depth(vof().columnAt(patch().middle()));

    // A choice: water this many times as deep inside drowns the jet
    constexpr scalar drowning = 1.5;

    // Only water that is faster than its waves, and not drowned, brings its
    // depth
    const bool shoots = !countsWater_ && !side.sill && depth > 0
        && inside < drowning * depth
        && sqr(discharge_.scale() / side.length)
            > vof().gravity() * pow3(depth);
    const bool isSteady = discharge_.isConstant() && !countsWater_;

    sideConditions conditions{"a fixed depth and profile"};
    if (isSteady && (shoots || !(side.sill || side.soffit)))
    {
        start.fix(conditions);
    }
    if (shoots)
    {
        conditions.depth = fixedLines(start.depths);
    }
    if (shoots && isSteady)
    {
        return conditions;
    }

    conditions.summary = text(
        "a discharge of ",
        discharge_.isConstant() ? "" : "up to ",
        discharge_.scale(),
        " m3/s");
    conditions.velocity =
        velocityLines("discharge", "discharge", discharge_.function1());

    // A discharge comes straight in, and is shared out by the depth
    const vector mean =
        sum(alpha_ * size * U_) / max(sum(alpha_ * size), SMALL);
    scalar departure = 0;
    for (std::size_t e = 0; e < start.depths.size(); ++e)
    {
        const swm::vec3& u = start.moments[0][e];
        const vector expected = (mean & patch().inwards()) * patch().inwards();
        departure += start.depths[e] * mag(vector(u[0], u[1], u[2]) - expected);
    }
    if (!countsWater_
        && departure
            > notable * mag(mean) * depth * scalar(start.depths.size()))
    {
        draft.lose(
            patch().title(), "how its velocity turns or varies along the side");
    }
    return conditions;
}


void Foam::givenVelocity::remark(twinDraft& draft) const
{
    if (role() == patchRole::closed && speed_ > 0)
    {
        draft.lose(
            patch().title(),
            across_ > rounding * speed_ ? "the air that it passes"
                                        : "its motion along itself");
    }
    if (!hasTable_ && !(discharge_.isResolved() && meanVelocity_.isResolved()))
    {
        draft.lose(
            patch().title(),
            "its fastest changes, which its table does not follow");
    }
}


Foam::sideConditions Foam::givenVelocity::onSide(
    const bedSide& side, twinDraft& draft) const
{
    if (role() == patchRole::closed)
    {
        return speed_ == 0 ? closedSide(draft) : sideConditions::closed();
    }
    if (!knowsDischarge_)
    {
        return asVelocity(side, draft);
    }
    if (discharge_.least() >= 0)
    {
        return asInflow(side, draft);
    }
    if (discharge_.greatest() > 0)
    {
        offSide(draft);
        return sideConditions::closed();
    }

    sideConditions outlet{text(
        "an outflow of ",
        discharge_.isConstant() ? "" : "up to ",
        discharge_.scale(),
        " m3/s")};
    outlet.velocity = velocityLines(
        "flowRateOutletVelocity",
        "volumetricFlowRate",
        discharge_.mapped(std::negate()).function1());
    return outlet;
}


void Foam::givenVelocity::offSide(twinDraft& draft) const
{
    if (!knowsDischarge_)
    {
        patchTranslator::offSide(draft);
        return;
    }

    scalarField weights(vof().columns.size(), 0);
    forAll(passed_, i)
    {
        const label column = vof().columnAt(patch().centres[i]);
        weights[column] += passed_[i] / vof().columns.area(column);
    }
    const word weight =
        draft.addField(patch().poly.name() + "Weight", weights / max(weights));

    for (const scalar sign : {1, -1})
    {
        const auto part = discharge_.mapped([sign](const scalar Q)
                                            { return max(sign * Q, 0.0); });
        if (part.scale() > 0)
        {
            draft.addSource(
                patch().poly.name(),
                entryLine("type", sign > 0 ? "rain" : "sink")
                    + entryLine("weight", weight)
                    + entryLine("discharge", part.function1()));
            draft.infer(
                patch().title(),
                sign > 0 ? "a source of " : "a sink of ",
                part.isConstant() ? "" : "up to ",
                part.scale(),
                " m3/s");
        }
    }
    if (meanVelocity_.scale() > notable * speed_)
    {
        draft.lose(patch().title(), "the momentum of its water");
    }
}
