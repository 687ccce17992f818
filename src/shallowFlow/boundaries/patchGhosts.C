// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/boundaries/patchGhosts.H"
#include "emptyPolyPatch.H"
#include "surfaceFields.H"
#include "wallPolyPatch.H"

template<class Type>
Foam::patchGhosts::rule Foam::patchGhosts::classify(
    const fvPatchField<Type>& field, patchRules& rules)
{
    const word& type = field.type();
    const polyPatch& patch = field.patch().patch();
    const auto* holder = dynamic_cast<const edgeConditionHolder*>(&field);
    const auto complain = [&](const auto&... why)
    {
        refuse(
            casePath(field.internalField()),
            "patch ",
            patch.name(),
            " has type ",
            type,
            why...);
    };

    if (patch.coupled())
    {
        if (type != patch.type())
        {
            complain(". Use ", patch.type(), ", as in the mesh.");
        }
        return rule::copy;
    }
    if (isA<wallPolyPatch>(patch))
    {
        if (holder)
        {
            complain(", but no water crosses a wall. Give it type patch in the "
                     "mesh.");
        }
        return rule::mirror;
    }
    if (contains({"calculated", "wedge"}, type))
    {
        complain(", which does not say what lies outside. Use, for example, "
                 "zeroGradient, fixedValue or slip.");
    }

    if (holder)
    {
        if (!contains({"h", "Um"}, field.internalField().name()))
        {
            complain(". Give that to Um: it then sets the moments too.");
        }
        rules.conditions.push_back(
            edgeCondition::New(entries(holder->conditionEntries())));
        return rule::copy;
    }
    if (type == "zeroGradient")
    {
        return rule::copy;
    }
    if (contains({"slip", "symmetry", "symmetryPlane"}, type))
    {
        return rule::mirror;
    }
    if (!contains({"fixedValue", "noSlip"}, type))
    {
        rules.varies = true;
        needsAllCells_ = needsAllCells_
            || !contains({"uniformFixedValue",
                          "timeVaryingMappedFixedValue",
                          "inletOutlet",
                          "outletInlet",
                          "fixedGradient",
                          "mixed",
                          "surfaceNormalFixedValue"},
                         type);
    }
    return rule::prescribe;
}


Foam::patchGhosts::patchGhosts(
    const fvMesh& mesh,
    areaMesh& area,
    flowFields& fields,
    swm::flowState& flow) :
    mesh_(mesh),
    area_(area),
    fields_(fields),
    flow_(flow),
    coupled_(mesh, area, flow.layout)
{
    using beyond = swm::openBed::beyond;
    std::vector<beyond> edges(area.nBoundaryEdges(), beyond::cells);

    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<emptyPolyPatch>(patch))
        {
            continue;
        }

        const label patchi = patch.index();
        patchRules rules{};
        rules.patchi = patchi;
        rules.depth = classify(fields.h().boundaryField()[patchi], rules);
        for (label i = 0; i <= fields.nMoments(); ++i)
        {
            rules.moments.push_back(
                classify(fields.moment(i).boundaryField()[patchi], rules));
        }

        if (rules.varies && !phi_)
        {
            phi_ = std::make_unique<surfaceScalarField>(
                fieldFile(mesh, "phi"),
                mesh,
                dimensionedScalar("zero", dimVolume / dimTime, 0));
        }
        if (!patch.coupled())
        {
            std::fill_n(
                edges.begin() + area.patchStart(patchi),
                patch.size(),
                rules.moments[0] == rule::mirror ? beyond::wall : beyond::open);
            patches_.push_back(std::move(rules));
        }
    }

    if (!flow.bed.empty())
    {
        coupled_.swap(flow.bed, 1);
    }
    openBed_.emplace(area, edges, flow);
}


Foam::patchGhosts::~patchGhosts() = default;


void Foam::patchGhosts::update()
{
    if (needsAllCells_)
    {
        fields_.copyFrom(flow_);
    }

    for (const patchRules& rules : patches_)
    {
        if (!rules.varies)
        {
            continue;
        }

        const label patchi = rules.patchi;
        const labelUList& cells = mesh_.boundary()[patchi].faceCells();
        fields_.copyFrom(flow_, cells);

        scalarField& phi = phi_->boundaryFieldRef()[patchi];
        forAll(cells, e)
        {
            const swm::vec2& n =
                area_.boundaryEdge(area_.patchStart(patchi) + e).normal;
            phi[e] = flow_.depth(cells[e]) * dot(flow_.moment(cells[e], 0), n);
        }

        fields_.h().boundaryFieldRef()[patchi].evaluate();
        for (label i = 0; i <= fields_.nMoments(); ++i)
        {
            fields_.moment(i).boundaryFieldRef()[patchi].evaluate();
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
        rules.depth == rule::prescribe};
}


void Foam::patchGhosts::fill(
    const patchRules& rules, swm::blockField& conserved, const scalar time)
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
                time,
                ". A depth cannot be negative: correct its value.");
        }
        outside.setDepth(e, h[e]);
    }

    for (label i = 0; i <= fields_.nMoments(); ++i)
    {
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

    for (const auto& condition : rules.conditions)
    {
        condition->apply(outside, time);
    }
}


void Foam::patchGhosts::fill(swm::blockField& conserved, const stage when)
{
    // By the edges' stage, the time has gone on to the end of the step
    const Time& runTime = mesh_.time();
    const scalar time = runTime.value()
        - (when == stage::edges ? runTime.deltaTValue() / 2 : 0);
    when == stage::edges ? openBed_->level(flow_) : openBed_->extend(flow_);

    coupled_.swap(conserved, swm::momentIndex(0));
    for (const patchRules& rules : patches_)
    {
        fill(rules, conserved, time);
    }
}


void Foam::patchGhosts::exchange(swm::blockField& scalar)
{
    coupled_.swap(scalar, 1);
    for (const patchRules& rules : patches_)
    {
        for (label e = 0; e < mesh_.boundary()[rules.patchi].size(); ++e)
        {
            scalar(flow_.layout.ghostSlot(area_.patchStart(rules.patchi) + e)) =
                0;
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
            for (label e = 0; inflows && e < label(inflows->size()); ++e)
            {
                const int b = area_.patchStart(rules.patchi) + e;
                double& outflow =
                    rates(flow_.layout.ghostSlot(b), swm::depthIndex);
                rates(flow_.layout.ownerSlot(b), swm::depthIndex) +=
                    (*inflows)[e] + outflow;
                outflow = -(*inflows)[e];
            }
        }
    }
}


std::vector<int> Foam::patchGhosts::cellsBesideOpenEdges() const
{
    std::vector<int> cells;
    for (const patchRules& rules : patches_)
    {
        const labelUList& beside = mesh_.boundary()[rules.patchi].faceCells();
        if (rules.moments[0] != rule::mirror)
        {
            cells.insert(cells.end(), beside.begin(), beside.end());
        }
    }
    return cells;
}


void Foam::patchGhosts::showConditions()
{
    for (const patchRules& rules : patches_)
    {
        if (rules.conditions.empty())
        {
            continue;
        }

        flow_.layout.copyToGhosts(flow_.conserved);
        fill(rules, flow_.conserved, mesh_.time().value());
        const patchStates outside = states(rules, flow_.conserved);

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
    }
}
