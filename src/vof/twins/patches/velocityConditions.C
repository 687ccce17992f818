// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions of U that give a velocity, each as the history of that.

#include "cases/entries/readFunction.H"
#include "vof/twins/patches/givenVelocity.H"
#include "vof/twins/patches/knownConditions.H"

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
        if (!isKnownVelocity(typeOf(patch().U)))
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

    //- Not one that counts the air
    bool claims() const override
    {
        return compat::getOrDefault(patch().U, "alpha", vof().alpha.name())
            == vof().alpha.name();
    }

    void remark(twinDraft& draft) const override
    {
        givenVelocity::remark(draft);
        if (isOutlet(patch()) && !patch().isSubmerged())
        {
            draft.lose(
                patch().title(),
                "how the flow shares its rate between air and water: the twin "
                "keeps the velocity of the start");
        }
    }

private:
    static bool isOutlet(const vofPatch& patch)
    {
        return typeOf(patch.U) == "flowRateOutletVelocity";
    }

    //- An outlet scales the speeds that it finds inside, if they make up half its
    //  rate, and else adds one speed to all
    static scalarField outletSpeeds(
        const vofPatch& patch, const scalarField& weights, const scalar rate)
    {
        scalarField speeds(patch.poly.size());
        forAll(speeds, i)
        {
            const vector& U = patch.vof.U[patch.poly.faceCells()[i]];
            speeds[i] = max(U & patch.areas[i], 0.0) / mag(patch.areas[i]);
        }
        const scalar found = sum(weights * speeds);
        return scalarField(
            found > rate / 2 && found > 0
                ? speeds * (rate / found)
                : speeds + (rate - found) / sum(weights));
    }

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
        const bool readsAlpha = typeOf(patch.U) == "flowRateInletVelocity"
            ? patch.vof.files.isOfOrg()
            : !isOutlet(patch);
        const bool isOfWater = readsAlpha && in.found("alpha")
            && in.read<word>("alpha", "alpha.water") == patch.vof.alpha.name();
        const scalar rhoWater = isMass ? patch.vof.rho : 1;
        const scalar rhoAir = isOfWater ? 0
            : isMass                    ? patch.vof.liquid.gasDensity()
                                        : 1;

        const auto velocity = [=, &patch](const scalarField& alpha)
        {
            const scalarField size(mag(patch.areas));
            const scalar total = rate->value(patch.vof.mesh.time().value())
                * (key == "meanVelocity" ? sum(size) : 1);
            const scalarField weights(
                (rhoAir + alpha * (rhoWater - rhoAir)) * size);
            return vectorField(
                patch.areas / size
                * (isOutlet(patch)
                       ? outletSpeeds(patch, weights, total)
                       : scalarField(size.size(), -total / sum(weights))));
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
