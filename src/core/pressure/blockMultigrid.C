// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/blockMultigrid.H"

swm::blockMultigrid::blockMultigrid(
    const edgeMesh& mesh,
    const cellLinks& links,
    const pressureKernels& kernels,
    const bool isCompact) :
    kernels_(kernels),
    finest_(links),
    direction_(links.cellField()),
    image_(direction_)
{
    edgeMesh cells = mesh;
    while (auto coarse =
               coarseLevel::New(level(coarser_.size()).links, cells, isCompact))
    {
        coarser_.push_back(std::move(coarse));
    }
    setAwake(std::vector<char>(finest_.tiles.isAwake().size(), 1));
}


void swm::blockMultigrid::setAwake(const std::vector<char>& isWanted)
{
    finest_.setAwake(isWanted);
    for (std::size_t depth = 0; depth < coarser_.size(); ++depth)
    {
        coarser_[depth]->follow(level(depth).tiles);
    }
}


void swm::blockMultigrid::relax(gridLevel& here, const double weight) const
{
    here.links.exchange(here.x);
    here.tiles.forEach(kernels_.relax, here, weight);
    std::swap(here.x, here.spare);
}


// NOLINTNEXTLINE(misc-no-recursion): once for each level
void swm::blockMultigrid::cycle(const std::size_t depth)
{
    // Whoever set the source has taken the first step
    gridLevel& here = level(depth);
    for (std::size_t i = 1; i < smoothingWeights.size(); ++i)
    {
        relax(here, smoothingWeights[i]);
    }

    if (depth < nUsed_)
    {
        coarseLevel& coarse = *coarser_[depth];
        here.links.exchange(here.x);
        here.tiles.forEach(kernels_.findResidual, here);
        coarse.level.tiles.forEach(kernels_.restrictResidual, here, coarse);
        cycle(depth + 1);
        here.tiles.forEach(kernels_.addCorrection, here, coarse);
    }

    for (const double weight : smoothingWeights)
    {
        relax(here, weight);
    }
}


swm::convergence swm::blockMultigrid::solve(
    blockField& x, const double tolerance, const blockOperator& exact)
{
    // What a step's gain in energy is taken to shrink by, at best and at worst;
    // from trials on a spreading hump
    const double bestShrinking = exact ? 0.5 : 0.1;
    constexpr double worstShrinking = 0.9;

    // Still water, but for numbers whose products would vanish
    constexpr double leastEnergy = 1e-200;

    const cellsBeyond& ranks = finest_.links.beyond;
    const bool isKnown = bool(exact);
    const auto prepareImage = [&](blockField& of)
    { isKnown ? exact(of, finest_.spare) : finest_.links.exchange(of); };

    prepareImage(x);
    const vec2 start = ranks.sumsOverRanks(
        finest_.tiles.sum(kernels_.startFromGuess, finest_, x, isKnown));

    double nStiff = start.y;
    for (nUsed_ = 0; nStiff > 0 && nUsed_ < coarser_.size(); ++nUsed_)
    {
        coarseLevel& coarse = *coarser_[nUsed_];
        const vec2 sums =
            coarse.level.tiles.sum(kernels_.coarsen, level(nUsed_), coarse);
        nStiff = ranks.sumsOverRanks(sums).y;
    }

    // The squares of the norms of the solution, and of what each step takes off
    // the error
    double energy = start.x;
    double gain = 0;
    double lastFit = 0;
    double curvature = 0;
    for (int nCycles = 1; nCycles <= mostCycles; ++nCycles)
    {
        cycle(0);
        prepareImage(finest_.x);
        const auto [fit, ownCurvature] = ranks.sumsOverRanks(
            finest_.tiles.sum(kernels_.measureStep, finest_, isKnown));
        if (!(fit > leastEnergy))
        {
            return {nCycles, std::abs(fit) <= leastEnergy};
        }

        const double kept = nCycles > 1 ? fit / lastFit : 0;
        curvature = ownCurvature - kept * kept * curvature;
        if (!(curvature > 0))
        {
            return {nCycles, false};
        }
        const double distance = fit / curvature;

        // The gains to come are taken to shrink as the last did
        const double shrinking = nCycles > 1
            ? std::clamp(distance * fit / gain, bestShrinking, worstShrinking)
            : bestShrinking;
        gain = distance * fit;
        energy += gain;
        const bool isLast = gain * shrinking / (1 - shrinking)
            <= tolerance * tolerance * energy;

        finest_.tiles.forEach(
            kernels_.descend,
            finest_,
            conjugateStep{x, direction_, image_, kept, distance, isLast});
        if (isLast)
        {
            return {nCycles, true};
        }
        lastFit = fit;
    }
    return {mostCycles, false};
}


std::pair<int, double> swm::blockMultigrid::worstCell() const
{
    std::pair<int, double> worst{-1, -1};
    for (const range blocks : finest_.tiles.awake())
    {
        finest_.links.layout.forCells(
            blocks,
            [&](const int cell, const int slot)
            {
                const double r = finest_.source(slot);
                const double share = r * r / finest_.diagonal(slot);
                worst = share > worst.second ? std::pair(cell, share) : worst;
            });
    }
    return worst;
}
