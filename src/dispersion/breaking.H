// SPDX-License-Identifier: GPL-3.0-or-later
//
// Where waves break. Neither test has a memory, so each lets go.
//
// A front that stands too high over the water near it is left to the
// hydrostatic equations, as a bore. Steepness does not count there, so a weak
// bore is let go however sharp it has become. A surface that is merely too
// steep keeps its pressure, and has its vertical motion damped until it is not.

#ifndef swm_breaking_H
#define swm_breaking_H

#include "dispersion/cellGraph.H"

namespace swm
{

struct waveState
{
    std::vector<double> h;
    std::vector<double> eta;
    std::vector<vec2> u;
    std::vector<vec2> surfaceSlope;

    //- Of u; in the cells
    std::vector<double> divergence;
};


class breaking
{
public:
    //- The share of the non-hydrostatic pressure that each cell keeps. It also
    //  fades out over a depth towards the given cells.
    const std::vector<double>& unbrokenShare(
        const cellGraph& graph,
        const waveState& water,
        const std::vector<bool>& hydrostatic,
        double g);

    //- The rate [1/s] at which each cell's vertical velocity decays
    const std::vector<double>& damping(
        const cellGraph& graph, const waveState& water, double g);

private:
    std::vector<double> troughs_;
    std::vector<double> shares_;
    std::vector<double> rates_;
};

} // namespace swm

#endif
