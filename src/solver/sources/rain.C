// SPDX-License-Identifier: GPL-3.0-or-later
//
// Water that comes or goes over some cells, at a rate in m/s or a total
// discharge in m3/s:
//
//     storm   { type rain; rate 1.4e-5; }
//     outfall { type rain; discharge 2; tracers { dye 1; } box (0 0 0) (5 5 0); }
//     drain   { type sink; discharge 2; box (0 0 0) (5 5 0); }

#include "cases/fields/cellCoefficient.H"
#include "solver/input/timeSeries.H"
#include "solver/sources/flowSource.H"
#include "solver/sources/sourceRegion.H"

#include <map>

namespace Foam::flowSources
{
namespace
{

word strengthKey(const entries& in)
{
    in.refuseMisspelt({"rate", "discharge"});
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
        layout_(flow.layout),
        strength_(in, strengthKey(in), entries::nonNegative)
    {
        flow.enableInflow();
        const sourceRegion region(in, mesh, area);
        const scalar covered = cover(region, weightOf(in, mesh), area);
        Info << in.where().c_str() << " covers " << covered << " m2." << endl;

        for (auto& [slot, share] : shares_)
        {
            share *= in.found("discharge") ? sign / covered : sign;
            const scalar crossing = region.crossingRate(layout_.cellIn(slot));
            rateSqr_ = max(rateSqr_, flow.parameters.g * share * sqr(crossing));
        }
        reduce(rateSqr_, maxOp<scalar>());

        if (sign > 0 && in.found("tracers"))
        {
            const entries brought = in.sub("tracers", "dye 1;");
            for (const word& name : brought.dict().toc())
            {
                tracers_.emplace(
                    name, timeSeries(brought, name, entries::nonNegative));
            }
        }
    }

    bool advance(const scalar start, const scalar end) override
    {
        const scalar last = std::exchange(mean_, strength_.mean(start, end));
        step_ = {start, end};
        return mean_ != last;
    }

    void forInflows(
        const word& tracer, const inflowVisitor& visit) const override
    {
        const auto found = tracers_.find(tracer);
        const scalar brought = found == tracers_.end()
            ? 0
            : found->second.mean(step_.first, step_.second);
        for (const auto& [slot, share] : shares_)
        {
            visit(layout_.cellIn(slot), max(mean_ * share, 0.0), brought);
        }
    }

    void requireTracers(const wordList& names) const override
    {
        for (const auto& [name, series] : tracers_)
        {
            if (!contains(names, name))
            {
                refuse(
                    series.where(),
                    "there is no tracer ",
                    name,
                    ". Add tracers { ",
                    name,
                    " {} } to constant/swmProperties.");
            }
        }
    }

    void addInflow(swm::flowState& flow) const override
    {
        for (const auto& [slot, share] : shares_)
        {
            flow.inflow(slot) += mean_ * share;
        }
    }

    bool allowsLocalSteps() const override { return true; }

    scalar courantRateSqr(const scalar start, const scalar end) const override
    {
        return rateSqr_ * (end - start) * strength_.mean(start, end);
    }

protected:
    //- Over the present step
    scalar mean() const { return mean_; }

    //- Each slot, and its inflow at unit strength
    const std::vector<std::pair<int, scalar>>& shares() const
    {
        return shares_;
    }

private:
    //- Finds the cells, and returns their weighted area on all ranks
    scalar cover(
        const sourceRegion& region,
        const volScalarField* weight,
        const areaMesh& area)
    {
        scalar covered = 0;
        for (const int celli : region.cells(layout_))
        {
            shares_.emplace_back(
                layout_.slot(celli), weight ? (*weight)[celli] : 1);
            covered += shares_.back().second * area.areas[celli];
        }

        region.requireCells(covered > 0, "weight");
        return returnReduce(covered, sumOp<scalar>());
    }

    const swm::blockLayout& layout_;
    timeSeries strength_;

    //- What its water holds of each
    std::map<word, timeSeries> tracers_;

    std::pair<scalar, scalar> step_;
    scalar mean_ = 0;
    std::vector<std::pair<int, scalar>> shares_;

    //- What a second at unit strength adds to the square of the Courant rate
    scalar rateSqr_ = 0;
};


//- Each cell gives what it is asked for, or what it has after the step's
//  transport. For a discharge, the others are asked for more to make that up.
class sink : public rain
{
public:
    TypeName("sink");

    sink(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        rain(in, mesh, area, flow, -1),
        where_(in.where()),
        runTime_(mesh.time()),
        isTotal_(in.found("discharge")),
        available_(shares().size())
    {
    }

    bool advance(const scalar start, const scalar end) override
    {
        const bool hasChanged = rain::advance(start, end);
        return std::exchange(wasShort_, false) || hasChanged;
    }

    bool allowsLocalSteps() const override { return false; }

    void addForces(swm::flowState& flow) override
    {
        const scalar deltaT = runTime_.deltaTValue();
        scalar stated = 0;
        for (std::size_t n = 0; n < shares().size(); ++n)
        {
            const int slot = shares()[n].first;
            const scalar area = flow.layout.areas()(slot);
            available_[n] =
                max(flow.conserved(slot, swm::depthIndex) / deltaT
                        + flow.rates(slot, swm::depthIndex) / area
                        + (flow.inflow(slot) + asked(n)),
                    0.0);
            stated += area * asked(n);
            wasShort_ = wasShort_ || available_[n] < asked(n);
        }
        stated_ += deltaT * stated;

        wasShort_ =
            isTotal_ ? returnReduce(wasShort_, orOp<bool>()) : wasShort_;
        if (wasShort_)
        {
            const scalar factor = isTotal_ ? factorForTotal(flow) : 1;
            for (std::size_t n = 0; n < shares().size(); ++n)
            {
                const int slot = shares()[n].first;
                const scalar missed =
                    asked(n) - min(factor * asked(n), available_[n]);

                // A little more than all, so that round-off leaves none
                flow.inflow(slot) += missed - 1e-13 * max(missed, 0.0);
                missed_ += deltaT * flow.layout.areas()(slot) * missed;
            }
        }
    }

    void report(const bool isLast) override
    {
        const scalar stated = returnReduce(stated_, sumOp<scalar>());
        const scalar missed = returnReduce(missed_, sumOp<scalar>());
        if (missed > 1e-6 * stated
            && (toldOf_ == 0 || (isLast && missed > toldOf_)))
        {
            toldOf_ = missed;
            warn(
                where_,
                "by time ",
                runTime_.value(),
                " this sink has taken ",
                max(stated - missed, 0.0),
                " of its ",
                stated,
                " m3. There was no water for the other ",
                missed,
                '.');
        }
    }

private:
    //- Of the nth cell [m/s]
    scalar asked(const std::size_t n) const
    {
        return -mean() * shares()[n].second;
    }

    //- By Newton's method, which comes up to it as cell after cell runs dry
    scalar factorForTotal(const swm::flowState& flow) const
    {
        scalar factor = 1;
        for (int iteration = 0; iteration < 100; ++iteration)
        {
            scalar lack = mean() / Pstream::nProcs();
            scalar growth = 0;
            for (std::size_t n = 0; n < shares().size(); ++n)
            {
                const scalar area = flow.layout.areas()(shares()[n].first);
                lack -= area * min(factor * asked(n), available_[n]);
                growth +=
                    factor * asked(n) < available_[n] ? area * asked(n) : 0;
            }
            reduce(lack, sumOp<scalar>());
            reduce(growth, sumOp<scalar>());
            if (growth == 0 || lack <= 1e-12 * mean())
            {
                break;
            }
            factor += lack / growth;
        }
        return factor;
    }

    std::string where_;
    const Time& runTime_;
    bool isTotal_;

    //- What each cell could give in the present step [m/s]
    std::vector<scalar> available_;
    bool wasShort_ = false;

    //- In this run and on this rank [m3]
    scalar stated_ = 0;
    scalar missed_ = 0;
    scalar toldOf_ = 0;
};


defineTypeNameAndDebug(rain, 0);
defineTypeNameAndDebug(sink, 0);
addToRunTimeSelectionTable(flowSource, rain, dictionary);
addToRunTimeSelectionTable(flowSource, sink, dictionary);

} // namespace Foam::flowSources
