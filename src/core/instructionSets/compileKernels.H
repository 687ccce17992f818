// SPDX-License-Identifier: GPL-3.0-or-later
//
// Instantiates the sweeps for one type of Real. Each file beside this one does
// so under its own compiler flags (see flags). The entry points inline all
// that they call, so no wide instruction leaks into shared functions.
// Where nothing is inlined (-O0), the linker keeps the first copy of those:
// Make/files lists the narrowest set first.

#ifndef swm_compileKernels_H
#define swm_compileKernels_H

#include "core/sweeps/kernelSet.H"
#include "core/sweeps/eulerCells.H"
#include "core/sweeps/hancockCells.H"
#include "core/sweeps/hancockEdges.H"
#include "core/sweeps/hancockPredictor.H"
#include "core/sweeps/midpointEdges.H"
#include "core/sweeps/planSteps.H"
#include "core/sweeps/waveSpeeds.H"

namespace swm
{

//- Calls body, in a function of its own with all of it inlined
template<class Body, class... Arguments>
[[gnu::flatten, gnu::noinline]] auto inlined(
    const Body& body, const Arguments&... arguments)
{
    return body(arguments...);
}

//- Calls body with N: as a constant where N is small, so that loops unroll
template<class Body>
auto withMomentCount(const flowState& flow, const Body& body)
{
    switch (flow.parameters.nMoments)
    {
    case 0:
        return inlined(body, std::integral_constant<int, 0>());
    case 1:
        return inlined(body, std::integral_constant<int, 1>());
    case 2:
        return inlined(body, std::integral_constant<int, 2>());
    default:
        return inlined(body, flow.parameters.nMoments);
    }
}

//- Calls body with the model's shear terms. The models differ from N = 2 on.
template<class Body>
void withShear(const flowState& flow, const Body& body)
{
    const flowParameters& p = flow.parameters;
    if (p.shear != shearModel::hyperbolic && p.nMoments > 1)
    {
        inlined(body, fullShear{p.nMoments, flow.tensors});
        return;
    }
    withMomentCount(
        flow,
        [&](const auto n)
        { body(HyperbolicShear<std::decay_t<decltype(n)>>{n}); });
}

//- Calls body with whether the time steps are local, as a constant
template<class Body>
auto withLocality(const musclWork& work, const Body& body)
{
    return work.isLocal ? body(std::true_type()) : body(std::false_type());
}

//- Calls body with that and the shear terms
template<class Body>
void withLocalityAndShear(
    const flowState& flow, const musclWork& work, const Body& body)
{
    withLocality(
        work,
        [&](const auto isLocal)
        { withShear(flow, [&](const auto shear) { body(isLocal, shear); }); });
}


template<class Real>
constexpr kernelSet compiledKernels{
    [](const blockLayout& layout, blockField& speeds)
    { return inlined([&] { return takeCourantRate<Real>(layout, speeds); }); },

    [](flowState& flow,
       blockField& speeds,
       const edgePacks& packs,
       const packRanges ranges)
    {
        withShear(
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
        return withMomentCount(
            flow,
            [&](const auto n) {
                return eulerCells<Real>(n, flow, explicitStep, deltaT, blocks);
            });
    },

    [](flowState& flow, musclWork& work, const packRanges ranges)
    {
        withLocalityAndShear(
            flow,
            work,
            [&](auto isLocal, const auto shear) {
                waveSpeeds<Real, decltype(isLocal)::value>(
                    shear, flow, work, ranges);
            });
    },

    [](flowState& flow,
       musclWork& work,
       const double deltaT,
       const range blocks)
    {
        withLocalityAndShear(
            flow,
            work,
            [&](auto isLocal, const auto shear)
            {
                hancockPredictor<Real, decltype(isLocal)::value>(
                    shear, flow, work, deltaT, blocks);
            });
    },

    [](flowState& flow, musclWork& work, const packRanges ranges)
    {
        withLocalityAndShear(
            flow,
            work,
            [&](auto isLocal, const auto shear) {
                hancockEdges<Real, decltype(isLocal)::value>(
                    shear, flow, work, ranges);
            });
    },

    [](const flowState& flow, musclWork& work, const double deltaT)
    {
        return withLocality(
            work,
            [&](auto isLocal)
            {
                return inlined(
                    [&] {
                        return findShortfalls<Real, decltype(isLocal)::value>(
                            flow, work, deltaT);
                    });
            });
    },

    [](flowState& flow, musclWork& work)
    {
        withLocalityAndShear(
            flow,
            work,
            [&](auto isLocal, const auto shear) {
                returnShortfalls<Real, decltype(isLocal)::value>(
                    shear, flow, work);
            });
    },

    [](flowState& flow,
       const musclWork& work,
       const double explicitStep,
       const double deltaT,
       const range blocks)
    {
        return withLocality(
            work,
            [&](auto isLocal)
            {
                return withMomentCount(
                    flow,
                    [&](const auto n)
                    {
                        return hancockCells<Real, decltype(isLocal)::value>(
                            n, flow, work, explicitStep, deltaT, blocks);
                    });
            });
    },

    [](const flowState& flow, musclWork& work)
    {
        return withLocality(
            work,
            [&](auto isLocal)
            {
                return inlined(
                    [&] {
                        return takeWetCourantRate<
                            Real,
                            decltype(isLocal)::value>(flow, work);
                    });
            });
    },

    [](const flowState& flow, const musclWork& work, const double rate)
    { return inlined([&] { return countFaster<Real>(flow, work, rate); }); },

    [](const flowState& flow, musclWork& work, const double reach)
    { inlined([&] { planSteps<Real>(flow, work, reach); }); }};

} // namespace swm

#endif
