// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/muscl/releasedKernels.H"
#include "compat/released/muscl/hancockCells.H"
#include "compat/released/muscl/hancockEdges.H"
#include "compat/released/muscl/hancockPredictor.H"
#include "compat/released/muscl/planSteps.H"
#include "compat/released/muscl/waveSpeeds.H"

namespace swm
{
namespace
{

//- Calls body with whether the steps are local, as a constant, and the shear terms
template<class Body>
void withModel(const flowState& flow, const musclWork& work, const Body& body)
{
    const auto withLocality = [&](const auto shear)
    {
        work.isLocal ? body(std::true_type(), shear)
                     : body(std::false_type(), shear);
    };

    const int n = flow.parameters.nMoments;
    flow.parameters.shear != shearModel::hyperbolic&& n > 1
        ? withLocality(fullShear{n, flow.tensors})
        : withLocality(HyperbolicShear<int>{n});
}

} // namespace
} // namespace swm


swm::musclWork::musclWork(
    const edgeMesh& mesh,
    const blockLayout& layout,
    const int nMoments,
    const bool hasBed) :
    stencils(mesh, layout),
    packs(
        mesh,
        layout,
        [](const edge& e, std::vector<double>& values)
        {
            const double size = length(e.normal);
            values = {
                e.isClosed() ? 0 : e.normal.x / size,
                e.isClosed() ? 0 : e.normal.y / size,
                size,
                e.fromOwner.x,
                e.fromOwner.y,
                e.fromNeighbour.x,
                e.fromNeighbour.y};
        }),
    region(layout, packs),
    crossingRates(layout.nCellBlocks(), 1),
    halfStep(layout.nBlocks(), stateSize(nMoments) + (hasBed ? 2 : 0)),
    slopes(layout.nBlocks(), momentSlope(nMoments + 1)),
    limits(layout.nCellBlocks(), nLimits),
    sums(layout.nBlocks(), 1)
{
    const std::vector<double> rates = mesh.crossingRates();
    for (int cell = 0; cell < layout.nCells(); ++cell)
    {
        crossingRates(layout.slot(cell)) = rates[cell];
    }
}


void swm::releasedKernels::waveSpeeds(
    flowState& flow, musclWork& work, const packRanges packs)
{
    withModel(
        flow,
        work,
        [&](auto isLocal, const auto shear)
        {
            swm::waveSpeeds<double, decltype(isLocal)::value>(
                shear, flow, work, packs);
        });
}


void swm::releasedKernels::hancockPredictor(
    flowState& flow, musclWork& work, const double deltaT, const range blocks)
{
    withModel(
        flow,
        work,
        [&](auto isLocal, const auto shear)
        {
            swm::hancockPredictor<double, decltype(isLocal)::value>(
                shear, flow, work, deltaT, blocks);
        });
}


void swm::releasedKernels::hancockEdges(
    flowState& flow, musclWork& work, const packRanges packs)
{
    withModel(
        flow,
        work,
        [&](auto isLocal, const auto shear)
        {
            swm::hancockEdges<double, decltype(isLocal)::value>(
                shear, flow, work, packs);
        });
}


bool swm::releasedKernels::findShortfalls(
    const flowState& flow, musclWork& work, const double deltaT)
{
    return work.isLocal
        ? swm::findShortfalls<double, true>(flow, work, deltaT)
        : swm::findShortfalls<double, false>(flow, work, deltaT);
}


void swm::releasedKernels::returnShortfalls(flowState& flow, musclWork& work)
{
    withModel(
        flow,
        work,
        [&](auto isLocal, const auto shear)
        {
            swm::returnShortfalls<double, decltype(isLocal)::value>(
                shear, flow, work);
        });
}


double swm::releasedKernels::hancockCells(
    flowState& flow,
    const musclWork& work,
    const double explicitStep,
    const double deltaT,
    const range blocks)
{
    const int n = flow.parameters.nMoments;
    return work.isLocal ? swm::hancockCells<double, true>(
               n, flow, work, explicitStep, deltaT, blocks)
                        : swm::hancockCells<double, false>(
                            n, flow, work, explicitStep, deltaT, blocks);
}


double swm::releasedKernels::takeWetCourantRate(
    const flowState& flow, musclWork& work)
{
    return work.isLocal ? swm::takeWetCourantRate<double, true>(flow, work)
                        : swm::takeWetCourantRate<double, false>(flow, work);
}


double swm::releasedKernels::countFaster(
    const flowState& flow, const musclWork& work, const double rate)
{
    return swm::countFaster<double>(flow, work, rate);
}


void swm::releasedKernels::planSteps(
    const flowState& flow, musclWork& work, const double reach)
{
    swm::planSteps<double>(flow, work, reach);
}
