// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/mesh/staircases.H"
#include "syncTools.H"

namespace Foam
{
namespace
{

using beyond = swm::openBed::beyond;

//- A jump in the bed is no bank unless it is this steep, from centre to centre
constexpr scalar leastSlope = 0.02;

//- Nor unless it is this many times those across the edges that meet it
constexpr scalar prominence = 4;

//- These carry a riser's shift some ten cells along its treads
constexpr int nSweeps = 100;


struct lineEdge
{
    //- In the area mesh
    int index;

    label start;
    label end;

    //- From start to end
    vector along;

    //- Of the bed; that of the boundary is greater than any
    scalar jump;

    //- In sums over the ranks, which have a coupled edge twice
    scalar weight;
};


//- The sum over the edges at each point, on all ranks, of what
//  value(edge, this point, the other point, the way to it) gives
template<class Type, class Value>
Field<Type> sumAtPoints(
    const polyMesh& mesh,
    const std::vector<lineEdge>& edges,
    const Value& value)
{
    Field<Type> sums(mesh.nPoints(), Zero);
    for (const lineEdge& e : edges)
    {
        sums[e.start] += e.weight * value(e, e.start, e.end, e.along);
        sums[e.end] += e.weight * value(e, e.end, e.start, -e.along);
    }
    syncTools::syncPointList(mesh, sums, plusEqOp<Type>(), Type(Zero));
    return sums;
}


template<class Keep>
void keepOnly(std::vector<lineEdge>& edges, const Keep& keep)
{
    edges.erase(
        std::stable_partition(edges.begin(), edges.end(), keep), edges.end());
}


//- The boundary, and each jump that could be a bank or compete with one
std::vector<lineEdge> jumps(
    const polyMesh& mesh,
    const areaMesh& area,
    const swm::flowState& flow,
    const std::vector<beyond>& boundary)
{
    std::vector<lineEdge> found;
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
            found.push_back(
                {i,
                 start,
                 end,
                 mesh.points()[end] - mesh.points()[start],
                 jump,
                 isInside || kind != beyond::cells ? 1 : 0.5});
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
    scalarField highest(mesh.nPoints(), 0);
    for (const lineEdge& e : edges)
    {
        highest[e.start] = max(highest[e.start], e.jump);
        highest[e.end] = max(highest[e.end], e.jump);
    }
    syncTools::syncPointList(mesh, highest, maxEqOp<scalar>(), scalar(0));

    const auto standsOut = [&](const lineEdge& e, const label p)
    { return prominence * e.jump > highest[p]; };
    const scalarField nRivals = sumAtPoints<scalar>(
        mesh,
        edges,
        [&](const lineEdge& e, const label p, auto...)
        { return scalar(standsOut(e, p)); });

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
        sumAtPoints<scalar>(mesh, edges, [](const auto&...) { return 1.0; });

    boolList isOnLine(mesh.nPoints());
    forAll(isOnLine, p)
    {
        isOnLine[p] = nRivals[p] == 2 && nKept[p] == 2;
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

    // Of length zero where a line runs straight on, and root two at a corner
    const vectorField bend = sumAtPoints<vector>(
        mesh,
        lines,
        [](const auto&, label, label, const vector& way)
        { return way / mag(way); });
    const auto isCorner = [&](const label p)
    { return isOnLine[p] && mag(magSqr(bend[p]) - 2) < 0.3; };

    std::vector<lineEdge> risers = lines;
    keepOnly(
        risers,
        [&](const lineEdge& e)
        {
            return isCorner(e.start) && isCorner(e.end)
                && (bend[e.start] & bend[e.end]) < -1;
        });
    const scalarField nRisers =
        sumAtPoints<scalar>(mesh, risers, [](const auto&...) { return 1.0; });

    scalar total = 0;
    for (const lineEdge& e : risers)
    {
        total += e.weight;
    }
    if (returnReduce(total, sumOp<scalar>()) == 0)
    {
        return 0;
    }

    // Not quite to its middle, so that a riser keeps a normal
    const vectorField ofRisers = sumAtPoints<vector>(
        mesh,
        risers,
        [&](const auto&, const label p, label, const vector& way)
        { return (0.499 / nRisers[p]) * way; });

    vectorField shift(ofRisers);
    keepOnly(
        lines,
        [&](const lineEdge& e)
        { return min(magSqr(bend[e.start]), magSqr(bend[e.end])) < 0.1; });
    for (int sweep = 0; sweep < nSweeps; ++sweep)
    {
        shift = ofRisers
            + sumAtPoints<vector>(
                    mesh,
                    lines,
                    [&](const auto&, const label p, const label other, auto) {
                        return (isOnLine[p] && magSqr(bend[p]) < 0.1 ? 0.5 : 0)
                            * shift[other];
                    });
    }

    for (int i = 0; i < int(area.edges.size()); ++i)
    {
        const auto [start, end] = area.endsOf(mesh, i);
        const swm::vec2 change = area.toPlane(shift[end] - shift[start]);
        if (!area.edges[i].isClosed())
        {
            area.edges[i].normal += {change.y, -change.x};
        }
    }
    return label(returnReduce(total, sumOp<scalar>()));
}
