// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/validity/zones.H"

#include <algorithm>

namespace swm
{
namespace
{

//- Along the axis on which it is greater; negative if they overlap
double gapBetween(const box& a, const box& b)
{
    return std::max(
        {a.lower.x - b.upper.x,
         b.lower.x - a.upper.x,
         a.lower.y - b.upper.y,
         b.lower.y - a.upper.y});
}

} // namespace
} // namespace swm


std::string swm::zone::reason() const
{
    std::string words;
    for (int c = 0; c < nCauses; ++c)
    {
        // The surface curves at whatever else is there
        const bool isImplied = (cause(c) == cause::shortWaves && !words.empty())
            || (cause(c) == cause::spill && has(cause::fall));
        if (has(cause(c)) && !isImplied)
        {
            words +=
                (words.empty() ? "" : "; ") + std::string(reasonFor(cause(c)));
        }
    }
    return words;
}


std::vector<swm::zone> swm::joinZones(
    const std::vector<zone>& parts, const double gap, const std::size_t most)
{
    std::vector<zone> zones;
    for (zone part : parts)
    {
        for (auto other = zones.begin(); other != zones.end();)
        {
            if (gapBetween(part.plan, other->plan) > gap)
            {
                ++other;
                continue;
            }
            part.plan.add(other->plan);
            part.causes |= other->causes;
            zones.erase(other);
            other = zones.begin();
        }
        zones.push_back(part);
    }

    if (zones.size() > most)
    {
        double least = HUGE_VAL;
        for (std::size_t i = 1; i < zones.size(); ++i)
        {
            for (std::size_t j = 0; j < i; ++j)
            {
                least = min(least, gapBetween(zones[i].plan, zones[j].plan));
            }
        }
        return joinZones(zones, max(least, 1.2 * gap), most);
    }
    std::sort(
        zones.begin(),
        zones.end(),
        [](const zone& a, const zone& b)
        {
            return std::pair(a.plan.lower.x, a.plan.lower.y)
                < std::pair(b.plan.lower.x, b.plan.lower.y);
        });
    return zones;
}
