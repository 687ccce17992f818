// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/mesh/staircases.H"
#include "globalMeshData.H"
#include "syncTools.H"

#include <functional>

namespace Foam
{
namespace
{

using beyond = swm::openBed::beyond;

// These are choices, and come from no theory

//- A jump in the bed is no bank unless it is this steep, from centre to centre
constexpr scalar leastSlope = 0.02;

//- Nor unless it is this many times those across the edges that meet it
constexpr scalar prominence = 4;

//- These carry a riser's shift some ten cells along its treads
constexpr int nSweeps = 100;

//- A line that turns by an angle has the squared bend 2 - 2 cos(angle). So these
//  let a right angle be 9 degrees off, and a straight line 18.
constexpr scalar rightAngleTolerance = 0.3;
constexpr scalar straightTolerance = 0.1;

//- Of a riser, at each end. Not quite half, so that it keeps a normal.
constexpr scalar shrinkage = 0.499;


struct lineEdge
{
    //- In the area mesh
    int index;

    //- Points of the mesh
    label start;
    label end;

    //- In sums over the ranks, which have a coupled edge twice
    float weight;

    //- Of the bed; that of the boundary is greater than any
    scalar jump;
};


//- The points of some edges, and those that other ranks or patches share. Values
//  are kept for these alone.
class pointsOfLines
{
public:
    pointsOfLines(const polyMesh& mesh, const std::vector<lineEdge>& edges) :
        mesh_(mesh), places_(mesh.nPoints(), -1)
    {
        const auto add = [this](const label p)
        {
            if (places_[p] < 0)
            {
                places_[p] = points_.size();
                points_.append(p);
            }
        };
        for (const lineEdge& e : edges)
        {
            add(e.start);
            add(e.end);
        }
        for (const label p : mesh.globalData().coupledPatch().meshPoints())
        {
            add(p);
        }
    }

    //- Where the values of a point are; negative if it has none
    label operator[](const label p) const { return places_[p]; }

    //- Combines what value(edge, this point, the other point) gives for the
    //  edges at each point, on all ranks
    template<class Type, class Combine, class Value>
    Field<Type> combine(
        const std::vector<lineEdge>& edges,
        const Combine& op,
        const Value& value) const
    {
        Field<Type> all(points_.size(), Zero);
        for (const lineEdge& e : edges)
        {
            op(all[places_[e.start]], value(e, e.start, e.end));
            op(all[places_[e.end]], value(e, e.end, e.start));
        }
        syncTools::syncPointList(mesh_, points_, all, op, Type(Zero));
        return all;
    }

    template<class Type, class Value>
    Field<Type> sum(
        const std::vector<lineEdge>& edges, const Value& value) const
    {
        return combine<Type>(
            edges,
            plusEqOp<Type>(),
            [&](const lineEdge& e, const label p, const label other)
            { return scalar(e.weight) * value(e, p, other); });
    }

private:
    const polyMesh& mesh_;
    labelList places_;
    DynamicList<label> points_;
};


template<class Keep>
void keepOnly(std::vector<lineEdge>& edges, const Keep& keep)
{
    edges.erase(
        std::remove_if(edges.begin(), edges.end(), std::not_fn(keep)),
        edges.end());
    edges.shrink_to_fit();
}


//- The boundary, and each jump that could be a bank or compete with one
std::vector<lineEdge> jumps(
    const polyMesh& mesh,
    const areaMesh& area,
    const swm::flowState& flow,
    const std::vector<beyond>& boundary)
{
    std::vector<lineEdge> found;
    found.reserve(area.edges.size());
    for (int i = !flow.hasBed() ? area.nInternalEdges : 0;
         i < int(area.edges.size());
         ++i)
    {
        const swm::edge& e = area.edges[i];
        const bool isInside = i < area.nInternalEdges;
        const beyond kind =
            isInside ? beyond::cells : boundary[i - area.nInternalEdges];

        const scalar jump = kind != beyond::cells ? GREAT
            : !flow.hasBed()                      ? 0
                                                  : mag(
                                 flow.bed(flow.layout.slot(e.neighbour))
                                 - flow.bed(flow.layout.slot(e.owner)));
        if (prominence * jump > leastSlope * length(e.delta()))
        {
            const auto [start, end] = area.endsOf(mesh, i);
            const float weight = isInside || kind != beyond::cells ? 1 : 0.5;
            found.push_back({i, start, end, weight, jump});
        }
    }
    return found;
}


//- Keeps the banks and walls. Returns whether just two of them meet at a point.
boolList keepLines(
    const polyMesh& mesh,
    const areaMesh& area,
    const std::vector<beyond>& boundary,
    std::vector<lineEdge>& edges)
{
    const pointsOfLines at(mesh, edges);
    const scalarField highest = at.combine<scalar>(
        edges,
        maxEqOp<scalar>(),
        [](const lineEdge& e, auto...) { return e.jump; });

    const auto standsOut = [&](const lineEdge& e, const label p, auto...)
    { return prominence * e.jump > highest[at[p]]; };
    const scalarField nRivals = at.sum<scalar>(edges, standsOut);

    keepOnly(
        edges,
        [&](const lineEdge& e)
        {
            const int b = e.index - area.nInternalEdges;
            return standsOut(e, e.start) && standsOut(e, e.end)
                && e.jump > leastSlope * length(area.edges[e.index].delta())
                && (b < 0 || boundary[b] != beyond::open);
        });
    const scalarField nKept =
        at.sum<scalar>(edges, [](const auto&...) { return 1.0; });

    boolList isOnLine(mesh.nPoints());
    forAll(isOnLine, p)
    {
        isOnLine[p] = at[p] >= 0 && nRivals[at[p]] == 2 && nKept[at[p]] == 2;
    }
    return isOnLine;
}

} // namespace
} // namespace Foam


Foam::label Foam::straightenStaircases(
    const polyMesh& mesh,
    areaMesh& area,
    const swm::flowState& flow,
    const std::vector<beyond>& boundary)
{
    if (area.nDimensions() == 1)
    {
        return 0;
    }

    std::vector<lineEdge> lines = jumps(mesh, area, flow, boundary);
    const boolList isOnLine = keepLines(mesh, area, boundary, lines);

    const pointsOfLines at(mesh, lines);
    const auto way = [&](const label from, const label to)
    { return mesh.points()[to] - mesh.points()[from]; };

    // Of length zero where a line runs straight on, and root two at a corner
    const vectorField bend = at.sum<vector>(
        lines,
        [&](const auto&, const label p, const label other)
        { return way(p, other) / mag(way(p, other)); });
    const auto isCorner = [&](const label p) {
        return isOnLine[p]
            && mag(magSqr(bend[at[p]]) - 2) < rightAngleTolerance;
    };
    const auto isStraight = [&](const label p)
    { return magSqr(bend[at[p]]) < straightTolerance; };

    std::vector<lineEdge> risers = lines;
    keepOnly(
        risers,
        [&](const lineEdge& e)
        {
            return isCorner(e.start) && isCorner(e.end)
                && (bend[at[e.start]] & bend[at[e.end]]) < -1;
        });
    const scalarField nRisers =
        at.sum<scalar>(risers, [](const auto&...) { return 1.0; });

    scalar total = 0;
    for (const lineEdge& e : risers)
    {
        total += e.weight;
    }
    if (returnReduce(total, sumOp<scalar>()) == 0)
    {
        return 0;
    }

    const vectorField ofRisers = at.sum<vector>(
        risers,
        [&](const auto&, const label p, const label other)
        { return (shrinkage / nRisers[at[p]]) * way(p, other); });

    vectorField shift(ofRisers);
    const auto shiftOf = [&](const label p)
    { return at[p] < 0 ? vector(Zero) : shift[at[p]]; };
    keepOnly(
        lines,
        [&](const lineEdge& e)
        { return isStraight(e.start) || isStraight(e.end); });
    for (int sweep = 0; sweep < nSweeps; ++sweep)
    {
        shift = at.sum<vector>(
            lines,
            [&](const auto&, const label p, const label other) {
                return (isOnLine[p] && isStraight(p) ? 0.5 : 0)
                    * shiftOf(other);
            });
        shift += ofRisers;
    }

    for (int i = 0; i < int(area.edges.size()); ++i)
    {
        const auto [start, end] = area.endsOf(mesh, i);
        const swm::vec2 change = area.toPlane(shiftOf(end) - shiftOf(start));
        if (!area.edges[i].isClosed())
        {
            area.edges[i].normal += {change.y, -change.x};
        }
    }
    return label(returnReduce(total, sumOp<scalar>()));
}
