// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where waves break. Neither test has a memory, so each lets go.
//
// A front that stands too high over the water near it is left to the
// hydrostatic equations, as a bore. Steepness does not count there, so a weak
// bore is let go however sharp it has become. A surface that is merely too
// steep keeps its pressure, and has its vertical motion damped until it is not.
//
// The water over a bed too steep for the equations is hydrostatic too.

#ifndef swm_breaking_H
#define swm_breaking_H

#include "compat/released/dispersion/waveState.H"

namespace swm
{

class breaking
{
public:
    //- besideOpenEdge lists the cells whose water can leave the mesh
    breaking(
        const waveState& water,
        const std::vector<int>& besideOpenEdge,
        double g);

    void setGravity(const double g) { g_ = g; }

    //- For the water as it is
    void update();

    //- From 0 to 1 as the surface becomes too steep for a wave
    double steepShare(const int cell) const
    {
        const vec2& slope = water_.surfaceSlope[cell];
        return dot(slope, slope) > steepest * steepest
            ? onset(length(slope), steepest)
            : 0;
    }

    //- The share of the non-hydrostatic pressure that a cell keeps. It also
    //  fades out over a depth towards an open edge.
    double unbrokenShare(const int cell) const
    {
        return beyondZone_[cell] < 0
            ? max(1 + beyondZone_[cell] / water_.h[cell], 0.0)
            : 1;
    }

    //- The rate [1/s] at which a cell's vertical velocity decays
    double damping(const int cell) const
    {
        const double steep = steepShare(cell);
        return steep > 0 ? 2 * steep * std::sqrt(g_ / water_.h[cell]) : 0;
    }

private:
    //- The slope of Stokes's highest wave, 30 degrees
    static constexpr double steepest = 0.577;

    //- From 0 at a threshold to 1 at half as much again
    static double onset(const double value, const double threshold)
    {
        return value > threshold ? min(2 * (value / threshold - 1), 1.0) : 0;
    }

    //- How far from a cell the flow is hydrostatic on its account [m]
    double reach(int cell) const;

    const waveState& water_;
    std::vector<bool> besideOpenEdge_;
    double g_;

    //- How far the bed stands above what a mild slope could reach
    std::vector<double> steps_;

    //- The lowest water near each cell, less the discount for its distance
    std::vector<double> troughs_;

    //- The way out of a hydrostatic zone, as a negative length; else zero
    std::vector<double> beyondZone_;
};

} // namespace swm

#endif
