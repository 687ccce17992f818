// SPDX-License-Identifier: GPL-3.0-or-later
//
// The gravity waves at an edge: the HLL solver (Harten, Lax and van Leer 1983)
// on the hydrostatic reconstruction of Chen and Noelle (2017). With eta the
// surface and zb the bed on each side,
//
//     sill = min(max(zb), min(eta)),      h* = min(eta - sill, h)
//
// A lake stays at rest, and a film thinner than a step in the bed still runs
// down it. Of the water below the sill, OverStep says what gets onto it.

#ifndef swm_riemannProblem_H
#define swm_riemannProblem_H

#include "core/sweeps/overStep.H"

namespace swm
{

//- A step in the bed of this share of the depth is left to the plain scheme
constexpr double negligibleStep = 0.02;


template<class Real>
struct RiemannSide
{
    Real h;

    //- The surface, above any level that both sides share
    Real eta;

    //- Along the edge's normal, and along the edge
    Real un;
    Real ut;

    //- What shear adds to the square of the wave speed
    Real shearSqr;
};


//- All of it for unit length of the edge
template<class Real>
struct RiemannProblem
{
    void solve(
        const double g,
        const bool hasBed,
        RiemannSide<Real> left,
        RiemannSide<Real> right)
    {
        if (!hasBed)
        {
            solveHll(g, left, right);
            return;
        }

        const Real sill =
            min(max(left.eta - left.h, right.eta - right.h),
                min(left.eta, right.eta));

        // Leaves a side the water above the sill, and returns what lies below
        // it, past a negligible step
        const auto cut = [&sill](RiemannSide<Real>& side)
        {
            const Real whole = side.h;
            side.h = min(side.eta - sill, whole);
            return (1 - negligibleStep) * whole - side.h;
        };
        const Real belowLeft = cut(left);
        const Real belowRight = cut(right);

        if (anyAbove(max(belowLeft, belowRight), Real{}))
        {
            solveAtStep(g, left, right, belowLeft, belowRight);
        }
        else
        {
            solveHll(g, left, right);
        }

        // Water whose bed is above the sill falls to it
        leftPush -= g * left.h * ((left.eta - sill) - left.h);
        rightPush -= g * right.h * ((right.eta - sill) - right.h);
    }

    //- The same where the bed steps up to the right by no more than a negligible step
    void solveGentle(
        const double g,
        const Real& step,
        RiemannSide<Real> left,
        RiemannSide<Real> right)
    {
        left.h -= max(step, Real{});
        right.h += min(step, Real{});
        solveHll(g, left, right);
    }

    //- The depths that meet
    Real hLeft;
    Real hRight;

    Real discharge;

    //- The flux of normal momentum that each side sees, less its own pressure
    Real leftPush;
    Real rightPush;

private:
    void solveHll(
        const double g,
        const RiemannSide<Real>& left,
        const RiemannSide<Real>& right)
    {
        hLeft = left.h;
        hRight = right.h;

        const Real cLeft = sqrt(g * hLeft + left.shearSqr);
        const Real cRight = sqrt(g * hRight + right.shearSqr);
        const Real slowest =
            min(min(left.un - cLeft, right.un - cRight), Real{});
        const Real fastest =
            max(max(left.un + cLeft, right.un + cRight), Real{});

        const Real perSpread =
            1.0 / max(fastest - slowest, broadcast<Real>(vanishing));
        const Real leftWeight = fastest * perSpread;
        const Real rightWeight = -slowest * perSpread;
        const Real diffusion = fastest * rightWeight;

        const Real qLeft = hLeft * left.un;
        const Real qRight = hRight * right.un;
        discharge = leftWeight * qLeft + rightWeight * qRight
            - diffusion * (hRight - hLeft);

        const Real momentum = leftWeight * qLeft * left.un
            + rightWeight * qRight * right.un - diffusion * (qRight - qLeft);
        const Real pressureJump = (g / 2) * (hRight + hLeft) * (hRight - hLeft);

        leftPush = momentum + rightWeight * pressureJump;
        rightPush = momentum - leftWeight * pressureJump;
    }

    //- In each lane, one side at most has water below the sill
    void solveAtStep(
        const double g,
        RiemannSide<Real> left,
        RiemannSide<Real> right,
        const Real& belowLeft,
        const Real& belowRight)
    {
        const auto isLeft = belowLeft > 0;
        const auto onLeft = [&](const Real& x) { return isLeft ? x : Real{}; };
        const auto onRight = [&](const Real& x) { return isLeft ? Real{} : x; };

        const OverStep<Real> low(
            g,
            isLeft ? left.h : right.h,
            max(max(belowLeft, belowRight), Real{}),
            isLeft ? left.un : -right.un,
            isLeft ? left.ut : right.ut,
            isLeft ? right.un : -left.un);

        left.h -= onLeft(low.drawdown);
        left.un += onLeft(low.gain);
        right.h -= onRight(low.drawdown);
        right.un -= onRight(low.gain);
        solveHll(g, left, right);

        const Real excess = low.excess(isLeft ? discharge : -discharge);
        discharge -= isLeft ? excess : -excess;

        // The step, and not the low side, gives the water its gain
        const Real excessMomentum = excess * (isLeft ? left.un : -right.un);
        leftPush += onLeft(low.impact - low.gain * discharge) - excessMomentum;
        rightPush +=
            onRight(low.impact + low.gain * discharge) - excessMomentum;
    }
};

} // namespace swm

#endif
