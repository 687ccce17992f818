// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a raster is wanted for, and what the user has said of it.

#ifndef swm_rasterRequest_H
#define swm_rasterRequest_H

#include "files/rasters/raster.H"

namespace swm
{

struct rasterRequest
{
    //- Its coordinates are metres on the ground, whatever they look like
    bool isInMetres = false;

    //- Its values are the ground's levels; or else depths of water
    bool isTerrain = false;
    bool isLength = false;

    //- It is only sampled, at places in a known system, so may be in any other
    bool keepsItsSystem = false;

    double pixelLimit = mostPixels;
    std::optional<double> band{};

    //- The mark of a gap. With it, no other is guessed.
    std::optional<double> noData{};

    //- Of the values; may be empty
    std::string unit{};
};

} // namespace swm

#endif
