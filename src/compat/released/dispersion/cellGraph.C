// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/dispersion/cellGraph.H"

#include <deque>
#include <numeric>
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
        if (!mesh.edges[i].isClosed()
            && (i < mesh.nInternalEdges
                || beyond.isCoupled(i - mesh.nInternalEdges)))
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
    listLinksByCell();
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


void swm::cellGraph::listLinksByCell()
{
    starts_.resize(size_ + 1);
    for (const cellLink& link : links_)
    {
        ++starts_[link.owner];
        ++starts_[link.neighbour];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());

    linksByCell_.resize(2 * links_.size());
    for (int i = 0; i < int(links_.size()); ++i)
    {
        linksByCell_[--starts_[links_[i].owner]] = i;
        linksByCell_[--starts_[links_[i].neighbour]] = i;
    }
}


void swm::cellGraph::lowerToCones(
    std::vector<double>& values, const double slope) const
{
    // The cells that have been lowered, and have yet to pass that on
    std::deque<int> waiting;
    std::vector<bool> isWaiting(size_);

    const auto relax = [&](const cellLink& link)
    {
        const double rise = slope * link.distance;
        const double difference = values[link.neighbour] - values[link.owner];
        if (std::abs(difference) <= rise || !link.isOpen)
        {
            return;
        }

        const auto [low, high] = difference > 0
            ? std::pair(link.owner, link.neighbour)
            : std::pair(link.neighbour, link.owner);
        if (high < nCells() && values[high] > values[low] + rise)
        {
            values[high] = values[low] + rise;
            if (!isWaiting[high])
            {
                isWaiting[high] = true;
                waiting.push_back(high);
            }
        }
    };
    const auto relaxAbout = [&](const int cell)
    {
        for (int k = starts_[cell]; k < starts_[cell + 1]; ++k)
        {
            relax(links_[linksByCell_[k]]);
        }
    };

    beyond_.exchange(values);
    std::for_each(links_.begin(), links_.end(), relax);
    while (beyond_.onAnyRank(!waiting.empty()))
    {
        for (; !waiting.empty(); waiting.pop_front())
        {
            isWaiting[waiting.front()] = false;
            relaxAbout(waiting.front());
        }

        beyond_.exchange(values);
        for (int ghost = nCells(); ghost < size_; ++ghost)
        {
            relaxAbout(ghost);
        }
    }
}
