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
template<class Cells>
bool isDryLand(const Cells& cells)
{
    const auto conserved = reading(cells.sweep.flow.conserved);
    auto deepest = cells.cell(conserved).depth();
    if (anyLane(deepest > dryDepth))
    {
        return false;
    }
    cells.forSides(
        [&](const auto& side)
        {
            cells.beyond(
                side.k,
                [&](const auto place)
                { deepest = max(deepest, place(conserved).depth()); });
        });
    return !anyLane(deepest > dryDepth);
}


template<class Real, class Shear, class Cells>
void predictWater(
    const Shear& shear,
    const Cells& cells,
    const Real& deltaT,
    const Forcing<Real> terms,
    const AlignedView<Real, double> record,
    const AlignedView<Real, double> column)
{
    using Count = decltype(shear.nMoments);
    const Count n = shear.nMoments;
    musclSweep& sweep = cells.sweep;
    const flowState& flow = sweep.flow;
    const recordRows rows = cells.rows();

    CellPlanes<Real, Count> s(n, cells);
    const Real held = shareGiven * s.h * cells.area();
    column.set(recordRows::startDepth, s.h);
    column.set(recordRows::nearbySqr, s.nearbySqr);
    column.set(recordRows::gainSqr, s.gainSqr);

    Vec2<Real> rates[roomFor<Count>];
    takeHalfStep(shear, flow, cells.cell, deltaT, terms, s, rates, column);
    column.set(recordRows::rates + depthIndex, Real{});
    for (int i = 0; i <= n; ++i)
    {
        column.setVector(
            recordRows::rates + momentIndex(i), cells.area() * rates[i]);
    }

    record.set(recordRows::centreDepth, s.h);
    for (int i = 0; rows.hasCentres && i <= n; ++i)
    {
        record.setVector(recordRows::centreMoments + 2 * i, s.a[i]);
    }
    if (sweep.holdsAll)
    {
        const auto middle = cells.cell(writing(sweep.halfStep));
        middle.set(depthIndex, s.h);
        for (int i = 0; i <= n; ++i)
        {
            middle.setVector(momentIndex(i), s.a[i]);
        }
    }

    const Real halfCelerity = sqrt((flow.parameters.g / 4) * s.h);
    const auto claim = [&, mixing = sweep.mixing](const Side<Real>& side)
    {
        return positivePart(dot(s.a[0], side.normal)) + halfCelerity
            + mixing * side.conductance;
    };
    Real claims{};
    cells.forSides([&](const Side<Real>& side)
                   { claims += side.length * claim(side); });
    const Real supply = claims > 0 ? quotient(held, deltaT * claims) : Real{};

    cells.forSides(
        [&](const Side<Real>& side)
        {
            const auto to = record.from(rows.side(side.k));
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
}


//- Under local time steps, only for the cells whose step starts now
template<class Real, class Shear>
void predict(
    const Shear shear, musclSweep& sweep, const range blocks, worker& w)
{
    using Count = std::decay_t<decltype(shear.nMoments)>;
    flowState& flow = sweep.flow;
    const recordRows& rows = sweep.store.rows;

    forCells<Real, Count>(
        sweep,
        blocks,
        w,
        [&](const auto& cells)
        {
            const auto cell = cells.cell;
            const Real turn = cells.turn(musclSweep::started);
            if (sweep.isLocal && !anyLane(turn > 0))
            {
                return;
            }
            const Real deltaT =
                sweep.deltaT * (turn > 0 ? turn : broadcast<Real>(1));

            // The other lanes have to keep their records
            const bool isPartial = sweep.isLocal && anyLane(turn == 0);
            const auto scratch = rowsView<Real>(
                w.home.find(sweep.store.scratchHome()), cell.lane);
            const auto column = isPartial ? scratch : cells.column();
            const auto record =
                isPartial ? scratch.from(rows.columnSize) : cells.record();
            const int recordSize = rows.side(sweep.sides.nSides(cell.block));

            Forcing<Real> terms(nullptr);
            if (flow.terms.actOn(cell.block))
            {
                if (cell.lane == 0 || sweep.isLocal)
                {
                    flow.terms.forEachOn(
                        cell.block,
                        [&](const auto& term, const int own)
                        { term.prepare(own, sweep.now); });
                }
                findForcing(flow, cell, deltaT, column.from(rows.forcing));
                terms.first = column.from(rows.forcing).first;
            }

            if (sweep.isCatchingUp || isDryLand(cells))
            {
                clearRows(record, recordSize);
                clearRows(column, rows.forcing);
                if (sweep.holdsAll)
                {
                    clearRows(
                        cell(writing(sweep.halfStep)),
                        stateSize(shear.nMoments));
                }
            }
            else
            {
                predictWater(shear, cells, deltaT, terms, record, column);
            }
            record.set(
                recordRows::centreBed,
                flow.hasBed() ? cell(reading(flow.bed)).get() : Real{});
            if (rows.nTracers > 0)
            {
                inlined(
                    [&] {
                        predictCarried(
                            shear.nMoments, cells, deltaT, record, column);
                    });
            }

            const auto keep = [&](const auto from, const auto to, const int n)
            {
                for (int c = 0; c < n; ++c)
                {
                    to.set(c, turn > 0 ? from.get(c) : to.get(c));
                }
            };
            if (isPartial)
            {
                keep(record, cells.record(), recordSize);
                keep(column, cells.column(), rows.columnSize);
            }
            for (int c = 0; sweep.isLocal && c < stateSize(shear.nMoments); ++c)
            {
                cells.rates().set(c, turn > 0 ? Real{} : cells.rates().get(c));
            }
        });
}

} // namespace swm

#endif
