// SPDX-License-Identifier: GPL-3.0-or-later
//
// The water as the non-hydrostatic terms see it: its values and their slopes,
// in the cells and ghosts of a cellGraph.

#ifndef swm_waveState_H
#define swm_waveState_H

#include "compat/released/dispersion/cellGraph.H"

#include <array>

namespace swm
{

struct waveState
{
    //- bedLevels are those of the cells
    waveState(
        const edgeMesh& mesh, halo& beyond, std::vector<double> bedLevels);

    //- Call once h and u are set in the cells. Opens the links that water
    //  passes, and takes the slopes across them.
    void update();

    //- Then sets the acceleration, from what rate(cell) says that the
    //  hydrostatic equations add to u in unit time
    template<class Rate>
    void accelerate(const Rate& rate)
    {
        for (int cell = 0; cell < graph.nCells(); ++cell)
        {
            acceleration[cell] = rate(cell)
                + vec2{
                    dot(u[cell], velocitySlope[0][cell]),
                    dot(u[cell], velocitySlope[1][cell])};
        }
    }

    //- Or else from the surface's slope alone
    void accelerateByGravity(double g);

    //- A cliff is beyond these equations, and counts as a steep slope
    double bedRise(const cellLink& link) const
    {
        return clamp(
            bed[link.neighbour] - bed[link.owner],
            -link.distance,
            link.distance);
    }

    cellGraph graph;

    std::vector<double> h;
    std::vector<vec2> u;

    //- Du/Dt under hydrostatic pressure
    std::vector<vec2> acceleration;

    //- The first two moments; in the cells
    std::vector<std::array<vec2, 2>> moments;

    std::vector<double> bed;
    std::vector<vec2> bedSlope;

    std::vector<double> eta;
    std::vector<vec2> surfaceSlope;

    //- The slopes of the two components of the bed's slope, and of u
    std::array<std::vector<vec2>, 2> bedCurvature;
    std::array<std::vector<vec2>, 2> velocitySlope;

    //- Of u
    std::vector<double> divergence;

    //- The same by the means at the edges, as the pressure's force is. With any other,
    //  the shear would give energy to noise on an irregular mesh.
    std::vector<double> spreading;

    //- Of a depth no less than dryDepth
    std::vector<double> perDepth;

    //- Whether this rank's bed has one level
    bool isLevel = false;
};

} // namespace swm

#endif
