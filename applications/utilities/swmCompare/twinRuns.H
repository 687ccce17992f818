// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the twins that are worth trying for a VOF case, and runs them.

#ifndef swm_twinRuns_H
#define swm_twinRuns_H

#include "files/commandLines/commandLine.H"

#include <filesystem>

namespace swm
{

struct twinRuns
{
    //- Of the reference on the command line, in folders under one. Throws
    //  std::runtime_error if none runs to its end.
    twinRuns(const commandLine& line, const std::filesystem::path& folder);

    std::vector<std::string> finished;
    std::vector<std::string> failed;
};

} // namespace swm

#endif
