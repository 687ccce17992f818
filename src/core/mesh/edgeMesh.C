// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/edgeMesh.H"

std::vector<double> swm::edgeMesh::crossingRates() const
{
    std::vector<double> rates(nCells());
    for (const edge& e : edges)
    {
        for (const int cell : {e.owner, e.neighbour})
        {
            if (cell < nCells())
            {
                rates[cell] += length(e.normal) / (2 * areas[cell]);
            }
        }
    }
    return rates;
}


swm::edgeMesh swm::makeEdgeMesh(
    const int nCells,
    const std::vector<segment>& segments,
    const int nDimensions)
{
    // Each cell is measured from a point of its own. Large coordinates then
    // cost no precision, and equal cells come out equal to the last bit.
    std::vector<vec2> origin(nCells);
    for (const segment& s : segments)
    {
        const vec2 point = nDimensions == 1 ? 0.5 * (s.start + s.end) : s.start;
        origin[s.owner] = point;
        if (s.neighbour >= 0)
        {
            origin[s.neighbour] = point;
        }
    }
    const auto middle = [&](const segment& s, const int cell)
    { return 0.5 * ((s.start - origin[cell]) + (s.end - origin[cell])); };
    const auto normal = [](const segment& s) {
        return vec2{s.end.y - s.start.y, s.start.x - s.end.x};
    };

    // Areas and centroids by the divergence theorem
    edgeMesh mesh;
    mesh.areas.resize(nCells);
    std::vector<vec2> centroid(nCells);
    const auto addSide = [&](const int cell, const vec2& x, const vec2& n)
    {
        mesh.areas[cell] += dot(x, n) / nDimensions;
        centroid[cell] += dot(x, n) * x;
    };
    for (const segment& s : segments)
    {
        addSide(s.owner, middle(s, s.owner), normal(s));
        if (s.neighbour >= 0)
        {
            addSide(s.neighbour, middle(s, s.neighbour), -normal(s));
        }
    }

    mesh.centres.resize(nCells);
    for (int cell = 0; cell < nCells; ++cell)
    {
        const double scale = (nDimensions + 1) * mesh.areas[cell];
        if (scale > 0)
        {
            centroid[cell] = {
                centroid[cell].x / scale, centroid[cell].y / scale};
        }
        mesh.centres[cell] = origin[cell] + centroid[cell];
    }

    mesh.edges.reserve(segments.size());
    int ghost = nCells;
    for (const segment& s : segments)
    {
        const vec2 n = normal(s);
        const vec2 r = middle(s, s.owner) - centroid[s.owner];
        if (s.neighbour >= 0)
        {
            const vec2 other = middle(s, s.neighbour) - centroid[s.neighbour];
            mesh.edges.push_back({s.owner, s.neighbour, n, r, other});
            ++mesh.nInternalEdges;
        }
        else
        {
            mesh.edges.push_back({s.owner, ghost++, n, r, mirrored(r, n)});
        }
    }
    return mesh;
}
