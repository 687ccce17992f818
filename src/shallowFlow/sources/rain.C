// SPDX-License-Identifier: GPL-3.0-or-later
//
// Water that comes or goes over some cells, at a rate in m/s or a total
// discharge in m3/s:
//
//     storm   { type rain; rate 1.4e-5; }
//     drain   { type sink; discharge 2; box (0 0 0) (5 5 0); }

#include "areaCase/cellCoefficient.H"
#include "shallowFlow/input/timeSeries.H"
#include "shallowFlow/sources/flowSource.H"
#include "shallowFlow/sources/sourceRegion.H"

namespace Foam::flowSources
{
namespace
{

word strengthKey(const entries& in)
{
    in.refuseMisspelt({"type", "rate", "discharge", "box", "weight"});
    if (in.found("discharge") && in.found("rate"))
    {
        refuse(in.where(), "give either rate, in m/s, or discharge, in m3/s.");
    }
    return in.found("discharge") ? "discharge" : "rate";
}

//- Null if there is none
const volScalarField* weightOf(const entries& in, const fvMesh& mesh)
{
    if (!in.found("weight"))
    {
        return nullptr;
    }

    const auto name = in.read<word>("weight", "roofs");
    const volScalarField* weight = sharedField(mesh, name);
    if (!weight)
    {
        refuse(
            in.where(),
            "weight is ",
            name,
            ", but there is no such field in the start time or in constant.");
    }
    requireRange(*weight, entries::nonNegative);
    return weight;
}

} // namespace


class rain : public flowSource
{
public:
    TypeName("rain");

    rain(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow,
        const scalar sign = 1) :
        strength_(in, strengthKey(in), entries::nonNegative)
    {
        flow.enableInflow();
        const scalar covered = cover(in, weightOf(in, mesh), area, flow.layout);

        const std::vector<double> perLength = area.crossingRates();
        const swm::blockField crossings =
            flow.cellField([&](const int celli) { return perLength[celli]; });
        for (auto& [slot, share] : shares_)
        {
            share *= in.found("discharge") ? sign / covered : sign;
            rateSqr_ =
                max(rateSqr_, flow.parameters.g * share * sqr(crossings(slot)));
        }
        reduce(rateSqr_, maxOp<scalar>());
    }

    bool advance(const scalar start, const scalar end) override
    {
        const scalar last = std::exchange(mean_, strength_.mean(start, end));
        return mean_ != last;
    }

    void addInflow(swm::flowState& flow) const override
    {
        for (const auto& [slot, share] : shares_)
        {
            flow.inflow(slot) += mean_ * share;
        }
    }

    scalar courantRateSqr(const scalar start, const scalar end) const override
    {
        return rateSqr_ * (end - start) * strength_.mean(start, end);
    }

private:
    //- Finds the cells, and returns their weighted area on all ranks
    scalar cover(
        const entries& in,
        const volScalarField* weight,
        const areaMesh& area,
        const swm::blockLayout& layout)
    {
        const sourceRegion region(in, area);

        scalar covered = 0;
        for (const int celli : layout.cellsInSlotOrder())
        {
            if (region.contains(celli))
            {
                shares_.emplace_back(
                    layout.slot(celli), weight ? (*weight)[celli] : 1);
                covered += shares_.back().second * area.areas[celli];
            }
        }

        region.requireCells(covered > 0, "weight");
        return returnReduce(covered, sumOp<scalar>());
    }

    timeSeries strength_;

    //- Over the present step
    scalar mean_ = 0;

    //- Each slot, and its inflow at unit strength
    std::vector<std::pair<int, scalar>> shares_;

    //- What a second at unit strength adds to the square of the Courant rate
    scalar rateSqr_ = 0;
};


class sink : public rain
{
public:
    TypeName("sink");

    sink(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        rain(in, mesh, area, flow, -1)
    {
    }
};

defineTypeNameAndDebug(rain, 0);
defineTypeNameAndDebug(sink, 0);
addToRunTimeSelectionTable(flowSource, rain, dictionary);
addToRunTimeSelectionTable(flowSource, sink, dictionary);

} // namespace Foam::flowSources
