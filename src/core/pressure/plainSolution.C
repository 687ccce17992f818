// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/plainSolution.H"

namespace swm
{
namespace
{

//- Calls visit(cell, slot) for the cells of the tiles that are awake
template<class Visit>
void forAwakeCells(const gridLevel& level, const Visit& visit)
{
    for (const range blocks : level.tiles.awake())
    {
        level.links.layout.forCells(blocks, visit);
    }
}


//- With no source. A cell that sleeps has the solution zero.
symmetricSystem matrixOf(const gridLevel& level)
{
    symmetricSystem system;
    system.diagonal.assign(level.links.layout.nCells(), 1);
    system.source.resize(system.diagonal.size());
    forAwakeCells(
        level,
        [&](const int cell, const int slot)
        { system.diagonal[cell] = level.diagonal(slot); });
    for (const auto& sides : level.links.sidesOfEdge)
    {
        system.offDiagonal.push_back(
            sides[0] < 0 ? 0 : level.offDiagonal(sides[0]));
    }
    return system;
}

} // namespace
} // namespace swm


swm::convergence swm::solveInPlainLists(
    gridLevel& level,
    const pressureKernels& kernels,
    const systemSolver& solver,
    const blockOperator& exact,
    blockField& x)
{
    // Each gains about a digit
    constexpr int mostPasses = 100;

    const auto add =
        [&](blockField& a, const double factor, const blockField& b)
    {
        forAwakeCells(
            level, [&](int, const int slot) { a(slot) += factor * b(slot); });
    };
    const auto product = [&](const blockField& a, const blockField& b)
    {
        double sum = 0;
        forAwakeCells(
            level, [&](int, const int slot) { sum += a(slot) * b(slot); });
        return level.links.beyond.sumsOverRanks({sum, 0}).x;
    };
    const auto twoPoint = [&](blockField& of, blockField& result)
    {
        level.x = of;
        level.links.exchange(level.x);
        level.tiles.sum(kernels.measureStep, level, false);
        result = level.spare;
    };
    const blockOperator multiply = exact ? exact : blockOperator(twoPoint);

    blockField& residual = level.source;
    blockField image = level.links.cellField();
    blockField direction = image;
    blockField step = image;
    multiply(x, image);
    add(residual, -1, image);

    symmetricSystem near = matrixOf(level);
    std::vector<double> values(near.diagonal.size());
    double curvature = 0;
    for (int pass = 0; pass < mostPasses; ++pass)
    {
        // Posed for x itself, so that the solver judges the residual as usual
        twoPoint(x, step);
        forAwakeCells(
            level,
            [&](const int cell, const int slot)
            {
                near.source[cell] = residual(slot) + step(slot);
                values[cell] = x(slot);
            });
        near.pass = exact ? pass : symmetricSystem::whole;
        solver(near, values);
        forAwakeCells(
            level,
            [&](const int cell, const int slot)
            { step(slot) = values[cell] - x(slot); });

        if (product(step, residual) <= 0)
        {
            return {pass + 1, true};
        }
        if (pass > 0)
        {
            add(step, -product(step, image) / curvature, direction);
        }
        direction = step;
        multiply(direction, image);
        curvature = product(direction, image);

        const double length =
            exact ? product(direction, residual) / curvature : 1;
        add(x, length, direction);
        add(residual, -length, image);
        if (!exact)
        {
            return {1, true};
        }
    }
    return {mostPasses, false};
}
