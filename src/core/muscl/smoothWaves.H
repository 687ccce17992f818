// SPDX-License-Identifier: GPL-3.0-or-later
//
// Under non-hydrostatic pressure, smooth waves are spared most of the damping
// that the limiter and the Riemann problem would give them.
//
// The jump at an edge has two parts: J0, which the planes had at the start of
// the step, and J1, which the half step added. About the same means, the
// Riemann problem gets
//
//     phi (J0 + J1) in the surface,    beta J0 + alpha J1 in the normal velocity
//
// With C the edge's Courant number, a long wave of theta radians to the cell
// then loses, in each length, pi theta^3/4 times
//
//     m = (phi (1 + 2 C^2) + beta + 2 alpha C^2)/2 - (2 C + C^3)
//
// of its height. The last bracket is what the half step feeds it. The plain
// scheme has m = 1 at a small C. We choose phi so that m is small at any.
//
// The constants are a fit: they give waves of kh = 2 the least loss for which
// von Neumann's analysis of the whole step finds no growth. That is on
// rectangles, for any depth, wavelength and direction, and on a slow current.
// On other or coarser cells, on a fast current and at a front, the scheme stays
// as it is.

#ifndef swm_smoothWaves_H
#define swm_smoothWaves_H

#include "core/muscl/cellShapes.H"
#include "core/sweeps/squareness.H"

namespace swm
{

//- The limiter leaves a cell differences of this share of the depth, and of the
//  celerity (Shu 1987). That is what it takes from a crest of 0.1 h on 30 cells.
constexpr double sparedShare = 0.003;


//- From 0 to 1: how far some cells are calm, fine and regular enough
template<class Cells, class Real>
Real easeIn(const Cells& cells, const Real& h, const Real& FroudeSqr)
{
    // Part of the fit at the head of this file
    constexpr double mostFroude = 0.25;

    // Of the difference in the ways to opposite neighbours, over the cell. A
    // choice.
    constexpr double mostGrading = 0.05;

    Real ease = positivePart(1.0 - (1 / (mostFroude * mostFroude)) * FroudeSqr);

    // On cells that are longer than the depth, a weak bore would get waves that
    // it does not have
    Real longestSqr{};
    cells.forSides(
        [&](const Side<Real>& side)
        {
            longestSqr =
                max(longestSqr,
                    side.length > 0 ? dot(side.toNeighbour, side.toNeighbour)
                                    : Real{});
        });
    ease *= within(longestSqr, h * h);

    if constexpr (!Cells::isLattice)
    {
        Squareness<Real> squareness;
        Vec2<Real> lopsided{Real{}, Real{}};
        cells.forSides(
            [&](const Side<Real>& side)
            {
                squareness.add(
                    (side.length > 0 ? broadcast<Real>(1) : Real{})
                    * side.normal);
                lopsided += side.length * side.toNeighbour;
            });
        ease *= squareness.share()
            * within(
                    length(lopsided) * cells.perArea(),
                    broadcast<Real>(mostGrading));
    }
    return ease;
}


//- Narrows the jump between two EdgeSides. The rows are theirs, with the easeRows from the first on.
template<class Real, class Water, class Rows, class OtherRows>
void easeJump(
    const double g,
    const Vec2<Real>& n,
    const Real& stepOverDistance,
    Water& left,
    Water& right,
    const Rows& leftRows,
    const OtherRows& rightRows,
    const int first)
{
    // A front has a jump of more than this share of the cells' difference in
    // level, plus that share of the depth. A choice: a wave on 30 cells has a
    // tenth as much.
    constexpr double frontShare = 0.1;
    constexpr double depthShare = 0.001;

    Real ease =
        min(leftRows.get(first + recordRows::ease),
            rightRows.get(first + recordRows::ease));
    if (!anyAbove(ease, Real{}))
    {
        return;
    }
    const Real h = max(0.5 * (left.h + right.h), broadcast<Real>(dryDepth));
    const Real celerity = sqrt(g * h);
    const Real bedRise = right.centreBed - left.centreBed;
    const Real rise = (right.surface - left.surface) + bedRise;
    const Real gain = dot(right(0) - left(0), n);
    ease *= within(
        abs(rise) + abs(rise - (right.h - left.h))
            + (1 / g) * celerity * abs(gain),
        frontShare * abs((right.centreDepth - left.centreDepth) + bedRise)
            + depthShare * h);

    // As at the head of this file
    constexpr double m = 0.037;
    constexpr double alpha = 1.55;
    constexpr double mostBeta = 0.22;
    const Real C = min(
        stepOverDistance * (celerity + 0.5 * abs(dot(left(0) + right(0), n))),
        broadcast<Real>(1));
    const Real beta = min(m + C, broadcast<Real>(mostBeta));
    const Real phi =
        (2.0 * (m + C * (2.0 + C * (C - alpha))) - beta) / (1.0 + 2.0 * C * C);

    const Real added = -leftRows.get(first + recordRows::outflowGain)
        - rightRows.get(first + recordRows::outflowGain);
    const Real ofLevel = (0.5 * ease) * (1.0 - phi) * rise;
    const Real ofSpeed =
        (0.5 * ease) * ((1.0 - beta) * gain + (beta - alpha) * added);
    left.deepen(ofLevel);
    right.deepen(-ofLevel);
    left.a[0] += ofSpeed * n;
    right.a[0] += -ofSpeed * n;
}

} // namespace swm

#endif
