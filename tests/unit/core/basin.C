// SPDX-License-Identifier: GPL-3.0-or-later

#include "unit/core/basin.H"

#include <stdexcept>

namespace swm::test
{
namespace
{

edgeMesh geometry(const polygonMesh& polygons)
{
    std::vector<segment> segments;
    for (const polygonEdge& e : polygons.edges())
    {
        segments.push_back(
            {e.owner,
             e.neighbour,
             polygons.points[e.start],
             polygons.points[e.end]});
    }
    return makeEdgeMesh(int(polygons.cells.size()), segments, 2);
}

} // namespace


basin::basin(const polygonMesh& polygons, const flowParameters& parameters) :
    mesh(geometry(polygons)), flow(mesh, parameters)
{
}


void basin::setBed(const scalarFunction& zb)
{
    flow.bed =
        flow.cellField([&](const int cell) { return zb(mesh.centres[cell]); });
}


void basin::setWater(const scalarFunction& h, const momentFunction& a)
{
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        flow.setDepth(cell, std::max(h(mesh.centres[cell]), 0.0));
        for (int i = 0; a && i <= flow.parameters.nMoments; ++i)
        {
            flow.setMoment(cell, i, a(mesh.centres[cell], i));
        }
    }
}


void basin::start(const std::string& scheme, const std::string& instructionSet)
{
    scheme_ = transportScheme::New(
        scheme, mesh, flow, *this, kernelsFor(instructionSet));
}


void basin::step(const double courant, const double endTime)
{
    const double deltaT =
        std::min(courant / std::max(scheme_->begin(), 1e-9), endTime - time);
    if (source)
    {
        expectSource(time + deltaT / 2);
    }
    scheme_->transport(deltaT);
    for (int cell = 0; source && cell < mesh.nCells(); ++cell)
    {
        const int slot = flow.layout.slot(cell);
        for (int c = 0; c < flow.rates.nComponents(); ++c)
        {
            flow.rates(slot, c) +=
                mesh.areas[cell] * flow.expectedSources(slot, c);
        }
    }
    if (!(scheme_->finish(deltaT, transportScheme::update::inPlace) >= 0))
    {
        throw std::runtime_error("a depth is negative");
    }
    time += deltaT;
    ++nSteps;
}


void basin::runTo(const double endTime, const double courant)
{
    while (time < endTime * (1 - 1e-14))
    {
        step(courant, endTime);
    }
}


double basin::volume() const
{
    long double sum = 0;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        sum += flow.depth(cell) * mesh.areas[cell];
    }
    return double(sum);
}


double basin::greatestSpeed() const
{
    return length(flow.moment(flow.fastestCell(), 0));
}


double basin::depthError(const scalarFunction& exact) const
{
    double error = 0;
    double area = 0;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        error += std::abs(flow.depth(cell) - exact(mesh.centres[cell]))
            * mesh.areas[cell];
        area += mesh.areas[cell];
    }
    return error / area;
}


double basin::difference(const basin& other, const double angle) const
{
    if (flow.invalidCell(true) >= 0 || other.flow.invalidCell(true) >= 0)
    {
        return HUGE_VAL;
    }

    double greatest = 0;
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        const double h = flow.depth(cell);
        const double otherH = other.flow.depth(cell);
        greatest = std::max(greatest, std::abs(h - otherH));
        for (int i = 0; i <= flow.parameters.nMoments; ++i)
        {
            const vec2 q = h * rotated(flow.moment(cell, i), angle);
            greatest = std::max(
                greatest, length(q - otherH * other.flow.moment(cell, i)));
        }
    }
    return greatest;
}


void basin::expectSource(const double at)
{
    flow.expectedSources =
        blockField(flow.layout.nBlocks(), flow.conserved.nComponents());
    for (int cell = 0; cell < mesh.nCells(); ++cell)
    {
        int c = 0;
        for (const double value : source(mesh.centres[cell], at))
        {
            flow.expectedSources(flow.layout.slot(cell), c++) = value;
        }
    }
}


void basin::exchange(blockField& scalar)
{
    if (!part_.mirrors)
    {
        scalar.setZero(flow.layout.nCellBlocks(), flow.layout.nBlocks());
    }
}


void basin::fill(blockField& conserved, stage)
{
    const int n =
        part_.mirrors ? int(part_.mirrors->size()) : mesh.nBoundaryEdges();
    for (int k = 0; k < n; ++k)
    {
        const int b = part_.mirrors ? (*part_.mirrors)[k] : k;
        const int slot = flow.layout.ghostSlot(b);
        for (int i = 0; i <= flow.parameters.nMoments; ++i)
        {
            const vec2 q = conserved.vector(slot, momentIndex(i));
            conserved.setVector(
                slot, momentIndex(i), mirrored(q, mesh.boundaryEdge(b).normal));
        }
    }
}

} // namespace swm::test
