// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves the system of a gridLevel with a solver that takes plain lists.
//
// If that system only comes near an exact one, then by conjugate gradients,
// with rough solutions of it as the preconditioner. The directions are those of
// Polak and Ribiere, which allow that to vary.

#ifndef swm_plainSolution_H
#define swm_plainSolution_H

#include "core/pressure/blockMultigrid.H"
#include "core/pressure/symmetricSystem.H"

namespace swm
{

//- Turns the guess x into the solution, to the solver's own tolerance, and the
//  source into its residual. Says that it has converged unless the passes of
//  conjugate gradients have run out.
convergence solveInPlainLists(
    gridLevel& level,
    const pressureKernels& kernels,
    const systemSolver& solver,
    const blockOperator& exact,
    blockField& x);

} // namespace swm

#endif
