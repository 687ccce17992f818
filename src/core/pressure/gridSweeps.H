// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps of a blockMultigrid.

#ifndef swm_gridSweeps_H
#define swm_gridSweeps_H

#include "core/pressure/cellLanes.H"
#include "core/pressure/pressureKernels.H"

namespace swm
{

//- The matrix times a field that has its ghosts
template<class Real>
Real imageOf(
    const gridLevel& A, const CellLanes<Real>& cell, const blockField& x)
{
    cell.prefetch(x, 0, 1);
    Real sum = cell[A.diagonal] * cell[x];
    forSides(
        A.links.stencils,
        cell,
        [&](const auto& neighbour, const auto& side, const auto&)
        {
            side.prefetch(A.offDiagonal, 0, 1);
            sum += side[A.offDiagonal] * neighbour[x];
        });
    return sum;
}

template<class Real>
Real offDiagonalSum(const gridLevel& A, const CellLanes<Real>& cell)
{
    const auto stencil = A.links.stencils.blocks[cell.block];
    Real sum{};
    for (int k = 0; k < stencil.nSides; ++k)
    {
        sum += cell.in(stencil.firstSide + k)[A.offDiagonal];
    }
    return sum;
}

//- Also takes the first step of the smoother, from zero
template<class Real>
void setSource(gridLevel& A, const CellLanes<Real>& cell, const Real& value)
{
    cell[A.source] = value;
    cell[A.x] = smoothingWeights[0] * value / cell[A.diagonal];
}

//- Returns 1 in the lanes that need a coarser level
template<class Real>
Real setMass(gridLevel& A, const CellLanes<Real>& cell, const Real& value)
{
    // Where the depth has a kink, a row's sum can be negative
    constexpr double leastMass = 1e-6;

    // The diagonal over the mass, up to which the smoother alone does as well
    // as a cycle
    constexpr double stiffest = 3;

    cell[A.mass] = max(value, leastMass * cell[A.diagonal]);
    return oneWhere<Real>(cell[A.diagonal] > stiffest * value);
}

template<class Real>
Real sumAt(const slotSums& sums, const CellLanes<Real>& at, const blockField& f)
{
    Real sum{};
    for (int k = sums.starts[at.block]; k < sums.starts[at.block + 1]; ++k)
    {
        const int* slots = &sums.terms[k][at.lane];
        sum += fromLanes<Real>([&](const int i) { return f.data()[slots[i]]; });
    }
    return sum;
}


//- Turns the source into the residual of a guess, whose image is in spare if it
//  is known. Returns the guess's energy, and how many rows are stiff.
template<class Real>
[[gnu::flatten]] vec2 startFromGuess(
    gridLevel& A, const blockField& x, const bool isKnown, const range blocks)
{
    Real energy{};
    Real nStiff{};
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const Real image = isKnown ? cell[A.spare] : imageOf(A, cell, x);
        energy += cell[x] * (2.0 * cell[A.source] - image);
        nStiff += setMass(A, cell, cell[A.diagonal] + offDiagonalSum(A, cell));
        setSource(A, cell, cell[A.source] - image);
    }
    return {sumOfLanes(energy), sumOfLanes(nStiff)};
}


//- Sets a coarse matrix. The second sum is how many rows are stiff.
template<class Real>
[[gnu::flatten]] vec2 coarsen(
    const gridLevel& fine, coarseLevel& coarse, const range blocks)
{
    // That of a group in tiles that sleep, and of a lane with no group
    constexpr double noMass = 1e-100;

    gridLevel& A = coarse.level;
    Real nStiff{};
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const auto stencil = A.links.stencils.blocks[cell.block];
        for (int k = 0; k < stencil.nSides; ++k)
        {
            const auto side = cell.in(stencil.firstSide + k);
            side[A.offDiagonal] = side[coarse.shares]
                * min(sumAt(coarse.linksOfLinks, side, fine.offDiagonal),
                      Real{});
        }
        const Real mass = noMass + sumAt(coarse.cellsOfGroups, cell, fine.mass);
        cell[A.diagonal] = mass - offDiagonalSum(A, cell);
        nStiff += setMass(A, cell, mass);
    }
    return {0, sumOfLanes(nStiff)};
}


//- A weighted step of Jacobi's from x, into spare
template<class Real>
[[gnu::flatten]] void relax(
    gridLevel& A, const double weight, const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const Real residual = cell[A.source] - imageOf(A, cell, A.x);
        cell[A.spare] = cell[A.x] + (weight / cell[A.diagonal]) * residual;
    }
}


//- That of x, into spare
template<class Real>
[[gnu::flatten]] void findResidual(gridLevel& A, const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell[A.spare] = cell[A.source] - imageOf(A, cell, A.x);
    }
}


template<class Real>
[[gnu::flatten]] void restrictResidual(
    const gridLevel& fine, coarseLevel& coarse, const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        setSource(
            coarse.level, cell, sumAt(coarse.cellsOfGroups, cell, fine.spare));
    }
}


template<class Real>
[[gnu::flatten]] void addCorrection(
    gridLevel& fine, const coarseLevel& coarse, const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell[fine.x] += sumAt(coarse.groupOfCells, cell, coarse.level.x);
    }
}


//- Puts the image of x in spare, unless it is known. Returns the products of x
//  with the source and with that.
template<class Real>
[[gnu::flatten]] vec2 measureStep(
    gridLevel& A, const bool isKnown, const range blocks)
{
    Real fit{};
    Real curvature{};
    for (const auto cell : lanesOf<Real>(blocks))
    {
        cell[A.spare] = isKnown ? cell[A.spare] : imageOf(A, cell, A.x);
        fit += cell[A.x] * cell[A.source];
        curvature += cell[A.x] * cell[A.spare];
    }
    return {sumOfLanes(fit), sumOfLanes(curvature)};
}


template<class Real>
[[gnu::flatten]] void descend(
    gridLevel& A, const conjugateStep step, const range blocks)
{
    for (const auto cell : lanesOf<Real>(blocks))
    {
        const auto turned = [&](const Real& fresh, const blockField& last)
        { return step.kept > 0 ? fresh + step.kept * cell[last] : fresh; };

        const Real direction = turned(cell[A.x], step.direction);
        cell[step.solution] += step.distance * direction;
        if (!step.isLast)
        {
            cell[step.direction] = direction;
            cell[step.image] = turned(cell[A.spare], step.image);
            setSource(
                A, cell, cell[A.source] - step.distance * cell[step.image]);
        }
    }
}

} // namespace swm

#endif
