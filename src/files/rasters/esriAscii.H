// SPDX-License-Identifier: GPL-3.0-or-later
//
// ESRI's ASCII grid. GDAL's own reader refuses a byte-order mark, and passes
// over values that are too many or are no numbers, so this one takes its place.

#ifndef swm_esriAscii_H
#define swm_esriAscii_H

#include "files/rasters/raster.H"

namespace swm
{

//- Whether a file begins with one of the format's keys
bool isEsriAscii(const std::filesystem::path& path);

//- Throws std::runtime_error if the header alone shows that it is too large
void checkEsriSize(const std::filesystem::path& path, double pixelLimit);

raster parseEsriAscii(const std::string& text);

} // namespace swm

#endif
