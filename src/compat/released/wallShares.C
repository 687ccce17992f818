// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/wallShares.H"
#include "compat/released/dispersion/multigrid.H"
#include "emptyPolyPatch.H"

#include <numeric>

namespace Foam
{
namespace
{

//- On a mesh of one dimension, each cell has its own two sides
void addSidesOfRow(
    const polyPatch& patch, const areaMesh& area, std::vector<scalar>& shares)
{
    const polyMesh& mesh = patch.boundaryMesh().mesh();
    for (label facei = patch.start(); facei < patch.start() + patch.size();
         ++facei)
    {
        const label celli = mesh.faceOwner()[facei];
        shares[celli] += length(area.position(areaVector(mesh, facei)))
            / (area.thickness() * area.areas[celli]);
    }
}


std::vector<scalar> inverseWidths(
    const swm::cellGraph& graph,
    const std::vector<swm::edge>& walls,
    const scalar meshArea)
{
    swm::symmetricSystem system;
    system.diagonal.resize(graph.size());
    system.source.resize(graph.size());
    system.offDiagonal.resize(graph.nEdges());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        // The little mass is for parts of the mesh that touch no wall
        system.source[cell] = graph.area(cell);
        system.diagonal[cell] = 1e-4 * graph.area(cell) / meshArea;
    }
    for (const swm::cellLink& link : graph.links())
    {
        system.diagonal[link.owner] += link.conductance;
        system.diagonal[link.neighbour] += link.conductance;
        system.offDiagonal[link.edge] = -link.conductance;
    }
    for (const swm::edge& e : walls)
    {
        system.diagonal[e.owner] +=
            dot(e.normal, e.normal) / dot(e.normal, e.fromOwner);
    }

    std::vector<double> phi(graph.size());
    swm::multigrid(graph).solve(system, phi, 1e-11);
    graph.beyond().exchange(phi);

    std::vector<swm::vec2> slopes;
    graph.slopeOf(phi, slopes);
    for (const swm::edge& e : walls)
    {
        slopes[e.owner] += (-phi[e.owner] / graph.area(e.owner)) * e.normal;
    }

    std::vector<scalar> inverses(graph.nCells());
    for (int cell = 0; cell < graph.nCells(); ++cell)
    {
        inverses[cell] = 0.5
            / std::sqrt(dot(slopes[cell], slopes[cell])
                        + 2 * max(phi[cell], VSMALL));
    }
    return inverses;
}

} // namespace
} // namespace Foam


std::vector<Foam::scalar> Foam::wallShares(
    const polyMesh& mesh,
    const areaMesh& area,
    swm::halo& beyond,
    const labelList& patches)
{
    std::vector<scalar> shares(area.nCells());
    std::vector<swm::edge> walls;
    scalar wallLength = 0;
    for (const label patchi : patches)
    {
        const polyPatch& patch = compat::patches(mesh)[patchi];
        if (isA<emptyPolyPatch>(patch))
        {
            addSidesOfRow(patch, area, shares);
            continue;
        }
        for (label e = 0; e < patch.size(); ++e)
        {
            walls.push_back(area.boundaryEdge(area.patchStart(patchi) + e));
            wallLength += length(walls.back().normal);
        }
    }

    wallLength = beyond.sumOverRanks(wallLength);
    if (wallLength > 0)
    {
        const auto& areas = area.areas;
        const std::vector<scalar> inverses = inverseWidths(
            swm::cellGraph(area, beyond),
            walls,
            beyond.sumOverRanks(std::reduce(areas.begin(), areas.end())));
        const scalar total = beyond.sumOverRanks(std::inner_product(
            areas.begin(), areas.end(), inverses.begin(), 0.0));
        for (int cell = 0; cell < area.nCells(); ++cell)
        {
            shares[cell] += wallLength * inverses[cell] / total;
        }
    }
    return shares;
}
