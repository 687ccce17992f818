// SPDX-License-Identifier: GPL-3.0-or-later

#include "dispersion/cellGraph.H"

#include <algorithm>

swm::cellGraph::cellGraph(const edgeMesh& mesh, halo& beyond) :
    areas_(mesh.areas),
    size_(mesh.nCells() + mesh.nBoundaryEdges()),
    nEdges_(int(mesh.edges.size())),
    beyond_(beyond)
{
    for (const double area : areas_)
    {
        inverseAreas_.push_back(1 / area);
    }

    bool isSkewed = false;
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
                 e.fromOwner,
                 e.fromNeighbour,
                 true});
            isSkewed = isSkewed || length(skew) > 1e-3 * length(e.normal);
            isRegular_ = isRegular_ && length(skew) < 0.02 * length(e.normal)
                && length(links_.back().offset()) < 0.02 * length(d);
        }
    }
    isRegular_ = !beyond.onAnyRank(!isRegular_);
    if (beyond.onAnyRank(isSkewed))
    {
        prepareFits(mesh);
    }
}


void swm::cellGraph::prepareFits(const edgeMesh& mesh)
{
    fits_.resize(size_);
    for (const cellLink& link : links_)
    {
        fits_[link.owner].add(link.lever(), link.delta());
        fits_[link.neighbour].add(link.lever(), link.delta());
    }
    for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
    {
        if (!beyond_.isCoupled(b))
        {
            // A link to the cell's mirror image
            const edge& e = mesh.boundaryEdge(b);
            fits_[e.owner].add(
                e.normal,
                (dot(e.fromOwner, e.normal) / dot(e.normal, e.normal))
                    * e.normal);
        }
    }
    for (int cell = 0; cell < nCells(); ++cell)
    {
        fits_[cell].invert(areas_[cell]);
    }
}


void swm::cellGraph::finishSlopes(std::vector<vec2>& sums) const
{
    for (int cell = 0; cell < nCells(); ++cell)
    {
        sums[cell] = fits_.empty() ? inverseAreas_[cell] * sums[cell]
                                   : fits_[cell].slope(sums[cell]);
    }
    beyond_.exchange(sums);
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
