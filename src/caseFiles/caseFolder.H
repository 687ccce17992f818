// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes room for a new case without losing anything.

#ifndef swm_caseFolder_H
#define swm_caseFolder_H

#include <filesystem>

namespace swm
{

//- Whether a name is that of a time's folder
bool isTimeName(const std::string& name);

//- The name of a case's earliest time; 0 if it has none
std::string firstTime(const std::filesystem::path& folder);

//- Throws std::runtime_error if the folder holds part of a case, unless that is
//  a swmFoam case and may be replaced
void checkRoomForCase(const std::filesystem::path& folder, bool replace);

//- Removes the input and the results of a case, and leaves all other files
void clearCase(const std::filesystem::path& folder);

} // namespace swm

#endif
