// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/patchGhosts.H"
#include "solver/control/lookAhead.H"
#include "emptyPolyPatch.H"

Foam::patchGhosts::patchGhosts(
    const fvMesh& mesh,
    areaMesh& area,
    flowFields& fields,
    faceFlux& phi,
    swm::flowState& flow) :
    mesh_(mesh),
    area_(area),
    fields_(fields),
    phi_(phi),
    flow_(flow),
    coupled_(mesh, area, flow.layout),
    beyond_(area.nBoundaryEdges(), swm::openBed::beyond::cells),
    sides_(area.nBoundaryEdges(), side::cells),
    isNoSlip_(area.nBoundaryEdges())
{
    using beyond = swm::openBed::beyond;
    labelList copied;

    for (const polyPatch& patch : compat::patches(mesh))
    {
        if (isA<emptyPolyPatch>(patch))
        {
            continue;
        }

        const label patchi = patch.index();
        patchRules rules(patch, fields);
        if (rules.varies)
        {
            phi.keepForPatches();
        }
        if (!patch.coupled())
        {
            if (rules.isLeftOpen)
            {
                copied.append(patchi);
            }
            std::fill_n(
                beyond_.begin() + area.patchStart(patchi),
                patch.size(),
                rules.moments[0] == rule::mirror ? beyond::wall : beyond::open);
            std::fill_n(
                sides_.begin() + area.patchStart(patchi),
                patch.size(),
                rules.isMirror() ? side::mirror : side::condition);
            std::fill_n(
                isNoSlip_.begin() + area.patchStart(patchi),
                patch.size(),
                rules.moments[0] == rule::mirror
                    && fields.moment(0).boundaryField()[patchi].fixesValue());
            patches_.push_back(std::move(rules));
        }
    }

    if (flow.hasBed())
    {
        coupled_.swap(flow.bed, 1);
    }
    flow.layout.copyToGhosts(flow.conserved);
    coupled_.swap(flow.conserved, swm::momentIndex(0));
    openBed_.emplace(area, beyond_, flow);
    openEdges_.emplace(mesh, area, flow, *openBed_, copied);
}


void Foam::patchGhosts::update()
{
    if (std::any_of(
            patches_.begin(),
            patches_.end(),
            std::mem_fn(&patchRules::needsAllCells)))
    {
        fields_.copyFrom(flow_);
    }

    for (const patchRules& rules : patches_)
    {
        if (rules.varies)
        {
            fields_.copyFrom(flow_, mesh_.boundary()[rules.patchi].faceCells());
            phi_.estimateOn(rules.patchi);
            evaluate(rules);
        }
    }
}


bool Foam::patchGhosts::isClosed(const label patchi) const
{
    return std::any_of(
        patches_.begin(),
        patches_.end(),
        [patchi](const patchRules& rules)
        {
            return rules.patchi == patchi && rules.conditions.empty()
                && rules.moments[0] == rule::mirror;
        });
}


Foam::edgeCondition* Foam::patchGhosts::conditionOn(const label patchi) const
{
    for (const patchRules& rules : patches_)
    {
        if (rules.patchi == patchi && !rules.conditions.empty())
        {
            return rules.conditions[0].get();
        }
    }
    return nullptr;
}


Foam::wordList Foam::patchGhosts::varyingPatches() const
{
    wordList names;
    for (const patchRules& rules : patches_)
    {
        if (rules.needsAllCells)
        {
            names.append(mesh_.boundary()[rules.patchi].name());
        }
    }
    return names;
}


void Foam::patchGhosts::evaluate(const patchRules& rules)
{
    fields_.h().boundaryFieldRef()[rules.patchi].evaluate();
    for (label i = 0; i <= fields_.nMoments(); ++i)
    {
        if (rules.moments[i] == rule::prescribe || rules.conditions.empty())
        {
            fields_.moment(i).boundaryFieldRef()[rules.patchi].evaluate();
        }
    }
}


Foam::patchStates Foam::patchGhosts::states(
    const patchRules& rules, swm::blockField& conserved) const
{
    return {
        area_,
        flow_,
        conserved,
        area_.patchStart(rules.patchi),
        mesh_.boundary()[rules.patchi].size(),
        rules.depth == rule::prescribe,
        std::count(
            rules.moments.begin() + 1, rules.moments.end(), rule::prescribe)
            > 0};
}


void Foam::patchGhosts::fill(
    const patchRules& rules,
    swm::blockField& conserved,
    const scalar start,
    const scalar end)
{
    patchStates outside = states(rules, conserved);

    const scalarField& h = fields_.h().boundaryField()[rules.patchi];
    for (label e = 0; rules.depth == rule::prescribe && e < outside.size(); ++e)
    {
        if (!(h[e] >= 0))
        {
            refuse(
                casePath(fields_.h()),
                "patch ",
                mesh_.boundary()[rules.patchi].name(),
                " has a depth of ",
                h[e],
                " at time ",
                mesh_.time().value(),
                ". A depth cannot be negative: correct its value.");
        }
        outside.setDepth(e, h[e]);
    }

    for (label i = 0; i <= fields_.nMoments(); ++i)
    {
        if (i > 0 && rules.moments[i] == rule::copy)
        {
            openEdges_->boundMoment(outside, i);
        }

        const vectorField& a = fields_.moment(i).boundaryField()[rules.patchi];
        for (label e = 0; rules.moments[i] != rule::copy && e < outside.size();
             ++e)
        {
            if (rules.moments[i] == rule::mirror)
            {
                outside.mirrorMoment(e, i);
            }
            else
            {
                outside.setMoment(e, i, area_.toPlane(a[e]));
            }
        }
    }

    openEdges_->bound(rules.patchi, outside, rules.moments[0] != rule::copy);
    for (const auto& condition : rules.conditions)
    {
        start < end ? condition->applyOver(outside, start, end)
                    : condition->apply(outside, end);
    }
}


Foam::patchStates Foam::patchGhosts::refill(
    const patchRules& rules, const scalar start, const scalar end)
{
    const label first = area_.patchStart(rules.patchi);
    flow_.layout.copyToGhosts(
        flow_.conserved, first, first + mesh_.boundary()[rules.patchi].size());
    fill(rules, flow_.conserved, start, end);
    return states(rules, flow_.conserved);
}


void Foam::patchGhosts::fill(swm::blockField& conserved, const stage when)
{
    // By the edges' stage, the time has gone on to the end of the step
    const auto timeAt = [&runTime = mesh_.time()](const scalar share)
    { return runTime.value() - (1 - share) * runTime.deltaTValue(); };
    const scalar end = timeAt(part_.to);
    const scalar start = when == stage::edges ? timeAt(part_.from) : end;
    when == stage::edges ? openBed_->level(flow_) : openBed_->extend(flow_);
    stage_ = when;
    if (when == stage::centres && part_.to < 1)
    {
        const clockAt within(mesh_.time(), end);
        update();
    }

    coupled_.swap(
        conserved, swm::momentIndex(0), swm::stateSize(fields_.nMoments()));
    for (const patchRules& rules : patches_)
    {
        if (!isTakenInPart(rules))
        {
            fill(rules, conserved, start, end);
        }
    }
    if (part_.mirrors)
    {
        patchStates outside(
            area_, flow_, conserved, 0, area_.nBoundaryEdges(), false);
        for (const int b : *part_.mirrors)
        {
            for (label i = 0; i <= fields_.nMoments(); ++i)
            {
                outside.mirrorMoment(b, i);
            }
        }
    }
}


void Foam::patchGhosts::extrapolate(swm::blockField& conserved)
{
    for (const patchRules& rules : patches_)
    {
        const bool hasLevel =
            !rules.conditions.empty() && rules.conditions[0]->fixesLevel();
        if (!hasLevel && rules.depth != rule::prescribe)
        {
            continue;
        }

        patchStates outside = states(rules, conserved);
        for (label e = 0; e < outside.size(); ++e)
        {
            const int b = area_.patchStart(rules.patchi) + e;
            const scalar inside = flow_.depth(area_.boundaryEdge(b).owner);
            const scalar zb = outside.bedInside(e);

            // A given depth has no level to keep a lake at rest, so under it
            // the bed slopes on only where water runs down it
            const scalar rise =
                hasLevel ? openBed_->rise(b) : openBed_->rise(b, flow_, 4);
            const scalar given = outside.depth(e)
                + (hasLevel ? outside.bed(e) - (zb + rise / 2) : 0);

            // A choice: a greater change of depth is a front, and has no slope
            constexpr scalar smoothChange = 0.25;
            if (mag(given - inside) < smoothChange * inside)
            {
                outside.setDepth(e, 2 * given - inside);
                if (rules.conditions.empty() && rules.moments[0] == rule::copy)
                {
                    // In steady flow it is the discharge that has no gradient
                    outside.setOutwardSpeed(
                        e, outside.outwardSpeed(e) * inside / outside.depth(e));
                }
                if (flow_.hasBed())
                {
                    flow_.bed(flow_.layout.ghostSlot(b)) = zb + rise;
                }
            }
        }
    }
}


void Foam::patchGhosts::exchange(swm::blockField& scalar)
{
    coupled_.swap(scalar, 1);
    for (const patchRules& rules : patches_)
    {
        // No water crosses a mirror, so what lies beyond it counts for nothing
        const int first =
            flow_.layout.ghostSlot(area_.patchStart(rules.patchi));
        const label size =
            isTakenInPart(rules) ? 0 : mesh_.boundary()[rules.patchi].size();
        for (label e = 0; e < size; ++e)
        {
            scalar(first + e) = 0;
        }
    }
}


void Foam::patchGhosts::imposeDischarges(swm::blockField& rates)
{
    for (const patchRules& rules : patches_)
    {
        for (const auto& condition : rules.conditions)
        {
            const std::vector<scalar>* inflows = condition->inflows();
            if (inflows && stage_ == stage::centres)
            {
                // A scheme with that stage alone has seen only the step's start
                const Time& runTime = mesh_.time();
                refill(
                    rules,
                    runTime.value() - runTime.deltaTValue(),
                    runTime.value());
            }
            for (label e = 0; inflows && e < label(inflows->size()); ++e)
            {
                const int b = area_.patchStart(rules.patchi) + e;
                const scalar inflow = (part_.to - part_.from) * (*inflows)[e];
                double& outflow =
                    rates(flow_.layout.ghostSlot(b), swm::depthIndex);
                rates(flow_.layout.ownerSlot(b), swm::depthIndex) +=
                    inflow + outflow;
                outflow = -inflow;
            }
        }
    }
}


void Foam::patchGhosts::showConditions()
{
    for (const patchRules& rules : patches_)
    {
        if (rules.conditions.empty())
        {
            continue;
        }

        const scalar now = mesh_.time().value();
        const patchStates outside = refill(rules, now, now);

        scalarField& h = fields_.h().boundaryFieldRef()[rules.patchi];
        for (label e = 0; rules.depth != rule::prescribe && e < outside.size();
             ++e)
        {
            h[e] = outside.depth(e);
        }
        for (label i = 0; i <= fields_.nMoments(); ++i)
        {
            vectorField& a = fields_.moment(i).boundaryFieldRef()[rules.patchi];
            for (label e = 0;
                 rules.moments[i] != rule::prescribe && e < outside.size();
                 ++e)
            {
                a[e] = area_.toSpace(outside.moment(e, i));
            }
        }

        // Marks it as updated, so that a stock flow rate leaves the value alone
        if (rules.moments[0] != rule::prescribe)
        {
            fields_.moment(0)
                .boundaryFieldRef()[rules.patchi]
                .fvPatchVectorField::updateCoeffs();
        }
    }
}
