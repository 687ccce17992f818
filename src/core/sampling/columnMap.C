// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sampling/columnMap.H"
#include "core/search/pointGrid.H"

swm::columnMap::columnMap(
    const std::vector<footprint>& sources,
    const std::vector<double>& sourceAreas,
    const std::vector<footprint>& targets,
    const int nDimensions) :
    shares_(targets.size()), isOneToOne_(sources.size() == targets.size())
{
    const auto gridOf = [nDimensions](const std::vector<footprint>& columns)
    {
        std::vector<vec2> centres;
        centres.reserve(columns.size());
        for (const footprint& f : columns)
        {
            centres.push_back({f.centre.x, nDimensions == 1 ? 0 : f.centre.y});
        }
        return pointGrid(std::move(centres));
    };
    const pointGrid from = gridOf(sources);
    const pointGrid to = gridOf(targets);

    // In radii: a choice, well above the rounding of points
    constexpr double samePlace = 1e-2;
    for (int source = 0; source < int(sources.size()); ++source)
    {
        const int target = to.nearest(from[source]);
        const double gap = length(to[target] - from[source]);
        if (targets[target].reaches(gap))
        {
            shares_[target].push_back({source, sourceAreas[source]});
        }
        isOneToOne_ = isOneToOne_ && gap < samePlace * targets[target].radius;
    }

    for (int target = 0; target < int(targets.size()); ++target)
    {
        std::vector<share>& shares = shares_[target];
        if (shares.empty())
        {
            const int source = from.nearest(to[target]);
            if (sources[source].reaches(length(to[target] - from[source])))
            {
                shares.push_back({source, 1});
            }
        }

        double area = 0;
        for (const share& s : shares)
        {
            area += s.weight;
        }
        for (share& s : shares)
        {
            s.weight /= area;
        }
    }
}
