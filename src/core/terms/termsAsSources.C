// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/terms/termsAsSources.H"
#include "core/sweeps/columnSources.H"

namespace swm
{
namespace
{

//- Calls visit(cell, slot, forcing) where any term acts
template<class Visit>
void forForcings(flowState& flow, const double deltaT, const Visit& visit)
{
    blockRow rows[forcing::size(maxMoments)];
    forBlocks<double>(
        allBlocks(flow.layout),
        [&](const AlignedPlace<double> cell)
        {
            const int slot = cell.block * blockWidth + cell.lane;
            if (flow.terms.actOn(cell.block) && flow.layout.cellIn(slot) >= 0)
            {
                findForcing(flow, cell, deltaT, rowsView<double>(rows, 0));
                visit(cell, slot, Forcing<double>(rows->lanes));
            }
        });
}


//- Calls add(i, the mean force of a step), for water that would else end it with a
//  depth and the discharges q(i)
template<class Discharge, class Add>
void findForces(
    const flowState& flow,
    const int slot,
    const Forcing<double> terms,
    const double deltaT,
    const double h,
    const Discharge& q,
    const Add& add)
{
    const auto pushed = [&](const int i)
    { return q(i) + deltaT * terms.vector(forcing::force(i)); };

    // Without the bed, whose mixing the scheme has already
    const Friction<double> friction =
        frictionOf(flowParameters(), false, 0.0, h, pushed(0), deltaT, terms);
    const double ofBed = flow.bedMixing(flow.layout.cellIn(slot));
    const double mixing = std::hypot(ofBed, friction.mixing) - ofBed;
    for (int i = 0; i <= flow.parameters.nMoments; ++i)
    {
        const double rate = friction.damping + mixing * i * (i + 1) / h;
        add(i,
            terms.vector(forcing::force(i))
                - (rate / (1 + rate * deltaT)) * pushed(i));
    }
}

} // namespace
} // namespace swm


void swm::expectTerms(flowState& flow, const double deltaT)
{
    flow.terms.forEach(
        [](const auto& term)
        {
            for (int own = 0; own < int(term.blocks.size()); ++own)
            {
                term.prepare(own, 0);
            }
        });
    forForcings(
        flow,
        deltaT,
        [&](const auto cell, const int slot, const Forcing<double> terms)
        {
            const auto state = cell(reading(flow.conserved));
            flow.inflow(slot) += terms.get(forcing::inflow);
            findForces(
                flow,
                slot,
                terms,
                deltaT,
                max(state.depth(), dryDepth),
                [&](const int i) { return state.moment(i); },
                [&](const int i, const vec2& force) {
                    flow.expectedSources.addVector(slot, momentIndex(i), force);
                });
        });
}


void swm::applyTerms(
    flowState& flow, const double deltaT, const blockField* halfStep)
{
    forForcings(
        flow,
        deltaT,
        [&](const auto cell, const int slot, const Forcing<double> terms)
        {
            const auto state = cell(reading(flow.conserved));
            const auto rates = cell(writing(flow.rates));
            const double step = deltaT * flow.layout.inverseAreas()(slot);
            const auto addImpulse = [&](const int i, const vec2& impulse)
            { rates.addVector(momentIndex(i), (1 / step) * impulse); };

            const double moved = state.depth() + step * rates.depth();
            Refilled<double> filled(reading(flow.inflow), cell, moved, deltaT);
            forTerms(
                flow,
                cell,
                deltaT,
                [&](const auto& term, const auto& columns)
                {
                    term.push(
                        columns,
                        (halfStep ? *halfStep
                                  : flow.conserved)(slot, depthIndex),
                        halfStep ? halfStep->vector(slot, momentIndex(0))
                                 : momentAt(flow.conserved, slot, 0),
                        addImpulse);
                    term.settle(columns, filled.unmet);
                });
            findForces(
                flow,
                slot,
                terms,
                deltaT,
                max(moved, dryDepth),
                [&](const int i)
                { return state.moment(i) + step * rates.moment(i); },
                [&](const int i, const vec2& force)
                { addImpulse(i, deltaT * force); });
        });
}
