// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the stages of a MUSCL step pass to one another, and where it is kept.
//
// Each block has two records. Its neighbours read the first: rows for the cell,
// and then for each of its sides, all at the half step. The second is for the
// block's own update.
//
// The blocks are cut into tiles. A thread takes a tile through all stages at
// once, so most records live only in a small ring of that thread's, in its
// cache. A block whose record another tile or the boundary reads is shared, and
// has a lasting one.

#ifndef swm_records_H
#define swm_records_H

#include "core/mesh/cellOrder.H"
#include "core/muscl/cellSides.H"
#include "core/sweeps/flowState.H"

namespace swm
{

struct recordRows
{
    enum cellRow
    {
        centreDepth,
        centreBed,
        centreMoments // the mean velocity and the moments, if hasCentres
    };

    enum sideRow
    {
        depth,
        surfaceRise, // from the centre
        supply,      // the most that may leave, for unit length and time
        size,        // the length, times the share of the step that is due
        passed,      // the size times the discharge that left
        moments
    };

    enum columnRow
    {
        startDepth,
        nearbySqr, // the greatest velocity or moment that water in the cell or
                   // beside it would have, once on the cell's bed; squared
        gainSqr,   // what the pressure could add to that, 2 sqrt(g h); squared
        implicitShare, // of the friction
        mixing,        // of a Friction
        rates          // as in flowState; at first, what acts inside the cell
    };

    //- Of a tracer: the bounds of its mean, and then the mean and the moments
    enum tracerCellRow
    {
        lowest,
        highest,
        values
    };

    //- What its moments carry out, over h, and then the rise of each value from
    //  the centre
    enum tracerSideRow
    {
        shearFlux,
        rises
    };

    //- For smoothWaves.H: from 0 to 1, how far a jump may be narrowed; and what the half
    //  step has added to the velocity out of the side
    enum easeRow
    {
        ease,
        outflowGain,
        nEaseRows
    };

    explicit recordRows(const flowState& flow) :
        nValues(flow.parameters.nMoments + 1),
        nTracers(int(flow.carried.tracers.size())),
        hasEddies(!flow.eddies.empty()),
        isViscous(hasEddies || flow.parameters.horizontalViscosity > 0),
        hasCentres(isViscous || nTracers > 0 || flow.terms.lookAtMiddle()),
        easesJumps(!flow.parameters.isHydrostatic),
        cellSize(eddyViscosity() + hasEddies),
        sideSize(easeInSide() + (easesJumps ? nEaseRows : 0)),
        forcing(rates + 1 + 2 * nValues),
        carriedRates(
            forcing + (flow.terms.force() ? forcing::force(nValues) : 0)),
        eddyGain(carriedRates + nTracers * nValues),
        frictionSpeedSqr(eddyGain + hasEddies),
        columnSize(frictionSpeedSqr + hasEddies)
    {
    }

    int tracerInCell(const int t) const
    {
        return centreMoments + (hasCentres ? 2 * nValues : 0)
            + t * (values + nValues);
    }

    int eddyViscosity() const { return tracerInCell(nTracers); }

    int tracerInSide(const int t) const
    {
        return moments + 2 * nValues + t * (rises + nValues);
    }

    int easeInSide() const { return tracerInSide(nTracers); }

    //- The first row of side k
    int side(const int k) const { return cellSize + k * sideSize; }

    //- Of what passes an edge: the discharge, and the flux of each q_i as the one
    //  side sees it and as the other does
    int fluxSize() const { return 1 + 4 * nValues; }

    int nValues;
    int nTracers;
    bool hasEddies;
    bool isViscous;
    bool hasCentres;
    bool easesJumps;
    int cellSize;
    int sideSize;

    // In the second record
    int forcing;
    int carriedRates;
    int eddyGain;
    int frictionSpeedSqr;
    int columnSize;
};


class records
{
public:
    //- Which records last, besides those of shared blocks
    enum class lasting
    {
        none,
        columns,
        all
    };

    //- No ringed block has a neighbour further away
    static constexpr int reach = stripWidth;

    //- A tile is taken in runs of so many blocks. Shorter ones keep the ring small,
    //  and longer ones spare calls. It changes no result.
    static constexpr int runLength = 16;

    //- How many blocks' first records are in use at once, and how many blocks' second
    //  records or fluxes
    static constexpr int ringSize = 2 * reach + runLength;
    static constexpr int shortRingSize = reach + runLength;

    //- A stage of many divisions and roots is taken in short passes over so many blocks.
    //  The processor then works on several at once, and they stay in its cache.
    static constexpr int passLength = 8;

    //- As one thread finds them. It serves the places of views.H as a field.
    struct finder
    {
        blockRow* store;
        const int* homes;
        int nRingRows;
        int ringOffset;

        blockRow* find(const int home) const
        {
            return store + (home < nRingRows ? home + ringOffset : home);
        }

        double* at(const unsigned block, const unsigned lane) const
        {
            return find(homes[block])->lanes + lane;
        }
    };

    //- Some blocks have to be shared in any case
    records(
        const flowState& flow,
        const cellSides& sides,
        std::vector<char> mustShare);

    //- Forgets what all hold, unless they are so already
    void arrange(lasting wanted);

    //- Until it wakes, a block reads as dry
    void setAsleep(const int block, const bool isAsleep)
    {
        homes_[block] = isAsleep ? dryHome_ : ownHomes_[block];
    }

    finder of(const int thread)
    {
        return {store_.rows(0), homes_.data(), nRingRows_, thread * nRingRows_};
    }

    int columnHome(const int block) const { return columnHomes_[block]; }

    //- In the ring: what passes a lattice block's north side
    int fluxHome(const unsigned block) const
    {
        return shortRingHome(block) + rows.columnSize;
    }

    //- Room for both records of each block of a pass, or for what passes three edges
    //  of each block of a run
    int scratchHome(const int k = 0) const
    {
        return ringSize * ringStride_ + shortRingSize * shortStride_
            + k * scratchStride_;
    }

    const recordRows rows;
    std::vector<range> tiles;
    std::vector<char> isShared;

private:
    int ringHome(const unsigned block) const
    {
        return int(block % ringSize) * ringStride_;
    }

    int shortRingHome(const unsigned block) const
    {
        return ringSize * ringStride_
            + int(block % shortRingSize) * shortStride_;
    }

    const cellSides& sides_;
    int ringStride_;
    int shortStride_;
    int scratchStride_ = 0;
    int nRingRows_;
    int dryHome_;
    int firstLasting_;
    std::optional<lasting> lasting_;
    blockField store_;

    // Rows of the store
    std::vector<int> homes_;
    std::vector<int> ownHomes_;
    std::vector<int> columnHomes_;
};

} // namespace swm

#endif
