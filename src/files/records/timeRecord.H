// SPDX-License-Identifier: GPL-3.0-or-later
//
// How a time that was cut off is told from a whole one. Before its fields, the
// solver writes the file uniform/swmFoam, which names those that a restart
// needs. Once the function objects are done too, it adds the line "complete".

#ifndef swm_timeRecord_H
#define swm_timeRecord_H

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace swm
{

//- Whether a compressed file is whole. Without one, such files are trusted.
using gzipTest = std::function<bool(const std::filesystem::path&)>;

bool isEndOfFoamFile(std::string tail);

//- Whether a file is there to its end, compressed or not
bool isWholeFoamFile(
    const std::filesystem::path& file, const gzipTest& test = nullptr);

void beginTimeRecord(
    const std::filesystem::path& time, const std::vector<std::string>& fields);

//- A restart needs the further fields too
void endTimeRecord(
    const std::filesystem::path& time,
    const std::vector<std::string>& further = {});

bool hasTimeRecord(const std::filesystem::path& time);

//- The first listed file of a recorded time that is missing or cut short; or
//  nothing
std::string faultyFile(
    const std::filesystem::path& time, const gzipTest& test = nullptr);

//- The same among all that have been written since the record was begun
std::string faultyNewFile(
    const std::filesystem::path& time, const gzipTest& test);

//- A time with no record is the user's, and counts as whole if it has any file
bool isHalfWritten(
    const std::filesystem::path& time, const gzipTest& test = nullptr);

} // namespace swm

#endif
