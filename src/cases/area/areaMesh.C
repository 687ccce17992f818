// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/area/areaMesh.H"
#include "cases/entries/refuse.H"
#include "emptyPolyPatch.H"

namespace Foam
{
namespace
{

const char* const meshFolder = "constant/polyMesh";

//- The least and the greatest of the points' coordinates along an axis
std::pair<scalar, scalar> extent(const polyMesh& mesh, const vector& axis)
{
    scalar least = VGREAT;
    scalar greatest = -VGREAT;
    for (const point& p : mesh.points())
    {
        least = min(least, p & axis);
        greatest = max(greatest, p & axis);
    }
    return {
        returnReduce(least, minOp<scalar>()),
        returnReduce(greatest, maxOp<scalar>())};
}

} // namespace
} // namespace Foam


Foam::areaMesh::areaMesh(const polyMesh& mesh, const vector& g) :
    planeFrame(ofAreaMesh(mesh, g)), patchStarts_(compat::patches(mesh).size())
{
    std::tie(bottom_, top_) = extent(mesh, up());
    std::tie(right_, left_) = extent(mesh, toSpace({0, 1}));
    checkLayer(mesh);

    std::vector<swm::segment> segments;
    segments.reserve(mesh.nFaces() - 2 * mesh.nCells());
    for (label facei = 0; facei < mesh.nInternalFaces(); ++facei)
    {
        segments.push_back(lowerEdge(mesh, facei));
    }
    for (const polyPatch& patch : compat::patches(mesh))
    {
        patchStarts_[patch.index()] =
            label(segments.size()) - mesh.nInternalFaces();
        for (label i = 0; !isA<emptyPolyPatch>(patch) && i < patch.size(); ++i)
        {
            segments.push_back(lowerEdge(mesh, patch.start() + i));
        }
    }

    edgeMesh::operator=(
        swm::makeEdgeMesh(mesh.nCells(), segments, nDimensions()));

    for (label celli = 0; celli < nCells(); ++celli)
    {
        if (areas[celli] <= 0)
        {
            refuse(
                meshFolder,
                "the cell at ",
                centre(celli),
                " has an area of ",
                areas[celli],
                ". Run checkMesh, and mend the mesh.");
        }
    }
}


void Foam::areaMesh::checkLayer(const polyMesh& mesh) const
{
    labelList nEmptyFaces(mesh.nCells(), 0);
    for (const polyPatch& patch : compat::patches(mesh))
    {
        for (label i = 0; isA<emptyPolyPatch>(patch) && i < patch.size(); ++i)
        {
            ++nEmptyFaces[mesh.faceOwner()[patch.start() + i]];
        }
    }

    const label wanted = nDimensions() == 2 ? 2 : 4;
    forAll(nEmptyFaces, celli)
    {
        if (nEmptyFaces[celli] != wanted)
        {
            refuse(
                meshFolder,
                "the cell at ",
                mesh.cellCentres()[celli],
                " has ",
                nEmptyFaces[celli],
                " faces on empty patches, not ",
                wanted,
                ". Make the mesh one cell thick in each empty direction, with "
                "empty patches on both sides.");
        }
    }

    for (const point& p : mesh.points())
    {
        const scalar level = p & up();
        if (min(level - bottom_, top_ - level) > 1e-3 * thickness())
        {
            refuse(
                meshFolder,
                "the point ",
                p,
                " is on neither the lower nor the upper plane of the mesh. "
                "Make the mesh flat and one cell thick, and give the bed's "
                "level as the field zb.");
        }
    }
}


std::pair<Foam::label, Foam::label> Foam::areaMesh::lowerPoints(
    const polyMesh& mesh, const label facei) const
{
    const face& f = mesh.faces()[facei];
    const pointField& points = mesh.points();
    const auto isLow = [&](const label i)
    { return (points[f[i % f.size()]] & up()) < (bottom_ + top_) / 2; };

    for (label i = 0; f.size() == 4 && i < 4; ++i)
    {
        if (isLow(i) && isLow(i + 1) && !isLow(i + 2) && !isLow(i + 3))
        {
            return {f[i], f[(i + 1) % 4]};
        }
    }

    refuse(
        meshFolder,
        "the face at ",
        mesh.faceCentres()[facei],
        " is neither empty nor an upright quadrilateral. Make the mesh one "
        "cell thick, with empty patches above and below.");
}


swm::segment Foam::areaMesh::lowerEdge(
    const polyMesh& mesh, const label facei) const
{
    const auto [start, end] = lowerPoints(mesh, facei);
    swm::segment s{
        int(mesh.faceOwner()[facei]),
        mesh.isInternalFace(facei) ? int(mesh.faceNeighbour()[facei]) : -1,
        position(mesh.points()[start]),
        position(mesh.points()[end])};

    if (nDimensions() == 1)
    {
        const scalar x = (s.start.x + s.end.x) / 2;
        const bool forwards = s.start.y < s.end.y;
        s.start = {x, forwards ? right_ : left_};
        s.end = {x, forwards ? left_ : right_};
    }
    return s;
}


std::pair<Foam::label, Foam::label> Foam::areaMesh::endsOf(
    const polyMesh& mesh, const int edge) const
{
    const label b = edge - nInternalEdges;
    if (b < 0)
    {
        return lowerPoints(mesh, edge);
    }

    // Patches with no edges start where the next one does
    const label patchi = label(
        std::upper_bound(patchStarts_.begin(), patchStarts_.end(), b)
        - patchStarts_.begin() - 1);
    return lowerPoints(
        mesh, compat::patches(mesh)[patchi].start() + b - patchStarts_[patchi]);
}
