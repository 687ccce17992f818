// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/stepLimit.H"
#include "cases/area/ranks.H"
#include "cases/entries/refuse.H"
#include "solver/control/stepControl.H"

namespace Foam
{
namespace
{

// Both are choices, which change no result. A mesh that is refined on purpose
// has more small cells than this share, or local steps that make up for them.
constexpr scalar shareOfFewCells = 0.02;
constexpr scalar leastLossToSlivers = 10;

//- The power of two that only a few values of all ranks pass
scalar boundOfAllButFew(const std::vector<float>& values)
{
    constexpr int most = std::numeric_limits<float>::max_exponent;
    scalarField counts(2 * most + 1, 0);
    for (const float value : values)
    {
        ++counts[most + std::clamp(std::ilogb(value), -most, most)];
    }
    combineAll(counts, plusEqOp<scalar>());

    int octave = most;
    for (scalar left = shareOfFewCells * sum(counts);
         octave > -most && counts[most + octave] <= left;
         --octave)
    {
        left -= counts[most + octave];
    }
    return std::ldexp(2.0, octave);
}

} // namespace
} // namespace Foam


Foam::stepLimit::stepLimit(
    const Time& runTime, const areaMesh& area, const swm::flowState& flow) :
    runTime_(runTime), area_(area), flow_(flow)
{
    const std::vector<double> rates = area.crossingRates();
    crossingRates_.assign(rates.begin(), rates.end());
    usualRate_ = boundOfAllButFew(crossingRates_);
}


Foam::scalar Foam::stepLimit::speedIn(const label celli) const
{
    return length(flow_.moment(celli, 0))
        + std::sqrt(flow_.parameters.g * max(flow_.depth(celli), 0.0));
}


void Foam::stepLimit::report(label celli, const scalar courantRate) const
{
    const auto rateIn = [this](const label i)
    { return i < 0 ? 0 : crossingRates_[i] * speedIn(i); };
    for (label i = celli < 0 ? 0 : area_.nCells(); i < area_.nCells(); ++i)
    {
        celli = rateIn(i) > rateIn(celli) ? i : celli;
    }

    struct candidate
    {
        scalar rate, crossingRate, h, speed;
        point centre;
    };
    std::vector<candidate> all;
    if (celli >= 0)
    {
        all.push_back(
            {rateIn(celli),
             crossingRates_[celli],
             flow_.depth(celli),
             length(flow_.moment(celli, 0)),
             area_.centre(celli)});
    }
    all = gatherAll(all);
    if (all.empty())
    {
        return;
    }

    const candidate& cell = *std::max_element(
        all.begin(),
        all.end(),
        [](const candidate& a, const candidate& b) { return a.rate < b.rate; });
    Info << "Limiting cell at " << cell.centre << "  h = " << cell.h
         << " m  mag(Um) = " << cell.speed << " m/s" << nl;

    // A step far below maxCo is set by something else
    const scalar maxCo = stepControl::maxCourant(runTime_);
    if (hasWarned_ || cell.crossingRate < leastLossToSlivers * usualRate_
        || maxCo == 0 || courantRate * runTime_.deltaTValue() < maxCo / 2)
    {
        return;
    }

    scalar fastest = 0;
    for (label i = 0; i < area_.nCells(); ++i)
    {
        fastest = max(fastest, speedIn(i));
    }
    reduce(fastest, maxOp<scalar>());

    hasWarned_ =
        fastest > 0 && courantRate > leastLossToSlivers * usualRate_ * fastest;
    if (hasWarned_)
    {
        warn(
            "constant/polyMesh",
            "at time ",
            runTime_.value(),
            " a few slivers set the time step, such as the cell at ",
            cell.centre,
            ", whose area over half its perimeter is ",
            1 / cell.crossingRate,
            " m. Without them the step would be at least ",
            std::floor(courantRate / (usualRate_ * fastest)),
            " times as long. Merge them with their neighbours, or mesh that "
            "place anew.");
    }
}
