// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/breaking.H"

#include <algorithm>

namespace swm
{
namespace
{

//- The height over the depth ahead of a bore with Froude number 1.3, about
//  which bores cease to be undular (Treske 1994)
constexpr double bore = 0.405;

//- A height counts less this much for each unit of distance. A solitary wave
//  then reaches that of the bore near McCowan's limit, 0.78 of the depth.
constexpr double discount = 0.1;

//- How far the hydrostatic zone reaches, in depths; its last is a gradual rim
constexpr double boreReach = 3;

//- The slope of Stokes's highest wave, 30 degrees
constexpr double steepest = 0.577;

//- How far the damping reaches, in depths, and its rate over sqrt(g/h)
constexpr double dampingReach = 0.5;
constexpr double dampingRate = 8;

//- From 0 to 1 as a value passes a threshold by a share of it
double onset(const double value, const double threshold, const double share)
{
    return value > threshold ? std::min((value / threshold - 1) / share, 1.0)
                             : 0;
}

//- Sets how far, in its own depths, each cell lies inside the zones that reach
//  reachOf(cell) depths from each wet cell
template<class Reach>
void spread(
    std::vector<double>& inside,
    const cellGraph& graph,
    const waveState& water,
    const Reach& reachOf)
{
    inside.assign(graph.size(), 0);
    bool isAny = false;
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        inside[cell] = water.h[cell] > 0 ? -water.h[cell] * reachOf(cell) : 0;
        isAny = isAny || inside[cell] < 0;
    }
    if (graph.beyond().onAnyRank(isAny))
    {
        graph.lowerToCones(inside, 1);
    }
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        inside[cell] = inside[cell] < 0 ? -inside[cell] / water.h[cell] : 0;
    }
}

} // namespace
} // namespace swm


const std::vector<double>& swm::breaking::unbrokenShare(
    const cellGraph& graph,
    const waveState& water,
    const std::vector<bool>& hydrostatic,
    const double g)
{
    troughs_ = water.eta;
    graph.lowerToCones(troughs_, discount);

    spread(
        shares_,
        graph,
        water,
        [&](const int cell)
        {
            // Only where the flow converges: a dam that has just gone is no
            // bore
            const double h = water.h[cell];
            const double high = onset(
                water.eta[cell] - troughs_[cell], bore / (1 + bore) * h, 0.1);
            const double reach = high > 0 ? boreReach * high
                    * onset(-water.divergence[cell],
                            0.01 * std::sqrt(g / h),
                            0.1)
                                          : 0;
            return std::max(reach, hydrostatic[cell] ? 1.0 : 0.0);
        });

    for (double& share : shares_)
    {
        share = std::max(1 - share, 0.0);
    }
    return shares_;
}


const std::vector<double>& swm::breaking::damping(
    const cellGraph& graph, const waveState& water, const double g)
{
    spread(
        rates_,
        graph,
        water,
        [&](const int cell)
        {
            return dampingReach
                * onset(length(water.surfaceSlope[cell]), steepest, 0.5);
        });

    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        rates_[cell] = rates_[cell] > 0
            ? dampingRate * std::min(rates_[cell] / dampingReach, 1.0)
                * std::sqrt(g / water.h[cell])
            : 0;
    }
    return rates_;
}
