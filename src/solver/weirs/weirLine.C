// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/weirs/weirLine.H"
#include "files/meshes/polygonMesh.H"

Foam::weirLine::weirLine(const entries& in, const planeFrame& frame)
{
    in.allow({"line", "crest", "coefficient"});
    crest_ = in.number("crest", dimLength, entries::anyValue);
    coefficient_ = in.number("coefficient", dimless, entries::positive, 1);
    if (coefficient_ > 1.5)
    {
        refuse(
            in.where(),
            "coefficient is ",
            coefficient_,
            ". It scales 1.705 H^(3/2), so is about 1: divide yours by 1.705.");
    }

    scalar size = 0;
    for (const point& p : in.read<List<point>>("line", "((0 0 0) (0 5 0))"))
    {
        corners_.push_back(frame.position(p));
        size = max(size, length(corners_.back() - corners_.front()));
    }
    if (size == 0)
    {
        refuse(
            in.where(),
            "line needs two points or more that differ, seen from above.");
    }

    // Off any centre that it runs through, further than round-off could bring
    // it
    for (swm::vec2& corner : corners_)
    {
        corner += size * swm::vec2{7.3e-7, 4.1e-7};
    }
}


swm::boxTree Foam::weirLine::linksOf(const swm::edgeMesh& mesh)
{
    std::vector<swm::box> boxes(mesh.edges.size());
    for (std::size_t i = 0; i < boxes.size(); ++i)
    {
        // Half as long again at each end, so that round-off loses none
        const swm::edge& e = mesh.edges[i];
        boxes[i].add(mesh.centres[e.owner] - 0.5 * e.delta());
        boxes[i].add(mesh.centres[e.owner] + 1.5 * e.delta());
    }
    return swm::boxTree(boxes);
}


std::map<int, swm::weirEdge> Foam::weirLine::edgesIn(
    const swm::edgeMesh& mesh, const swm::boxTree& links) const
{
    std::map<int, swm::weirEdge> found;
    for (std::size_t k = 1; k < corners_.size(); ++k)
    {
        for (const int i : links.along(corners_[k - 1], corners_[k]))
        {
            const swm::edge& e = mesh.edges[i];
            if (const auto weir = onStretch(k, e, mesh.centres[e.owner]))
            {
                found.emplace(i, *weir);
            }
        }
    }
    return found;
}


std::optional<swm::weirEdge> Foam::weirLine::on(
    const swm::edge& e, const swm::vec2& ownerCentre) const
{
    std::optional<swm::weirEdge> weir;
    for (std::size_t k = 1; !weir && k < corners_.size(); ++k)
    {
        weir = onStretch(k, e, ownerCentre);
    }
    return weir;
}


std::optional<swm::weirEdge> Foam::weirLine::onStretch(
    const std::size_t k, const swm::edge& e, const swm::vec2& ownerCentre) const
{
    const swm::vec2 link = e.delta();
    const swm::vec2 start = corners_[k - 1] - ownerCentre;
    const swm::vec2 end = corners_[k] - ownerCentre;
    const swm::vec2 way = end - start;
    if ((cross(link, start) > 0) == (cross(link, end) > 0)
        || (cross(way, start) > 0) == (cross(way, start - link) > 0))
    {
        return std::nullopt;
    }

    const swm::vec2 across = std::copysign(1 / length(way), cross(link, way))
        * swm::vec2{way.y, -way.x};
    const scalar size = length(e.normal);
    return swm::weirEdge{
        (1 / size) * e.normal,
        size,
        across,
        max(dot(e.normal, across), 0.0),
        crest_,
        coefficient_};
}


Foam::scalar Foam::weirLine::lengthIn(const swm::edgeMesh& mesh) const
{
    scalar sum = 0;
    for (std::size_t k = 1; k < corners_.size(); ++k)
    {
        const swm::vec2 way = corners_[k] - corners_[k - 1];
        for (int b = 0; b < mesh.nBoundaryEdges(); ++b)
        {
            const swm::edge& e = mesh.boundaryEdge(b);
            const swm::vec2 middle =
                mesh.centres[e.owner] - corners_[k - 1] + e.fromOwner;
            const swm::vec2 half{-e.normal.y / 2, e.normal.x / 2};
            sum +=
                length(way) * swm::exitShare(middle - half, middle + half, way);
        }
    }
    return returnReduce(sum, sumOp<scalar>());
}
