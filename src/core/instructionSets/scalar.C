// SPDX-License-Identifier: GPL-3.0-or-later
//
// One lane at a time: the reference for the others.

#include "core/instructionSets/compileKernels.H"

namespace swm
{
extern const kernelSet scalarKernels = compiledKernels<double>;
} // namespace swm
