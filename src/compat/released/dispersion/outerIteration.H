// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves a symmetric, positive system that a two-point one only comes near: by
// conjugate gradients, with rough solutions of that one as the preconditioner.
// The directions are those of Polak and Ribiere, which allow it to vary.

#ifndef swm_outerIteration_H
#define swm_outerIteration_H

#include "compat/released/dispersion/cellGraph.H"
#include "core/pressure/symmetricSystem.H"

namespace swm
{

//- Gives the product of a matrix and a field in the cells
using linearOperator =
    std::function<void(const std::vector<double>&, std::vector<double>&)>;

//- Turns the guess x into the solution of exact x = near.source, to the
//  solver's own tolerance
void solveByOuterIteration(
    const cellGraph& graph,
    const linearOperator& exact,
    symmetricSystem& near,
    const systemSolver& solver,
    std::vector<double>& x);

} // namespace swm

#endif
