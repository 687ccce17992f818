// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves an fvMatrix with the settings in fvSolution, or with working defaults.

#ifndef swm_linearSolver_H
#define swm_linearSolver_H

#include "compat/mesh.H"
#include "fvMatrices.H"

#include <utility>

namespace Foam
{

inline bool hasSolverSettings(const fvMesh& mesh, const word& field)
{
    const dictionary& solution = compat::solution(mesh);
    return solution.isDict("solvers")
        && solution.subDict("solvers").isDict(field);
}


//- The entry for a field in the solvers of fvSolution, else the default
inline dictionary solverSettings(
    const fvMesh& mesh, const word& field, const char* defaults)
{
    if (hasSolverSettings(mesh, field))
    {
        return compat::solution(mesh).subDict("solvers").subDict(field);
    }
    return dictionary(IStringStream(defaults)());
}

//- Without a line in the log for each solution
template<class Type>
SolverPerformance<Type> solveQuietly(
    fvMatrix<Type>& equation, const dictionary& settings)
{
    const int verbosity = std::exchange(SolverPerformance<Type>::debug, 0);
    SolverPerformance<Type> performance = equation.solve(settings);
    SolverPerformance<Type>::debug = verbosity;
    return performance;
}

} // namespace Foam

#endif
