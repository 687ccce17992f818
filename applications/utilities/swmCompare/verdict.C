// SPDX-License-Identifier: GPL-3.0-or-later

#include "verdict.H"
#include "balance.H"
#include "errorTable.H"

namespace swm
{
namespace
{

std::string percent(const double share)
{
    return (share < 0.1 ? rounded(100 * share, 2)
                        : rounded(std::round(100 * share), 9))
        + " %";
}


double meanChange(const results& found, const quantity q)
{
    return found.meanOverTimes(
        [&](const std::size_t i)
        { return found.cases[0].times[i].changes[q].L1(); });
}


//- Its error over the reference's own change; NaN if that is no more than round-off
double errorShare(const results& found, const caseResult& c, const quantity q)
{
    const double change = meanChange(found, q);
    return change > 1e-9 ? found.meanError(c, q) / change : NAN;
}


const caseResult& closest(const results& found)
{
    const auto miss = [&](const caseResult& c)
    {
        const double both =
            errorShare(found, c, depth) + errorShare(found, c, meanVelocity);
        return std::isnan(both) ? found.meanError(c, depth) : both;
    };
    return *std::min_element(
        found.cases.begin() + 1,
        found.cases.end(),
        [&](const caseResult& a, const caseResult& b)
        { return miss(a) < miss(b); });
}


paragraph closeness(const results& found, const caseResult& best)
{
    const double worst = std::fmax(
        errorShare(found, best, depth), errorShare(found, best, meanVelocity));

    std::string text = best.name + " (" + best.description + ") "
        + (found.cases.size() > 2 ? "comes closest, and " : "")
        + (std::isnan(worst)
               ? "cannot be judged, as the reference does not change"
               : worst < 0.2 ? "follows the reference well"
               : worst < 0.5 ? "follows the reference roughly"
                             : "does not follow the reference")
        + '.';

    for (const quantity q : {depth, meanVelocity})
    {
        const std::string unit = q == depth ? " m" : " m/s";
        const double share = errorShare(found, best, q);
        text += std::string(" Its ") + (q == depth ? "depth" : "mean velocity")
            + " is off by " + rounded(found.meanError(best, q), 3) + unit
            + (std::isnan(share) ? "."
                                 : ", which is " + percent(share) + " of the "
                       + rounded(meanChange(found, q), 3) + unit
                       + " by which the reference's has changed since its "
                         "start.");
    }
    return {text};
}


paragraph limits(const results& found)
{
    // A drop here and there does not matter
    constexpr double leastShare = 1e-3;
    const std::array names{
        "A jet, or water that falls through the air",
        "Water that overturns",
        "Trapped air",
        "Water against a lid, or at the top of the mesh",
        "Water that climbs or falls steeply"};

    paragraph all{"Shallow flow does not hold everywhere in the reference:"};
    for (int kind = 0; kind < nDepartures; ++kind)
    {
        std::vector<const timeResult*> seen;
        for (const timeResult& t : found.cases[0].times)
        {
            if (t.departures[kind].share > leastShare)
            {
                seen.push_back(&t);
            }
        }
        if (seen.empty())
        {
            continue;
        }

        const timeResult& peak = **std::max_element(
            seen.begin(),
            seen.end(),
            [kind](const timeResult* a, const timeResult* b)
            { return a->departures[kind].share < b->departures[kind].share; });
        all.items.push_back(
            std::string(names[kind]) + ": "
            + (seen.size() == 1
                   ? ""
                   : "at " + std::to_string(seen.size()) + " times from "
                       + rounded(seen.front()->time, 6) + " to "
                       + rounded(seen.back()->time, 6) + " s, and at most ")
            + percent(peak.departures[kind].share)
            + " of the water's volume, at " + rounded(peak.time, 6)
            + " s, mainly over " + peak.departures[kind].place + '.');
    }

    return all.items.empty()
        ? paragraph{"At the times compared, the reference has no jet, no "
                    "overturning and no trapped air."}
        : all;
}

} // namespace
} // namespace swm


std::vector<swm::paragraph> swm::verdict(const results& found)
{
    const caseResult& best = closest(found);

    std::vector<paragraph> all{closeness(found, best)};
    if (found.isOfVof && best.isTwin)
    {
        const balance water(found, best);
        all.push_back(water.table);
        if (!water.differences.empty())
        {
            all.insert(
                all.begin(),
                {"The twin and the VOF case pose different problems, so the "
                 "errors "
                 "below do not judge the model:",
                 water.differences});
        }
    }
    if (found.isOfVof)
    {
        all.push_back(limits(found));
    }
    if (!best.losses.empty())
    {
        all.push_back({"The twin was made without:", best.losses});
    }
    if (!found.failures.empty())
    {
        all.push_back(
            {"These twins stopped early, and are left out. See their "
             "log.swmFoam:",
             found.failures});
    }
    return all;
}


std::string swm::verdictText(const results& found)
{
    std::string text;
    for (const paragraph& p : verdict(found))
    {
        text += p.text + '\n';
        for (const std::string& item : p.items)
        {
            text += "    " + item + '\n';
        }
    }
    return text;
}
