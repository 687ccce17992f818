// SPDX-License-Identifier: GPL-3.0-or-later
//
// The lines of a text, the cells of a line, and what a cell holds.

#ifndef swm_cells_H
#define swm_cells_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace swm
{

//- It goes on past a line break that stands within quotes
struct textLine
{
    std::string_view text;

    //- From 1, as an editor counts
    int number;

    //- It starts with #, and not with a spreadsheet's #N/A in place of a time
    bool isComment;
};

//- Those with anything in them but separators. A comment has lost its #.
std::vector<textLine> linesOf(std::string_view text);

//- Without quotes, spaces about them, or empty ones at the end. A space stands for
//  any run of spaces and tabs.
std::vector<std::string> cellsOf(std::string_view line, char separator);

//- Whether a mark stands before each three digits of a whole part, and there only
bool partsThousands(const std::string& whole, char mark);


//- A cell such as -12,5 or "2 050.5 l/s"
struct numberCell
{
    //- Without those separators of thousands that can be nothing else
    std::string digits;

    //- The decimal mark that such separators have shown, or zero
    char provenMark;

    //- A unit that we know, or nothing
    std::string unit;
};

std::optional<numberCell> splitNumber(const std::string& cell);


enum class cellKind
{
    other,
    number,
    date
};

cellKind kindOf(const std::string& cell);

} // namespace swm

#endif
