// SPDX-License-Identifier: GPL-3.0-or-later
//
// Instantiates the sweeps for one type of Real. Each file beside this one does
// so under its own compiler flags (Make/options). The entry points inline all
// that they call, so no wide instruction leaks into shared functions.
// Where nothing is inlined (-O0), the linker keeps the first copy of those:
// Make/files lists the narrowest set first.

#ifndef swm_compileKernels_H
#define swm_compileKernels_H

#include "kernels/kernelSet.H"
#include "kernels/sweeps/eulerCells.H"
#include "kernels/sweeps/midpointEdges.H"

namespace swm
{

//- Calls body with N: as a constant where N is small, so that loops unroll
template<class Body>
auto withMomentCount(const flowState& flow, const Body& body)
{
    switch (flow.parameters.nMoments)
    {
    case 0:
        return body(std::integral_constant<int, 0>());
    case 1:
        return body(std::integral_constant<int, 1>());
    case 2:
        return body(std::integral_constant<int, 2>());
    default:
        return body(flow.parameters.nMoments);
    }
}

//- Calls body with the model's shear terms
template<class Body>
auto withShear(const flowState& flow, const Body& body)
{
    return withMomentCount(
        flow,
        [&](const auto n)
        { return body(HyperbolicShear<std::decay_t<decltype(n)>>{n}); });
}


template<class Real>
struct CompiledKernels
{
    [[gnu::flatten]] static void midpoint(
        flowState& flow,
        blockField& speeds,
        const edgePacks& packs,
        const packRanges ranges)
    {
        withShear(
            flow,
            [&](const auto shear)
            { midpointEdges<Real>(shear, flow, speeds, packs, ranges); });
    }

    [[gnu::flatten]] static double euler(
        flowState& flow,
        const double explicitStep,
        const double deltaT,
        const range blocks)
    {
        return withMomentCount(
            flow,
            [&](const auto n)
            { return eulerCells<Real>(n, flow, explicitStep, deltaT, blocks); });
    }

    [[gnu::flatten]] static double courant(
        const blockLayout& layout,
        blockField& speeds)
    {
        return takeCourantRate<Real>(layout, speeds);
    }

    static constexpr kernelSet set{midpoint, euler, courant};
};

} // namespace swm

#endif
