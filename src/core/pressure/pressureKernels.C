// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/pressure/pressureKernels.H"

namespace swm
{
extern const pressureKernels scalarPressure;
extern const pressureKernels baselinePressure;
extern const pressureKernels avx2Pressure;
extern const pressureKernels avx512Pressure;
} // namespace swm


const swm::pressureKernels& swm::pressureKernels::of(
    const std::string& instructionSet)
{
    return instructionSet == "AVX512" ? avx512Pressure
        : instructionSet == "AVX2"    ? avx2Pressure
        : instructionSet == "scalar"  ? scalarPressure
                                      : baselinePressure;
}
