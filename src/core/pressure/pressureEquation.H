// SPDX-License-Identifier: GPL-3.0-or-later
//
// The non-hydrostatic pressure of the Serre-Green-Naghdi equations on a bed of
// any slope s, with the improved dispersion of Bonneton et al. (2011).
//
// With P the pressure's integral over the depth, G P = grad P + 3P/(2h) s, and
// G* its adjoint, the vertical motion has the energy h (V^2/3 + W^2/4)/2, where
//
//     V = h G* u,    W = u.s,    DV/Dt = 3P/h^2
//
// If the hydrostatic equations give du/dt = A, then with M = 1 + s s/4
//
//     M du/dt = A - G P/h - s u.grad W/4
//
// Putting that into DV/Dt gives a symmetric equation for P, in which alpha
// multiplies the term in G P. Each mode has its own alpha, and P is their
// weighted sum. V and W are carried by central differences, so the pressure
// does no work even where they jump. docs/nonHydrostatic.md has the rest. This
// class sets the equation up, and turns its solution into forces.
//
// For small waves, the force turns A into S A, where S is symmetric and between
// 0 and 1 on any mesh and bed. With h u.u/S for twice the kinetic
// energy, the waves then lose just what the hydrostatic scheme would.

#ifndef swm_pressureEquation_H
#define swm_pressureEquation_H

#include "core/pressure/breakingZones.H"
#include "core/pressure/edgePressure.H"
#include "core/pressure/plainSolution.H"

namespace swm
{

//- All ranks call each of its functions that is not const
class pressureEquation
{
public:
    //- besideOpenEdge lists the cells whose water can leave the mesh
    pressureEquation(
        const edgeMesh& mesh,
        const flowState& flow,
        cellsBeyond& beyond,
        const pressureKernels& kernels,
        const std::vector<int>& besideOpenEdge);

    //- Looks at the flow as it is, with the acceleration of its surface's slope
    void readFlow() { read(flow_.conserved, nullptr); }

    //- Or else at a scheme's half step, if it has one, and at its rates
    void readStep(const blockField* halfStep)
    {
        read(halfStep ? *halfStep : flow_.conserved, &flow_.rates);
    }

    //- Sets P to zero
    void forget();

    //- For what was read, starting from the last two solutions. At boundary
    //  edges other than those given, P has no gradient. Without a solver, by
    //  multigrid and as closely as the scheme's own error calls for.
    void solve(std::vector<edgePressure> given, const systemSolver& solver);

    //- What the waves add to the first two moments of each cell, for what was
    //  read: see orbitalMoments.C
    std::vector<std::array<vec2, 2>> orbitalMoments(const systemSolver& solver);

    //- The mean over the depth [m2/s2]
    double meanPressure(int cell) const;

    //- The same on the bed
    double bedPressure(int cell) const;

    //- Whether a fall, a bank or a corner has made a cell's pressure hydrostatic
    bool hasGivenWay(int cell) const;

    //- Adds what the pressure gives q_0 in unit time
    void addForces(blockField& state, bool isTimesArea) const;

    //- Is called after each linear solution, while the multigrid has its residual
    std::function<void(const convergence&, const blockMultigrid&)> observe;

private:
    void read(const blockField& state, const blockField* rates);

    void followWater();

    void solveSystem(
        blockField& x,
        double tolerance,
        const systemSolver& solver,
        const blockOperator& exact = nullptr);

    void findRise();
    void sharpen();

    void assemble(int mode);

    //- Of the pressure, which is taken to be zero at the given edges
    void findGradient(bool isTrial);

    //- The left side for P/scale, in a system that is not regular
    void multiply(const blockField& x, blockField& result);

    const flowState& flow_;
    const pressureKernels& kernels_;
    waveFields water_;
    breakingZones breaking_;
    blockMultigrid multigrid_;

    //- Those with a wet cell are awake
    const tileSet& tiles_;

    //- Those that are worth reading
    tileSet candidates_;

    //- Beside wet cells, and with slots for their cells
    std::vector<edgePressure> given_;

    //- Since forget(), up to 3
    int nSolved_ = 0;
};

} // namespace swm

#endif
