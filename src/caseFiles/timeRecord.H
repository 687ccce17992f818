// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a time that was cut off is told from a whole one. Before its fields, the
// solver writes the file uniform/swmFoam, which names those that a restart
// needs. Once the function objects are done too, it adds the line "complete".

#ifndef swm_timeRecord_H
#define swm_timeRecord_H

#include <filesystem>
#include <string>
#include <vector>

namespace swm
{

void beginTimeRecord(
    const std::filesystem::path& time, const std::vector<std::string>& fields);

void endTimeRecord(const std::filesystem::path& time);

//- The first file of a recorded time that is missing or cut short; or nothing
std::string faultyFile(const std::filesystem::path& time);

//- A time with no record is the user's, and counts as whole if it has any file
bool isHalfWritten(const std::filesystem::path& time);

} // namespace swm

#endif
