// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/stockFlowRates.H"
#include "solver/boundaries/inletConditions.H"
#include "volFields.H"

namespace Foam
{
namespace
{

//- The water leaves at one speed all along the patch, but no faster than critically
class outflowRate : public edgeCondition
{
public:
    outflowRate(timeSeries total, const scalar unit, std::string where) :
        total_(std::move(total)), unit_(unit), where_(std::move(where))
    {
    }

    void apply(patchStates& states, const scalar time) override
    {
        scalar wetArea = 0;
        for (label e = 0; e < states.size(); ++e)
        {
            wetArea += states.depth(e) * length(states.normal(e));
        }
        const scalar wanted = unit_ * total_(time);
        const scalar speed =
            wanted / max(returnReduce(wetArea, sumOp<scalar>()), SMALL);

        scalar passed = 0;
        for (label e = 0; e < states.size(); ++e)
        {
            const scalar un = min(speed, states.celerity(states.depth(e)));
            states.setCrossingSpeed(e, un);
            passed += un * states.depth(e) * length(states.normal(e));
        }

        // A choice, for the warning alone
        constexpr scalar enough = 0.99;
        if (!hasWarned_
            && returnReduce(passed, sumOp<scalar>()) < enough * wanted)
        {
            hasWarned_ = true;
            warn(
                where_,
                "at time ",
                time,
                " the water is too shallow to pass ",
                wanted,
                " m3/s. It leaves at its critical speed.");
        }
    }

private:
    timeSeries total_;
    scalar unit_;
    std::string where_;
    bool hasWarned_ = false;
};

} // namespace
} // namespace Foam


std::unique_ptr<Foam::edgeCondition> Foam::conditionForFlowRate(
    const fvPatchVectorField& Um)
{
    const bool isInlet = Um.type() == "flowRateInletVelocity";
    if (!isInlet && Um.type() != "flowRateOutletVelocity")
    {
        return nullptr;
    }

    OStringStream written;
    written.precision(std::numeric_limits<scalar>::max_digits10);
    Um.write(written);
    dictionary dict(IStringStream(written.str())());
    dict.name() = casePath(Um.internalField()) + '/' + Um.patch().name();

    // Else it gives a meanVelocity, which means here what it does there
    const entries in(dict, &Um.db().time());
    const bool isMass = in.found("massFlowRate");
    if (!isMass && !in.found("volumetricFlowRate"))
    {
        return nullptr;
    }

    timeSeries total(
        in,
        isMass ? "massFlowRate" : "volumetricFlowRate",
        entries::nonNegative);
    const scalar unit = isMass ? 1
            / in.number(
                isInlet ? "rhoInlet" : "rhoOutlet",
                dimMass / dimVolume,
                entries::positive)
                               : 1;

    Info << "Patch " << Um.patch().name()
         << " passes its flow rate through the depth of the water." << endl;
    if (in.found("profile")
        || compat::getOrDefault(dict, "extrapolateProfile", Switch(false)))
    {
        warn(
            in.where(),
            in.found("profile") ? "profile" : "extrapolateProfile",
            " is not used: the flow is shared out by the depth.");
    }
    if (isInlet)
    {
        return std::make_unique<edgeConditions::discharge>(
            std::move(total), unit);
    }
    return std::make_unique<outflowRate>(std::move(total), unit, in.where());
}
