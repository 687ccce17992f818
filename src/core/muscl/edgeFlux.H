// SPDX-License-Identifier: GPL-3.0-or-later
//
// What passes an edge under the MUSCL scheme. With F the discharge of the
// Riemann problem, a_i the mean velocity or a moment, and l the length of the
// edge, the cell on its left gains
//
//     dh/dt   = -l F/area
//     dq_i/dt = -l (F a_i[upwind] + S_i + [i = 0] push n)/area
//
// So F carries the moments and the velocity along the edge, as in the HLLC
// solver of Toro, Spruce and Speares (1994). The push is the Riemann problem's
// flux of normal momentum, with the pressure between centre and edge. The shear
// terms S_i are a flux for the mean, and otherwise follow a straight path
// between the two states (Pares 2006).

#ifndef swm_edgeFlux_H
#define swm_edgeFlux_H

#include "core/model/principalPart.H"
#include "core/muscl/musclSweep.H"
#include "core/sweeps/riemannProblem.H"

namespace swm
{

//- The water on one side of some edges, at the half step
template<class Real, class Count>
struct EdgeSide
{
    //- From a record
    template<class CellRows, class SideRows>
    void read(
        const Count n,
        const bool hasBed,
        const CellRows& cell,
        const SideRows& side)
    {
        h = side.get(recordRows::depth);
        supply = side.get(recordRows::supply);
        centreDepth = cell.get(recordRows::centreDepth);
        centreBed = hasBed ? cell.get(recordRows::centreBed) : Real{};
        surfaceRise =
            hasBed ? side.get(recordRows::surfaceRise) : h - centreDepth;
        surface = hasBed ? centreDepth + surfaceRise : h;
        for (int i = 0; i <= n; ++i)
        {
            a[i] = side.vector(recordRows::moments + 2 * i);
        }
    }

    //- The velocity (i = 0) or a moment
    const Vec2<Real>& operator()(const int i) const { return a[i]; }

    Real bed() const { return surface - h; }

    //- Moves the surface and the bed together
    void raise(const Real& height)
    {
        surfaceRise += height;
        surface += height;
    }

    //- Moves the surface alone
    void deepen(const Real& height)
    {
        raise(height);
        h += height;
    }

    Real h;
    Real supply;
    Real centreDepth;
    Real centreBed;
    Real surfaceRise;

    //- Above the bed at the centre, so that a high one costs no precision
    Real surface;

    Vec2<Real> a[roomFor<Count>];
};


//- The planes of two cells can step up where the ground steps down, which
//  would dam a film. Their beds then meet, as near as they can to half way
//  between the centres'. Neither surface moves past the level of its own
//  centre, so that of a lake does not move at all.
template<class Real, class Count>
void removeFalseSill(
    EdgeSide<Real, Count>& left,
    EdgeSide<Real, Count>& right,
    const Real& bedRise)
{
    const Real jump = right.bed() - left.bed();
    const Real slight = (negligibleStep / 2) * (left.h + right.h);
    if (!anyAbove(abs(jump), slight))
    {
        return;
    }
    const Real sill =
        jump * bedRise > 0 ? Real{} : jump - clamp(jump, -slight, slight);
    const Real leftMost = minmod(sill, -left.surfaceRise);
    const Real leftWish =
        minmod(0.5 * (bedRise + sill - (left.bed() + right.bed())), leftMost);
    const Real rightPart = minmod(sill - leftWish, right.surfaceRise);
    left.raise(minmod(sill - rightPart, leftMost));
    right.raise(-rightPart);
}


//- Returns the discharge along n for unit length. Calls flux(i, as the left sees
//  it, as the right does) for each q_i, and isShort(lanes) if a side cannot
//  supply what is asked of it.
template<class Shear, class Real, class Count, class Flux, class Short>
Real edgeFlux(
    const Shear& shear,
    const double g,
    const bool hasBed,
    const Vec2<Real>& n,
    EdgeSide<Real, Count>& left,
    EdgeSide<Real, Count>& right,
    const Flux& flux,
    const Short& isShort)
{
    const auto sideOf = [&](const auto& s)
    {
        return RiemannSide<Real>{
            s.h, s.surface, dot(s(0), n), cross(n, s(0)), shear.speedSqr(s, n)};
    };

    // The pressure and the bed's push, from a centre to the edge
    const auto inCell = [g](const auto& side)
    { return (g / 2) * (side.h + side.centreDepth) * side.surfaceRise; };

    const Real bedRise = right.centreBed - left.centreBed;
    right.surface += bedRise;
    const Real step = hasBed ? right.bed() - left.bed() : Real{};
    RiemannProblem<Real> waves;
    if (!hasBed || !anyAbove(abs(step), negligibleStep * min(left.h, right.h)))
    {
        waves.solveGentle(g, step, sideOf(left), sideOf(right));
        waves.leftPush += inCell(left);
        waves.rightPush += inCell(right);
    }
    else
    {
        removeFalseSill(left, right, bedRise);
        waves.solve(g, true, sideOf(left), sideOf(right));

        // Only on the water that passes: the rest would gain energy without
        // moving
        const Real passing =
            (1 / (1 - negligibleStep)) * max(waves.hLeft, waves.hRight);
        waves.leftPush += inCell(left) * quotient(min(passing, left.h), left.h);
        waves.rightPush +=
            inCell(right) * quotient(min(passing, right.h), right.h);
    }

    // What is not there takes no momentum along
    const Real discharge = clamp(waves.discharge, -right.supply, left.supply);
    const Real missing = waves.discharge - discharge;
    if (anyAbove(abs(missing), Real{}))
    {
        const Real momentum =
            missing * (missing > 0 ? dot(left(0), n) : dot(right(0), n));
        waves.leftPush -= momentum;
        waves.rightPush -= momentum;
        isShort(laneBits(missing != 0));
    }

    // Shear waves move at up to its speed, and are damped accordingly
    const Real damping = shear.nMoments > 0
        ? 0.5 * sqrt(max(shear.speedSqr(left, n), shear.speedSqr(right, n)))
            * min(waves.hLeft, waves.hRight)
        : Real{};
    const Real rightwards = positivePart(discharge) + damping;
    const auto carried = [&](const int i)
    { return rightwards * left(i) - (rightwards - discharge) * right(i); };

    // The middle of the path, weighted by depth. With these means the shear
    // terms move energy between the mean and the moments, and make none.
    const Real leftShare = quotient(waves.hLeft, waves.hLeft + waves.hRight);
    const Real rightShare = 1.0 - leftShare;
    const Real harmonicDepth = 2.0 * leftShare * waves.hRight;
    const auto middle = [&](const int i)
    { return leftShare * left(i) + rightShare * right(i); };

    const Vec2<Real> along{-n.y, n.x};
    Vec2<Real> mean = dot(carried(0), along) * along;
    if (shear.nMoments > 0)
    {
        mean += harmonicDepth * shear.stress(middle, n);
    }

    flux(0, mean + waves.leftPush * n, mean + waves.rightPush * n);

    if (shear.nMoments > 0)
    {
        const Real dh = waves.hRight - waves.hLeft;
        const Vec2<Real> w = harmonicDepth * (right(0) - left(0));
        const auto dq = [&](const int i)
        { return waves.hRight * right(i) - waves.hLeft * left(i); };
        const Real repaid = shear.makesEnergy()
            ? repayment(
                shear.nMoments, middle, shear.energyMade(middle, n, dh, w, dq))
            : Real{};
        remainderRows(
            shear,
            middle,
            n,
            dh,
            w,
            dq,
            [&](const int i, Vec2<Real> row)
            {
                if (i > 0)
                {
                    row += repaid * middle(i);
                    flux(
                        i,
                        carried(i) + leftShare * row,
                        carried(i) - rightShare * row);
                }
            });
    }
    return discharge;
}


//- For isShort: notes a cell that is beside an edge with too little water
template<class Real>
auto noteShortage(worker& w, const AlignedPlace<Real>& cell)
{
    return [&w, cell](const unsigned lanes) {
        w.shortSlot =
            cell.block * blockWidth + cell.lane + __builtin_ctz(lanes);
    };
}


//- The eddy viscosity at an edge, from the records of its cells
template<class Rows, class CellRows>
auto eddyViscosityBetween(
    const recordRows& rows, const Rows& cell, const CellRows& other)
{
    const int row = rows.eddyViscosity();
    return rows.hasEddies ? 0.5 * (cell.get(row) + other.get(row))
                          : decltype(cell.get(row)){};
}


//- The depth over which two sides touch, from their records
template<class Rows, class CellRows, class SideRows>
auto contactDepth(
    const bool hasBed,
    const Rows& cell,
    const Rows& side,
    const CellRows& otherCell,
    const SideRows& otherSide)
{
    const auto h = side.get(recordRows::depth);
    const auto otherH = otherSide.get(recordRows::depth);
    if (!hasBed)
    {
        return min(h, otherH);
    }
    const auto rise =
        (otherCell.get(recordRows::centreBed) - cell.get(recordRows::centreBed))
        + (otherCell.get(recordRows::centreDepth)
           - cell.get(recordRows::centreDepth))
        + (otherSide.get(recordRows::surfaceRise)
           - side.get(recordRows::surfaceRise));
    return positivePart(min(min(h, otherH), min(h + rise, otherH - rise)));
}

} // namespace swm

#endif
