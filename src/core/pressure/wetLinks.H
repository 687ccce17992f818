// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a sweep of the pressure sees the links of some cells.

#ifndef swm_wetLinks_H
#define swm_wetLinks_H

#include "core/pressure/waveFields.H"
#include "core/sweeps/loops.H"
#include "core/sweeps/planeFit.H"

namespace swm
{

//- The same as reading(), where the number of components is known. The addresses
//  of gathered lanes then take no products.
template<int NComponents>
FieldRef<const double> readingAll(const blockField& field)
{
    return {field.data(), NComponents * blockWidth};
}


template<class Real>
struct Link
{
    //- In a sideField
    AlignedPlace<Real> side;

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


template<class Real>
class WetLinks
{
public:
    //- With pressureFields::linkStates, it looks at no neighbour's water, and a
    //  link has no rises
    explicit WetLinks(
        const waveFields& water, const double* linkStates = nullptr) :
        columns(readingAll<stateSize(0)>(water.columns)),
        areas(readingAll<1>(water.links.layout.areas())),
        inverseAreas(readingAll<1>(water.links.layout.inverseAreas())),
        states{linkStates, pressureFields::nLinkStates * blockWidth},
        stencils_(water.links.stencils),
        geometry_(water.geometry),
        firstRows_(water.geometryOfBlock.data()),
        bed_(readingAll<1>(water.bed))
    {
    }

    using place = AlignedPlace<Real>;

    //- Calls body(neighbour, link) for each side
    template<class Body>
    void forEach(const place& cell, const Body& body) const
    {
        const cellStencils::blockStencil stencil = stencils_.blocks[cell.block];
        int row = firstRows_[cell.block];
        if (cell.lane == 0)
        {
            stencils_.geometry.prefetchAfter(
                stencil.geometry,
                cellStencils::nFitRows
                    + stencil.nSides * cellStencils::nSideRows);
            geometry_.prefetchAfter(
                row,
                waveFields::nFitRows + stencil.nSides * waveFields::nSideRows);
        }
        row += waveFields::nFitRows;

        place side{stencil.firstSide, cell.lane};
        forNeighbours(
            stencils_,
            cell,
            [&](const auto& neighbour, const auto& ways)
            {
                const auto rows =
                    tableView<Real>(geometry_.data(), row, cell.lane);
                Link<Real> link;
                link.side = side;
                link.delta = ways.vector(cellStencils::toNeighbour);
                link.distance = rows.get(waveFields::distance);
                link.offset =
                    ways.vector(cellStencils::toEdge) - 0.5 * link.delta;
                states.data ? recall(link) : look(cell, neighbour, link);
                link.normal = link.open * rows.vector(waveFields::normal);
                link.conductance =
                    link.open * rows.get(waveFields::conductance);

                body(neighbour, link);
                row += waveFields::nSideRows;
                ++side.block;
            });
    }

    //- From the sums of d times the differences, by the transport's own fit. A
    //  field counts as level across the boundary and across closed links.
    template<class Value>
    Slope<Value> slope(const place& cell, const Slope<Value>& sums) const
    {
        return leastSquares(fitView(stencils_, cell), sums);
    }

    //- From the sums of the levers times the differences, over the links alone
    Vec2<Real> weightedSlope(const place& cell, const Vec2<Real>& sums) const
    {
        return leastSquares(
            tableView<Real>(
                geometry_.data(), firstRows_[cell.block], cell.lane),
            sums);
    }

    const FieldRef<const double> columns;
    const FieldRef<const double> areas;
    const FieldRef<const double> inverseAreas;
    const FieldRef<const double> states;

private:
    template<class Neighbour>
    void look(const place& cell, const Neighbour& other, Link<Real>& link) const
    {
        const Real h = cell(columns).depth();
        const Real otherDepth = other(columns).depth();
        link.surfaceRise = otherDepth - h;
        link.bedRise = link.tilt = Real{};

        Real least = broadcast<Real>(dryDepth);
        if (bed_.data)
        {
            const Real rise = other(bed_).get() - cell(bed_).get();
            least += abs(rise);
            link.surfaceRise += rise;
            link.bedRise = clamp(rise, -link.distance, link.distance);
            link.tilt = 1.5 * link.bedRise / max(h + otherDepth, least);
        }
        link.open = min(h, otherDepth) > least ? broadcast<Real>(1) : Real{};
    }

    void recall(Link<Real>& link) const
    {
        const auto state = link.side(states);
        link.surfaceRise = link.bedRise = Real{};
        link.tilt = state.get(pressureFields::tilt);
        link.open = state.get(pressureFields::stiffness) > 0
            ? broadcast<Real>(1)
            : Real{};
    }

    const cellStencils& stencils_;
    const rowTable& geometry_;
    const int* firstRows_;
    FieldRef<const double> bed_;
};


//- Of a depth no less than dryDepth
template<class Real>
Real inverseDepth(const Real& h)
{
    return 1.0 / max(h, broadcast<Real>(dryDepth));
}

} // namespace swm

#endif
