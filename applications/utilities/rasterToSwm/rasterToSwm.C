// SPDX-License-Identifier: GPL-3.0-or-later
//
// Sets a field of a case from a raster, and can make the mesh from it too.

#include "caseFiles/caseFolder.H"
#include "caseFiles/commandLine.H"
#include "caseFiles/prismMesh.H"
#include "rasters/gdalFiles.H"
#include "waterColumns/mapView.H"
#include "waterColumns/storedField.H"

#include <iostream>

using namespace swm;
using Foam::text;
namespace fs = std::filesystem;

namespace
{

constexpr std::size_t mostMeshCells = 10000000;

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
     {"-metres",
      "",
      "the coordinates are metres, though they look like degrees"},
     {"-overwrite",
      "",
      "replace the field's values, or the mesh, if they are there"}}};


struct cellValues
{
    std::vector<double> values;

    //- The lines of the field's boundaryField
    std::string patches =
        blockText("\".*\"", entryText("type", "zeroGradient", 2), 1);
};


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


cellValues makeMesh(
    const raster& image,
    const std::optional<double> fill,
    const fs::path& folder)
{
    if (image.values.size() > mostMeshCells)
    {
        fail(text(
            "-mesh makes up to ",
            Foam::label(mostMeshCells),
            " cells. Crop the raster, or use larger pixels."));
    }

    polygonMesh mesh =
        gridMesh(gridLines(image, true), gridLines(image, false));
    cellValues field;
    for (std::size_t k = 0; k < image.values.size(); ++k)
    {
        if (!std::isnan(image.values[k]) || fill)
        {
            std::swap(mesh.cells[field.values.size()], mesh.cells[k]);
            field.values.push_back(
                std::isnan(image.values[k]) ? *fill : image.values[k]);
        }
    }
    if (field.values.empty())
    {
        fail("the raster holds nothing but NODATA.");
    }
    mesh.cells.resize(field.values.size());
    mesh.dropUnusedPoints();

    fs::remove_all(folder);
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
    image.saveWith(folder, int(field.values.size()));
    return field;
}


cellValues sample(
    const raster& image,
    const std::optional<double> fill,
    const polygonMesh& mesh)
{
    cellValues field;
    std::vector<vec2> outside;
    std::vector<vec2> gaps;
    for (int cell = 0; cell < int(mesh.cells.size()); ++cell)
    {
        const vec2 x = mesh.centroid(cell);
        const double value = image.at(x);
        if (std::isnan(value))
        {
            (image.covers(x) ? gaps : outside).push_back(x);
        }
        field.values.push_back(std::isnan(value) ? fill.value_or(NAN) : value);
    }

    const auto place = [](const vec2& x)
    { return '(' + foamText(x.x) + ' ' + foamText(x.y) + ')'; };
    if (outside.size() == mesh.cells.size() || (!outside.empty() && !fill))
    {
        fail(text(
            "the raster, from ",
            place(image.corner),
            " to ",
            place(image.position(image.width, image.height)),
            ", misses ",
            Foam::label(outside.size()),
            " cells of the mesh, such as that at ",
            place(outside[0]),
            ". Bring both to the same coordinates",
            outside.size() == mesh.cells.size() ? "." : ", or give -fill."));
    }
    if (!gaps.empty() && !fill)
    {
        fail(text(
            "the raster has NODATA under ",
            Foam::label(gaps.size()),
            " cells, such as that at ",
            place(gaps[0]),
            ". Give -fill <value>."));
    }
    return field;
}


//- Keeps the conditions of a field that is there already
cellValues sampleOnCase(
    const raster& image, const std::optional<double> fill, const fs::path& file)
{
    Foam::storedCase areaCase(file.parent_path().parent_path());
    cellValues field;
    areaCase.within(
        [&]
        {
            field = sample(image, fill, mapView(areaCase));
            if (fs::exists(file))
            {
                areaCase.setTime(Foam::instant(
                    Foam::word(file.parent_path().filename().string())));
                for (const Foam::polyPatch& patch :
                     areaCase.mesh().boundaryMesh())
                {
                    const auto kept = Foam::patchEntries<Foam::scalar>(
                        areaCase.mesh(), file.filename().string(), patch);
                    field.patches +=
                        kept.empty() ? "" : text(patch.name(), kept);
                }
            }
        });
    return field;
}


void setField(const commandLine& line)
{
    const fs::path folder = line.text("-case", ".");
    const std::string name = line.text("-field", "zb");
    if (name.empty() || name[0] == '.'
        || !std::all_of(
            name.begin(),
            name.end(),
            [](const char c) { return Foam::word::valid(c); }))
    {
        fail("-field is '" + name + "'. Give the name of a field, such as zb.");
    }

    const fs::path file = folder / firstTime(folder) / name;
    const fs::path meshFolder = folder / "constant/polyMesh";
    for (const fs::path& made :
         {file, line.has("-mesh") ? meshFolder / "points" : file})
    {
        if (!line.has("-overwrite")
            && (fs::exists(made) || fs::exists(made.string() + ".gz")))
        {
            fail(
                made.string()
                + " is there already. Give -overwrite to replace it.");
        }
    }

    const std::optional<double> fill = line.number("-fill");
    const raster image = readRaster(line.arguments()[0], line.has("-metres"));
    const cellValues field = line.has("-mesh")
        ? makeMesh(image, fill, meshFolder)
        : sampleOnCase(image, fill, file);

    writeFieldFile(
        file,
        name == "zb" || name == "h" ? lengthUnits : "[0 0 0 0 0 0 0]",
        field.values,
        field.patches);

    const auto [least, greatest] =
        std::minmax_element(field.values.begin(), field.values.end());
    std::cout << "Wrote " << file.string() << ": " << field.values.size()
              << " cells, from " << *least << " to " << *greatest << '\n'
              << (line.has("-mesh") ? "The mesh has the patches west, east, "
                                      "south and north, and the wall noData.\n"
                                    : "");
}

} // namespace


int main(int argc, char* argv[])
{
    return commandLine::run(argc, argv, syntax, setField);
}
