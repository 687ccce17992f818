// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/pressureGradient.H"

swm::pressureGradient::pressureGradient(const waveState& water) : water_(water)
{
    const cellGraph& graph = water.graph;
    if (graph.isRegular())
    {
        return;
    }

    fits_.resize(graph.size());
    for (const cellLink& l : graph.links())
    {
        fits_[l.owner].add(l.lever(), l.delta());
        fits_[l.neighbour].add(l.lever(), l.delta());
    }
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        fits_[cell].invert(graph.area(cell));
    }
}


void swm::pressureGradient::solveFits(std::vector<vec2>& sums) const
{
    for (int cell = 0; cell < water_.graph.nCells(); ++cell)
    {
        sums[cell] = fits_[cell].slope(sums[cell]);
    }
    water_.graph.beyond().exchange(sums);
}


void swm::pressureGradient::spread(
    const cellLink& link, const double value, std::vector<double>& sums) const
{
    const linkWeights w = weightsOf(link);
    sums[link.owner] -= w.owner * value;
    sums[link.neighbour] += w.neighbour * value;
}


void swm::pressureGradient::gradient(
    const std::vector<double>& P, std::vector<vec2>& result)
{
    const cellGraph& graph = water_.graph;
    graph.byEdgeMeans(
        result, [&](const cellLink& l) { return difference(l, P) * l.normal; });
    if (graph.isRegular())
    {
        return;
    }

    slopes_.assign(graph.size(), vec2{});
    graph.forLinks(
        [&](const cellLink& l)
        {
            const vec2 term = difference(l, P) * l.lever();
            slopes_[l.owner] += term;
            slopes_[l.neighbour] += term;
        });
    solveFits(slopes_);

    // From the mean of the two centres to the middle of the edge
    graph.forLinks(
        [&](const cellLink& l)
        {
            const vec2 term =
                (dot(slopes_[l.owner] + slopes_[l.neighbour], l.offset()) / 2)
                * l.normal;
            result[l.owner] += graph.inverseArea(l.owner) * term;
            if (l.neighbour < graph.nCells())
            {
                result[l.neighbour] += -graph.inverseArea(l.neighbour) * term;
            }
        });
}


void swm::pressureGradient::addAdjoint(
    const std::vector<vec2>& v, std::vector<double>& sums)
{
    const cellGraph& graph = water_.graph;
    if (!graph.isRegular())
    {
        pulls_.assign(graph.size(), vec2{});
        graph.forLinks(
            [&](const cellLink& l)
            {
                const vec2 term =
                    (dot(l.normal, v[l.owner] - v[l.neighbour]) / 2)
                    * l.offset();
                pulls_[l.owner] += term;
                pulls_[l.neighbour] += term;
            });
        solveFits(pulls_);
    }

    graph.forLinks(
        [&](const cellLink& l)
        {
            double flux = dot(l.normal, v[l.owner] + v[l.neighbour]) / 2;
            if (!graph.isRegular())
            {
                flux += dot(l.lever(), pulls_[l.owner] + pulls_[l.neighbour]);
            }
            spread(l, flux, sums);
        });
}


void swm::pressureGradient::stiffness(
    const std::vector<double>& P,
    std::vector<double>& result,
    const std::vector<edgePressure>& edges)
{
    const cellGraph& graph = water_.graph;
    const std::vector<double>& perDepth = water_.perDepth;

    gradient(P, accelerations_);
    for (const edgePressure& e : edges)
    {
        accelerations_[e.cell] += (-P[e.cell] / graph.area(e.cell)) * e.normal;
    }
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        accelerations_[cell] = perDepth[cell] * accelerations_[cell];
    }
    graph.beyond().exchange(accelerations_);

    result.assign(graph.size(), 0);
    addAdjoint(accelerations_, result);
    for (const edgePressure& e : edges)
    {
        result[e.cell] -= dot(e.normal, accelerations_[e.cell]);
    }
    graph.forLinks(
        [&](const cellLink& l)
        {
            const vec2 explained = perDepth[l.owner] * slopes_[l.owner]
                + perDepth[l.neighbour] * slopes_[l.neighbour];
            spread(
                l,
                stiffnessOf(l) * difference(l, P) - dot(l.lever(), explained),
                result);
        });
}
