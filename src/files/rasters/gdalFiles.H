// SPDX-License-Identifier: GPL-3.0-or-later
//
// Raster files, in double precision. Faults throw std::runtime_error, with the
// file's name.

#ifndef swm_gdalFiles_H
#define swm_gdalFiles_H

#include "files/rasters/rasterRequest.H"

namespace swm
{

//- A band of any file that GDAL reads, or a part of one such as NETCDF:a.nc:bed.
//  It tells what it converts, and what it doubts.
raster readRaster(
    const std::filesystem::path& path, const rasterRequest& request);

inline raster readRaster(
    const std::filesystem::path& path, const bool isInMetres)
{
    return readRaster(path, rasterRequest{isInMetres});
}

//- In the format that the name's ending stands for
void writeRaster(const std::filesystem::path& path, raster image);

} // namespace swm

#endif
