// SPDX-License-Identifier: GPL-3.0-or-later
//
// What editors and word processors do to a dictionary that OpenFOAM cannot
// read, and does not name.

#ifndef swm_encodingError_H
#define swm_encodingError_H

#include <optional>
#include <string>

namespace swm
{

//- The cause and its remedy, given the start of a file. None if that is sound,
//  or is no file of OpenFOAM's.
std::optional<std::string> encodingError(const std::string& bytes);

} // namespace swm

#endif
