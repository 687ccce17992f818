// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the benchmarks need beside the solver.

#include "files/commandLines/commandLine.H"
#include "files/meshes/prismMesh.H"
#include "support/meshes.H"

#include <atomic>
#include <chrono>
#include <iostream>

using namespace swm;

namespace
{

//- Read and written, as the sweeps do, in place
double gigabytesPerSecond()
{
    std::vector<double> a(1 << 25, 1);
    std::vector<double> b(a);

    constexpr int nPasses = 10;
    const auto start = std::chrono::steady_clock::now();
    for (int pass = 0; pass < nPasses; ++pass)
    {
        for (std::size_t i = 0; i < a.size(); ++i)
        {
            a[i] += b[i];
            b[i] -= a[i];
        }

        // Or the compiler would merge the passes
        std::atomic_signal_fence(std::memory_order_seq_cst);
    }
    const std::chrono::duration<double> time =
        std::chrono::steady_clock::now() - start;
    return std::isfinite(a.back())
        ? 4e-9 * nPasses * sizeof(double) * double(a.size()) / time.count()
        : 0;
}

void work(const commandLine& line)
{
    if (line.arguments()[0] == "bandwidth")
    {
        std::cout << gigabytesPerSecond() << '\n';
        return;
    }

    const polygonMesh mesh = test::shuffled(
        test::rectangle({100, 100}, 283, 283, test::cellShape::triangles));
    writePrismMesh(
        "constant/polyMesh",
        mesh,
        {},
        {{"sides", "patch"}},
        [](const polygonEdge&) { return patchPlace(); });
}

} // namespace


int main(int argc, char* argv[])
{
    return commandLine::run(
        argc,
        argv,
        {"Prints one core's memory bandwidth in GB/s, or meshes the current "
         "case with\n160,178 irregular triangles in random order.",
         {"bandwidth|triangles"},
         {}},
        work);
}
