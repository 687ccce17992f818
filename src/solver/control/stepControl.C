// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/stepControl.H"
#include "cases/entries/entries.H"
#include "cases/area/runningFlow.H"
#include "solver/control/writeTimes.H"

//- A share of a step that is only the round-off of the time
static constexpr Foam::scalar stepRoundOff = 1e-9;

Foam::stepControl::stepControl(Time& runTime) : runTime_(runTime)
{
    const entries in(runTime.controlDict());
    in.number("deltaT", dimTime, entries::positive);
    checkWriteTimes(runTime);
    read();

    // Time would take a first guess longer than the run for its end
    const scalar remaining = runTime.endTime().value() - runTime.value();
    if (adjusts_ && remaining > stepRoundOff * runTime.deltaTValue())
    {
        compat::setExactDeltaT(runTime, min(runTime.deltaTValue(), remaining));
    }
}


Foam::scalar Foam::stepControl::maxCourant(const Time& runTime)
{
    const entries in(runTime.controlDict());
    return in.found("adjustTimeStep")
            && in.read<Switch>("adjustTimeStep", "yes")
        ? in.number("maxCo", dimless, entries::positive)
        : 0;
}


void Foam::stepControl::read()
{
    maxCo_ = maxCourant(runTime_);
    adjusts_ = maxCo_ > 0;
    if (adjusts_)
    {
        const entries in(runTime_.controlDict());
        maxDeltaT_ = in.number("maxDeltaT", dimTime, entries::positive, GREAT);
    }
}


Foam::scalar Foam::stepControl::allowFor(
    const rateOverStep& ahead, scalar limit) const
{
    // A series need not go on past the end
    const scalar remaining = runTime_.endTime().value() - runTime_.value();

    // The rate grows with the step, so that of a longer one is safe
    for (;; limit /= 2)
    {
        const scalar safe = maxCo_ / max(ahead(min(limit, remaining)), SMALL);
        if (safe >= limit / 2)
        {
            return min(safe, limit);
        }
    }
}


void Foam::stepControl::setDeltaT(runningFlow& flow)
{
    setDeltaT(
        flow.courantRate(),
        [&](const scalar deltaT) { return flow.courantRateOver(deltaT); });
}


void Foam::stepControl::setDeltaT(const scalar courantRate)
{
    setDeltaT(courantRate, nullptr);
}


void Foam::stepControl::setDeltaT(
    const scalar courantRate, const rateOverStep& ahead)
{
    if (runTime_.runTimeModifiable())
    {
        read();
    }

    if (adjusts_)
    {
        scalar limit = min(maxCo_ / max(courantRate, SMALL), maxDeltaT_);
        limit = ahead ? allowFor(ahead, limit) : limit;
        const scalar remaining = runTime_.endTime().value() - runTime_.value();

        // Only the last steps heed the end, so that moving it changes no others
        const scalar nLeft =
            max(std::ceil(remaining / limit - stepRoundOff), 1.0);
        scalar wish = nLeft > 2 ? limit : remaining / nLeft;

        // Time fits the step to the next write, and may lengthen it. If that
        // breaks the limit, ask for less until it takes one step more.
        constexpr scalar firstCut = 1e-4;
        runTime_.setDeltaT(wish);
        for (scalar cut = firstCut;
             runTime_.deltaTValue() > (1 + 2 * stepRoundOff) * limit && cut < 1;
             cut *= 2)
        {
            wish *= 1 - cut;
            runTime_.setDeltaT(wish);
        }
    }

    // The limit of an explicit step, and the rounding of a user's deltaT
    constexpr scalar stableCourant = 1 + 1e-6;
    const scalar courant = courantRate * runTime_.deltaTValue();
    if (courant > stableCourant && !hasWarned_)
    {
        hasWarned_ = true;
        warn(
            "system/controlDict",
            "the Courant number is ",
            courant,
            ", and above 1 the run may go unstable. Lower ",
            adjusts_ ? "maxCo." : "deltaT, or set adjustTimeStep yes.");
    }
}
