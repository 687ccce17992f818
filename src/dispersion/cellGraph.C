// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/cellGraph.H"

#include <algorithm>

swm::cellGraph::cellGraph(const edgeMesh& mesh, halo& beyond) :
    areas_(mesh.areas),
    size_(mesh.nCells() + mesh.nBoundaryEdges()),
    nEdges_(int(mesh.edges.size())),
    beyond_(beyond)
{
    for (int i = 0; i < nEdges_; ++i)
    {
        if (i < mesh.nInternalEdges
            || beyond.isCoupled(i - mesh.nInternalEdges))
        {
            const edge& e = mesh.edges[i];
            const vec2 d = e.delta();
            const double conductance = dot(e.normal, e.normal)
                / max(dot(e.normal, d), 0.2 * length(e.normal) * length(d));
            const vec2 skew = e.normal - conductance * d;

            links_.push_back(
                {e.owner,
                 e.neighbour,
                 i,
                 e.normal,
                 length(d),
                 conductance,
                 skew,
                 e.fromOwner,
                 e.fromNeighbour,
                 true});
            isSkewed_ = isSkewed_ || length(skew) > 1e-3 * length(e.normal);
            isRegular_ = isRegular_ && length(skew) < 0.02 * length(e.normal)
                && length(links_.back().offset()) < 0.02 * length(d);
        }
    }
    isRegular_ = !beyond.onAnyRank(!isRegular_);
    isSkewed_ = beyond.onAnyRank(isSkewed_);
}


void swm::cellGraph::lowerToCones(
    std::vector<double>& values, const double slope) const
{
    bool changed = true;
    const auto relax = [&](const cellLink& link)
    {
        double& a = values[link.owner];
        double& b = values[link.neighbour];
        const double rise = slope * link.distance;
        if (link.isOpen && a > b + rise)
        {
            a = b + rise;
            changed = true;
        }
        else if (link.isOpen && b > a + rise && link.neighbour < nCells())
        {
            b = a + rise;
            changed = true;
        }
    };

    while (beyond_.onAnyRank(changed))
    {
        changed = false;
        beyond_.exchange(values);
        std::for_each(links_.begin(), links_.end(), relax);
        if (changed)
        {
            std::for_each(links_.rbegin(), links_.rend(), relax);
        }
    }
}
