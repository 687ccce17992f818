// SPDX-License-Identifier: GPL-3.0-or-later
//
// A linear system on the cells of a mesh, and who solves it.

#ifndef swm_symmetricSystem_H
#define swm_symmetricSystem_H

#include <functional>
#include <vector>

namespace swm
{

struct symmetricSystem
{
    std::vector<double> diagonal;
    std::vector<double> source;

    //- For each edge of the mesh
    std::vector<double> offDiagonal;

    //- Which pass of an outer iteration this is, from 0. Each needs only a
    //  rough solution, and none once the guess is within the tolerance.
    static constexpr int whole = -1;
    int pass = whole;
};

//- Turns a guess in the cells into the solution
using systemSolver =
    std::function<void(const symmetricSystem&, std::vector<double>&)>;

} // namespace swm

#endif
