// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/columnReader.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"

#include <algorithm>

swm::columnReader::columnReader(
    const textTable& table, const std::string& decimalMark) :
    separator_(table.separator), givenMark_(decimalMark[0])
{
    if (!decimalMark.empty() && decimalMark != "." && decimalMark != ",")
    {
        fail("decimalMark is \"" + decimalMark + "\". Use \".\" or \",\".");
    }

    // One number such as 2,050.5 settles all
    for (std::size_t i = 0; i < table.rows.size() && !givenMark_; ++i)
    {
        const std::string_view line = table.rows.lines[i].text;
        const auto isMark = [this](const char c) {
            return c == '.' || (c == ',' && separator_ != ',') || c == '"'
                || c == ' ';
        };
        if (std::count_if(line.begin(), line.end(), isMark) > 1)
        {
            for (const std::string& cell : table.rows[i].cells)
            {
                const auto found = splitNumber(cell);
                givenMark_ =
                    found && !givenMark_ ? found->provenMark : givenMark_;
            }
        }
    }
}


std::optional<double> swm::columnReader::number(
    const textRow& row, const std::size_t column)
{
    const auto found = splitNumber(row[column]);
    if (!found || (found->provenMark && found->provenMark != givenMark_))
    {
        return std::nullopt;
    }

    std::string cell = found->digits;
    const std::size_t at = cell.find_first_of(",.");
    const std::optional<double> value = parseNumber(cell);
    if (at == std::string::npos || cell[at] == givenMark_)
    {
        return value;
    }

    const char mark = cell[at];
    const bool mayPart = partsThousands(cell, mark);
    if (givenMark_)
    {
        return mayPart ? parseNumber(cell.erase(at, 1)) : std::nullopt;
    }

    mark_ = mark_ ? mark_ : mark;
    if (mark != mark_ || (mayPart && mark == separator_))
    {
        fail(
            row.where()
            + "may have a separator of thousands. Save the numbers without "
              "one, or give decimalMark.");
    }

    // Where commas or spaces part the cells, a point is a decimal one
    isSettled_ =
        isSettled_ || !mayPart || separator_ == ',' || separator_ == ' ';
    doubtful_ = doubtful_.empty() && mayPart ? cell : doubtful_;
    return value;
}
