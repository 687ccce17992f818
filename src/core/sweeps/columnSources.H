// SPDX-License-Identifier: GPL-3.0-or-later
//
// What acts on each column by itself, for the cell sweeps of all schemes.

#ifndef swm_columnSources_H
#define swm_columnSources_H

#include "core/sweeps/flowState.H"
#include "core/sweeps/loops.H"

namespace swm
{

//- What gravity along the mesh and the earth's rotation add to q_i in unit time
template<class Real>
Vec2<Real> bodyForce(
    const flowParameters& p, const int i, const Real& h, const Vec2<Real>& q)
{
    const Vec2<Real> turning = p.coriolis * Vec2<Real>{q.y, -q.x};
    return i == 0 ? turning + h * p.gAlong : turning;
}


//- The friction of a backward Euler step that starts from the discharge q0.
//  roughness is that of flowState; h is positive.
template<class Real, class Place, class Step>
Friction<Real> frictionOf(
    const flowParameters& p,
    const FieldRef<const double>& roughness,
    const Place& cell,
    const Real& h,
    const Vec2<Real>& q0,
    const Step& deltaT)
{
    if (roughness.data)
    {
        const Real cf = p.frictionCoefficient(cell(roughness).get(), h);
        const Real perDepth = 1.0 / h;
        return roughFriction(
            cf,
            speedAfterDrag<Real>(cf, length(q0) * perDepth, deltaT * perDepth),
            p.nu);
    }
    if (p.closure == wallClosure::effective && p.wall.grip > 0)
    {
        return {effectiveDrag(p.wall, h, p.nu), p.closure, p.nu};
    }
    return {
        {broadcast<Real>(p.wall.grip), broadcast<Real>(p.wall.slip)},
        p.closure,
        p.nu};
}


//- A column after rain, which brings no momentum, or a sink, which takes water
//  as it moves and no more than there is
template<class Real>
struct Refilled
{
    //- inflow is that of flowState
    template<class Place, class Step>
    Refilled(
        const FieldRef<const double>& inflow,
        const Place& cell,
        const Real& before,
        const Step& deltaT) :
        h(before), kept(broadcast<Real>(1))
    {
        if (inflow.data)
        {
            h = max(before + deltaT * cell(inflow).get(), min(before, Real{}));
            kept = min(kept, h / max(before, broadcast<Real>(dryDepth)));
        }
    }

    Real h;

    //- The share of q_i that stays
    Real kept;
};

} // namespace swm

#endif
