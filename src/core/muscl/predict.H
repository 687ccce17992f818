// SPDX-License-Identifier: GPL-3.0-or-later
//
// The first stage of a MUSCL step, which fills a block's records.
//
// A cell shares out all its water among its sides beforehand, each in
// proportion to
//
//     length (max(un, 0) + sqrt(g h)/2 + mixing conductance)
//
// which is what could leave into dry land. Within the Courant limit a side is
// asked for more only where the water runs out. So no depth goes negative, and
// no edge has to know of another.

#ifndef swm_predict_H
#define swm_predict_H

#include "core/muscl/carry.H"
#include "core/muscl/halfStep.H"


namespace swm
{

//- Whether some cells and all their neighbours are dry
template<class Count, class Cells>
bool isDryLand(const Count n, const Cells& cells)
{
    using Real = typename Cells::real;
    Real deepest = cells.cell(cells.conserved(n)).depth();
    if (anyAbove(deepest, broadcast<Real>(dryDepth)))
    {
        return false;
    }
    cells.forNeighbours(
        [&](const auto place, const auto&)
        { deepest = max(deepest, place(cells.conserved(n)).depth()); });
    return !anyAbove(deepest, broadcast<Real>(dryDepth));
}


template<class Real, class Count, class Cells>
void fillRecord(
    const Count n,
    const Cells& cells,
    const HalfStep<Real, Count>& s,
    const Real& startDepth,
    const AlignedView<Real, double> record)
{
    record.set(recordRows::centreDepth, s.h);
    for (int i = 0; cells.rows.hasCentres && i <= n; ++i)
    {
        record.setVector(recordRows::centreMoments + 2 * i, s.a[i]);
    }

    Real mixing = broadcast<Real>(cells.sweep.mixing);
    if (cells.rows.hasEddies)
    {
        const Real nu =
            cells.cell(reading(cells.sweep.flow.eddies.viscosity)).get();
        record.set(cells.rows.eddyViscosity(), nu);
        mixing += eddyStiffness * nu;
    }

    const Vec2<Real> u = s.a[0];
    const Real halfCelerity = sqrt((cells.p.g / 4) * s.h);
    const auto claim = [&](const Side<Real>& side)
    {
        return positivePart(dot(u, side.normal))
            + (halfCelerity + mixing * side.conductance);
    };
    Real claims{};
    cells.forSides([&](const Side<Real>& side)
                   { claims += side.length * claim(side); });
    const Real supply = claims > 0
        ? quotient(shareGiven * startDepth * cells.area(), s.deltaT * claims)
        : Real{};

    cells.forSides(
        [&](const Side<Real>& side)
        {
            const auto to = record.from(cells.rows.side(side.k));
            to.set(recordRows::depth, s.h + dot(s.depthSlope, side.toEdge));
            to.set(recordRows::surfaceRise, dot(s.surfaceSlope, side.toEdge));
            to.set(recordRows::supply, supply * claim(side));
            for (int i = 0; i <= n; ++i)
            {
                to.setVector(
                    recordRows::moments + 2 * i,
                    s.a[i] + side.toEdge.x * s.momentSlope[i].x
                        + side.toEdge.y * s.momentSlope[i].y);
            }
        });

    if (cells.rows.easesJumps)
    {
        const Vec2<Real> gained =
            u - s.perDepth * cells.cell(cells.conserved(n)).moment(0);
        cells.forSides(
            [&](const Side<Real>& side)
            {
                const auto to = record.from(
                    cells.rows.side(side.k) + cells.rows.easeInSide());
                to.set(recordRows::ease, s.ease);

                to.set(recordRows::outflowGain, dot(gained, side.normal));
            });
    }
}


//- Where the records of some cells are written. That is a scratch place if only some of
//  the lanes start a step.
template<class Real>
struct Prediction
{
    AlignedView<Real, double> record{nullptr};
    AlignedView<Real, double> column{nullptr};
    Real turn;
    bool isDue;
    bool isPartial;
    bool isWet;
};


template<class Real>
[[gnu::flatten, gnu::noinline]] void predictTerms(
    musclSweep& sweep, worker& w, const range run, const Prediction<Real>* all)
{
    flowState& flow = sweep.flow;
    BlockCells<Real> cells{sweep, w};
    cells.forEach(
        run,
        [&](const int k)
        {
            if (all[k].isDue && flow.terms.actOn(cells.cell.block))
            {
                if (cells.cell.lane == 0 || cells.isLocal)
                {
                    flow.terms.forEachOn(
                        cells.cell.block,
                        [&](const auto& term, const int own)
                        { term.prepare(own, sweep.now); });
                }
                findForcing(
                    flow,
                    cells.cell,
                    sweep.deltaT * all[k].turn,
                    all[k].column.from(cells.rows.forcing));
            }
        });
}


template<class Shear, class Cells, class Real>
void predictWater(
    const Shear& shear, Cells& cells, const range run, Prediction<Real>* all)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    const Count n = shear.nMoments;
    musclSweep& sweep = cells.sweep;
    HalfStep<Real, Count> steps[movesInPass<Real>];

    cells.forEach(
        run,
        [&](const int k)
        {
            if constexpr (!Cells::isLattice)
            {
                cells.fetchAhead();
            }
            Prediction<Real>& to = all[k];
            HalfStep<Real, Count>& s = steps[k];
            to.isWet = to.isDue && !sweep.isCatchingUp && !isDryLand(n, cells);
            if (!to.isWet)
            {
                return;
            }
            // NOLINTNEXTLINE(bugprone-branch-clone): they differ on a lattice
            if (Cells::isLattice && s.isGentle(n, cells))
            {
                s.template find<Cells::isLattice>(n, cells);
            }
            else
            {
                s.template find<false>(n, cells);
            }
            s.deltaT =
                sweep.deltaT * (to.turn > 0 ? to.turn : broadcast<Real>(1));
            to.column.set(recordRows::startDepth, s.h);
            to.column.set(recordRows::nearbySqr, s.nearbySqr);
            to.column.set(recordRows::gainSqr, s.gainSqr);
        });

    const auto forWet = [&](const auto& pass)
    {
        cells.forEach(
            run,
            [&](const int k)
            { all[k].isWet ? pass(steps[k], all[k]) : void(); });
    };
    forWet([&](auto& s, const auto& to)
           { s.drift(shear, cells, cells.terms(to.column)); });
    forWet(
        [&](auto& s, const auto& to)
        {
            cells.prefetch(n);
            s.rub(shear, cells, cells.terms(to.column), to.column);
        });

    const auto middle =
        sweep.holdsAll ? writing(sweep.halfStep) : FieldRef<double>{};
    cells.forEach(
        run,
        [&](const int k)
        {
            const Prediction<Real>& to = all[k];
            if (to.isWet)
            {
                fillRecord(
                    n,
                    cells,
                    steps[k],
                    to.column.get(recordRows::startDepth),
                    to.record);
            }
            else if (to.isDue)
            {
                clearRows(
                    to.record,
                    cells.rows.side(sweep.sides.nSides(cells.cell.block)));
                clearRows(to.column, recordRows::rates + stateSize(n));
                clearRows(
                    to.column.from(cells.rows.eddyGain),
                    cells.rows.columnSize - cells.rows.eddyGain);
            }
            else
            {
                return;
            }

            to.record.set(
                recordRows::centreBed,
                cells.bed.data ? cells.cell(cells.bed).get() : Real{});
            if (middle.data)
            {
                cells.cell(middle).set(
                    depthIndex, to.record.get(recordRows::centreDepth));
                for (int i = 0; i <= n; ++i)
                {
                    cells.cell(middle).setVector(
                        momentIndex(i),
                        to.isWet ? steps[k].a[i] : Vec2<Real>{});
                }
                if (sweep.keepsFriction())
                {
                    cells.cell(middle).setVector(
                        stateSize(n),
                        to.isWet ? steps[k].rubbing : Vec2<Real>{});
                }
            }
        });
}


//- Starts the local steps of some cells. The other lanes keep their records.
template<class Real>
[[gnu::flatten, gnu::noinline]] void startLocalSteps(
    musclSweep& sweep, worker& w, const range run, const Prediction<Real>* all)
{
    BlockCells<Real> cells{sweep, w};
    cells.forEach(
        run,
        [&](const int k)
        {
            const auto starts = all[k].turn > 0;
            const auto keep = [&](const auto from, const auto to, const int n)
            {
                for (int c = 0; c < n; ++c)
                {
                    to.set(c, starts ? from.get(c) : to.get(c));
                }
            };
            if (all[k].isPartial)
            {
                keep(
                    all[k].record,
                    cells.record(),
                    cells.rows.side(sweep.sides.nSides(cells.cell.block)));
                keep(all[k].column, cells.column(), cells.rows.columnSize);
            }
            const auto rates = cells.rates();
            for (int c = 0; c < stateSize(cells.p.nMoments); ++c)
            {
                rates.set(c, starts ? Real{} : rates.get(c));
            }
            if (cells.rows.hasEddies)
            {
                const int row = cells.rows.eddyGain;
                cells.column().set(
                    row, starts ? Real{} : cells.column().get(row));
            }
        });
}


//- Under local time steps, only for the cells whose step starts now
template<class Real, class Shear>
void predict(
    const Shear shear, musclSweep& sweep, const range blocks, worker& w)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    forShapes<Real, Count>(
        sweep,
        blocks,
        w,
        records::passLength,
        [&](auto& cells, const range run)
        {
            Prediction<Real> all[movesInPass<Real>];
            cells.forEach(
                run,
                [&](const int k)
                {
                    Prediction<Real>& to = all[k];
                    to.turn = cells.turn(musclSweep::started);
                    to.isDue = !cells.isLocal || anyAbove(to.turn, Real{});
                    to.isPartial =
                        cells.isLocal && to.isDue && anyLane(to.turn == 0);
                    to.column = cells.column();
                    to.record = cells.record();
                    if (to.isPartial)
                    {
                        const int place = sweep.store.scratchHome(
                            cells.cell.block - run.begin);
                        to.column = rowsView<Real>(
                            cells.home.find(place), cells.cell.lane);
                        to.record = to.column.from(cells.rows.columnSize);
                    }
                });

            if (sweep.flow.terms.force())
            {
                predictTerms(sweep, w, run, all);
            }
            predictWater(shear, cells, run, all);
            if (cells.rows.nTracers > 0)
            {
                inlined(
                    [&sweep, &w, &all, run, n = shear.nMoments]
                    {
                        std::decay_t<decltype(cells)> own{{sweep, w}};
                        own.forEach(
                            run,
                            [&](const int k)
                            {
                                if (all[k].isDue)
                                {
                                    predictCarried(
                                        n,
                                        own,
                                        sweep.deltaT * all[k].turn,
                                        all[k].record,
                                        all[k].column);
                                }
                            });
                    });
            }
            if (cells.isLocal)
            {
                startLocalSteps(sweep, w, run, all);
            }
        });
}

} // namespace swm

#endif
