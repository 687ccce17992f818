// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/weirs/weirLine.H"
#include "files/meshes/polygonMesh.H"

Foam::weirLine::weirLine(
    const entries& in, const planeFrame& frame, const bool isGate) :
    startTime_(in.runTime() ? in.runTime()->value() : 0)
{
    in.allow(
        isGate
            ? wordList{"line", "sill", "opening", "length", "top", "shape", "coefficient"}
            : wordList{"line", "crest", "shape", "vented", "coefficient"});
    law_.isSharp = in.choice("shape", {"broad", "sharp"}, "broad") == "sharp";
    law_.isVented =
        !law_.isSharp || !in.found("vented") || in.read<Switch>("vented", "no");
    law_.coefficient = in.number("coefficient", dimless, entries::positive, 1);
    if (law_.coefficient > 1.5)
    {
        refuse(
            in.where(),
            "coefficient is ",
            law_.coefficient,
            ". It scales the flow that the shape has by itself, such as 1.705 "
            "H^(3/2), so is about 1: divide yours by 1.705.");
    }
    if (isGate)
    {
        law_.sill = in.number("sill", dimLength, entries::anyValue);
        law_.roofLength =
            in.number("length", dimLength, entries::nonNegative, 0);
        law_.crest = in.number("top", dimLength, entries::anyValue, GREAT);
        opening_.emplace(in, "opening", entries::nonNegative);
        if (law_.crest <= law_.sill + (*opening_)(startTime_))
        {
            refuse(
                in.where(),
                "top is ",
                law_.crest,
                ", which is not above the lip. It is a level, as sill is.");
        }
    }
    else if (in.found("crest"))
    {
        crest_.emplace(in, "crest", entries::anyValue);
    }

    scalar size = 0;
    for (const point& p : in.read<List<point>>("line", "((0 0 0) (0 5 0))"))
    {
        corners_.push_back(frame.position(p));
        levels_.push_back(p & frame.up());
        ways_.push_back(
            ways_.empty() ? 0
                          : ways_.back()
                    + length(corners_.back() - corners_[corners_.size() - 2]));
        size = max(size, length(corners_.back() - corners_.front()));
    }
    if (size == 0)
    {
        refuse(
            in.where(),
            "line needs two points or more that differ, seen from above.");
    }

    if (!isGate && !crest_
        && std::all_of(
            levels_.begin(),
            levels_.end(),
            [](const scalar z) { return z == 0; }))
    {
        refuse(
            in.where(),
            "crest is missing, and the points of line have no levels. Write, "
            "for example: crest 0.4;");
    }

    // Off any centre that it runs through, further than round-off could bring
    // it
    for (swm::vec2& corner : corners_)
    {
        corner += size * swm::vec2{7.3e-7, 4.1e-7};
    }
}


void Foam::weirLine::moveTo(const scalar time, swm::weirEdge& weir) const
{
    if (crest_)
    {
        weir.crest = (*crest_)(time);
    }
    if (opening_)
    {
        weir.opening = min((*opening_)(time), weir.crest - weir.sill);
    }
}


void Foam::weirLine::cutPieces(const scalar middle, swm::weirEdge& weir) const
{
    // Of each stretch that the edge has a part of. The flow is then right to 1
    // % where the crest rises out of the water.
    constexpr int nParts = 6;

    const scalar half = max(weir.width, weir.size / nParts) / 2;
    const scalar from = max(middle - half, 0.0);
    const scalar to = min(middle + half, ways_.back());
    auto& pieces = pieces_.emplace_back();
    weir.crest = GREAT;
    for (std::size_t k =
             std::upper_bound(ways_.begin(), ways_.end(), from) - ways_.begin();
         k < ways_.size() && ways_[k - 1] < to;
         ++k)
    {
        const scalar start = max(from, ways_[k - 1]);
        const scalar step = (min(to, ways_[k]) - start) / nParts;
        for (int part = 0; step > 0 && part < nParts; ++part)
        {
            const scalar share = (start + (part + 0.5) * step - ways_[k - 1])
                / (ways_[k] - ways_[k - 1]);
            pieces.push_back(
                {step / (to - from),
                 levels_[k - 1] + share * (levels_[k] - levels_[k - 1])});
            weir.crest = min(weir.crest, pieces.back().height);
        }
    }
    for (swm::weirEdge::piece& piece : pieces)
    {
        piece.height -= weir.crest;
    }
    weir.pieces = &pieces;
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
    swm::weirEdge weir = law_;
    weir.size = length(e.normal);
    weir.normal = (1 / weir.size) * e.normal;
    weir.across = across;
    weir.width = max(dot(e.normal, across), 0.0);
    if (!crest_ && !opening_)
    {
        cutPieces(
            ways_[k - 1]
                + std::clamp(
                    dot(e.fromOwner - start, way) / length(way),
                    0.0,
                    length(way)),
            weir);
    }
    moveTo(startTime_, weir);
    return weir;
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
