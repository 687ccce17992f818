// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/tracers/tracers.H"
#include "core/schemes/muscl.H"
#include "solver/control/lookAhead.H"

template<class Visit>
void Foam::tracers::forComponents(const Visit& visit)
{
    int component = 0;
    for (tracer& t : tracers_)
    {
        for (label i = 0; i <= flow_.parameters.nMoments; ++i)
        {
            visit(t, i, component++);
        }
    }
}


Foam::tracers::tracers(
    const entries& properties,
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow,
    faceFlux& phi,
    coupledEdges&,
    const waterSources& sources) :
    mesh_(mesh), area_(area), flow_(flow), phi_(phi), sources_(sources)
{
    const label nMoments = flow.parameters.nMoments;
    wordList names;
    if (properties.found("tracers"))
    {
        const entries all = properties.sub("tracers", "dye {}");
        names = all.dict().toc();
        for (const word& name : names)
        {
            const tracer& t = tracers_.emplace_back(
                name, all.sub(name, "decay 0;"), mesh, nMoments, phi);
            flow.carried.tracers.push_back({t.diffusivity, t.decay});
            if (t.diffusivity > 0 && !mixing_)
            {
                mixing_.emplace(mesh.lookupObject<volScalarField>("h"), area);
            }
        }
    }
    sources.requireTracers(names);

    flow.carried.values =
        swm::blockField(flow.layout.nBlocks(), names.size() * (nMoments + 1));
    flow.carried.incoming.resize(area.nBoundaryEdges() * flow.carried.size());
    forComponents([this](tracer& t, const label i, const int c)
                  { copyFromField(t.moment(i), c, i == 0); });
}


void Foam::tracers::solveEquations()
{
    flow_.carried.depths =
        swm::blockField(empty() ? 0 : flow_.layout.nCellBlocks(), 1);
    for (swm::carriedComponents::tracer& t : flow_.carried.tracers)
    {
        t.decay = 0;
    }
}


void Foam::tracers::carryBeside(
    swm::ghostCells& ghosts, const swm::kernelSet& kernels)
{
    if (!empty())
    {
        phi_.keepRecording();
        carrier_ = std::make_shared<swm::muscl>(area_, flow_, ghosts, kernels);
    }
}


void Foam::tracers::copyToField(volScalarField& c, const int component) const
{
    scalarField& values = c.primitiveFieldRef();
    forAll(values, celli)
    {
        values[celli] =
            flow_.carried.values(flow_.layout.slot(celli), component);
    }
}


void Foam::tracers::copyFromField(
    const volScalarField& c, const int component, const bool isMean)
{
    // Round-off, or a sink that takes more than there is, may leave a mean
    // negative
    forAll(c, celli)
    {
        flow_.carried.values(flow_.layout.slot(celli), component) =
            isMean ? max(c[celli], 0.0) : c[celli];
    }
}


void Foam::tracers::readPatches()
{
    const Time& runTime = mesh_.time();
    const clockAt middle(runTime, runTime.value() - runTime.deltaTValue() / 2);
    swm::carriedComponents& carried = flow_.carried;
    forComponents(
        [&](tracer& t, const label i, const int c)
        {
            t.readPatches(
                i,
                area_,
                [&](const labelUList& cells)
                {
                    for (const label celli : cells)
                    {
                        t.moment(i)[celli] =
                            carried.values(flow_.layout.slot(celli), c);
                    }
                },
                [&](const int b, const scalar value)
                { carried.incoming[b * carried.size() + c] = value; });
        });
}


void Foam::tracers::observe(const swm::transportScheme&)
{
    if (carrier_)
    {
        isDiffused_ = carrier_->carryAlong(mesh_.time().deltaTValue());
    }
}


void Foam::tracers::solve(flowEquations& equations)
{
    if (solvesEquations())
    {
        takeSources(equations);
    }
    if (needFields())
    {
        diffuse();
    }
}


void Foam::tracers::takeSources(flowEquations& equations)
{
    const label nCells = area_.nCells();
    const scalar deltaT = mesh_.time().deltaTValue();
    std::vector<double> moved(nCells);
    std::vector<double> carried(nCells);
    scalarField filled(nCells);
    scalarField load(nCells);

    forComponents(
        [&](tracer& t, const label i, const int c)
        {
            forAll(filled, celli)
            {
                const int slot = flow_.layout.slot(celli);
                filled[celli] = moved[celli] = flow_.carried.depths(slot);
                carried[celli] = flow_.carried.values(slot, c);
            }
            load = 0;
            sources_.forInflows(
                t.name(),
                [&](const label celli, const scalar rate, const scalar brought)
                {
                    filled[celli] += deltaT * rate;
                    load[celli] += i == 0 ? rate * brought : 0;
                });

            // Water that no source accounts for is clean
            forAll(filled, celli)
            {
                filled[celli] = max(filled[celli], flow_.depth(celli));
            }
            equations.solveTracer(
                t.moment(i), {moved, carried, filled, load, t.decay});
            copyFromField(t.moment(i), c, i == 0);
        });

    // For the blocks that will sleep through the next step
    flow_.carried.depths.setZero();
}


void Foam::tracers::diffuse()
{
    if (!std::exchange(hasTold_, true))
    {
        Info << "The scheme cannot take the tracers' diffusivity in steps as "
                "long as that at time "
             << mesh_.time().value()
             << ", so it goes through fvMatrix, which is slower." << endl;
    }
    forComponents(
        [this](tracer& t, const label i, const int c)
        {
            if (t.diffusivity > 0)
            {
                copyToField(t.moment(i), c);
                mixing_->diffuse(t.diffusivity, t.moment(i));
                copyFromField(t.moment(i), c, i == 0);
            }
        });
}


void Foam::tracers::updateMean(const word& name)
{
    forComponents(
        [&](tracer& t, const label i, const int c)
        {
            if (i == 0 && t.name() == name)
            {
                copyToField(t.moment(0), c);
            }
        });
}


void Foam::tracers::correctBoundaryConditions()
{
    forComponents(
        [this](tracer& t, const label i, const int c)
        {
            copyToField(t.moment(i), c);
            t.moment(i).correctBoundaryConditions();
        });
}
