// SPDX-License-Identifier: GPL-3.0-or-later

#include "balance.H"
#include "errorTable.H"

#include <set>

namespace swm
{
namespace
{

// Choices, well beyond what a twin that is right differs by

//- Of the volume: at the start, and at any time
constexpr double startVolume = 0.03;
constexpr double laterVolume = 0.15;

//- Of the greatest flow through any patch
constexpr double notableFlow = 0.25;

//- Of the volume: a patch has to pass so much more or less over the run
constexpr double notablePassage = 0.01;


double flowThrough(const timeResult& t, const std::string& patch)
{
    const auto flow = t.outflows.find(patch);
    return flow == t.outflows.end() ? 0 : flow->second;
}


std::string against(const double ofVof, const double ofTwin, const char* unit)
{
    return rounded(ofVof, 3) + unit + " in VOF, and " + rounded(ofTwin, 3)
        + " in the twin";
}

} // namespace
} // namespace swm


swm::balance::balance(const results& found, const caseResult& twin) :
    table{
        "The water of the reference and of " + twin.name
        + ", with flows counted outwards:"}
{
    const std::vector<timeResult>& vof = found.cases[0].times;
    double volume = 0;
    double greatestFlow = 0;
    std::set<std::string> patches;
    for (const caseResult* c : {&found.cases[0], &twin})
    {
        for (std::size_t i = 0; i < vof.size(); ++i)
        {
            volume = std::max(volume, c->times[i].volume);
            for (const auto& [name, flow] : c->times[i].outflows)
            {
                if (i >= found.firstCounted && flow != 0)
                {
                    patches.insert(name);
                    greatestFlow = std::max(greatestFlow, std::abs(flow));
                }
            }
        }
    }

    for (const std::size_t i : std::set{std::size_t(0), vof.size() - 1})
    {
        table.items.push_back(
            "The volume at " + rounded(vof[i].time, 6) + " s: "
            + against(vof[i].volume, twin.times[i].volume, " m3") + '.');
        if (std::abs(vof[i].volume - twin.times[i].volume)
            > (i < found.firstCounted ? startVolume : laterVolume) * volume)
        {
            differences.push_back(table.items.back());
        }
    }

    const double span = vof.back().time - vof.front().time;
    for (const std::string& patch : patches)
    {
        const auto mean = [&](const auto& figure)
        {
            return found.meanOverTimes(
                [&](const std::size_t i)
                {
                    return figure(
                        flowThrough(vof[i], patch),
                        flowThrough(twin.times[i], patch));
                });
        };
        const double ofVof = mean([](const double a, double) { return a; });
        const double ofTwin = mean([](double, const double b) { return b; });
        const double gap = std::abs(ofVof - ofTwin);
        table.items.push_back(
            "The mean flow through " + patch + ": "
            + against(ofVof, ofTwin, " m3/s") + '.');

        // Waves that are out of step differ now one way, and now the other
        const double unsignedGap = mean([](const double a, const double b)
                                        { return std::abs(a - b); });
        if (gap > notableFlow * greatestFlow
            && gap * span > notablePassage * volume
            && gap > (1 - notableFlow) * unsignedGap)
        {
            differences.push_back(table.items.back());
        }
    }
}
