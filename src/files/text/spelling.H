// SPDX-License-Identifier: GPL-3.0-or-later
//
// Which of some known words a mistyped one stands for.

#ifndef swm_spelling_H
#define swm_spelling_H

#include <string>
#include <string_view>
#include <vector>

namespace swm
{

//- Of the letters of ASCII; others stay
std::string lowerCase(std::string_view text);

void replaceAll(
    std::string& text, const std::string& from, const std::string& to);

//- The nearest word that a slip of the fingers would explain; else nothing
std::string likelyMeant(
    const std::string& typed, const std::vector<std::string>& known);

} // namespace swm

#endif
