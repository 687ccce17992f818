// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/waveState.H"
#include "kernels/flowParameters.H"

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
    divergence(graph.size())
{
    bed.resize(graph.size());
    beyond.exchange(bed);
    graph.slope(bedSlope, [this](const cellLink& l) { return bedRise(l); });
    slopesOf(bedSlope, graph, bedCurvature);
}


double swm::waveState::bedRise(const cellLink& link) const
{
    return std::clamp(
        bed[link.neighbour] - bed[link.owner], -link.distance, link.distance);
}


void swm::waveState::update()
{
    graph.beyond().exchange(h);
    graph.beyond().exchange(u);
    std::transform(h.begin(), h.end(), bed.begin(), eta.begin(), std::plus());

    for (cellLink& link : graph.links())
    {
        link.isOpen = min(h[link.owner], h[link.neighbour])
            > dryDepth + std::abs(bed[link.neighbour] - bed[link.owner]);
    }

    graph.slopeOf(eta, surfaceSlope);
    slopesOf(u, graph, velocitySlope);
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
