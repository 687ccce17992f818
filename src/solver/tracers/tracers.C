// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/tracers/tracers.H"

Foam::tracers::tracers(
    const entries& properties,
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow,
    faceFlux& phi,
    coupledEdges& coupled,
    const waterSources& sources) :
    mesh_(mesh), area_(area), flow_(flow), sources_(sources)
{
    const label nMoments = flow.parameters.nMoments;
    wordList names;
    if (properties.found("tracers"))
    {
        const entries all = properties.sub("tracers", "dye {}");
        names = all.dict().toc();
        for (const word& name : names)
        {
            tracers_.emplace_back(
                name, all.sub(name, "decay 0;"), mesh, nMoments, phi);
        }
    }
    sources.requireTracers(names);

    if (!empty())
    {
        phi.keepRecording();
        halo_.emplace(mesh, area, flow.layout, coupled);
        transport_.emplace(area, *halo_, nMoments);
        values_.assign(nMoments + 1, std::vector<double>(transport_->size()));
        flow.addedMixing = swm::blockField(flow.layout.nCellBlocks(), 1);
    }
}


void Foam::tracers::observe(const swm::transportScheme& scheme)
{
    if (empty())
    {
        return;
    }

    swm::carryingFlow& water = transport_->water;
    water.deltaT = mesh_.time().deltaTValue();
    const swm::blockField* middle = scheme.halfStep();
    for (int cell = 0; cell < area_.nCells(); ++cell)
    {
        const int slot = flow_.layout.slot(cell);
        water.h[cell] = flow_.depth(cell);
        water.mixing[cell] = flow_.bedMixing(cell);
        for (int i = 0; i <= flow_.parameters.nMoments; ++i)
        {
            water.a[i][cell] = middle
                ? middle->vector(slot, swm::momentIndex(i))
                : flow_.moment(cell, i);
        }
        water.moved[cell] =
            max(water.h[cell]
                    + water.deltaT * flow_.rates(slot, swm::depthIndex)
                        / area_.areas[cell],
                0.0);
    }

    const label nInternal = mesh_.nInternalFaces();
    std::copy_n(
        flow_.discharges.begin() + 1, nInternal, water.discharges.begin());
    for (int b = 0; b < area_.nBoundaryEdges(); ++b)
    {
        water.discharges[nInternal + b] =
            flow_.rates(flow_.layout.ghostSlot(b), swm::depthIndex);
    }
    flow_.addedMixing.setZero();
}


void Foam::tracers::carry(tracer& t)
{
    // The patches are asked about the middle of the step
    scalar& clock = const_cast<Time&>(mesh_.time()).value();
    const scalar end =
        std::exchange(clock, clock - transport_->water.deltaT / 2);
    for (label i = 0; i < label(values_.size()); ++i)
    {
        t.copyTo(i, area_, values_[i]);
    }
    clock = end;

    transport_->carry(values_, t.diffusivity);
}


void Foam::tracers::solve(flowEquations& equations)
{
    if (empty())
    {
        return;
    }

    swm::carryingFlow& water = transport_->water;
    for (int cell = 0; cell < area_.nCells(); ++cell)
    {
        water.mixing[cell] += flow_.addedMixing(flow_.layout.slot(cell));
    }
    transport_->beginStep();

    const label nCells = area_.nCells();
    const scalarField none(nCells, 0);
    scalarField filled(nCells);
    for (tracer& t : tracers_)
    {
        carry(t);

        // Water that no source of ours accounts for is clean
        scalarField load(none);
        std::copy_n(water.moved.begin(), nCells, filled.begin());
        sources_.forInflows(
            t.name(),
            [&](const label celli, const scalar rate, const scalar brought)
            {
                filled[celli] += water.deltaT * rate;
                load[celli] += rate * brought;
            });
        forAll(filled, celli)
        {
            filled[celli] = max(filled[celli], flow_.depth(celli));
        }

        for (label i = 0; i < label(values_.size()); ++i)
        {
            equations.solveTracer(
                t.moment(i),
                {water.moved,
                 values_[i],
                 filled,
                 i == 0 ? load : none,
                 t.decay});
        }

        // Round-off, or a sink that takes more than there is
        scalarField& mean = t.moment(0).primitiveFieldRef();
        mean = max(mean, scalar(0));
    }
}


void Foam::tracers::correctBoundaryConditions()
{
    for (tracer& t : tracers_)
    {
        for (label i = 0; i < label(values_.size()); ++i)
        {
            t.moment(i).correctBoundaryConditions();
        }
    }
}
