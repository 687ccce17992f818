// SPDX-License-Identifier: GPL-3.0-or-later
//
// Reads a surface with OpenFOAM's triSurface. Its readers trust their files, so
// they are given a clean copy, and damage that they would pass over is refused.

#ifndef swm_surfaceFile_H
#define swm_surfaceFile_H

#include "files/text/foamFile.H"

namespace swm
{

//- The corners of each triangle of an STL, OBJ or VTK file. Throws
//  std::runtime_error with the cause if it cannot.
std::vector<std::array<vec3, 3>> readSurface(const std::filesystem::path& file);

} // namespace swm

#endif
