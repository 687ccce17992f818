// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/pressureEquation.H"
#include "core/pressure/breakingSweeps.H"
namespace
{

swm::Lanes<swm::AlignedPlace<double>> placeOf(const int slot)
{
    return {{slot / swm::blockWidth, slot % swm::blockWidth}};
}

} // namespace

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
            for (waveFields::mode& mode : water_.modes)
            {
                mode.pressure.setZero(blocks.begin, blocks.end);
                mode.earlier.setZero(blocks.begin, blocks.end);
            }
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
    water_.links.exchange(water_.share);

    bool isSteep = false;
    for (const range blocks : tiles_.awake())
    {
        isSteep = isSteep
            || std::any_of(
                      water_.marks.begin() + blocks.begin,
                      water_.marks.begin() + blocks.end,
                      [](const int marks)
                      { return marks & waveFields::hasSteepBed; });
    }
    water_.isRegular = water_.isMeshRegular
        && (water_.bed.empty() || !water_.links.beyond.holdsOnAnyRank(isSteep));
}


void swm::pressureEquation::forget()
{
    for (waveFields::mode& mode : water_.modes)
    {
        mode.pressure.setZero();
    }
    nSolved_ = 0;
}


void swm::pressureEquation::findRise()
{
    const cellLinks& links = water_.links;
    if (!water_.ground.empty())
    {
        links.exchange(water_.ground, waveFields::bedSlope);
    }
    if (!water_.isRegular)
    {
        tiles_.forEach(kernels_.pullVelocity, water_);
        links.exchange(water_.pulls, 0);
    }
    tiles_.forEach(kernels_.findRise, water_);

    for (const edgePressure& e : given_)
    {
        const auto column = slotView(water_.columns, e.cell);
        const double sinking = column.depth() * dot(e.normal, column.moment(0))
            * links.layout.inverseAreas()(e.cell);
        water_.filling(e.cell) -= sinking;
        water_.motion(e.cell, waveFields::rise) -=
            water_.share(e.cell) * sinking;
    }
}


void swm::pressureEquation::assemble(const int mode)
{
    const cellLinks& links = water_.links;
    gridLevel& system = multigrid_.system();
    blockField& motion = water_.motion;
    water_.alpha = water_.modes[mode].alpha;

    // A given pressure enters as K has it: through G, or in a regular system
    // through the two-point Laplacian. Any other way would feed the waves.
    const auto valueAt = [this](const edgePressure& e)
    {
        return e.value
            / ((1 + water_.alpha * e.shortness)
               * pressureModes::of(int(water_.modes.size()))
                     .response(e.shortness));
    };
    const auto addGiven = [&](const double sign)
    {
        for (std::size_t i = 0; !water_.isRegular && i < given_.size(); ++i)
        {
            const edgePressure& e = given_[i];
            motion.addVector(
                e.cell,
                waveFields::acceleration,
                (sign * valueAt(e) * mobilityAt(water_, placeOf(e.cell))
                 * links.layout.inverseAreas()(e.cell))
                    * e.normal);
        }
    };

    addGiven(-1);
    links.exchange(motion, waveFields::acceleration);
    if (!water_.isRegular)
    {
        tiles_.forEach(kernels_.pullAcceleration, water_);
        links.exchange(water_.pulls, 0);
    }
    tiles_.forEach(kernels_.assemble, water_, mode, system);

    for (const edgePressure& e : given_)
    {
        const double scale =
            water_.share(e.cell) * motion(e.cell, waveFields::scale);
        const double stiffness =
            e.conductance * mobilityAt(water_, placeOf(e.cell));
        const vec2 A = motion.vector(e.cell, waveFields::acceleration);
        system.diagonal(e.cell) += stiffness * scale * scale;
        system.source(e.cell) += scale
            * ((water_.isRegular ? stiffness * valueAt(e) : 0)
               - dot(e.normal, A));
    }
    addGiven(1);
}


void swm::pressureEquation::findGradient(const bool isTrial)
{
    const cellLinks& links = water_.links;
    links.exchange(water_.pressure);
    if (!water_.isRegular)
    {
        tiles_.forEach(kernels_.fitDifferences, water_);
        links.exchange(water_.slopes, 0);
    }
    tiles_.forEach(kernels_.findGradient, water_, isTrial);

    for (const edgePressure& e : given_)
    {
        const double factor = water_.share(e.cell)
            * links.layout.inverseAreas()(e.cell)
            * (isTrial ? mobilityAt(water_, placeOf(e.cell)) : 1);
        water_.gradient.addVector(
            e.cell, 0, (-factor * water_.pressure(e.cell)) * e.normal);
    }
}


void swm::pressureEquation::multiply(const blockField& x, blockField& result)
{
    tiles_.forEach(kernels_.unscale, water_, x, water_.pressure);
    findGradient(true);
    water_.links.exchange(water_.gradient, 0);
    tiles_.forEach(kernels_.pullGradient, water_);
    water_.links.exchange(water_.pulls, 0);
    tiles_.forEach(kernels_.findImage, water_, x, result);

    for (const edgePressure& e : given_)
    {
        result(e.cell) -= water_.share(e.cell)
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


void swm::pressureEquation::sharpen()
{
    water_.links.exchange(water_.pressure);
    tiles_.forEach(kernels_.sharpen, water_);
    tiles_.forEach(kernels_.unscale, water_, water_.unknown, water_.pressure);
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

    blockOperator exact;
    if (!water_.isRegular)
    {
        exact = [this](const auto& x, auto& result) { multiply(x, result); };
    }

    // The first solution is for the start of a step, and not its middle
    water_.extrapolates = nSolved_ > 2;
    nSolved_ = min(nSolved_ + 1, 3);

    findRise();
    for (int m = 0; m < int(water_.modes.size()); ++m)
    {
        waveFields::mode& mode = water_.modes[m];
        assemble(m);
        solveSystem(water_.unknown, tolerance, solver, exact);
        std::swap(mode.pressure, mode.earlier);
        tiles_.forEach(kernels_.unscale, water_, water_.unknown, mode.pressure);
    }
    tiles_.forEach(kernels_.sumModes, water_);
    if (water_.modes.size() > 1)
    {
        sharpen();
    }
    findGradient(false);
    for (const edgePressure& e : given_)
    {
        water_.gradient.addVector(
            e.cell,
            0,
            (water_.share(e.cell) * e.value
             * flow_.layout.inverseAreas()(e.cell))
                * e.normal);
    }
}


double swm::pressureEquation::meanPressure(const int cell) const
{
    const int slot = flow_.layout.slot(cell);
    const double P = water_.pressure(slot);
    return P == 0 ? 0 : P / water_.columns(slot, depthIndex);
}


double swm::pressureEquation::bedPressure(const int cell) const
{
    const int slot = flow_.layout.slot(cell);
    const double h = flow_.depth(cell);
    return 1.5 * meanPressure(cell)
        + (flow_.hasBed() && h > dryDepth
               ? h * water_.ground(slot, waveFields::lift)
               : 0);
}


bool swm::pressureEquation::hasGivenWay(const int cell) const
{
    return flow_.depth(cell) > dryDepth
        && water_.steps(flow_.layout.slot(cell)) > 0;
}


void swm::pressureEquation::addForces(
    blockField& state, const bool isTimesArea) const
{
    tiles_.forEach(kernels_.addForce, water_, state, isTimesArea);
}
