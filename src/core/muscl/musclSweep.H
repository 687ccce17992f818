// SPDX-License-Identifier: GPL-3.0-or-later
//
// All that the kernels of the MUSCL scheme work on, and the threads that take
// them over the tiles.

#ifndef swm_musclSweep_H
#define swm_musclSweep_H

#include "core/muscl/awakeBlocks.H"
#include "core/muscl/records.H"
#include "core/sweeps/threads.H"
#include <atomic>

namespace swm
{

//- What one thread has to itself
struct alignas(64) worker
{
    records::finder home{};

    //- Whose flux each place of the ring holds
    std::array<unsigned, records::shortRingSize> fluxOwners{};

    //- Of the tile that it is on
    double* addedVolume = nullptr;

    //- Over the cells that it has measured
    double greatestRate = 0;
    double greatestEddyRate = 0;
    double greatestDepth = 0;
    double leastDepth = 1;

    //- A cell that could not supply all that was asked of it, or -1
    int shortSlot = -1;
};


struct musclSweep
{
    //- The components of pace. Times are shares of the whole step.
    enum paceRow
    {
        meanSpeed, // of a cell's own waves, over its sides
        started,
        ends,
        waveRate, // with the eddies'; as in CellPace, at the start of the whole
                  // step
        conductance,
        nPaceRows
    };

    //- Some blocks are late: see below
    musclSweep(const edgeMesh& mesh, flowState& state, const blockFlags& late) :
        flow(state),
        sides(mesh, flow.layout),
        isLate(late),
        store(flow, sides, late),
        awake(sides),
        pace(flow.layout.nBlocks(), 1),
        halfStep(
            flow.layout.nBlocks(),
            flow.conserved.nComponents() + (keepsFriction() ? 2 : 0)),
        workers(threads::most()),
        addedVolumes(store.tiles.size())
    {
    }

    //- Calls body(tile, worker) for all tiles, on as many threads as pay for some
    //  blocks. Each takes the next tile that is left, so a flood balances itself.
    template<class Body>
    void forTiles(const int nBlocks, const Body& body)
    {
        std::atomic<std::size_t> next = 0;
        threads::run(
            threads::countFor(long(nBlocks) * blockWidth),
            [&](const int thread)
            {
                worker& w = workers[thread];
                w.home = store.of(thread);
                for (std::size_t t = next++; t < store.tiles.size(); t = next++)
                {
                    w.addedVolume = &addedVolumes[t];
                    body(store.tiles[t], w);
                }
            });
    }

    //- Calls body(run, worker) for the flagged blocks, in runs that fit the cache
    template<class Body>
    void forFlagged(
        const blockFlags& flags, const int nBlocks, const Body& body)
    {
        forTiles(
            nBlocks,
            [&](const range tile, worker& w)
            {
                forRuns(
                    flags,
                    tile,
                    [&](const range run) { body(run, w); },
                    records::runLength);
            });
    }

    //- Whether the half step ends with the explicit friction on q_0, which the
    //  non-hydrostatic pressure over a slope has to tell from the other rates
    bool keepsFriction() const
    {
        return !flow.parameters.isHydrostatic && flow.hasBed();
    }

    //- Whether a block's rates are left in the flow's, for others to add to
    bool isHeld(const int block) const
    {
        return holdsAll || isLocal || isLate[block];
    }

    //- Sets firstEnds and firstLanes from a block's clocks
    void noteFirstEnds(const int block)
    {
        const double* lanes = pace.rows(block)[ends].lanes;
        const double first = firstEnds[block] = pace.leastIn(block, ends);
        unsigned bits = 0;
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            bits |= unsigned(lanes[lane] == first) << lane;
        }
        firstLanes[block] = bits;
    }

    flowState& flow;
    cellSides sides;

    //- Whether a boundary condition or an edge law has yet to act on a block, once
    //  its other edges have
    blockFlags isLate;

    records store;
    awakeBlocks awake;

    //- Beyond the first, it has its components only for local time steps
    blockField pace;

    //- As transportScheme::halfStep(). It is written only if all are held.
    blockField halfStep;

    std::vector<worker> workers;

    //- By sources, in each tile
    std::vector<double> addedVolumes;

    // The present step

    double deltaT = 0;

    //- That for the rates: zero where an fvMatrix has applied them
    double explicitStep = 0;

    bool holdsAll = true;

    //- Whether blocks that wake within the step get the records that they would
    //  have had at its start
    bool isCatchingUp = false;

    //- The greatest of the viscosity and the diffusivities; zero if the step is
    //  too long for them
    double mixing = 0;

    // For local time steps; see stepClocks.H

    //- Whether the cells follow their clocks, and the time on those
    bool isLocal = false;
    double now = 0;

    //- The whole step over the greatest Courant number
    double reach = 0;

    //- When the first steps of each block end, and a bit for each of their lanes
    std::vector<double> firstEnds;
    std::vector<std::uint8_t> firstLanes;
};


//- The stages of a step, for one instruction set. Each takes a run of blocks, and
//  is described with its template.
struct musclKernels
{
    using stage = void (*)(musclSweep&, range, worker&);

    stage predict;
    stage passEdges;
    stage passCarried;
    stage updateCarried;
    stage update;
    stage measure;
    stage findRates;
    stage plan;
};

} // namespace swm

#endif
