// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/breaking.H"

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

//- The steepest bed that the equations are used on. They leave out a quarter of
//  the square of its slope.
constexpr double steepestBed = 0.5;

//- A step beyond that slope counts from this share of the depth on
constexpr double leastStep = 0.1;

} // namespace
} // namespace swm


swm::breaking::breaking(
    const waveState& water,
    const std::vector<int>& besideOpenEdge,
    const double g) :
    water_(water),
    besideOpenEdge_(water.graph.nCells()),
    g_(g),
    steps_(water.bed)
{
    water.graph.lowerToCones(steps_, steepestBed);
    for (int cell = 0; cell < water.graph.nCells(); ++cell)
    {
        steps_[cell] = water.bed[cell] - steps_[cell];
    }

    for (const int cell : besideOpenEdge)
    {
        besideOpenEdge_[cell] = true;
    }
}


double swm::breaking::reach(const int cell) const
{
    const double h = water_.h[cell];
    const double high = h > 0
        ? onset(water_.eta[cell] - troughs_[cell], bore / (1 + bore) * h)
        : 0;

    // Only where the flow converges: a dam that has just gone is no bore
    const double converging = high > 0
        ? onset(-water_.divergence[cell], 0.01 * std::sqrt(g_ / h))
        : 0;

    const double overStep = h > 0 ? onset(steps_[cell], leastStep * h) : 0;
    return h
        * std::max(
               {boreReach * high * converging,
                overStep,
                besideOpenEdge_[cell] ? 1.0 : 0.0});
}


void swm::breaking::update()
{
    const cellGraph& graph = water_.graph;

    troughs_ = water_.eta;
    graph.lowerToCones(troughs_, discount);

    beyondZone_.assign(graph.size(), 0);
    bool isAny = false;
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        beyondZone_[cell] = -reach(cell);
        isAny = isAny || beyondZone_[cell] < 0;
    }
    if (graph.beyond().onAnyRank(isAny))
    {
        graph.lowerToCones(beyondZone_, 1);
    }
}
