// SPDX-License-Identifier: GPL-3.0-or-later
//
// This copies every cell to and fro at each step, so Make/options optimises it.

#include "solver/pressure/nonHydrostatic.H"
#include "core/pressure/orbits.H"

namespace Foam
{

defineTypeNameAndDebug(nonHydrostatic, 0);
addToRunTimeSelectionTable(pressureModel, nonHydrostatic, mesh);

namespace
{

std::vector<double> bedLevels(const swm::flowState& flow)
{
    std::vector<double> bed(flow.layout.nCells());
    for (int cell = 0; cell < flow.layout.nCells() && flow.hasBed(); ++cell)
    {
        bed[cell] = flow.bed(flow.layout.slot(cell));
    }
    return bed;
}


//- Those beside open patches, and beside weirs
std::vector<int> cellsAtOpenings(
    const areaMesh& area, const patchGhosts& ghosts)
{
    std::vector<int> cells = ghosts.cellsBesideOpenEdges();
    for (const swm::edge& e : area.edges)
    {
        for (const int cell : {e.owner, e.neighbour})
        {
            if (e.isClosed() && cell < area.nCells())
            {
                cells.push_back(cell);
            }
        }
    }
    return cells;
}

} // namespace
} // namespace Foam


Foam::nonHydrostatic::nonHydrostatic(
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow,
    patchGhosts& ghosts) :
    area_(area),
    flow_(flow),
    ghosts_(ghosts),
    halo_(mesh, area, flow.layout, ghosts.coupled()),
    water_(area, halo_, bedLevels(flow)),
    breaking_(water_, cellsAtOpenings(area, ghosts), flow.parameters.g),
    equation_(water_, flow.parameters.g),

    orbits_(mesh, area, flow),
    written_(
        fieldFile(mesh, fvSystemSolver::fieldName, IOobject::AUTO_WRITE),
        mesh,
        dimensionedScalar("zero", sqr(dimLength / dimTime), 0),
        "zeroGradient")
{
    flow.enableExpectedSources();
    orbits_.takeFromFlow();
    solveFromZeroGuess();
    orbits_.returnToFlow();
}


swm::systemSolver Foam::nonHydrostatic::chosenSolver()
{
    const fvMesh& mesh = written_.mesh();
    if (!hasSolverSettings(mesh, fvSystemSolver::fieldName))
    {
        return nullptr;
    }
    return std::ref(solver_ ? *solver_ : solver_.emplace(mesh, area_));
}


void Foam::nonHydrostatic::readWater(const swm::blockField* middle)
{
    const int nMoments = flow_.parameters.nMoments;
    for (const int cell : flow_.layout.cellsInSlotOrder())
    {
        const int slot = flow_.layout.slot(cell);
        const auto moment = [&](const int i)
        {
            return i > nMoments ? swm::vec2{}
                : middle        ? middle->vector(slot, swm::momentIndex(i))
                                : flow_.moment(cell, i);
        };
        water_.h[cell] =
            (middle ? *middle : flow_.conserved)(slot, swm::depthIndex);
        water_.u[cell] = moment(0);
        water_.moments[cell] = {moment(1), moment(2)};
    }
    water_.update();

    breaking_.setGravity(flow_.parameters.g);
    breaking_.update();
    equation_.setGravity(flow_.parameters.g);
    equation_.givePressures(ghosts_.pressures());
}


void Foam::nonHydrostatic::solveFromZeroGuess()
{
    ghosts_.refillPressures();
    readWater();
    water_.accelerateByGravity(flow_.parameters.g);
    equation_.forget();
    equation_.solve(breaking_, chosenSolver());

    scalarField& mean = written_.primitiveFieldRef();
    forAll(mean, celli)
    {
        mean[celli] = equation_.meanPressure(celli);
    }
    written_.correctBoundaryConditions();
}


void Foam::nonHydrostatic::addTo(
    swm::blockField& field, const bool timesArea) const
{
    for (const swm::range blocks : flow_.wetBlocks)
    {
        flow_.layout.forCells(
            blocks,
            [&](const int cell, const int slot)
            {
                field.addVector(
                    slot,
                    swm::momentIndex(0),
                    (timesArea ? area_.areas[cell] : 1)
                        * equation_.force(cell));
            });
    }
}


void Foam::nonHydrostatic::expectForces()
{
    addTo(flow_.expectedSources, false);
}


void Foam::nonHydrostatic::addForces(const swm::transportScheme& scheme)
{
    readWater(scheme.halfStep());

    // The scheme's own rates, with its dissipation: see greenNaghdi.H
    water_.accelerate(
        [this](const int cell)
        {
            const int slot = flow_.layout.slot(cell);
            const double h = water_.h[cell];
            return (h > swm::dryDepth
                        ? water_.perDepth[cell] * water_.graph.inverseArea(cell)
                        : 0)
                * (flow_.rates.vector(slot, swm::momentIndex(0))
                   - flow_.rates(slot, swm::depthIndex) * water_.u[cell]);
        });
    equation_.solve(breaking_, chosenSolver());

    addTo(flow_.rates, true);
}


bool Foam::nonHydrostatic::addOrbitalVelocity()
{
    if (!orbits_.areDue())
    {
        return false;
    }
    readWater();
    const swm::systemSolver chosen = chosenSolver();
    const auto byMultigrid = [this](const auto& system, auto& x)
    { equation_.ownSolver().solve(system, x, 1e-6); };
    orbits_.addToFlow(swm::orbitalMoments(
        water_, breaking_, chosen ? chosen : swm::systemSolver(byMultigrid)));
    return true;
}
