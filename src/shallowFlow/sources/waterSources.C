// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/sources/waterSources.H"
#include "diagnostics/pointGrid.H"
#include "boundBox.H"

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
        const word type = in.choice("type", {"rain", "sink", "Coriolis"});
        type == "Coriolis" ? addCoriolis(in)
                           : addWater(in, type == "rain" ? 1 : -1, mesh, area);
    }

    if (!sources_.empty())
    {
        flow.inflow = swm::blockField(flow.layout.nCellBlocks(), 1);
    }
}


void Foam::waterSources::addCoriolis(const entries& in)
{
    in.allow({"type", "latitude", "f"});
    if (in.found("f"))
    {
        flow_.parameters.coriolis +=
            in.number("f", dimless / dimTime, entries::anyValue);
        return;
    }

    const scalar latitude = in.number("latitude", dimless, entries::anyValue);
    if (mag(latitude) > 90)
    {
        refuse(
            in.where(),
            "latitude is ",
            latitude,
            ". Give degrees from -90 to 90.");
    }
    constexpr scalar earthRotation = 7.292115e-5;
    flow_.parameters.coriolis +=
        2 * earthRotation * std::sin(latitude * M_PI / 180);
}


void Foam::waterSources::addWater(
    const entries& in,
    const scalar sign,
    const fvMesh& mesh,
    const areaMesh& area)
{
    in.refuseMisspelt({"type", "rate", "discharge", "box", "weight"});
    const bool isTotal = in.found("discharge");
    if (isTotal && in.found("rate"))
    {
        refuse(in.where(), "give either rate, in m/s, or discharge, in m3/s.");
    }

    swm::box region;
    if (in.found("box"))
    {
        const auto corners = in.read<boundBox>("box", "(0 0 0) (5 5 0)");
        region.add(area.toPlane(corners.min()));
        region.add(area.toPlane(corners.max()));
    }

    const volScalarField* weight = nullptr;
    if (in.found("weight"))
    {
        const auto name = in.read<word>("weight", "roofs");
        auto& field = weights_[name];
        field = field ? std::move(field)
                      : readLastingField(mesh, name, std::nullopt);
        if (!field)
        {
            refuse(
                in.where(),
                "weight is ",
                name,
                ", but there is no such field in the start time or in "
                "constant.");
        }
        weight = field.get();
        requireRange(*weight, entries::nonNegative);
    }

    source added{
        {in, isTotal ? "discharge" : "rate", entries::nonNegative}, {}, 0, 0};
    scalar covered = 0;
    for (const int celli : flow_.layout.cellsInSlotOrder())
    {
        if (!in.found("box")
            || region.contains(area.toPlane(area.centre(celli))))
        {
            added.shares.emplace_back(
                flow_.layout.slot(celli), weight ? (*weight)[celli] : 1);
            covered += added.shares.back().second * area.areas[celli];
        }
    }

    reduce(covered, sumOp<scalar>());
    if (covered == 0)
    {
        refuse(
            in.where(),
            "this one of the sources covers no cell's centre. Widen box, or "
            "correct weight.");
    }
    for (auto& share : added.shares)
    {
        share.second *= isTotal ? sign / covered : sign;
    }

    const std::vector<double> perLength = area.crossingRates();
    const swm::blockField crossings =
        flow_.cellField([&](const int celli) { return perLength[celli]; });
    for (const auto& [slot, share] : added.shares)
    {
        added.rateSqr = max(
            added.rateSqr, flow_.parameters.g * share * sqr(crossings(slot)));
    }
    reduce(added.rateSqr, maxOp<scalar>());
    sources_.push_back(std::move(added));
}


void Foam::waterSources::update(const scalar start, const scalar end)
{
    bool changed = false;
    for (source& s : sources_)
    {
        const scalar strength = s.strength.mean(start, end);
        changed = changed || strength != s.lastStrength;
        s.lastStrength = strength;
    }

    if (changed)
    {
        flow_.inflow.setZero();
        for (const source& s : sources_)
        {
            for (const auto& [slot, share] : s.shares)
            {
                flow_.inflow(slot) += s.lastStrength * share;
            }
        }
    }
}


Foam::scalar Foam::waterSources::courantRateSqr(
    const scalar start, const scalar end) const
{
    scalar sum = 0;
    for (const source& s : sources_)
    {
        sum += s.rateSqr * (end - start) * s.strength.mean(start, end);
    }
    return sum;
}
