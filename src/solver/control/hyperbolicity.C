// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/hyperbolicity.H"
#include "cases/entries/refuse.H"
#include "cases/area/ranks.H"

void Foam::warnIfNotHyperbolic(
    const swm::flowState& flow, const areaMesh& area, const scalar time)
{
    const int n = flow.parameters.nMoments;
    if (flow.parameters.shear != swm::shearModel::full || n < 2)
    {
        return;
    }

    // Each cell's eigenvalues cost as much as thousands of its steps
    constexpr std::size_t mostCells = 200;
    std::vector<std::pair<scalar, label>> strongest;
    for (label celli = 0; celli < area.nCells(); ++celli)
    {
        scalar sum = 0;
        for (int i = 2; i <= n; ++i)
        {
            sum += dot(flow.moment(celli, i), flow.moment(celli, i));
        }
        if (sum > 0)
        {
            strongest.emplace_back(-sum / flow.depth(celli), celli);
        }
    }
    std::sort(strongest.begin(), strongest.end());
    strongest.resize(std::min<std::size_t>(strongest.size(), mostCells));

    // Round-off gives a multiple eigenvalue an imaginary part too
    constexpr scalar leastGrowth = 1e-4;
    std::vector<std::pair<scalar, point>> found;
    for (const auto& candidate : strongest)
    {
        const label celli = candidate.second;
        for (int eighth = 0; eighth < (area.nDimensions() == 1 ? 1 : 8);
             ++eighth)
        {
            swm::basisValues an{};
            for (int i = 1; i <= n; ++i)
            {
                an[i] = dot(
                    flow.moment(celli, i),
                    {std::cos(eighth * M_PI / 8), std::sin(eighth * M_PI / 8)});
            }
            const scalar growth = swm::illPosedness(
                {n, flow.tensors}, flow.parameters.g * flow.depth(celli), an);
            if (growth > leastGrowth
                && (found.empty() || growth > found[0].first))
            {
                found = {{growth, area.centre(celli)}};
            }
        }
    }

    found = gatherAll(found);
    const auto worst = std::max_element(
        found.begin(),
        found.end(),
        [](const auto& a, const auto& b) { return a.first < b.first; });
    if (worst != found.end())
    {
        warn(
            "constant/swmProperties",
            "model SWME is not hyperbolic at time ",
            time,
            ", most of all in the cell at ",
            worst->second,
            ". Short waves can grow there without bound. HSWME and SWLME are "
            "always hyperbolic.");
    }
}
