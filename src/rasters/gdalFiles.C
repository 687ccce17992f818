// SPDX-License-Identifier: GPL-3.0-or-later

#include "rasters/gdalFiles.H"
#include "caseFiles/commandLine.H"
#include "caseFiles/plainText.H"
#include "rasters/esriAscii.H"

#include <gdal_priv.h>
#include <ogr_spatialref.h>

namespace fs = std::filesystem;

namespace swm
{
namespace
{

constexpr double noData = -9999;

template<class Action>
auto withGdal(const fs::path& path, const Action& action)
{
    GDALAllRegister();
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    try
    {
        return action();
    }
    catch (const std::runtime_error& fault)
    {
        fail(path.string() + ": " + fault.what());
    }
}

void require(const bool succeeded, const std::string& what)
{
    if (!succeeded)
    {
        fail(what + ". GDAL says: " + CPLGetLastErrorMsg());
    }
}

//- That of the .prj file beside an ASCII grid
std::string projectionBeside(fs::path path)
{
    if (!fs::exists(path.replace_extension(".prj")))
    {
        return "";
    }

    CPLStringList lines(
        CSLTokenizeString2(readPlainText(path).c_str(), "\n", 0));
    OGRSpatialReference system;
    require(
        system.importFromESRI(lines.List()) == OGRERR_NONE,
        "cannot read " + path.string());

    char* text = nullptr;
    system.exportToWkt(&text);
    std::string projection = text;
    CPLFree(text);
    return projection;
}

raster readWithGdal(const fs::path& path)
{
    const GDALDatasetUniquePtr file(GDALDataset::Open(
        path.c_str(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR));
    require(
        file && file->GetRasterCount() > 0,
        "this is not a raster that can be read");

    std::array<double, 6> place{};
    if (file->GetGeoTransform(place.data()) != CE_None || place[2] != 0
        || place[4] != 0 || place[1] <= 0 || place[5] == 0)
    {
        fail("it has no coordinates, or its rows do not run from west to east. "
             "Resample it with gdalwarp.");
    }

    raster image;
    image.resize(file->GetRasterXSize(), file->GetRasterYSize());
    image.pixel = {place[1], std::abs(place[5])};
    image.corner = {place[0], place[3] + min(place[5], 0.0) * image.height};
    image.projection = file->GetProjectionRef();

    const auto read =
        [&image](GDALRasterBand* band, auto& values, const GDALDataType type)
    {
        values.resize(std::size_t(image.width) * image.height);
        require(
            band->RasterIO(
                GF_Read,
                0,
                0,
                image.width,
                image.height,
                values.data(),
                image.width,
                image.height,
                type,
                0,
                0)
                == CE_None,
            "the file is damaged, or cut short");
    };
    GDALRasterBand* band = file->GetRasterBand(1);
    std::vector<unsigned char> hasData;
    read(band, image.values, GDT_Float64);
    read(band->GetMaskBand(), hasData, GDT_Byte);

    const double scale = band->GetScale();
    const double offset = band->GetOffset();
    for (std::size_t k = 0; k < hasData.size(); ++k)
    {
        double& value = image.values[k];
        value =
            hasData[k] && std::isfinite(value) ? value * scale + offset : NAN;
    }
    if (place[5] < 0)
    {
        image.flip();
    }
    return image;
}

void requireMetres(const rasterGrid& grid, const bool isInMetres)
{
    const OGRSpatialReference system(grid.projection.c_str());
    const std::string remedy =
        " Project it to metres, for example with gdalwarp -t_srs.";
    if (system.IsGeographic())
    {
        fail("its coordinates are degrees." + remedy);
    }
    if (system.IsProjected() && system.GetLinearUnits() != 1)
    {
        fail("its coordinates are not metres." + remedy);
    }
    if (system.IsEmpty() && grid.looksLikeDegrees() && !isInMetres)
    {
        fail(
            "its coordinates look like degrees." + remedy
            + " If they are metres, give -metres.");
    }
}

GDALDriver* driverFor(const fs::path& path)
{
    const std::string ending =
        CPLString(path.extension().string()).tolower().erase(0, 1);
    if (ending == "tif" || ending == "tiff")
    {
        return GetGDALDriverManager()->GetDriverByName("GTiff");
    }
    if (ending != "asc")
    {
        fail("the name's ending is not known. Use .tif or .asc, and "
             "gdal_translate for other formats.");
    }
    return GetGDALDriverManager()->GetDriverByName("AAIGrid");
}

} // namespace
} // namespace swm


swm::raster swm::readRaster(const fs::path& path, const bool isInMetres)
{
    return withGdal(
        path,
        [&]
        {
            if (!fs::is_regular_file(path))
            {
                fail("there is no such file.");
            }

            const bool isAscii = isEsriAscii(path);
            if (isAscii && double(fs::file_size(path)) > 30 * mostPixels)
            {
                fail("it is past the limit of 1.5 GB for an ASCII grid. Crop "
                     "it, or use larger pixels.");
            }

            raster image = isAscii ? parseEsriAscii(readPlainText(path))
                                   : readWithGdal(path);
            image.projection =
                isAscii ? projectionBeside(path) : image.projection;
            requireMetres(image, isInMetres);
            return image;
        });
}


void swm::writeRaster(const fs::path& path, raster image)
{
    withGdal(
        path,
        [&]
        {
            GDALDriver* driver = driverFor(path);
            image.flip();
            std::replace_if(
                image.values.begin(),
                image.values.end(),
                [](const double v) { return std::isnan(v); },
                noData);

            const GDALDatasetUniquePtr memory(
                GetGDALDriverManager()->GetDriverByName("MEM")->Create(
                    "", image.width, image.height, 1, GDT_Float64, nullptr));
            require(memory != nullptr, "there is not the memory");

            std::array place{
                image.corner.x,
                image.pixel.x,
                0.0,
                image.position(0, image.height).y,
                0.0,
                -image.pixel.y};
            memory->SetGeoTransform(place.data());
            memory->SetProjection(image.projection.c_str());
            GDALRasterBand* band = memory->GetRasterBand(1);
            band->SetNoDataValue(noData);
            require(
                band->RasterIO(
                    GF_Write,
                    0,
                    0,
                    image.width,
                    image.height,
                    image.values.data(),
                    image.width,
                    image.height,
                    GDT_Float64,
                    0,
                    0)
                    == CE_None,
                "there is not the memory");

            const std::array<const char*, 2> options{
                EQUAL(driver->GetDescription(), "GTiff")
                    ? "COMPRESS=DEFLATE"
                    : "SIGNIFICANT_DIGITS=17"};
            CPLErrorReset();
            GDALClose(driver->CreateCopy(
                path.c_str(),
                memory.get(),
                FALSE,
                const_cast<char**>(options.data()),
                nullptr,
                nullptr));
            require(
                CPLGetLastErrorType() < CE_Failure, "cannot write the file");
        });
}
