// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions of U that give a velocity, each as the history of that.

#include "cases/entries/readFunction.H"
#include "vof/twins/patches/givenVelocity.H"

namespace Foam
{
namespace
{

//- Runs the case's own condition
class fixedVelocity : public givenVelocity
{
public:
    explicit fixedVelocity(const vofPatch& patch) :
        givenVelocity(patch, historyOf(patch))
    {
    }

    void remark(twinDraft& draft) const override
    {
        givenVelocity::remark(draft);
        if (!contains(
                {"fixedValue",
                 "uniformFixedValue",
                 "surfaceNormalFixedValue",
                 "surfaceNormalUniformFixedValue",
                 "timeVaryingMappedFixedValue",
                 "rotatingWallVelocity",
                 "translatingWallVelocity"},
                typeOf(patch().U)))
        {
            draft.lose(
                patch().title(),
                "any way in which ",
                typeOf(patch().U),
                " follows the flow");
        }
    }

private:
    static history historyOf(const vofPatch& patch)
    {
        if (typeOf(patch.U) == "fixedValue")
        {
            return {
                [U = patch.faceValues<vector>(patch.U, "value")](
                    const scalarField&) { return U; },
                true};
        }

        history given{
            [evaluate = patch.evaluator(patch.vof.U, patch.U)](
                const scalarField&) { return evaluate(); },
            false};

        // The condition may take kinds of function that have no rows to offer
        catchFatalError(
            [&]
            {
                given.times = compat::rowTimes(
                    *readFunction<vector>(entries(patch.U), "uniformValue"));
            });
        return given;
    }
};

addNamedToRunTimeSelectionTable(
    patchTranslator, fixedVelocity, patch, fixedValue);


//- A speed across the patch, from a rate that is spread over it: over air and
//  water alike, unless the condition names the water
class flowRate : public givenVelocity
{
public:
    explicit flowRate(const vofPatch& patch) :
        givenVelocity(patch, historyOf(patch))
    {
    }

    void remark(twinDraft& draft) const override
    {
        givenVelocity::remark(draft);
        if (patch().U.found("profile")
            || compat::getOrDefault(
                patch().U, "extrapolateProfile", Switch(false)))
        {
            draft.lose(
                patch().title(), "its profile: its rate is spread evenly");
        }
    }

private:
    static word rateKey(const entries& in)
    {
        for (const char* key :
             {"volumetricFlowRate", "massFlowRate", "meanVelocity", "flowRate"})
        {
            if (in.found(key))
            {
                return key;
            }
        }
        refuse(in.where(), "there is no rate. Give volumetricFlowRate.");
    }

    static history historyOf(const vofPatch& patch)
    {
        const entries in(patch.U);
        const word key = rateKey(in);
        const auto rate = readFunction<scalar>(in, key);

        const bool isMass = key == "massFlowRate"
            && compat::getOrDefault<word>(patch.U, "rho", "rho") != "none";
        const bool isOfWater = in.found("alpha")
            && in.read<word>("alpha", "alpha.water") == patch.vof.alpha.name();
        const scalar sign =
            typeOf(patch.U) == "flowRateOutletVelocity" ? 1 : -1;
        const scalar rhoWater = isMass ? patch.vof.rho : 1;
        const scalar rhoAir = isOfWater ? 0
            : isMass                    ? patch.vof.liquid.gasDensity()
                                        : 1;

        const auto velocity = [=, &patch](const scalarField& alpha)
        {
            const scalarField size(mag(patch.areas));
            const scalar total = rate->value(patch.vof.mesh.time().value())
                * (key == "meanVelocity" ? sum(size) : 1);
            return vectorField(
                sign * total
                / sum((rhoAir + alpha * (rhoWater - rhoAir)) * size)
                * patch.areas / size);
        };
        return {
            velocity,
            rate->type() == "constant",
            compat::rowTimes(*rate),
            isOfWater};
    }
};

addNamedToRunTimeSelectionTable(
    patchTranslator, flowRate, patch, flowRateInletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, flowRate, patch, flowRateOutletVelocity);
addNamedToRunTimeSelectionTable(
    patchTranslator, flowRate, patch, variableHeightFlowRateInletVelocity);


//- The water leaves at a given mean speed
class meanSpeedOutlet : public givenVelocity
{
public:
    explicit meanSpeedOutlet(const vofPatch& patch) :
        givenVelocity(patch, historyOf(patch))
    {
    }

private:
    static history historyOf(const vofPatch& patch)
    {
        const auto speed = readFunction<scalar>(
            entries(patch.U), patch.U.found("UnMean") ? "UnMean" : "Umean");
        return {
            [speed, &patch](const scalarField&)
            {
                return vectorField(
                    speed->value(patch.vof.mesh.time().value()) * patch.areas
                    / mag(patch.areas));
            },
            speed->type() == "constant",
            compat::rowTimes(*speed)};
    }
};

addNamedToRunTimeSelectionTable(
    patchTranslator, meanSpeedOutlet, patch, outletPhaseMeanVelocity);

} // namespace
} // namespace Foam
