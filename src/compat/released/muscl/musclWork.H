// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the sweeps of the MUSCL scheme pass to one another.

#ifndef swm_musclWork_H
#define swm_musclWork_H

#include "core/mesh/cellStencils.H"
#include "compat/released/muscl/wetRegion.H"
#include "core/model/flowParameters.H"

namespace swm
{

//- What the time step counts for the waves between two dry cells
inline double drySpeed(const flowParameters& p)
{
    return std::sqrt(p.g * leastSteppedDepth);
}


struct musclWork
{
    //- The rows of an edge's geometry
    enum edgeRow
    {
        unitNormal = 0,
        edgeLength = 2,
        fromOwner = 3,
        fromNeighbour = 5
    };

    //- The components of slopes: vectors along x and y
    static constexpr int depthSlope = 0;
    static constexpr int surfaceSlope = 2;

    //- The x derivative of moment i; its y derivative follows
    static constexpr int momentSlope(const int i) { return 4 + 4 * i; }

    //- The components of limits
    enum limit
    {
        nearbySpeed, // the greatest velocity or moment that water in the cell
                     // or beside it would have, once on the cell's bed
        speedGain,   // what the pressure could add to that: 2 sqrt(g h)
        startDepth,
        implicitShare, // of the friction
        nLimits
    };

    //- The components of clocks. Times are shares of the whole step.
    enum clock
    {
        started,
        ends,
        meanSpeed, // of the waves at its edges, beyond the drySpeed
        nClockRows
    };

    musclWork(
        const edgeMesh& mesh,
        const blockLayout& layout,
        int nMoments,
        bool hasBed = true);

    cellStencils stencils;
    edgePacks packs;
    wetRegion region;

    //- Half of each cell's perimeter, over its area
    blockField crossingRates;

    //- Half a step on: h, and the velocity and moments (not times h). Cells
    //  hold the values at their centres, and ghosts the states at their edges.
    blockField halfStep;

    //- Zero in ghosts
    blockField slopes;

    blockField limits;

    //- In turn: the sum of s*length/2 beyond that of dry land; the discharge out of the cell; and the
    //  share of that which the cell cannot supply
    blockField sums;

    // For local time steps; see localSteps.H

    //- Whether the cells follow their clocks, and the time on those
    bool isLocal = false;
    double now = 1;

    //- What the sweeps visit at that time
    const wetRegion* swept = &region;

    //- Each cell's present step
    blockField clocks;

    //- What has flowed out of it in that, as the sums count it
    blockField spent;

    //- What acts inside it, as the rates count it. Its step may yet be cut short.
    blockField innerRates;
};

} // namespace swm

#endif
