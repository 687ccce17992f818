// SPDX-License-Identifier: GPL-3.0-or-later
//
// Raster files, in double precision. Faults throw std::runtime_error, with the
// file's name.

#ifndef swm_gdalFiles_H
#define swm_gdalFiles_H

#include "rasters/raster.H"

namespace swm
{

//- The first band of any file that GDAL reads. One with no coordinate system is
//  refused if it looks like degrees, unless it is known to be in metres.
raster readRaster(const std::filesystem::path& path, bool isInMetres);

//- In the format that the name's ending stands for
void writeRaster(const std::filesystem::path& path, raster image);

} // namespace swm

#endif
