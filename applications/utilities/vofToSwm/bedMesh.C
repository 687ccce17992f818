// SPDX-License-Identifier: GPL-3.0-or-later

#include "bedMesh.H"
#include "diagnostics/pointGrid.H"
#include "wallPolyPatch.H"

#include <map>

Foam::bedMesh::bedMesh(
    const fvMesh& mesh, const vofColumns& columns, const scalarField& alpha) :
    mesh_(mesh), columns_(columns)
{
    makePolygons();

    std::vector<swm::polygonEdge> rim;
    try
    {
        rim = polygons_.edges();
    }
    catch (const std::runtime_error& overlap)
    {
        refuse(
            "constant/polyMesh",
            "the bed's ",
            overlap.what(),
            ", seen from above. Leave the upper ones out of -bed.");
    }
    rim.erase(
        rim.begin(),
        std::partition_point(
            rim.begin(),
            rim.end(),
            [](const auto& e) { return e.neighbour >= 0; }));

    // By patch, and then by lowest face, which keeps cyclic halves in step
    std::multimap<std::pair<label, label>, std::size_t> order;
    std::vector<std::vector<label>> faces = facesOver(rim);
    for (std::size_t i = 0; i < rim.size(); ++i)
    {
        const label patchi = choosePatch(faces[i], alpha);
        const auto isOther = [&](const label facei)
        { return compat::patches(mesh).whichPatch(facei) != patchi; };
        faces[i].erase(
            std::remove_if(faces[i].begin(), faces[i].end(), isOther),
            faces[i].end());
        order.emplace(std::pair(patchi, patchi < 0 ? 0 : faces[i][0]), i);
    }

    for (const auto& [place, i] : order)
    {
        if (sides_.empty() || sides_.back().patchi != place.first)
        {
            sides_.push_back({describe(place.first), place.first, {}, {}});
        }
        sides_.back().edges.push_back(rim[i]);
        sides_.back().faces.push_back(faces[i]);
    }
}


void Foam::bedMesh::makePolygons()
{
    // A face of the bed looks down, so it runs clockwise from above
    scalar leastWidth = GREAT;
    for (label column = 0; column < columns_.size(); ++column)
    {
        const face& f = mesh_.faces()[columns_.bedFace(column)];
        polygons_.cells.emplace_back();
        forAllReverse(f, i)
        {
            polygons_.cells.back().push_back(int(polygons_.points.size()));
            polygons_.points.push_back(
                columns_.frame().position(mesh_.points()[f[i]]));
        }
        leastWidth = min(leastWidth, std::sqrt(columns_.area(column)));
    }

    // The points above and below a step in the bed become one
    const swm::pointGrid grid(polygons_.points);
    const swm::vec2 reach{1e-4 * leastWidth, 1e-4 * leastWidth};
    for (std::vector<int>& corners : polygons_.cells)
    {
        for (int& corner : corners)
        {
            grid.forEachIn(
                {grid[corner] - reach, grid[corner] + reach},
                [&corner](const int other)
                { corner = std::min(corner, other); });
        }
        corners.erase(
            std::unique(corners.begin(), corners.end()), corners.end());
        corners.resize(
            corners.size() - std::size_t(corners.back() == corners.front()));
    }
    polygons_.dropUnusedPoints();
}


swm::vec2 Foam::bedMesh::normal(const swm::polygonEdge& e) const
{
    const swm::vec2 along = polygons_.points[e.end] - polygons_.points[e.start];
    return {along.y, -along.x};
}


std::vector<std::vector<Foam::label>> Foam::bedMesh::facesOver(
    const std::vector<swm::polygonEdge>& rim) const
{
    std::vector<swm::vec2> middles(rim.size());
    std::transform(
        rim.begin(),
        rim.end(),
        middles.begin(),
        [this](const auto& e) { return polygons_.middle(e); });
    const swm::pointGrid grid(middles);
    const planeFrame& frame = columns_.frame();

    std::vector<std::pair<scalar, label>> byLevel;
    for (label facei = mesh_.nInternalFaces(); facei < mesh_.nFaces(); ++facei)
    {
        const vector area = areaVector(mesh_, facei);
        if (mag(area & frame.up()) < 0.9 * mag(area))
        {
            byLevel.emplace_back(
                mesh_.faces()[facei].centre(mesh_.points()) & frame.up(),
                facei);
        }
    }
    std::sort(byLevel.begin(), byLevel.end());

    const auto facesAlong = [&](const label facei, const swm::vec2& n)
    {
        const swm::vec2 facing = frame.position(areaVector(mesh_, facei));
        return dot(facing, n) > 0.5 * length(facing) * length(n);
    };

    std::vector<std::vector<label>> faces(rim.size());
    for (const auto& [level, facei] : byLevel)
    {
        const swm::vec2 x =
            frame.position(mesh_.faces()[facei].centre(mesh_.points()));
        const int i = grid.nearest(x);
        const swm::vec2 n = normal(rim[i]);

        if (facesAlong(facei, n)
            && length(x - middles[i])
                <= columns_.footprints()[rim[i].owner].radius / 2
                    + length(n) / 2)
        {
            faces[i].push_back(facei);
        }
    }

    // Leaning cells may have no face's centre over their edge
    for (std::size_t i = 0; i < rim.size(); ++i)
    {
        const label bedFace = columns_.bedFace(rim[i].owner);
        for (const label facei : mesh_.cells()[mesh_.faceOwner()[bedFace]])
        {
            if (faces[i].empty() && facei != bedFace
                && !mesh_.isInternalFace(facei)
                && facesAlong(facei, normal(rim[i])))
            {
                faces[i].push_back(facei);
            }
        }
    }
    return faces;
}


Foam::label Foam::bedMesh::choosePatch(
    const std::vector<label>& faces, const scalarField& alpha) const
{
    const polyBoundaryMesh& patches = compat::patches(mesh_);
    for (const label facei : faces)
    {
        if (patches[patches.whichPatch(facei)].type() != "wall"
            && alpha[mesh_.faceOwner()[facei]] > 0.5)
        {
            return patches.whichPatch(facei);
        }
    }
    return faces.empty() ? -1 : patches.whichPatch(faces[0]);
}


swm::sidePatch Foam::bedMesh::describe(const label patchi) const
{
    if (patchi < 0)
    {
        return {"bedRim", "wall"};
    }

    const polyPatch& patch = compat::patches(mesh_)[patchi];
    const labelList& beds = columns_.bedPatches();
    if (patch.type() == "cyclic")
    {
        const label other =
            compat::neighbourPatch(refCast<const cyclicPolyPatch>(patch));
        return {patch.name(), "cyclic", compat::patches(mesh_)[other].name()};
    }
    if (contains({"empty", "symmetry", "symmetryPlane"}, patch.type()))
    {
        return {patch.name(), patch.type()};
    }
    if (compat::isConstraint(patch))
    {
        refuse(
            "constant/polyMesh/boundary",
            "patch ",
            patch.name(),
            " has type ",
            patch.type(),
            ", which an area mesh cannot have. Use patch, wall, symmetry, "
            "empty or cyclic.");
    }

    const bool isBed =
        std::find(beds.begin(), beds.end(), patchi) != beds.end();
    return {
        patch.name(), isBed || isA<wallPolyPatch>(patch) ? "wall" : "patch"};
}


void Foam::bedMesh::write(const std::filesystem::path& folder) const
{
    // As thick as the VOF mesh is high, so that its probes lie in this one too
    const planeFrame& frame = columns_.frame();
    const scalarField levels(mesh_.points() & frame.up());
    const swm::extrusion layer{
        plain(frame.toSpace({1, 0})),
        plain(frame.toSpace({0, 1})),
        plain(frame.up()),
        min(levels),
        max(levels)};

    std::vector<swm::sidePatch> patches;
    std::map<std::pair<int, int>, swm::patchPlace> places;
    std::string lids = "topAndBottom";
    for (const side& s : sides_)
    {
        for (const swm::polygonEdge& e : s.edges)
        {
            places.emplace(
                std::pair(e.start, e.end),
                swm::patchPlace(patches.size(), places.size()));
        }
        patches.push_back(s.description);
        lids += s.description.name == lids ? "Lids" : "";
    }

    swm::writePrismMesh(
        folder,
        polygons_,
        layer,
        patches,
        [&](const swm::polygonEdge& e) {
            return places.at({e.start, e.end});
        },
        lids);
}
