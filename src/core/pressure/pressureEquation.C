// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/pressureEquation.H"
#include "core/pressure/breakingSweeps.H"
#include "core/waves/waveMedium.H"

swm::pressureEquation::pressureEquation(
    const edgeMesh& mesh,
    const flowState& flow,
    cellsBeyond& beyond,
    const pressureKernels& kernels,
    const std::vector<int>& besideOpenEdge) :
    flow_(flow),
    kernels_(kernels),
    water_(mesh, flow, beyond, kernels),
    breaking_(water_, besideOpenEdge),
    multigrid_(mesh, water_.links, kernels, flow.parameters.mayBeDry),
    tiles_(multigrid_.system().tiles),
    candidates_(flow.layout)
{
}


void swm::pressureEquation::followWater()
{
    std::vector<char> isWet = tiles_.isAwake();
    for (const range blocks : flow_.wetBlocks)
    {
        for (int t = blocks.begin / tileSet::tileSize;
             t * tileSet::tileSize < blocks.end;
             ++t)
        {
            isWet[t] = 1;
        }
    }
    candidates_.setAwake(isWet, [](range) {});
    candidates_.forEach(
        [&](const range blocks)
        {
            isWet[blocks.begin / tileSet::tileSize] =
                char(kernels_.readColumns(water_, blocks));
        });
    if (isWet == tiles_.isAwake())
    {
        return;
    }

    candidates_.setAwake(
        isWet,
        [this](const range blocks)
        {
            water_.pressure.setZero(blocks.begin, blocks.end);
            water_.earlier.setZero(blocks.begin, blocks.end);
            water_.gradient.setZero(blocks.begin, blocks.end);
        });
    multigrid_.setAwake(isWet);
}


void swm::pressureEquation::read(
    const blockField& state, const blockField* rates)
{
    water_.state = &state;
    water_.isConserved = &state == &flow_.conserved;
    followWater();
    water_.links.exchange(water_.columns, momentIndex(0));
    tiles_.forEach(kernels_.findMotion, water_, rates);
    breaking_.update(tiles_);
}


void swm::pressureEquation::forget()
{
    water_.pressure.setZero();
    nSolved_ = 0;
}


void swm::pressureEquation::assemble()
{
    constexpr double alpha = dispersionParameter;
    const cellLinks& links = water_.links;
    gridLevel& system = multigrid_.system();
    blockField& motion = water_.motion;

    // A given pressure enters as K has it: through G, or on a regular mesh
    // through the two-point Laplacian. Any other way would feed the waves.
    for (const edgePressure& e : given_)
    {
        const double perVolume = motion(e.cell, waveFields::perDepth)
            * links.layout.inverseAreas()(e.cell);
        motion.addVector(
            e.cell,
            waveFields::acceleration,
            (water_.isRegular ? 0 : -alpha * e.value * perVolume) * e.normal);
    }
    links.exchange(motion, waveFields::acceleration);
    if (!water_.isRegular)
    {
        tiles_.forEach(kernels_.pullAcceleration, water_);
        links.exchange(water_.pulls, 0);
    }

    // The first solution is for the start of a step, and not its middle
    water_.extrapolates = nSolved_ > 2;
    tiles_.forEach(kernels_.assemble, water_, system);

    for (const edgePressure& e : given_)
    {
        const double scale = motion(e.cell, waveFields::scale);
        const double stiffness =
            alpha * e.conductance * motion(e.cell, waveFields::perDepth);
        const vec2 A = motion.vector(e.cell, waveFields::acceleration);
        system.diagonal(e.cell) += stiffness * scale * scale;
        system.source(e.cell) += scale
            * ((water_.isRegular ? stiffness * e.value : 0) - dot(e.normal, A));
    }
}


void swm::pressureEquation::findGradient(const bool isOverDepth)
{
    const cellLinks& links = water_.links;
    links.exchange(water_.pressure);
    if (!water_.isRegular)
    {
        tiles_.forEach(kernels_.fitDifferences, water_);
        links.exchange(water_.slopes, 0);
    }
    tiles_.forEach(kernels_.findGradient, water_, isOverDepth);

    for (const edgePressure& e : given_)
    {
        const double factor = links.layout.inverseAreas()(e.cell)
            * (isOverDepth ? water_.motion(e.cell, waveFields::perDepth) : 1);
        water_.gradient.addVector(
            e.cell, 0, (-factor * water_.pressure(e.cell)) * e.normal);
    }
}


void swm::pressureEquation::multiply(const blockField& x, blockField& result)
{
    tiles_.forEach(kernels_.unscale, water_, x, false);
    findGradient(true);
    water_.links.exchange(water_.gradient, 0);
    tiles_.forEach(kernels_.pullGradient, water_);
    water_.links.exchange(water_.pulls, 0);
    tiles_.forEach(kernels_.findImage, water_, x, result);

    for (const edgePressure& e : given_)
    {
        result(e.cell) -= dispersionParameter
            * water_.motion(e.cell, waveFields::scale)
            * dot(e.normal, water_.gradient.vector(e.cell, 0));
    }
}


void swm::pressureEquation::solveSystem(
    blockField& x,
    const double tolerance,
    const systemSolver& solver,
    const blockOperator& exact)
{
    const convergence outcome = solver
        ? solveInPlainLists(multigrid_.system(), kernels_, solver, exact, x)
        : multigrid_.solve(x, tolerance, exact);
    if (observe)
    {
        observe(outcome, multigrid_);
    }
}


void swm::pressureEquation::solve(
    std::vector<edgePressure> given, const systemSolver& solver)
{
    // The matrix's norm of P is that of the accelerations which it gives. This
    // much of them changes a spreading hump by about 1e-4 of its waves' height.
    constexpr double tolerance = 1e-3;

    given_.clear();
    for (edgePressure& e : given)
    {
        e.cell = flow_.layout.slot(e.cell);
        if (water_.columns(e.cell, depthIndex) > dryDepth)
        {
            given_.push_back(e);
        }
    }

    assemble();
    std::swap(water_.pressure, water_.earlier);
    nSolved_ = min(nSolved_ + 1, 3);

    blockOperator exact;
    if (!water_.isRegular)
    {
        exact = [this](const auto& x, auto& result) { multiply(x, result); };
    }
    solveSystem(water_.unknown, tolerance, solver, exact);

    tiles_.forEach(kernels_.unscale, water_, water_.unknown, true);
    findGradient(false);
    for (const edgePressure& e : given_)
    {
        const double share = unbrokenShare(
            water_.reach(e.cell), water_.columns(e.cell, depthIndex));
        water_.gradient.addVector(
            e.cell,
            0,
            (share * e.value * flow_.layout.inverseAreas()(e.cell)) * e.normal);
    }
}


double swm::pressureEquation::meanPressure(const int cell) const
{
    const int slot = flow_.layout.slot(cell);
    const double P = water_.pressure(slot);
    return P == 0 ? 0 : P / water_.columns(slot, depthIndex);
}


void swm::pressureEquation::addForces(
    blockField& state, const bool isTimesArea) const
{
    tiles_.forEach(kernels_.addForce, water_, state, isTimesArea);
}
