// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/orbits.H"

namespace swm
{
namespace
{

//- Solves (1 - div h^2/10 grad) x = field. With that, a_1 has the first two
//  terms in (kh)^2 of Airy's, and is bounded for short waves as Airy's is.
std::vector<double> smoothed(
    std::vector<double> field,
    const waveState& water,
    const systemSolver& solver)
{
    const cellGraph& graph = water.graph;

    symmetricSystem s{
        std::vector<double>(graph.size()),
        field,
        std::vector<double>(graph.nEdges())};
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        s.diagonal[cell] = graph.area(cell);
        s.source[cell] *= graph.area(cell);
    }
    graph.forLinks(
        [&](const cellLink& l)
        {
            const double stiffness =
                l.conductance * water.h[l.owner] * water.h[l.neighbour] / 10;
            s.diagonal[l.owner] += stiffness;
            s.diagonal[l.neighbour] += stiffness;
            s.offDiagonal[l.edge] = -stiffness;
        });

    solver(s, field);
    graph.beyond().exchange(field);
    return field;
}

} // namespace
} // namespace swm


std::vector<std::array<swm::vec2, 2>> swm::orbitalMoments(
    const waveState& water, const breaking& waves, const systemSolver& solver)
{
    const cellGraph& graph = water.graph;

    std::vector<double> climb(graph.size());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        climb[cell] = dot(water.u[cell], water.bedSlope[cell]);
    }
    const std::vector<double> divergence =
        smoothed(water.divergence, water, solver);

    std::vector<vec2> climbSlope;
    std::vector<vec2> divergenceSlope;
    graph.slopeOf(smoothed(std::move(climb), water, solver), climbSlope);
    graph.slopeOf(divergence, divergenceSlope);

    std::vector<std::array<vec2, 2>> moments(graph.nCells());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        const double h = water.h[cell];
        const double share = waves.unbrokenShare(cell);
        const vec2 second = (-share * h * h / 12) * divergenceSlope[cell];
        const vec2 overBed = (-share * h / 2)
            * (climbSlope[cell] + divergence[cell] * water.bedSlope[cell]);
        moments[cell] = {overBed - 3.0 * second, second};
    }
    return moments;
}
