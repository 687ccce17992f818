// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/waveState.H"
#include "core/model/flowParameters.H"

#include <algorithm>

namespace swm
{
namespace
{

//- The slopes of the two components of a vector field
void slopesOf(
    const std::vector<vec2>& field,
    const cellGraph& graph,
    std::array<std::vector<vec2>, 2>& slopes)
{
    graph.slope(
        slopes[0],
        [&](const cellLink& l)
        { return field[l.neighbour].x - field[l.owner].x; });
    graph.slope(
        slopes[1],
        [&](const cellLink& l)
        { return field[l.neighbour].y - field[l.owner].y; });
}

} // namespace
} // namespace swm


swm::waveState::waveState(
    const edgeMesh& mesh, halo& beyond, std::vector<double> bedLevels) :
    graph(mesh, beyond),
    h(graph.size()),
    u(graph.size()),
    acceleration(graph.size()),
    moments(graph.nCells()),
    bed(std::move(bedLevels)),
    eta(graph.size()),
    divergence(graph.size()),
    perDepth(graph.size())
{
    bed.resize(graph.size());
    beyond.exchange(bed);
    graph.slope(bedSlope, [this](const cellLink& l) { return bedRise(l); });
    slopesOf(bedSlope, graph, bedCurvature);

    const auto isFlat = [](const vec2& slope)
    { return dot(slope, slope) == 0; };
    isLevel = std::all_of(bedSlope.begin(), bedSlope.end(), isFlat);
}


void swm::waveState::update()
{
    graph.beyond().exchange(h);
    graph.beyond().exchange(u);
    std::transform(h.begin(), h.end(), bed.begin(), eta.begin(), std::plus());
    std::transform(
        h.begin(),
        h.end(),
        perDepth.begin(),
        [](const double depth) { return 1 / max(depth, dryDepth); });

    const std::array slopes{
        &surfaceSlope, &velocitySlope[0], &velocitySlope[1]};
    for (std::vector<vec2>* slope : slopes)
    {
        slope->assign(graph.size(), vec2{});
    }
    spreading.assign(graph.size(), 0);

    for (cellLink& link : graph.links())
    {
        // A copy, which no store to the sums can change
        const cellLink l = link;
        const int a = l.owner;
        const int b = l.neighbour;
        const bool isOpen =
            min(h[a], h[b]) > dryDepth + std::abs(bed[b] - bed[a]);
        if (isOpen != l.isOpen)
        {
            link.isOpen = isOpen;
        }
        if (isOpen)
        {
            const vec2 du = u[b] - u[a];
            graph.addToSlopes(surfaceSlope, l, eta[b] - eta[a]);
            graph.addToSlopes(velocitySlope[0], l, du.x);
            graph.addToSlopes(velocitySlope[1], l, du.y);
            spreading[a] += dot(l.normal, du);
            spreading[b] += dot(l.normal, du);
        }
    }

    for (std::vector<vec2>* slope : slopes)
    {
        graph.finishSlopes(*slope);
    }
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        spreading[cell] *= 0.5 * graph.inverseArea(cell);
    }
    graph.beyond().exchange(spreading);

    for (int cell = 0; cell < graph.size(); ++cell)
    {
        divergence[cell] = velocitySlope[0][cell].x + velocitySlope[1][cell].y;
    }
}


void swm::waveState::accelerateByGravity(const double g)
{
    for (int cell = 0; cell < graph.size(); ++cell)
    {
        acceleration[cell] = -g * surfaceSlope[cell];
    }
}
