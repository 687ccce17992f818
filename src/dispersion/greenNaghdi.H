// SPDX-License-Identifier: GPL-3.0-or-later
//
// The non-hydrostatic pressure of the Serre-Green-Naghdi equations on a mildly
// sloping bed, with the improved dispersion of Bonneton et al. (2011).
//
// With P the pressure's integral over the depth, and G P = grad P + 3P/(2h)
// grad zb,
//
//     3P/h^3 + alpha G*(G P/h) = G*(-g grad eta) - damping div u
//         + (div u)^2 + tr(grad u grad u) + 3/(2h) u.(grad grad zb).u
//
// where G* is the adjoint of G. docs/nonHydrostatic.md derives it. This class
// sets that equation up, and turns its solution into forces.

#ifndef swm_greenNaghdi_H
#define swm_greenNaghdi_H

#include "dispersion/breaking.H"

#include <array>

namespace swm
{

//- A symmetric system for P/scale. The scale keeps its rows alike in deep and
//  in thin water, and is zero where the pressure is hydrostatic.
struct pressureSystem
{
    std::vector<double> scale;
    std::vector<double> diagonal;
    std::vector<double> source;

    //- For each edge of the mesh
    std::vector<double> offDiagonal;
};


class greenNaghdi
{
public:
    //- bed holds the cells' levels. besideOpenEdge lists the cells whose water
    //  can leave the mesh.
    greenNaghdi(
        const edgeMesh& mesh,
        halo& beyond,
        std::vector<double> bed,
        const std::vector<int>& besideOpenEdge,
        double g);

    void setWater(const int cell, const double h, const vec2& u)
    {
        water_.h[cell] = h;
        water_.u[cell] = u;
    }

    //- Sets P to zero
    void forget();

    //- For the water as it is set
    const pressureSystem& assemble();

    //- Takes the solution, P/scale in each cell
    void accept(const double* solution);

    double pressure(const int cell) const { return pressure_[cell]; }

    //- The mean over the depth [m2/s2]
    double meanPressure(const int cell) const
    {
        return pressure_[cell] == 0 ? 0 : pressure_[cell] / water_.h[cell];
    }

    //- What the pressure adds to q_0 in unit time, times the cell's area
    vec2 force(const int cell) const { return force_[cell]; }

private:
    //- G P across a link is its conductance times
    //  neighbour*P[neighbour] - owner*P[owner]
    struct linkWeights
    {
        double owner;
        double neighbour;
        double depth;
    };

    linkWeights weightsOf(const cellLink& link) const;

    //- Opens the links that water passes, and takes the slopes across them
    void readWater();

    //- What the flow's own curvature adds to the right-hand side
    double curvature(int cell) const;

    cellGraph graph_;
    std::vector<bool> besideOpenEdge_;
    double g_;

    std::vector<double> bed_;
    //- The slopes of the two components of the bed's slope, and of u
    std::array<std::vector<vec2>, 2> bedCurvature_;
    std::array<std::vector<vec2>, 2> velocitySlope_;

    waveState water_;
    breaking breaking_;
    pressureSystem system_;
    std::vector<double> pressure_;

    std::vector<vec2> force_;
};

} // namespace swm

#endif
