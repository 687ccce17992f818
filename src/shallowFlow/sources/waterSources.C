// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/sources/waterSources.H"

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
        sources_.emplace_back(construct(in, mesh, area, flow).ptr());
        in.warnOfUnread();
        if (!sources_.back()->allowsLocalSteps())
        {
            needingOneStep_.append(name);
        }
    }
}


void Foam::waterSources::update(const scalar start, const scalar end)
{
    bool changed = false;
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
