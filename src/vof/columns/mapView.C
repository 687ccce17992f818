// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/columns/mapView.H"
#include "vof/columns/bedPatches.H"

Foam::planeFrame Foam::mapFrame(const storedCase& areaCase)
{
    const fvMesh& mesh = areaCase.mesh();
    const bool hasGravity =
        std::filesystem::exists(areaCase.folder() / "constant/g");
    return planeFrame::ofAreaMesh(
        mesh, hasGravity ? readGravity(mesh.time()) : vector(0, 0, -1));
}


swm::polygonMesh Foam::mapView(const storedCase& areaCase)
{
    const fvMesh& mesh = areaCase.mesh();
    const planeFrame frame = mapFrame(areaCase);

    swm::polygonMesh polygons;
    for (const point& p : mesh.points())
    {
        polygons.points.push_back(onMap(frame, p));
    }

    polygons.cells.resize(mesh.nCells());
    for (label facei = mesh.nInternalFaces(); facei < mesh.nFaces(); ++facei)
    {
        if (floorArea(mesh, frame, facei) > 0)
        {
            const face& f = mesh.faces()[facei];
            polygons.cells[mesh.faceOwner()[facei]].assign(
                std::make_reverse_iterator(f.end()),
                std::make_reverse_iterator(f.begin()));
        }
    }

    if (std::any_of(
            polygons.cells.begin(),
            polygons.cells.end(),
            [](const auto& cell) { return cell.empty(); }))
    {
        refuse(
            "constant/polyMesh",
            "the mesh is more than one cell thick. Use a swmFoam case.");
    }
    return polygons;
}
