// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/outerIteration.H"

#include <numeric>

void swm::solveByOuterIteration(
    const cellGraph& graph,
    const linearOperator& exact,
    symmetricSystem& near,
    const systemSolver& solver,
    std::vector<double>& x)
{
    using field = std::vector<double>;
    constexpr int mostPasses = 100;

    const int n = graph.nCells();
    const auto product = [&](const field& a, const field& b)
    {
        return graph.beyond().sumOverRanks(
            std::inner_product(a.begin(), a.begin() + n, b.begin(), 0.0));
    };
    const auto add = [n](field& a, const double factor, const field& b)
    {
        for (int cell = 0; cell < n; ++cell)
        {
            a[cell] += factor * b[cell];
        }
    };

    field residual = near.source;
    field image;
    exact(x, image);
    add(residual, -1, image);

    field direction(graph.size());
    field step;
    double curvature = 0;
    for (near.pass = 0; near.pass < mostPasses; ++near.pass)
    {
        // Posed for x itself, so that the solver judges the residual as usual
        graph.beyond().exchange(x);
        near.source = residual;
        for (int cell = 0; cell < n; ++cell)
        {
            near.source[cell] += near.diagonal[cell] * x[cell];
        }
        graph.forLinks(
            [&](const cellLink& l)
            {
                near.source[l.owner] +=
                    near.offDiagonal[l.edge] * x[l.neighbour];
                near.source[l.neighbour] +=
                    near.offDiagonal[l.edge] * x[l.owner];
            });
        step = x;
        solver(near, step);
        add(step, -1, x);

        if (product(step, residual) <= 0)
        {
            break;
        }
        if (near.pass > 0)
        {
            add(step, -product(step, image) / curvature, direction);
        }
        direction = step;
        exact(direction, image);
        curvature = product(direction, image);

        const double length = product(direction, residual) / curvature;
        add(x, length, direction);
        add(residual, -length, image);
    }
    near.pass = symmetricSystem::whole;
}
