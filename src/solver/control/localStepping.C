// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/control/localStepping.H"
#include "solver/control/stepControl.H"
#include "PstreamReduceOps.H"

namespace Foam
{
namespace
{

//- Whether the same waves cross some cell three times as often as the mean one.
//  With less, the cells' sizes alone could not make local steps pay.
bool isGraded(const swm::edgeMesh& mesh)
{
    scalar sum = 0;
    scalar greatest = 0;
    for (const scalar rate : mesh.crossingRates())
    {
        sum += rate;
        greatest = max(greatest, rate);
    }
    reduce(sum, sumOp<scalar>());
    reduce(greatest, maxOp<scalar>());
    const scalar nCells = returnReduce(scalar(mesh.nCells()), sumOp<scalar>());
    return greatest * nCells > 3 * sum;
}

} // namespace
} // namespace Foam


void Foam::localStepping::decide(
    const swm::edgeMesh& mesh, std::vector<std::string> obstacles)
{
    if (!isGraded(mesh))
    {
        return;
    }

    const scalar maxCo = stepControl::maxCourant(runTime_);
    if (maxCo == 0)
    {
        obstacles.emplace_back("adjustTimeStep no");
    }
    for (const std::string& obstacle : obstacles)
    {
        Info << "Local time steps are ruled out by " << obstacle.c_str() << '.'
             << endl;
    }

    isAllowed_ = obstacles.empty();
    if (isAllowed_)
    {
        Info << "Small cells take local time steps whenever that pays. deltaT "
                "is the longest step."
             << endl;
        scheme_.allowLocalSteps(maxCo);
    }
}


void Foam::localStepping::beginStep()
{
    if (isAllowed_ && runTime_.runTimeModifiable())
    {
        scheme_.allowLocalSteps(stepControl::maxCourant(runTime_));
    }
}
