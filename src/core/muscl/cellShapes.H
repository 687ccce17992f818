// SPDX-License-Identifier: GPL-3.0-or-later
//
// Some cells of a block with their sides, for kernels that are written once for
// both kinds: cells of any shape, and those of a lattice, whose geometry the
// compiler knows. It drops the products with zero, given -ffinite-math-only.

#ifndef swm_cellShapes_H
#define swm_cellShapes_H

#include "core/muscl/musclSweep.H"
#include "core/sweeps/columnSources.H"

namespace swm
{

template<class Real>
struct Side
{
    //- Among its cell's sides
    int k;

    Vec2<Real> toNeighbour;
    Vec2<Real> toEdge;

    // As in cellSides
    Vec2<Real> normal;
    Real length;
    Real conductance;
};


//- It moves from block to block, and keeps its own copy of what they share, which the
//  compiler then need not load again after each store
template<class Real>
struct BlockCells
{
    using real = Real;

    musclSweep& sweep;
    worker& w;
    AlignedPlace<Real> cell{};

    const flowParameters p = sweep.flow.parameters;
    const recordRows rows = sweep.store.rows;
    const records::finder home = w.home;
    const FieldRef<const double> bed{sweep.flow.bed.data(), blockWidth};
    const FieldRef<const double> roughness{
        sweep.flow.roughness.data(), blockWidth};
    const bool isLocal = sweep.isLocal;
    const bool hasBodyForce = p.hasBodyForce();

    template<class Count>
    FieldRef<double> conserved(const Count n) const
    {
        return {conserved_, unsigned(stateSize(n) * blockWidth)};
    }

    auto record() const { return cell(home); }

    auto column() const
    {
        return rowsView<Real>(
            home.find(sweep.store.columnHome(cell.block)), cell.lane);
    }

    auto rates() const
    {
        return sweep.isHeld(cell.block) ? cell(writing(sweep.flow.rates))
                                        : column().from(recordRows::rates);
    }

    Forcing<Real> terms(const AlignedView<Real, double>& column) const
    {
        return Forcing<Real>(
            rows.carriedRates > rows.forcing
                    && sweep.flow.terms.actOn(cell.block)
                ? column.from(rows.forcing).first
                : nullptr);
    }

    Real area() const { return cell(reading(sweep.flow.layout.areas())).get(); }
    Real perArea() const
    {
        return cell(reading(sweep.flow.layout.inverseAreas())).get();
    }
    Real clock(const int row) const
    {
        return cell(reading(sweep.pace)).get(row);
    }

    //- The share of the whole step that each cell's own step is, if that starts
    //  now, or ends now. Zero for the others.
    Real turn(const musclSweep::paceRow event) const
    {
        if (!isLocal)
        {
            return broadcast<Real>(1);
        }
        return clock(event) == sweep.now
            ? clock(musclSweep::ends) - clock(musclSweep::started)
            : Real{};
    }

    //- Fetches what a later pass will need first. The processor's own guesses come too
    //  late for such short passes.
    template<class Count>
    void prefetch(const Count n) const
    {
        const int next = cell.block + records::passLength;
        conserved(n).prefetch(next + records::reach);
        bed.prefetch(next + records::reach);
        roughness.prefetch(next);
        reading(sweep.flow.eddies.viscosity).prefetch(next);
        for (int row = 0; row < rows.nTracers * rows.nValues; ++row)
        {
            fetchSoon(reading(sweep.flow.carried.values)
                          .at(next + records::reach, row * blockWidth));
        }
    }

    //- Moves through some blocks, and calls body(how many moves came before)
    template<class Body>
    void forEach(const range blocks, const Body& body)
    {
        int k = 0;
        forBlocks<Real>(
            blocks,
            [&](const AlignedPlace<Real> place)
            {
                cell = place;
                body(k++);
            });
    }

    double* const conserved_ = sweep.flow.conserved.data();
};


template<class Real>
struct AnyCells : BlockCells<Real>
{
    static constexpr bool isLattice = false;

    const cellStencils& stencils() const { return this->sweep.sides.stencils; }
    auto fit() const { return fitView(stencils(), this->cell); }

    //- Calls body(side) for each
    template<class Body>
    void forSides(const Body& body) const
    {
        const cellSides& all = this->sweep.sides;
        const auto fits = fit().from(cellStencils::nFitRows);
        const auto edges = tableView<Real>(
            all.geometry.data(),
            all.firstRows[this->cell.block],
            this->cell.lane);
        const int nSides = all.nSides(this->cell.block);
        for (int k = 0; k < nSides; ++k)
        {
            const auto ofFit = fits.from(k * cellStencils::nSideRows);
            const auto ofEdge = edges.from(k * cellSides::nRows);
            body(Side<Real>{
                k,
                ofFit.vector(cellStencils::toNeighbour),
                ofFit.vector(cellStencils::toEdge),
                ofEdge.vector(cellSides::unitNormal),
                ofEdge.get(cellSides::edgeLength),
                ofEdge.get(cellSides::conductance)});
        }
    }

    //- Fetches the geometry and the record of a block that is soon to follow. On a
    //  large irregular mesh each has its own, and the processor's guesses come too late.
    void fetchAhead() const
    {
        constexpr int ahead = 3;
        const cellSides& all = this->sweep.sides;
        const int block = this->cell.block + ahead;
        if (!all.geometry.isWorthFetching() || this->cell.lane > 0
            || block >= int(all.firstRows.size()))
        {
            return;
        }
        const int nSides = all.nSides(block);
        stencils().geometry.prefetch(
            stencils().blocks[block].geometry,
            cellStencils::nFitRows + nSides * cellStencils::nSideRows);
        all.geometry.prefetch(all.firstRows[block], nSides * cellSides::nRows);
        for (int row = 0; row < this->rows.side(nSides); ++row)
        {
            fetchSoon(this->home.at(block, row * blockWidth));
        }
    }

    //- Calls body(place) for the cells beyond a side
    template<class Body>
    void beyond(const int k, const Body& body) const
    {
        withNeighbour<Real>(stencils(), indexOf(k), this->cell.lane, body);
    }

    //- Calls body(place, the way there) for all sides
    template<class Body>
    void forNeighbours(const Body& body) const
    {
        swm::forNeighbours(
            stencils(),
            this->cell,
            [&](const auto place, const auto geometry)
            { body(place, geometry.vector(cellStencils::toNeighbour)); });
    }

    //- Calls body(cell rows, side rows) for their records
    template<class Body>
    void recordBeyond(const int k, const Body& body) const
    {
        const std::uint16_t* facing =
            &this->sweep.sides.facing[indexOf(k)][this->cell.lane];
        beyond(
            k,
            [&](const auto place)
            {
                const auto record = place(this->home);
                if constexpr (std::is_same_v<
                                  decltype(place),
                                  const GatheredPlace<Real>>)
                {
                    auto side = record;
                    for (int i = 0; i < laneCount<Real>; ++i)
                    {
                        side.first[i] +=
                            this->rows.side(facing[i]) * blockWidth;
                    }
                    body(record, side);
                }
                else
                {
                    body(record, record.from(this->rows.side(*facing)));
                }
            });
    }

private:
    int indexOf(const int k) const
    {
        return stencils().blocks[this->cell.block].firstSide + k;
    }
};


template<class Real>
struct LatticeCells : BlockCells<Real>
{
    static constexpr bool isLattice = true;

    const vec2 spacing = this->sweep.sides.spacing;
    const vec2 perSpacing = this->sweep.sides.perSpacing;
    const std::array<unsigned, 4>* const around =
        this->sweep.sides.around.data();

    Real area() const { return broadcast<Real>(spacing.x * spacing.y); }
    Real perArea() const
    {
        return broadcast<Real>(perSpacing.x * perSpacing.y);
    }

    struct Fit
    {
        double rows[cellStencils::nFitRows];
        Real get(const int row) const { return broadcast<Real>(rows[row]); }
    };

    Fit fit() const
    {
        return {
            {perSpacing.x * perSpacing.x / 2,
             0,
             perSpacing.y * perSpacing.y / 2,
             1}};
    }

    template<class Body>
    void forSides(const Body& body) const
    {
        const auto visit = [&](const int k, const double x, const double y)
        {
            const Vec2<Real> delta{
                broadcast<Real>(x * spacing.x), broadcast<Real>(y * spacing.y)};
            body(Side<Real>{
                k,
                delta,
                0.5 * delta,
                {broadcast<Real>(x), broadcast<Real>(y)},
                broadcast<Real>(x == 0 ? spacing.x : spacing.y),
                broadcast<Real>(x == 0 ? perSpacing.y : perSpacing.x)});
        };
        visit(cellSides::south, 0, -1);
        visit(cellSides::west, -1, 0);
        visit(cellSides::east, 1, 0);
        visit(cellSides::north, 0, 1);
    }

    template<class Body>
    void beyond(const int k, const Body& body) const
    {
        const auto [block, lane] = this->cell;

        // NOLINTBEGIN(bugprone-branch-clone): the places differ in type
        if (k == cellSides::south)
        {
            body(ShiftedPlace<Real, blockWidth - 1>{
                int(around[block][k]), block, lane});
        }
        else if (k == cellSides::north)
        {
            body(ShiftedPlace<Real, 1>{block, int(around[block][k]), lane});
        }
        else
        {
            body(AlignedPlace<Real>{int(around[block][k]), lane});
        }
        // NOLINTEND(bugprone-branch-clone)
    }

    template<class Body>
    void forNeighbours(const Body& body) const
    {
        forSides(
            [&](const Side<Real>& side) {
                beyond(
                    side.k,
                    [&](const auto place) { body(place, side.toNeighbour); });
            });
    }

    template<class Body>
    void recordBeyond(const int k, const Body& body) const
    {
        beyond(
            k,
            [&](const auto place)
            {
                const auto record = place(this->home);
                body(
                    record, record.from(this->rows.side(cellSides::north - k)));
            });
    }
};


//- Calls body, in a function of its own with all of it inlined
template<class Body, class... Arguments>
[[gnu::flatten, gnu::noinline]] auto inlined(
    const Body& body, const Arguments&... arguments)
{
    return body(arguments...);
}

//- Narrow vectors and many moments gain too little from a lattice to be worth
//  compiling for it
template<class Real, class Count>
constexpr bool knowsLattices =
    laneCount<Real> >= 4 && !std::is_same_v<Count, int>;

template<class Real>
constexpr int movesInPass = records::passLength* blockWidth / laneCount<Real>;

//- Calls body(cells, run) for runs of blocks of one shape, of no more than a length
template<class Real, class Count, class Body>
void forShapes(
    musclSweep& sweep,
    const range blocks,
    worker& w,
    const int longest,
    const Body& body)
{
    for (range run{0, blocks.begin}; run.end < blocks.end;)
    {
        const char* isLattice = sweep.sides.isLattice.data();
        run.begin = run.end++;
        while (run.end < min(run.begin + longest, blocks.end)
               && (!knowsLattices<
                       Real,
                       Count> || isLattice[run.end] == isLattice[run.begin]))
        {
            ++run.end;
        }
        if constexpr (knowsLattices<Real, Count>)
        {
            if (isLattice[run.begin])
            {
                inlined(
                    [&]
                    {
                        LatticeCells<Real> cells{{sweep, w}};
                        body(cells, range(run));
                    });
                continue;
            }
        }
        inlined(
            [&]
            {
                AnyCells<Real> cells{{sweep, w}};
                body(cells, range(run));
            });
    }
}

//- Calls body(cells) for all lanes of some blocks
template<class Real, class Count, class Body>
void forCells(
    musclSweep& sweep, const range blocks, worker& w, const Body& body)
{
    forShapes<Real, Count>(
        sweep,
        blocks,
        w,
        records::runLength,
        [&](auto& cells, const range run)
        { cells.forEach(run, [&](int) { body(cells); }); });
}

} // namespace swm

#endif
