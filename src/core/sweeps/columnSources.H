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


//- The rows of a forcing; null where no column term acts
template<class Real>
using Forcing = AlignedView<Real, const double>;

//- The friction of a backward Euler step that starts from the discharge q0. cf is
//  that of a rough bed; h is positive.
template<class Real, class Step>
Friction<Real> frictionOf(
    const flowParameters& p,
    const bool isRough,
    const Real& cf,
    const Real& h,
    const Vec2<Real>& q0,
    const Step& deltaT,
    const Forcing<Real> terms)
{
    Friction<Real> friction{
        p.closure == wallClosure::effective && p.wall.grip > 0
            ? effectiveDrag(p.wall, h, p.nu)
            : Drag<
                Real>{broadcast<Real>(p.wall.grip), broadcast<Real>(p.wall.slip)},
        p.closure,
        p.nu};
    if (!isRough && !terms.first)
    {
        return friction;
    }

    const Real perDepth = 1.0 / h;
    Real quadratic = cf * perDepth;
    Real speed = length(q0) * perDepth;
    const bool isDamped = terms.first
        && anyAbove(terms.get(forcing::linear) + terms.get(forcing::quadratic),
                    Real{});
    if (isDamped)
    {
        quadratic += terms.get(forcing::quadratic);
        if (anyAbove(terms.get(forcing::linear), Real{}))
        {
            const Real kept = 1.0 / (1.0 + deltaT * terms.get(forcing::linear));
            quadratic *= kept;
            speed *= kept;
        }
    }
    speed = speedAfterDrag<Real>(quadratic, speed, deltaT + Real{});

    if (isRough)
    {
        friction = roughFriction(cf, speed, p.nu);
    }
    if (terms.first && p.nMoments > 0
        && anyAbove(terms.get(forcing::mixingSqr), Real{}))
    {
        friction.mixing = sqrt(
            friction.mixing * friction.mixing + terms.get(forcing::mixingSqr));
    }
    if (isDamped)
    {
        friction.isDamped = true;
        friction.damping =
            terms.get(forcing::linear) + terms.get(forcing::quadratic) * speed;
    }
    return friction;
}


//- The cf of some cells, for the roughness of flowState; zero without that
template<class Real, class Place>
Real bedCoefficient(
    const flowParameters& p,
    const FieldRef<const double>& roughness,
    const Place& cell,
    const Real& h)
{
    return roughness.data ? p.frictionCoefficient(cell(roughness).get(), h)
                          : Real{};
}

//- The friction where no term acts
template<class Real, class Place, class Step>
Friction<Real> frictionOf(
    const flowParameters& p,
    const FieldRef<const double>& roughness,
    const Place& cell,
    const Real& h,
    const Vec2<Real>& q0,
    const Step& deltaT)
{
    return frictionOf(
        p,
        roughness.data != nullptr,
        bedCoefficient(p, roughness, cell, h),
        h,
        q0,
        deltaT,
        Forcing<Real>(nullptr));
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
        const Step& deltaT,
        const Forcing<Real> terms = Forcing<Real>(nullptr)) :
        h(before), kept(broadcast<Real>(1))
    {
        if (inflow.data || terms.first)
        {
            const Real rate = (inflow.data ? cell(inflow).get() : Real{})
                + (terms.first ? terms.get(forcing::inflow) : Real{});
            h = max(before + deltaT * rate, min(before, Real{}));
            if (anyAbove(Real{}, rate))
            {
                kept = min(kept, h / max(before, broadcast<Real>(dryDepth)));
                unmet = h - (before + deltaT * rate);
            }
        }
    }

    Real h;

    //- The share of q_i that stays
    Real kept;

    //- The depth that was asked for, but not there to take
    Real unmet{};
};


//- Calls visit(term, columns) for the terms that act on some cells
template<class Real, class Visit>
void forTerms(
    flowState& flow,
    const AlignedPlace<Real>& cell,
    const Real& deltaT,
    const Visit& visit)
{
    const auto valueOf = [&cell](const blockField& field)
    { return field.empty() ? Real{} : cell(reading(field)).get(); };

    flow.terms.forEachOn(
        cell.block,
        [&](auto& term, const int ownBlock)
        {
            constexpr int ahead = 4;
            reading(term.rows).prefetch(ownBlock + ahead);
            visit(
                term,
                Columns<Real>{
                    flow.parameters,
                    flow.depthScale,
                    cell(reading(flow.conserved)),
                    valueOf(flow.bed),
                    valueOf(flow.roughness),
                    deltaT,
                    rowsView<Real>(term.rows.rows(ownBlock), cell.lane)});
        });
}

//- Sets the rows of a forcing from them
template<class Real>
void findForcing(
    flowState& flow,
    const AlignedPlace<Real> cell,
    const Real& deltaT,
    const AlignedView<Real, double> rows)
{
    clearRows(rows, forcing::size(flow.parameters.nMoments));
    forTerms(
        flow,
        cell,
        deltaT,
        [&](const auto& term, const auto& columns)
        { term.force(columns, rows); });
}

} // namespace swm

#endif
