// SPDX-License-Identifier: GPL-3.0-or-later
//
// Two lanes, which every 64-bit processor has.

#include "core/instructionSets/compileKernels.H"

namespace swm
{
extern const kernelSet baselineKernels = compiledKernels<twoLanes>;
} // namespace swm
