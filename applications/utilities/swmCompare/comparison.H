// SPDX-License-Identifier: GPL-3.0-or-later
//
// Measures some cases against the first, one time after another.

#ifndef swm_comparison_H
#define swm_comparison_H

#include "results.H"
#include "files/commandLines/commandLine.H"

namespace swm
{

results compare(
    const commandLine& line, const std::vector<std::string>& folders);

} // namespace swm

#endif
