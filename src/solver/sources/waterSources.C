// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/sources/waterSources.H"
#include "solver/sources/sourceRegion.H"

namespace Foam
{
defineTypeNameAndDebug(flowSource, 0);
defineRunTimeSelectionTable(flowSource, dictionary);
} // namespace Foam


Foam::waterSources::waterSources(
    const entries& properties,
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow) :
    flow_(flow)
{
    if (!properties.found("sources"))
    {
        return;
    }

    const std::string example = "type rain; rate 1.4e-5;";
    const entries all = properties.sub("sources", "storm { " + example + " }");
    const cellSearch sharedByTheirRegions(mesh, area);
    for (const word& name : all.dict().toc())
    {
        const entries in = all.sub(name, example);
        if (in.found("active") && !in.read<Switch>("active", "no"))
        {
            warn(in.where(), "this source is not active, and is left out.");
            continue;
        }

        const auto construct =
            in.select("type", *flowSource::dictionaryConstructorTablePtr_);
        add("the source " + name,
            std::unique_ptr<flowSource>(construct(in, mesh, area, flow).ptr()));
        in.warnOfUnread();
    }
    reach(mesh.time().value());
}


void Foam::waterSources::add(
    const std::string& name, std::unique_ptr<flowSource> source)
{
    if (!source)
    {
        return;
    }
    if (!source->allowsLocalSteps())
    {
        needingOneStep_.push_back(name);
    }
    sources_.push_back(std::move(source));
}


void Foam::waterSources::forInflows(
    const word& tracer, const flowSource::inflowVisitor& visit) const
{
    for (const auto& source : sources_)
    {
        source->forInflows(tracer, visit);
    }
}


void Foam::waterSources::requireTracers(const wordList& names) const
{
    for (const auto& source : sources_)
    {
        source->requireTracers(names);
    }
}


void Foam::waterSources::update(
    const scalar start, const scalar end, const bool isStale)
{
    bool changed = isStale;
    for (const auto& source : sources_)
    {
        changed = source->advance(start, end) || changed;
    }

    if (changed)
    {
        flow_.inflow.setZero();
        for (const auto& source : sources_)
        {
            source->addInflow(flow_);
        }
    }
}


void Foam::waterSources::expectForces() const
{
    for (const auto& source : sources_)
    {
        source->expectForces(flow_);
    }
}


void Foam::waterSources::addForces()
{
    for (const auto& source : sources_)
    {
        source->addForces(flow_);
    }
}


void Foam::waterSources::reach(const scalar time)
{
    for (const auto& source : sources_)
    {
        source->reach(flow_, time);
    }
}


void Foam::waterSources::updateFields()
{
    for (const auto& source : sources_)
    {
        source->updateFields();
    }
}


void Foam::waterSources::report(const bool isLast)
{
    for (const auto& source : sources_)
    {
        source->report(isLast);
    }
}


Foam::scalar Foam::waterSources::courantRateSqr(
    const scalar start, const scalar end) const
{
    scalar sum = 0;
    for (const auto& source : sources_)
    {
        sum += source->courantRateSqr(start, end);
    }
    return sum;
}
