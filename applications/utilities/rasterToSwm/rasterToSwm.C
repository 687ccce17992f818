// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets a field of a case from a raster, and can make the mesh from it too.

#include "files/meshes/prismMesh.H"
#include "files/rasters/gdalFiles.H"
#include "vof/columns/mapView.H"
#include "cases/stored/terrainField.H"
#include "files/rasters/coordinates.H"
#include "core/search/pointGrid.H"

#include <iostream>

using namespace swm;
using Foam::text;
namespace fs = std::filesystem;

namespace
{

constexpr double mostMeshCells = 1e7;

const commandLine::syntax syntax{
    "Sets a field in the case's first time from a raster, in metres: an ESRI "
    "ASCII\n"
    "grid, a GeoTIFF, or any other that GDAL reads, of up to 50 million "
    "pixels.",
    {"<raster>"},
    {{"-case", "<folder>", "by default the current folder"},
     {"-field", "<name>", "zb by default"},
     {"-mesh", "", "make the mesh too, a cell for each pixel with data"},
     {"-fill", "<value>", "the value where the raster has none"},
     {"-band", "<number>", "1 by default"},
     {"-noData", "<value>", "what marks a gap, if the file does not say"},
     {"-unit", "<name>", "of the values, such as ft, if the file does not say"},
     {"-metres", "", "take the coordinates as metres on the ground"},
     {"-overwrite",
      "",
      "replace the field's values, or the mesh, if they are there"}}};


std::vector<double> gridLines(const raster& image, const bool alongX)
{
    std::vector<double> lines((alongX ? image.width : image.height) + 1);
    for (std::size_t k = 0; k < lines.size(); ++k)
    {
        lines[k] = alongX ? image.position(double(k), 0).x
                          : image.position(0, double(k)).y;
    }
    return lines;
}


std::vector<double> makeMesh(
    const raster& image,
    const std::optional<double> fill,
    const fs::path& folder)
{
    polygonMesh mesh =
        gridMesh(gridLines(image, true), gridLines(image, false));
    std::vector<double> values;
    for (std::size_t k = 0; k < image.values.size(); ++k)
    {
        if (!std::isnan(image.values[k]) || fill)
        {
            std::swap(mesh.cells[values.size()], mesh.cells[k]);
            values.push_back(
                std::isnan(image.values[k]) ? *fill : image.values[k]);
        }
    }
    if (values.empty())
    {
        fail("the raster holds nothing but NODATA.");
    }
    mesh.cells.resize(values.size());
    mesh.dropUnusedPoints();


    writePrismMesh(
        folder,
        mesh,
        {},
        {{"west", "patch"},
         {"east", "patch"},
         {"south", "patch"},
         {"north", "patch"},
         {"noData", "wall"}},
        [&](const polygonEdge& e)
        {
            const vec2 p = image.inPixels(mesh.middle(e));
            const std::array gaps{
                p.x, image.width - p.x, p.y, image.height - p.y};
            return patchPlace(
                std::find_if(
                    gaps.begin(),
                    gaps.end(),
                    [](const double gap) { return gap < 0.25; })
                    - gaps.begin(),
                0);
        });
    image.saveWith(folder, int(values.size()));
    return values;
}


std::vector<double> sample(
    const raster& image,
    const std::optional<double> fill,
    const polygonMesh& mesh,
    const std::string& meshSystem)
{
    std::vector<vec2> places(mesh.cells.size());
    for (int cell = 0; cell < int(places.size()); ++cell)
    {
        places[cell] = mesh.centroid(cell);
    }
    reproject(places, meshSystem, image.projection);

    std::vector<double> values;
    std::vector<vec2> outside;
    std::vector<vec2> gaps;
    for (int cell = 0; cell < int(mesh.cells.size()); ++cell)
    {
        const double value = image.at(places[cell]);
        if (std::isnan(value))
        {
            (image.covers(places[cell]) ? gaps : outside)
                .push_back(mesh.centroid(cell));
        }
        values.push_back(std::isnan(value) ? fill.value_or(NAN) : value);
    }

    if (outside.size() == mesh.cells.size() || (!outside.empty() && !fill))
    {
        fail(text(
            "the raster, from ",
            placeText(image.corner),
            " to ",
            placeText(image.position(image.width, image.height)),
            ", misses ",
            Foam::label(outside.size()),
            " cells of the mesh, such as that at ",
            placeText(outside[0]),
            ". Bring both to the same coordinates",
            outside.size() == mesh.cells.size() ? "." : ", or give -fill."));
    }
    if (!gaps.empty() && !fill)
    {
        fail(text(
            "the raster has NODATA under ",
            Foam::label(gaps.size()),
            " cells, such as that at ",
            placeText(gaps[0]),
            ". Give -fill <value>."));
    }
    if (gaps.size() + outside.size() == values.size())
    {
        fail("the raster has nothing but NODATA under the mesh.");
    }
    if (!gaps.empty() || !outside.empty())
    {
        std::cout << gaps.size() + outside.size() << " cells get " << *fill
                  << ".\n";
    }
    return values;
}


//- A mesh that has no coordinate system takes that of its first raster
void rememberSystem(
    const raster& image,
    const polygonMesh& mesh,
    const Foam::terrainField& field)
{
    if (image.projection.empty())
    {
        return;
    }

    auto grid =
        rasterGrid::savedWith(field.meshFolder(), int(mesh.cells.size()));
    const bool isOwn = grid && grid->holds(mesh.points);
    if (!isOwn)
    {
        box bounds;
        for (const vec2& p : mesh.points)
        {
            bounds.add(p);
        }
        grid = rasterGrid{
            1000, 1000, bounds.lower, 1e-3 * (bounds.upper - bounds.lower)};
    }
    grid->projection = image.projection;
    grid->saveWith(
        field.stageInMesh(rasterGrid::fileName).parent_path(),
        isOwn ? int(mesh.cells.size()) : 0);
}


void setField(const commandLine& line)
{
    Foam::terrainField field(line);
    const std::optional<double> fill = line.number("-fill");

    rasterRequest request{
        line.has("-metres"), field.name() == "zb", field.isLength()};
    request.band = line.number("-band");
    request.noData = line.number("-noData");
    request.unit = line.text("-unit");

    if (line.has("-mesh"))
    {
        request.pixelLimit = mostMeshCells;
        const raster image = readRaster(line.arguments()[0], request);
        field.write(makeMesh(image, fill, field.stageInMesh()));
        std::cout << "The mesh has the patches west, east, south and north, "
                     "and the wall noData.\n";
        return;
    }

    field.sampleAndWrite(
        [&](const Foam::storedCase& areaCase)
        {
            const polygonMesh mesh = mapView(areaCase);
            const std::string system =
                rasterGrid::systemOf(field.meshFolder(), mesh.points);
            request.keepsItsSystem = !system.empty();

            const raster image = readRaster(line.arguments()[0], request);
            std::vector<double> values = sample(image, fill, mesh, system);
            if (system.empty())
            {
                rememberSystem(image, mesh, field);
            }
            return values;
        });
}

} // namespace


int main(int argc, char* argv[])
{
    return commandLine::run(argc, argv, syntax, setField);
}
