// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/schemes/muscl.H"
#include "core/waves/waveMedium.H"
#include <numeric>

namespace swm
{
namespace
{

//- An implicit step costs about as much as ten explicit ones. So up to this many
//  times the waves' Courant rate, horizontal mixing rather shortens the step.
constexpr double mostMixingRate = 8;

//- Past this Courant number, an edge that runs short of water shows a step that
//  is far too long. Below it, that can be a shore. A choice.
constexpr double overrunCourant = 1.5;

blockFlags lateBlocks(const flowState& flow, const ghostCells& ghosts)
{
    blockFlags isLate(flow.layout.nCellBlocks());
    for (int b = 0; b < flow.layout.nGhosts(); ++b)
    {
        if (ghosts.sideOf(b) == ghostCells::side::condition)
        {
            isLate[flow.layout.ownerSlot(b) / blockWidth] = 1;
        }
    }
    for (const edgeLaw* law : flow.edgeLaws)
    {
        for (const int slot : law->slots())
        {
            isLate[slot / blockWidth] = 1;
        }
    }
    return isLate;
}

} // namespace
} // namespace swm


swm::muscl::muscl(
    const edgeMesh& mesh,
    flowState& flow,
    ghostCells& ghosts,
    const kernelSet& kernels) :
    flow_(flow),
    ghosts_(ghosts),
    kernels_(*kernels.muscl),
    sweep_(mesh, flow, lateBlocks(flow, ghosts)),
    boundary_(mesh, sweep_, ghosts),
    isShared_(sweep_.store.isShared),
    fieldPins_(isShared_.size()),
    meanCrossingRate_(ghosts.sumOfRanks(sweep_.sides.halfPerimeter)),
    greatestConductance_(
        ghosts.greatestOfRanks(sweep_.sides.greatestConductance)),
    mixing_(flow.parameters.horizontalViscosity),
    passed_(flow.layout.nGhosts())
{
    meanCrossingRate_ /= ghosts.sumOfRanks(sweep_.sides.area);
    for (int block = 0; block < flow.layout.nCellBlocks(); ++block)
    {
        isRinged_.push_back(char(!isShared_[block]));
        isEarly_.push_back(char(!sweep_.isLate[block]));
        nShared_ += isShared_[block];
        nLate_ += sweep_.isLate[block];
        sweep_.awake.pin(block, sweep_.isLate[block]);
    }
    for (const carriedComponents::tracer& t : flow.carried.tracers)
    {
        mixing_ = max(mixing_, t.diffusivity);
    }
    flow.terms.forEach([this](const auto&) { termPins_.push_back(0); });
    flow.wetBlocks.reserve(isShared_.size() / 2 + 1);
    sweep_.store.arrange(records::lasting::columns);
}


void swm::muscl::allowLocalSteps(const double maxCourant)
{
    if (!clocks_)
    {
        clocks_.emplace(sweep_, boundary_, ghosts_, kernels_);
        sweep_.store.arrange(lasting_ = records::lasting::all);
        isMeasured_ = false;
    }
    clocks_->maxCourant = maxCourant;
}


template<class... Stages>
void swm::muscl::run(
    const blockFlags& blocks, const int nBlocks, const Stages&... stages)
{
    sweep_.forFlagged(
        blocks,
        nBlocks,
        [&](const range some, worker& w)
        { ((stages ? stages(sweep_, some, w) : void()), ...); });
}


void swm::muscl::resetWorkers()
{
    for (worker& w : sweep_.workers)
    {
        w.greatestRate = w.greatestEddyRate = w.greatestDepth = 0;
    }
}


void swm::muscl::swapEddies()
{
    if (clocks_ && !flow_.eddies.empty())
    {
        boundary_.swap(flow_.eddies.viscosity);
    }
}


double swm::muscl::begin()
{
    const awakeBlocks& awake = sweep_.awake;
    if (std::exchange(flow_.isChanged, false) || !isMeasured_)
    {
        resetWorkers();
        run(awake.flags(), awake.count(), kernels_.measure);
    }
    isMeasured_ = false;

    double deepest = boundary_.fillCentres(awake.flags());
    settle(true);
    swapEddies();

    // On a lattice, little but its rim is left for this
    const bool isLight = !clocks_ && (flow_.isRough() || !flow_.hasBed());
    run(awake.flags(), isLight ? nShared_ : awake.count(), kernels_.findRates);

    double rate = 0;
    double ofEddies = 0;
    for (const worker& w : sweep_.workers)
    {
        rate = max(rate, w.greatestRate);
        ofEddies = max(ofEddies, w.greatestEddyRate);
        deepest = max(deepest, w.greatestDepth);
    }
    if (!flow_.eddies.empty())
    {
        rate =
            ghosts_.greatestOfRanks(rate) + ghosts_.greatestOfRanks(ofEddies);
    }
    deepest = ghosts_.greatestOfRanks(deepest);
    flow_.scaleTo(deepest);

    // Forces can give a film far more speed in a step than its waves have
    const bool isDriven = !flow_.terms.empty() || !flow_.inflow.empty()
        || !flow_.expectedSources.empty() || flow_.parameters.hasBodyForce();
    const double leastDepth = leastSteppedDepth
        * (isDriven && deepest < leastSteppedDepth ? 1 : flow_.depthScale);
    const double leastRate =
        std::sqrt(flow_.parameters.g * leastDepth) * meanCrossingRate_;

    if (mixing_ > 0)
    {
        const double ofWaves = ghosts_.greatestOfRanks(max(rate, leastRate));
        const double ofMixing = mixing_ * greatestConductance_;
        const bool isAllowedFor =
            demands_.adjustsStep && ofMixing <= mostMixingRate * ofWaves;
        mixedRate_ = isAllowedFor ? 0 : ofWaves + ofMixing;
        sweep_.mixing = isAllowedFor ? mixing_ : 0;
        rate = isAllowedFor ? ofWaves + ofMixing : rate;
    }
    if (clocks_)
    {
        // The implicit viscosity needs one step for all
        rate = clocks_->chooseRate(
            rate, mixedRate_ == 0 || flow_.parameters.horizontalViscosity == 0);
    }
    const flowParameters& p = flow_.parameters;
    rate *= p.isHydrostatic ? 1 : pressureModes::of(p.nPressureModes).stiffness;
    return courantRate_ = max(rate, leastRate);
}


bool swm::muscl::mixesOver(const double deltaT) const
{
    constexpr double roundOff = 1e-6;
    return mixedRate_ * deltaT <= 1 + roundOff;
}


void swm::muscl::prepare(const double deltaT)
{
    sweep_.deltaT = sweep_.explicitStep = deltaT;
    sweep_.holdsAll = demands_.needsRates;
    sweep_.mixing = demands_.mixes ? mixing_ : 0;
    if (sweep_.holdsAll)
    {
        lasting_ = std::max(lasting_, records::lasting::columns);
    }
    sweep_.store.arrange(lasting_);

    resetWorkers();
    for (worker& w : sweep_.workers)
    {
        w.leastDepth = 1;
        w.shortSlot = -1;
    }
    pinSources();
    settle(false);
}


template<class Visit>
void swm::muscl::forEdgesOf(const range blocks, worker& w, const Visit& visit)
{
    const cellStencils& stencils = sweep_.sides.stencils;
    forBlocks<double>(
        blocks,
        [&](const AlignedPlace<double> cell)
        {
            const cellStencils::blockStencil stencil =
                stencils.blocks[cell.block];
            for (int k = 0; k < stencil.nSides; ++k)
            {
                visit(
                    stencils.edgeNumbers[stencil.firstSide + k][cell.lane],
                    cell(w.home).from(sweep_.store.rows.side(k)),
                    sweep_.sides.geometry
                        .data()
                            [sweep_.sides.firstRows[cell.block]
                             + k * cellSides::nRows + cellSides::edgeLength]
                        .lanes[cell.lane]);
            }
        });
}


void swm::muscl::passEdges(const range blocks, worker& w)
{
    kernels_.passEdges(sweep_, blocks, w);
    if (!flow_.carried.empty())
    {
        kernels_.passCarried(sweep_, blocks, w);
    }
    if (flow_.recordsDischarges())
    {
        forEdgesOf(
            blocks,
            w,
            [this](const int number, const auto side, double)
            {
                if (number > 0)
                {
                    flow_.discharges[number] += side.get(recordRows::passed);
                }
            });
    }
}


void swm::muscl::sweepTile(const range tile, worker& w)
{
    w.fluxOwners.fill(-1);
    int predicted = tile.begin;
    const auto takeRun = [&](const range blocks)
    {
        const int needed = min(blocks.end + records::reach, tile.end);
        forRuns(
            isRinged_,
            {std::exchange(predicted, needed), needed},
            [&](const range ahead) { kernels_.predict(sweep_, ahead, w); });
        passEdges(blocks, w);

        forRuns(
            isEarly_,
            blocks,
            [&](const range early)
            {
                if (!flow_.carried.empty())
                {
                    kernels_.updateCarried(sweep_, early, w);
                }
                if (!sweep_.holdsAll)
                {
                    kernels_.update(sweep_, early, w);
                    kernels_.measure(sweep_, early, w);
                }
            });
    };
    forRuns(sweep_.awake.flags(), tile, takeRun, records::runLength);
}


void swm::muscl::transport(const double deltaT)
{
    prepare(deltaT);
    const awakeBlocks& awake = sweep_.awake;
    const auto updateCarried =
        flow_.carried.empty() ? nullptr : kernels_.updateCarried;

    if (clocks_ && clocks_->start())
    {
        transportLocally();
        if (updateCarried)
        {
            run(awake.flags(), awake.count(), updateCarried);
        }
    }
    else
    {
        ghosts_.extrapolate(flow_.conserved);
        run(isShared_, nShared_, kernels_.predict);
        boundary_.fillEdges(awake.flags());
        sweep_.forTiles(
            awake.count(),
            [this](const range tile, worker& w) { sweepTile(tile, w); });
        boundary_.takeOutflows(awake.flags());
        passLaws(1);
        if (updateCarried)
        {
            run(sweep_.isLate, nLate_, updateCarried);
        }
    }
    listWetBlocks();

    for (const worker& w : sweep_.workers)
    {
        if (w.shortSlot >= 0 && courantRate_ * deltaT > overrunCourant)
        {
            overrunCell_ = max(overrunCell_, flow_.layout.cellIn(w.shortSlot));
        }
    }
}


void swm::muscl::passLaws(const double share)
{
    boundary_.bringCarried();
    edgeLaw::step taken{sweep_.deltaT, share};
    if (!flow_.carried.empty())
    {
        taken.carried = [this](const int slot, const int c)
        { return boundary_.carriedIn(slot, c); };
    }
    for (edgeLaw* law : flow_.edgeLaws)
    {
        share > 0 ? law->pass(taken) : void();
    }
}


void swm::muscl::transportLocally()
{
    const stepClocks::selection& due = clocks_->due;
    const stepClocks::selection& touched = clocks_->touched;
    const auto forOpenEdges = [this](const auto& visit)
    {
        for (const std::vector<int>* edges :
             {&boundary_.coupled, &boundary_.conditions})
        {
            for (const int b : *edges)
            {
                visit(
                    passed_[b],
                    flow_.rates(flow_.layout.ghostSlot(b), depthIndex));
            }
        }
    };

    for (;;)
    {
        ghosts_.extrapolate(flow_.conserved);
        run(due.flags, due.count, kernels_.predict);

        clocks_->advance();
        boundary_.fillEdges(touched.flags);
        sweep_.forFlagged(
            touched.flags,
            touched.count,
            [this](const range blocks, worker& w) { passEdges(blocks, w); });
        boundary_.takeOutflows(touched.flags);
        passLaws(clocks_->shareOfLaws());
        forOpenEdges([](double& sum, const double outflow) { sum += outflow; });
        if (sweep_.now == 1)
        {
            break;
        }

        run(due.flags,
            due.count,
            flow_.carried.empty() ? nullptr : kernels_.updateCarried,
            kernels_.update,
            kernels_.measure);
        boundary_.fillCentres(due.flags);
        swapEddies();
        settle(false, true);
        clocks_->plan();
    }
    forOpenEdges([](double& sum, double& outflow)
                 { outflow = std::exchange(sum, 0); });
}


double swm::muscl::finish(const double deltaT, const update how)
{
    // OpenFOAM's own sources may put water anywhere
    const bool isByCaller = how == update::byCaller;
    if (std::exchange(isAllPinned_, isByCaller) != isByCaller)
    {
        for (int block = 0; block < flow_.layout.nCellBlocks(); ++block)
        {
            sweep_.awake.pin(block, isByCaller ? 1 : -1);
        }
        if (isByCaller)
        {
            settle(false, true);
            listWetBlocks();
        }
    }

    sweep_.explicitStep = isByCaller ? 0 : deltaT;
    isMeasured_ = !sweep_.holdsAll;
    const auto measure = isMeasured_ ? kernels_.measure : nullptr;
    if (sweep_.holdsAll || sweep_.isLocal)
    {
        resetWorkers();
        run(sweep_.awake.flags(),
            sweep_.awake.count(),
            kernels_.update,
            measure);
    }
    else
    {
        run(sweep_.isLate, nLate_, kernels_.update, measure);
    }
    sweep_.isLocal = false;
    sweep_.now = boundary_.from = 0;
    boundary_.to = 1;

    for (double& volume : sweep_.addedVolumes)
    {
        flow_.addedVolume += std::exchange(volume, 0);
    }
    double least = sweep_.awake.count() < flow_.layout.nCellBlocks() ? 0 : 1;
    for (const worker& w : sweep_.workers)
    {
        least = min(least, w.leastDepth);
    }
    return least;
}


bool swm::muscl::carryAlong(const double deltaT)
{
    // Nothing sleeps, as begin() is never called
    const awakeBlocks& awake = sweep_.awake;
    resetWorkers();
    run(awake.flags(), awake.count(), kernels_.measure);
    double rate = 0;
    for (const worker& w : sweep_.workers)
    {
        rate = max(rate, w.greatestRate);
    }
    mixedRate_ = ghosts_.greatestOfRanks(rate) + mixing_ * greatestConductance_;
    demands_.mixes = mixesOver(deltaT);
    lasting_ = records::lasting::all;
    prepare(deltaT);

    boundary_.fillCarried(awake.flags());
    run(awake.flags(), awake.count(), kernels_.predict);
    boundary_.fillEdges(awake.flags(), false);

    // The first of the discharges is for no edge
    const int firstGhost =
        int(flow_.discharges.size()) - flow_.layout.nGhosts();
    const auto follow =
        [&](const int number, const auto side, const double size)
    {
        const int b = number - firstGhost;
        const double passed = b < 0
            ? flow_.discharges[std::abs(number)]
            : flow_.rates(flow_.layout.ghostSlot(b), depthIndex);
        side.set(recordRows::size, size);
        side.set(
            recordRows::passed,
            size == 0        ? 0
                : number < 0 ? -passed
                             : passed);
    };
    sweep_.forFlagged(
        awake.flags(),
        awake.count(),
        [&](const range blocks, worker& w)
        {
            forEdgesOf(blocks, w, follow);
            kernels_.passCarried(sweep_, blocks, w);
        });
    passLaws(1);
    run(awake.flags(), awake.count(), kernels_.updateCarried);
    return demands_.mixes;
}
