// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/compilePressure.H"

namespace swm
{
extern const pressureKernels avx2Pressure = compiledPressure<fourLanes>;
} // namespace swm
