// SPDX-License-Identifier: GPL-3.0-or-later
//
// Eight lanes, with AVX-512.

#include "core/instructionSets/compileKernels.H"

namespace swm
{
extern const kernelSet avx512Kernels = compiledKernels<eightLanes>;
} // namespace swm
