// SPDX-License-Identifier: GPL-3.0-or-later
//
// Four lanes, with AVX2 and FMA.

#include "core/instructionSets/compileKernels.H"

namespace swm
{
extern const kernelSet avx2Kernels = compiledKernels<fourLanes>;
} // namespace swm
