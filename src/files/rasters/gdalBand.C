// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/rasters/gdalBand.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"
#include "files/rasters/pixelValues.H"
#include "files/rasters/coordinates.H"

#include <array>
#include <gdal_pam.h>
#include <ogr_srs_api.h>

void swm::requireOfGdal(const bool succeeded, const std::string& what)
{
    if (!succeeded)
    {
        fail(what + ". GDAL says: " + CPLGetLastErrorMsg());
    }
}


swm::gdalBand::gdalBand(
    const std::filesystem::path& path, const rasterRequest& request) :
    file_(
        GDALDataset::Open(path.c_str(), GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR))
{
    requireOfGdal(file_ != nullptr, "this is not a raster that can be read");
    chooseBand(request);

    std::array<double, 6> place{};
    if (file_->GetGeoTransform(place.data()) != CE_None || place[2] != 0
        || place[4] != 0 || !(place[1] > 0) || place[5] == 0)
    {
        fail("it has no coordinates, or its rows do not run from west to east. "
             "Resample it with gdalwarp.");
    }
    grid_.resize(
        file_->GetRasterXSize(), file_->GetRasterYSize(), request.pixelLimit);
    grid_.pixel = {place[1], std::abs(place[5])};
    grid_.corner = {place[0], place[3] + min(place[5], 0.0) * grid_.height};
    startsInNorth_ = place[5] < 0;

    if (request.isTerrain)
    {
        checkIsTerrain(request.band.has_value());
    }
}


void swm::gdalBand::chooseBand(const rasterRequest& request)
{
    const int nBands = file_->GetRasterCount();
    if (nBands == 0)
    {
        std::string names;
        for (int i = 1; const char* name = file_->GetMetadataItem(
                            CPLSPrintf("SUBDATASET_%d_NAME", i), "SUBDATASETS");
             ++i)
        {
            names += std::string("\n    '") + name + '\'';
        }
        fail(
            names.empty()
                ? "this is not a raster: it has no band."
                : "it holds several rasters. Name one of them:" + names);
    }

    const double number = request.band.value_or(1);
    if (number < 1 || number > nBands || number != std::floor(number))
    {
        fail(
            "-band is " + foamText(number) + ". Give one from 1 to "
            + std::to_string(nBands) + '.');
    }
    band_ = file_->GetRasterBand(int(number));

    if (GDALDataTypeIsComplex(band_->GetRasterDataType()))
    {
        fail("its values are complex numbers. Give a raster of real ones.");
    }
    const bool hasAlpha =
        file_->GetRasterBand(nBands)->GetColorInterpretation() == GCI_AlphaBand;
    if (!request.band && nBands - hasAlpha > 1)
    {
        warn(
            "it has " + std::to_string(nBands)
            + " bands, and the first is read. Choose with -band.");
    }
}


void swm::gdalBand::checkIsTerrain(const bool isChosen) const
{
    const bool isOfBytes = band_->GetRasterDataType() == GDT_Byte;
    if (isOfBytes && band_->GetColorInterpretation() == GCI_RedBand
        && !isChosen)
    {
        fail("this is a picture in colour, and has no levels. Give the terrain "
             "model that it was drawn from, or insist with -band.");
    }
    if (band_->GetColorTable() || (isOfBytes && band_->GetScale() == 1))
    {
        warn("it has a palette, or only whole numbers up to 255, as a map of "
             "classes or a shaded relief has. They are taken as levels.");
    }
}


std::vector<double> swm::gdalBand::valuesOf(GDALRasterBand& band) const
{
    raster part{
        grid_, std::vector<double>(std::size_t(grid_.width) * grid_.height)};
    requireOfGdal(
        band.RasterIO(
            GF_Read,
            0,
            0,
            part.width,
            part.height,
            part.values.data(),
            part.width,
            part.height,
            GDT_Float64,
            0,
            0)
            == CE_None,
        "the file is damaged, or cut short");
    if (startsInNorth_)
    {
        part.flip();
    }
    return std::move(part.values);
}


swm::raster swm::gdalBand::read() const
{
    raster image{grid_, valuesOf(*band_)};
    image.projection = projection();
    return image;
}


void swm::gdalBand::markGaps(raster& image) const
{
    int hasMark = 0;
    const double mark = band_->GetNoDataValue(&hasMark);
    if (hasMark)
    {
        swm::markGaps(image, mark);
    }

    // Some formats pass over what the .aux.xml file beside them says
    if (auto* noted = dynamic_cast<GDALPamRasterBand*>(band_))
    {
        const double notedMark =
            noted->GDALPamRasterBand::GetNoDataValue(&hasMark);
        swm::markGaps(image, hasMark ? notedMark : NAN);
    }
    for (double& value : image.values)
    {
        value = std::isfinite(value) ? value : NAN;
    }

    // GDAL's own mask heeds only one of these ways, and no alpha of real
    // numbers
    std::vector<GDALRasterBand*> masks;
    if (band_->GetMaskFlags() != GMF_ALL_VALID)
    {
        masks.push_back(band_->GetMaskBand());
    }
    for (GDALRasterBand* other : file_->GetBands())
    {
        if (other != band_ && other->GetColorInterpretation() == GCI_AlphaBand)
        {
            masks.push_back(other);
        }
    }
    for (GDALRasterBand* mask : masks)
    {
        const std::vector<double> shown = valuesOf(*mask);
        for (std::size_t k = 0; k < std::min(shown.size(), image.values.size());
             ++k)
        {
            image.values[k] = shown[k] > 0 ? image.values[k] : NAN;
        }
    }
}


void swm::gdalBand::unpack(raster& image) const
{
    const double scale = band_->GetScale();
    const double offset = band_->GetOffset();
    for (double& value : image.values)
    {
        value = value * scale + offset;
    }
}


std::string swm::gdalBand::projection() const
{
    const OGRSpatialReference* system = file_->GetSpatialRef();
    if (const auto* noted = dynamic_cast<GDALPamDataset*>(file_.get());
        noted && !system)
    {
        system = noted->GDALPamDataset::GetSpatialRef();
    }
    std::string own = system ? textOf(*system) : "";

    // A netCDF file may say so only in the units of an axis
    for (char** item = file_->GetMetadata(); own.empty() && item && *item;
         ++item)
    {
        const std::string entry = *item;
        own = entry.find("#units=degrees_east") != std::string::npos
                && grid_.corner.x >= -181
                && grid_.position(grid_.width, 0).x <= 361
            ? SRS_WKT_WGS84_LAT_LONG
            : "";
    }
    return own;
}


bool swm::gdalBand::countsDownwards() const
{
    const char* way = band_->GetMetadataItem("positive");
    return way && EQUAL(way, "down");
}
