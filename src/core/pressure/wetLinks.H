// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a sweep of the pressure sees the links of some cells.

#ifndef swm_wetLinks_H
#define swm_wetLinks_H

#include "core/pressure/cellLanes.H"
#include "core/pressure/waveFields.H"
#include "core/sweeps/planeFit.H"

namespace swm
{

//- The water follows a bed up to this slope, and from half as much again meets it as a
//  cliff. A choice: it is that of a high spillway's back.
constexpr double steepestBed = 2;


template<class Real>
struct Link
{
    //- In a sideField
    CellLanes<Real> side;

    //- 1, or 0 where the water is shallower than the step in the bed
    Real open;

    //- Outwards, and as long as the edge; zero if it is closed
    Vec2<Real> normal;

    //- See conductanceOf; zero if it is closed
    Real conductance;

    //- To the neighbour's centre. The distance is zero where there is no cell.
    Vec2<Real> delta;
    Real distance;

    //- From half way between the centres to the middle of the edge
    Vec2<Real> offset;

    Real surfaceRise;

    //- That or the depth's, whichever is less. Water that follows a slope has none.
    Real waveRise;

    //- Whole, and as far as that is no cliff
    Real bedRise;
    Real slopeRise;

    //- Of the cell's P and the neighbour's in D: its share, less or plus 3/4 of the slope's
    //  rise over its depth. So V is linear in the depth, as its rate of change takes it to be.
    Real weight;
    Real otherWeight;

    //- The c d of a least-squares fit
    Vec2<Real> lever() const { return (0.5 * conductance) * delta; }

    //- D of gradientSweeps.H
    Real difference(const Real& own, const Real& other) const
    {
        return otherWeight * other - weight * own;
    }
};


//- Of a depth no less than dryDepth
template<class Real>
Real inverseDepth(const Real& h)
{
    return 1.0 / max(h, broadcast<Real>(dryDepth));
}


//- Sets the rises of a link, its weights and whether it is open
template<class Real, class Neighbour>
void lookAcross(
    const waveFields& water,
    const CellLanes<Real>& cell,
    const Neighbour& other,
    Link<Real>& link)
{
    const Real h = cell(water.columns).depth();
    const Real otherDepth = other(water.columns).depth();
    Real contact = min(h, otherDepth);
    link.weight = cell[water.share];
    link.otherWeight = other[water.share];
    link.surfaceRise = link.waveRise = otherDepth - h;
    if (!water.bed.empty())
    {
        const Real rise = link.bedRise = other[water.bed] - cell[water.bed];
        const Real most = steepestBed * link.distance;
        link.surfaceRise += rise;
        link.waveRise = minmod(link.waveRise, link.surfaceRise);
        const Real held = clamp(rise, -most, most);
        link.slopeRise = minmod(held, held - 2.0 * (rise - held));
        link.weight -= 0.75 * link.slopeRise * inverseDepth(max(h, abs(rise)));
        link.otherWeight +=
            0.75 * link.slopeRise * inverseDepth(max(otherDepth, abs(rise)));
        contact -= abs(rise);
    }
    link.open = oneWhere<Real>(contact > dryDepth);
}


//- Calls body(neighbour, link) for each side of some cells. If it recalls the
//  linkStates, it looks at no neighbour's water, and a link has no rises.
template<class Real, class Body>
void forLinks(
    const waveFields& water,
    const CellLanes<Real>& cell,
    const Body& body,
    const bool recalls = false)
{
    const cellStencils& stencils = water.links.stencils;
    const cellStencils::blockStencil stencil = stencils.blocks[cell.block];
    int row = water.geometryOfBlock[cell.block];
    if (cell.lane == 0)
    {
        stencils.geometry.prefetchAfter(
            stencil.geometry,
            cellStencils::nFitRows + stencil.nSides * cellStencils::nSideRows);
        water.geometry.prefetchAfter(
            row, waveFields::nFitRows + stencil.nSides * waveFields::nSideRows);
    }

    if (!recalls)
    {
        cell.prefetch(water.columns, 0, 1);
    }

    row += waveFields::nFitRows;
    forSides(
        stencils,
        cell,
        [&](const auto& neighbour, const auto& side, const auto& ways)
        {
            const auto rows =
                tableView<Real>(water.geometry.data(), row, cell.lane);
            row += waveFields::nSideRows;

            Link<Real> link;
            link.side = side;
            link.delta = ways.vector(cellStencils::toNeighbour);
            link.distance = rows.get(waveFields::distance);
            link.offset = ways.vector(cellStencils::toEdge) - 0.5 * link.delta;
            link.surfaceRise = link.waveRise = link.bedRise = link.slopeRise =
                Real{};
            if (recalls)
            {
                const auto state = side(water.linkStates);
                link.weight = state.get(waveFields::weight);
                link.otherWeight = state.get(waveFields::otherWeight);
                link.open =
                    oneWhere<Real>(state.get(waveFields::stiffness) > 0);
            }
            else
            {
                lookAcross(water, cell, neighbour, link);
            }
            link.normal = link.open * rows.vector(waveFields::normal);
            link.conductance = link.open * rows.get(waveFields::conductance);
            body(neighbour, link);
        });
}


//- That of waveFields; zero over a flat bed
template<class Place>
auto deflectionAt(const waveFields& water, const Place& at)
{
    using Real = decltype(at(water.motion).get(0));
    return water.ground.empty() ? Real{}
                                : at(water.ground).get(waveFields::deflection);
}

//- alpha/h. Where the bed deflects the flow alpha is 1, with which a stream keeps its head.
template<class Place>
auto mobilityAt(const waveFields& water, const Place& at)
{
    return (water.alpha + (1 - water.alpha) * deflectionAt(water, at))
        * at(water.motion).get(waveFields::perDepth);
}


} // namespace swm

#endif
