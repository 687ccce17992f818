// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the patches mean for the time step.

#include "solver/boundaries/patchGhosts.H"
#include "solver/control/lookAhead.H"

Foam::scalarField Foam::patchGhosts::courantRates(
    const patchRules& rules, const scalar time)
{
    const patchStates outside = refill(rules, time, time);
    scalarField rates(outside.size());
    forAll(rates, e)
    {
        const swm::edge& rim =
            area_.boundaryEdge(area_.patchStart(rules.patchi) + e);
        rates[e] =
            (mag(outside.outwardSpeed(e)) + outside.celerity(outside.depth(e)))
            * length(rim.normal) / area_.areas[rim.owner];
    }
    return rates;
}


Foam::scalar Foam::patchGhosts::courantGain(const scalar deltaT)
{
    const Time& runTime = mesh_.time();
    const scalar now = runTime.value();

    scalar gain = 0;
    bool hasLooked = false;
    for (const patchRules& rules : patches_)
    {
        scalar peak = now;
        for (const auto& condition : rules.conditions)
        {
            peak = max(peak, condition->peakTime(now, now + deltaT));
        }
        if (peak == now && !rules.isTabulated)
        {
            continue;
        }

        hasLooked = true;
        const scalarField present = courantRates(rules, now);
        const auto increase = [&]
        { return max(scalarField(courantRates(rules, peak) - present)); };

        if (rules.isTabulated)
        {
            const auto evaluated = [&]
            {
                evaluate(rules);
                return increase();
            };
            gain = max(gain, greatestAhead(runTime, deltaT, evaluated));
            evaluate(rules);
        }
        else
        {
            gain = max(gain, increase());
        }
        refill(rules, now, now);
    }
    return hasLooked ? returnReduce(gain, maxOp<scalar>()) : 0;
}
