// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/sweeps/kernelSet.H"

#include <stdexcept>

namespace swm
{

extern const kernelSet scalarKernels;
extern const kernelSet baselineKernels;
extern const kernelSet avx2Kernels;
extern const kernelSet avx512Kernels;

namespace
{

std::vector<std::pair<std::string, const kernelSet*>> supported()
{
    std::vector<std::pair<std::string, const kernelSet*>> sets;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
    {
        sets.emplace_back("AVX512", &avx512Kernels);
    }
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    {
        sets.emplace_back("AVX2", &avx2Kernels);
    }
#endif
    sets.emplace_back("baseline", &baselineKernels);
    sets.emplace_back("scalar", &scalarKernels);
    return sets;
}

} // namespace
} // namespace swm


std::vector<std::string> swm::instructionSets()
{
    std::vector<std::string> names;
    for (const auto& set : supported())
    {
        names.push_back(set.first);
    }
    return names;
}


const swm::kernelSet& swm::kernelsFor(const std::string& instructionSet)
{
    for (const auto& [name, kernels] : supported())
    {
        if (name == instructionSet)
        {
            return *kernels;
        }
    }
    throw std::invalid_argument("no instruction set " + instructionSet);
}
