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

    //- To the neighbour's centre
    Vec2<Real> delta;
    Real distance;

    //- From half way between the centres to the middle of the edge
    Vec2<Real> offset;

    Real surfaceRise;

    //- A cliff is beyond these equations, and counts as a slope of 1
    Real bedRise;

    //- 3/2 of that over the sum of the depths
    Real tilt;

    //- The c d of a least-squares fit
    Vec2<Real> lever() const { return (0.5 * conductance) * delta; }

    //- D of gradientSweeps.H
    Real difference(const Real& own, const Real& other) const
    {
        return (1.0 + tilt) * other - (1.0 - tilt) * own;
    }
};


//- Sets the rises of a link, its tilt and whether it is open
template<class Real, class Neighbour>
void lookAcross(
    const waveFields& water,
    const CellLanes<Real>& cell,
    const Neighbour& other,
    Link<Real>& link)
{
    const Real h = cell(water.columns).depth();
    const Real otherDepth = other(water.columns).depth();
    Real least = broadcast<Real>(dryDepth);
    link.surfaceRise = otherDepth - h;
    if (!water.bed.empty())
    {
        const Real rise = other[water.bed] - cell[water.bed];
        least += abs(rise);
        link.surfaceRise += rise;
        link.bedRise = clamp(rise, -link.distance, link.distance);
        link.tilt = 1.5 * link.bedRise / max(h + otherDepth, least);
    }
    link.open = oneWhere<Real>(min(h, otherDepth) > least);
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
            link.surfaceRise = link.bedRise = link.tilt = Real{};
            if (recalls)
            {
                const auto state = side(water.linkStates);
                link.tilt = state.get(waveFields::tilt);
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


//- Of a depth no less than dryDepth
template<class Real>
Real inverseDepth(const Real& h)
{
    return 1.0 / max(h, broadcast<Real>(dryDepth));
}

} // namespace swm

#endif
