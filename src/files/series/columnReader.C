// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/columnReader.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"

#include <algorithm>

namespace
{

//- Whether a mark stands before each three digits of a whole part, and there only
bool partsThousands(const std::string& whole, const char mark)
{
    const std::size_t start =
        std::min(whole.find_first_not_of("+-"), whole.size());
    for (std::size_t i = start; i < whole.size(); ++i)
    {
        const bool isPlace = (whole.size() - i) % 4 == 0 && i > start;
        if (isPlace ? whole[i] != mark
                    : whole[i] < (i == start ? '1' : '0') || whole[i] > '9')
        {
            return false;
        }
    }
    return whole.size() - start > 4 && (whole.size() - start) % 4 != 0;
}

} // namespace


swm::columnReader::columnReader(
    const textTable& table, const std::string& decimalMark) :
    separator_(table.separator), givenMark_(decimalMark[0])
{
    if (!decimalMark.empty() && decimalMark != "." && decimalMark != ",")
    {
        fail("decimalMark is \"" + decimalMark + "\". Use \".\" or \",\".");
    }
}


std::optional<double> swm::columnReader::number(
    const textRow& row, const std::size_t column)
{
    std::string cell = row[column];
    const std::string whole = cell.substr(0, cell.find(givenMark_));
    for (const char other : {'.', ',', ' ', '\''})
    {
        if (givenMark_ && other != givenMark_
            && whole.find(other) != std::string::npos)
        {
            cell.erase(
                std::remove(cell.begin(), cell.end(), other), cell.end());
            return partsThousands(whole, other) ? parseNumber(cell)
                                                : std::nullopt;
        }
    }

    const std::size_t at = cell.find_first_of(",.");
    const std::optional<double> value = parseNumber(cell);
    if (givenMark_ || at == std::string::npos)
    {
        return value;
    }

    const char mark = cell[at];
    const bool mayPart = partsThousands(
        cell.substr(0, cell.find(mark == '.' ? ',' : '.')), mark);
    mark_ = mark_ || !value ? mark_ : mark;
    if (value ? mark != mark_ || (mayPart && mark == separator_) : mayPart)
    {
        fail(
            row.where()
            + "may have a separator of thousands. Save the numbers without "
              "one, or give decimalMark.");
    }

    // Where commas or spaces part the cells, a point is a decimal one
    isSettled_ = isSettled_
        || (value && (!mayPart || separator_ == ',' || separator_ == ' '));
    doubtful_ = doubtful_.empty() && mayPart ? cell : doubtful_;
    return value;
}
