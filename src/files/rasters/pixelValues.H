// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a raster's numbers mean: which are gaps, and what unit the others have.

#ifndef swm_pixelValues_H
#define swm_pixelValues_H

#include "files/rasters/rasterRequest.H"

namespace swm
{

//- Turns a value into NaN. One of single precision may be printed to any length.
void markGaps(raster& image, double mark);

//- The same for the usual marks, where they stand far from all other values
void markUndeclaredGaps(raster& image, bool isTerrain);

//- By the request, the band's own unit, or the coordinate system. Throws
//  std::runtime_error where those leave it open.
void bringValuesToSi(
    raster& image,
    const std::string& bandUnit,
    bool isDownwards,
    const rasterRequest& request);

} // namespace swm

#endif
