// SPDX-License-Identifier: GPL-3.0-or-later
//
// Whether the disk has taken a file. OpenFOAM does not notice when the last
// part of one is lost, or any part of a compressed one.

#ifndef swm_storedFiles_H
#define swm_storedFiles_H

#include <filesystem>

namespace Foam
{

//- Whether one of OpenFOAM's files, whose name ends in .gz, unpacks to its end
bool isWholeGzip(const std::filesystem::path& file);

} // namespace Foam

#endif
