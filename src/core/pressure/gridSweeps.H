// SPDX-License-Identifier: GPL-3.0-or-later
//
// The sweeps of a blockMultigrid.

#ifndef swm_gridSweeps_H
#define swm_gridSweeps_H

#include "core/pressure/pressureKernels.H"
#include "core/sweeps/reductions.H"

namespace swm
{

//- A level's matrix and source in some cells
template<class Real>
class Rows
{
public:
    explicit Rows(gridLevel& level) :
        stencils_(level.links.stencils),
        diagonal_(writing(level.diagonal)),
        offDiagonal_(level.offDiagonal.data()),
        source_(writing(level.source)),
        mass_(writing(level.mass)),
        x_(writing(level.x))
    {
    }

    using place = AlignedPlace<Real>;

    Real diagonal(const place& cell) const { return cell(diagonal_).get(); }

    Real source(const place& cell) const { return cell(source_).get(); }

    //- The product with a field that has its ghosts
    Real times(const place& cell, const FieldRef<const double>& values) const
    {
        // A size that is known spares the addresses of gathered lanes a product
        const FieldRef<const double> field{values.data, blockWidth};
        const auto entries = offDiagonal(cell);
        Real sum = diagonal(cell) * cell(field).get();
        int k = 0;
        forNeighbours(
            stencils_,
            cell,
            [&](const auto& neighbour, const auto&)
            { sum += entries.get(k++) * neighbour(field).get(); });
        return sum;
    }

    //- Also takes the first step of the smoother, from zero
    void setSource(const place& cell, const Real& value) const
    {
        cell(source_).set(0, value);
        cell(x_).set(0, smoothingWeights[0] * value / diagonal(cell));
    }

    //- Has a component for each side
    AlignedView<Real, double> offDiagonal(const place& cell) const
    {
        const std::size_t first = stencils_.blocks[cell.block].firstSide;
        return AlignedView<Real, double>(
            offDiagonal_ + first * blockWidth + cell.lane);
    }

    Real offDiagonalSum(const place& cell) const
    {
        Real sum{};
        for (int k = 0; k < stencils_.blocks[cell.block].nSides; ++k)
        {
            sum += offDiagonal(cell).get(k);
        }
        return sum;
    }

    //- Returns 1 in the lanes that need a coarser level
    Real setMass(const place& cell, const Real& value) const
    {
        // Where the depth has a kink, a row's sum can be negative
        constexpr double leastMass = 1e-6;

        // The diagonal over the mass, up to which the smoother alone does as
        // well as a cycle
        constexpr double stiffest = 3;

        cell(mass_).set(0, max(value, leastMass * diagonal(cell)));
        return diagonal(cell) > stiffest * value ? broadcast<Real>(1) : Real{};
    }

private:
    const cellStencils& stencils_;
    FieldRef<double> diagonal_;
    double* offDiagonal_;
    FieldRef<double> source_;
    FieldRef<double> mass_;
    FieldRef<double> x_;
};


template<class Real>
Real sumAt(
    const slotSums& sums, const int row, const int lane, const double* field)
{
    Real sum{};
    for (int k = sums.starts[row]; k < sums.starts[row + 1]; ++k)
    {
        const int* slots = &sums.terms[k][lane];
        sum += fromLanes<Real>([&](const int i) { return field[slots[i]]; });
    }
    return sum;
}


//- Turns the source into the residual of a guess, whose image is in spare if it
//  is known. Returns the guess's energy, and how many rows are stiff.
template<class Real>
[[gnu::flatten]] vec2 startFromGuess(
    gridLevel& level,
    const blockField& guess,
    const bool isKnown,
    const range blocks)
{
    const Rows<Real> A(level);
    const auto x = reading(guess);
    const auto image = reading(level.spare);

    Real energy{};
    Real nStiff{};
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Real b = A.source(cell);
            const Real r = b - (isKnown ? cell(image).get() : A.times(cell, x));
            energy += cell(x).get() * (b + r);
            nStiff +=
                A.setMass(cell, A.diagonal(cell) + A.offDiagonalSum(cell));
            A.setSource(cell, r);
        });
    return {sumOfLanes(energy), sumOfLanes(nStiff)};
}


//- Sets a coarse matrix. The second sum is how many rows are stiff.
template<class Real>
[[gnu::flatten]] vec2 coarsen(
    const gridLevel& fine, coarseLevel& coarse, const range blocks)
{
    // That of a group in tiles that sleep, and of a lane with no group
    const Real noMass = broadcast<Real>(1e-100);

    const Rows<Real> A(coarse.level);
    const auto diagonal = writing(coarse.level.diagonal);
    const auto shares = reading(coarse.shares);

    Real nStiff{};
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const auto stencil = coarse.level.links.stencils.blocks[cell.block];
            for (int k = 0; k < stencil.nSides; ++k)
            {
                const AlignedPlace<Real> side{stencil.firstSide + k, cell.lane};
                const Real sum = sumAt<Real>(
                    coarse.linksOfLinks,
                    side.block,
                    side.lane,
                    fine.offDiagonal.data());
                A.offDiagonal(cell).set(
                    k, side(shares).get() * min(sum, Real{}));
            }

            const Real mass = noMass
                + sumAt<Real>(coarse.cellsOfGroups,
                              cell.block,
                              cell.lane,
                              fine.mass.data());
            cell(diagonal).set(0, mass - A.offDiagonalSum(cell));
            nStiff += A.setMass(cell, mass);
        });
    return {0, sumOfLanes(nStiff)};
}


//- A weighted step of Jacobi's from x, into spare
template<class Real>
[[gnu::flatten]] void relax(
    gridLevel& level, const double weight, const range blocks)
{
    const Rows<Real> A(level);
    const auto x = reading(level.x);
    const auto result = writing(level.spare);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            cell(result).set(
                0,
                cell(x).get()
                    + (weight / A.diagonal(cell))
                        * (A.source(cell) - A.times(cell, x)));
        });
}


//- That of x, into spare
template<class Real>
[[gnu::flatten]] void findResidual(gridLevel& level, const range blocks)
{
    const Rows<Real> A(level);
    const auto x = reading(level.x);
    const auto result = writing(level.spare);
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        { cell(result).set(0, A.source(cell) - A.times(cell, x)); });
}


template<class Real>
[[gnu::flatten]] void restrictResidual(
    const gridLevel& fine, coarseLevel& coarse, const range blocks)
{
    const Rows<Real> A(coarse.level);
    const double* residual = fine.spare.data();
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            A.setSource(
                cell,
                sumAt<Real>(
                    coarse.cellsOfGroups, cell.block, cell.lane, residual));
        });
}


template<class Real>
[[gnu::flatten]] void addCorrection(
    gridLevel& fine, const coarseLevel& coarse, const range blocks)
{
    const auto x = writing(fine.x);
    const double* correction = coarse.level.x.data();
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            cell(x).add(
                0,
                sumAt<Real>(
                    coarse.groupOfCells, cell.block, cell.lane, correction));
        });
}


//- Puts the image of x in spare, unless it is known. Returns the products of x
//  with the source and with that.
template<class Real>
[[gnu::flatten]] vec2 measureStep(
    gridLevel& level, const bool isKnown, const range blocks)
{
    const Rows<Real> A(level);
    const auto x = reading(level.x);
    const auto image = writing(level.spare);

    Real fit{};
    Real curvature{};
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            if (!isKnown)
            {
                cell(image).set(0, A.times(cell, x));
            }
            fit += cell(x).get() * A.source(cell);
            curvature += cell(x).get() * cell(image).get();
        });
    return {sumOfLanes(fit), sumOfLanes(curvature)};
}


template<class Real>
[[gnu::flatten]] void descend(
    gridLevel& level, const conjugateStep& step, const range blocks)
{
    const Rows<Real> A(level);
    const auto x = reading(level.x);
    const auto image = reading(level.spare);
    const auto solution = writing(step.solution);
    const auto direction = writing(step.direction);
    const auto directionsImage = writing(step.image);
    const double kept = step.kept;
    const double distance = step.distance;
    const bool isLast = step.isLast;

    const auto turned = [&](const auto fresh, const auto last)
    { return kept > 0 ? fresh.get() + kept * last.get() : fresh.get(); };
    forBlocks<Real>(
        blocks,
        [&](const auto cell)
        {
            const Real d = turned(cell(x), cell(direction));
            cell(solution).add(0, distance * d);
            if (!isLast)
            {
                const Real q = turned(cell(image), cell(directionsImage));
                cell(direction).set(0, d);
                cell(directionsImage).set(0, q);
                A.setSource(cell, A.source(cell) - distance * q);
            }
        });
}

} // namespace swm

#endif
