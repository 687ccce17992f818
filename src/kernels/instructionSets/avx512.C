// SPDX-License-Identifier: GPL-3.0-or-later
//
// Eight lanes, with AVX-512.

#include "kernels/instructionSets/compileKernels.H"

namespace swm
{
using eightLanes [[gnu::vector_size(64)]] = double;

extern const kernelSet avx512Kernels = compiledKernels<eightLanes>;
} // namespace swm
