// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/aggregation.H"

#include <algorithm>
#include <numeric>

swm::aggregation swm::aggregation::inPairs(
    const int nCells, const std::vector<plainLink>& fine)
{
    aggregation pairs;
    std::vector<int>& groupOf = pairs.groupOf;
    groupOf.assign(nCells, -1);

    // From each group's centre
    std::vector<vec2> offsets(nCells);

    auto link = fine.begin();
    for (int cell = 0; cell < nCells; ++cell)
    {
        // The margin keeps round-off from choosing
        const plainLink* best = nullptr;
        for (; link != fine.end() && link->owner == cell; ++link)
        {
            const bool isBetter =
                !best || link->conductance > 1.05 * best->conductance;
            best = isBetter && groupOf[link->neighbour] < 0 ? &*link : best;
        }
        if (groupOf[cell] < 0)
        {
            groupOf[cell] = pairs.nGroups++;
            if (best)
            {
                groupOf[best->neighbour] = groupOf[cell];
                offsets[cell] = -0.5 * best->delta;
                offsets[best->neighbour] = 0.5 * best->delta;
            }
        }
    }

    const auto groupsOf = [&](const int i) -> std::pair<int, int>
    { return std::minmax(groupOf[fine[i].owner], groupOf[fine[i].neighbour]); };

    std::vector<int> order(fine.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(
        order.begin(),
        order.end(),
        [&](const int a, const int b) { return groupsOf(a) < groupsOf(b); });

    pairs.linkOf.assign(fine.size(), -1);
    for (const int i : order)
    {
        const auto [low, high] = groupsOf(i);
        if (low == high)
        {
            continue;
        }

        const plainLink& l = fine[i];
        if (pairs.links.empty() || pairs.links.back().owner != low
            || pairs.links.back().neighbour != high)
        {
            const vec2 delta =
                offsets[l.owner] + l.delta - offsets[l.neighbour];
            pairs.links.push_back(
                {low, high, groupOf[l.owner] == low ? delta : -delta, 0});
        }
        pairs.links.back().conductance += l.conductance;
        pairs.linkOf[i] = int(pairs.links.size()) - 1;
    }
    return pairs;
}


swm::aggregation::aggregation(
    const int nCells, const std::vector<plainLink>& fine) :
    aggregation(inPairs(nCells, fine))
{
    aggregation second = inPairs(nGroups, links);
    for (int& group : groupOf)
    {
        group = second.groupOf[group];
    }
    for (int& link : linkOf)
    {
        link = link < 0 ? link : second.linkOf[link];
    }
    nGroups = second.nGroups;
    links = std::move(second.links);
}
