// SPDX-License-Identifier: GPL-3.0-or-later
//
// Instantiates the sweeps for one type of Real. Each file beside this one does
// so under its own compiler flags (see flags). The entry points inline all
// that they call, so no wide instruction leaks into shared functions.
// Where nothing is inlined (-O0), the linker keeps the first copy of those:
// Make/files lists the narrowest set first.

#ifndef swm_compileKernels_H
#define swm_compileKernels_H

#include "core/muscl/pace.H"
#include "core/muscl/passEdges.H"
#include "core/muscl/predict.H"
#include "core/muscl/update.H"
#include "core/sweeps/eulerCells.H"
#include "core/sweeps/kernelSet.H"
#include "core/sweeps/midpointEdges.H"

namespace swm
{

//- Calls body with N: as a constant where N is small, so that loops unroll. The
//  scalar reference for the other sets need not be fast.
template<class Real = eightLanes, class Body>
auto withMomentCount(const flowState& flow, const Body& body)
{
    if constexpr (laneCount < Real >> 1)
    {
        switch (flow.parameters.nMoments)
        {
        case 0:
            return inlined(body, std::integral_constant<int, 0>());
        case 1:
            return inlined(body, std::integral_constant<int, 1>());
        case 2:
            return inlined(body, std::integral_constant<int, 2>());
        }
    }
    return inlined(body, flow.parameters.nMoments);
}

//- Calls body with the model's shear terms. The models differ from N = 2 on.
template<class Real = eightLanes, class Body>
void withShear(const flowState& flow, const Body& body)
{
    const flowParameters& p = flow.parameters;
    if (p.shear != shearModel::hyperbolic && p.nMoments > 1)
    {
        inlined(body, fullShear{p.nMoments, flow.tensors});
        return;
    }
    withMomentCount<Real>(
        flow,
        [&](const auto n)
        { body(HyperbolicShear<std::decay_t<decltype(n)>>{n}); });
}


template<class Real>
constexpr musclKernels compiledMuscl{
    [](musclSweep& s, const range blocks, worker& w)
    {
        withShear<Real>(
            s.flow,
            [&](const auto shear) { predict<Real>(shear, s, blocks, w); });
    },

    [](musclSweep& s, const range blocks, worker& w)
    {
        withShear<Real>(
            s.flow,
            [&](const auto shear) { passEdges<Real>(shear, s, blocks, w); });
    },

    [](musclSweep& s, const range blocks, worker& w)
    {
        withMomentCount<Real>(
            s.flow, [&](const auto n) { passCarried<Real>(n, s, blocks, w); });
    },

    [](musclSweep& s, const range blocks, worker& w)
    {
        withMomentCount<Real>(
            s.flow,
            [&](const auto n) { updateCarried<Real>(n, s, blocks, w); });
    },

    [](musclSweep& s, const range blocks, worker& w)
    {
        withMomentCount<Real>(
            s.flow, [&](const auto n) { update<Real>(n, s, blocks, w); });
    },

    [](musclSweep& s, const range blocks, worker& w)
    {
        withShear<Real>(
            s.flow,
            [&](const auto shear) { measure<Real>(shear, s, blocks, w); });
        if (!s.flow.sandRoughness.empty())
        {
            followLogLaw<Real>(s.flow, blocks);
        }
    },

    [](musclSweep& s, const range blocks, worker& w)
    { inlined([&] { findRates<Real>(s, blocks, w); }); },

    [](musclSweep& s, const range blocks, worker& w)
    { inlined([&] { plan<Real>(s, blocks, w); }); }};


template<class Real>
constexpr kernelSet compiledKernels{
    {},
    [](const blockLayout& layout, blockField& speeds)
    { return inlined([&] { return takeCourantRate<Real>(layout, speeds); }); },

    [](flowState& flow,
       blockField& speeds,
       const edgePacks& packs,
       const packRanges ranges)
    {
        withShear<Real>(
            flow,
            [&](const auto shear)
            { midpointEdges<Real>(shear, flow, speeds, packs, ranges); });
    },

    [](flowState& flow) { inlined([&] { bodyForces<Real>(flow); }); },

    [](flowState& flow,
       const double explicitStep,
       const double deltaT,
       const range blocks)
    {
        return withMomentCount<Real>(
            flow,
            [&](const auto n) {
                return eulerCells<Real>(n, flow, explicitStep, deltaT, blocks);
            });
    },

    &compiledMuscl<Real>};

} // namespace swm

#endif
