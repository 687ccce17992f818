// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/cells.H"
#include "files/series/dates.H"
#include "files/series/units.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"

#include <algorithm>

namespace swm
{
namespace
{

constexpr std::size_t nowhere = std::string_view::npos;

bool isOneOf(const char c, const std::string_view characters)
{
    return characters.find(c) != nowhere;
}


//- The quote that ends the cell which one opens. A quote with no such partner is
//  text, as in 5" pipe.
std::size_t closingQuote(const std::string_view text, const std::size_t open)
{
    // A choice, so that a stray quote costs no search of the whole file
    constexpr std::size_t longestCell = 10000;
    const std::string_view near = text.substr(0, open + longestCell);

    std::size_t at = near.find('"', open + 1);
    while (at != nowhere && near.substr(at, 2) == "\"\"")
    {
        at = near.find('"', at + 2);
    }
    return at != nowhere
            && (at + 1 == text.size() || isOneOf(text[at + 1], ",; \t\n"))
        ? at
        : nowhere;
}


std::size_t endOfLine(const std::string_view text, const std::size_t start)
{
    std::size_t at = start;
    for (; at < text.size() && text[at] != '\n'; ++at)
    {
        if (text[at] == '"' && text[start] != '#'
            && (at == start || isOneOf(text[at - 1], ",; \t")))
        {
            const std::size_t close = closingQuote(text, at);
            at = close == nowhere ? at : close;
        }
    }
    return at;
}


//- Whether a spreadsheet has put #N/A, #REF! or #### in place of a time
bool startsWithError(const std::string_view line)
{
    const std::string_view first = line.substr(0, line.find_first_of(",; \t"));
    const bool isFilled =
        first.size() > 2 && first.find_first_not_of('#') == nowhere;
    const bool isNamed = first == "#N/A" || first == "#NV"
        || (isOneOf(first.back(), "!?") && lowerCase(first) != first);
    const std::size_t next = line.find_first_not_of(",; \t\"", first.size());
    return (isFilled || isNamed) && next != nowhere
        && isOneOf(line[next], "0123456789+-.");
}

} // namespace
} // namespace swm


std::vector<swm::textLine> swm::linesOf(const std::string_view text)
{
    std::vector<textLine> lines;
    lines.reserve(1 + std::count(text.begin(), text.end(), '\n'));
    int number = 1;
    for (std::size_t start = 0; start < text.size();)
    {
        const std::size_t end = endOfLine(text, start);
        const std::string_view line = text.substr(start, end - start);
        if (line.find_first_not_of(",; \t\"#\x1a") != nowhere)
        {
            const bool isComment = line[0] == '#' && !startsWithError(line);
            lines.push_back({line.substr(isComment), number, isComment});
        }
        number += 1 + int(std::count(line.begin(), line.end(), '\n'));
        start = end + 1;
    }
    return lines;
}


std::vector<std::string> swm::cellsOf(
    const std::string_view line, const char separator)
{
    std::vector<std::string> cells(1);
    std::size_t close = nowhere;
    for (std::size_t at = 0; at < line.size(); ++at)
    {
        const bool isBlank = isOneOf(line[at], " \t\n");
        const bool isFirst = cells.back().empty();
        if (at == close)
        {
            close = nowhere;
        }
        else if (
            close == nowhere
            && (separator == ' ' ? isBlank && !isFirst : line[at] == separator))
        {
            cells.emplace_back();
        }
        else if (close == nowhere && isFirst && line[at] == '"')
        {
            close = closingQuote(line, at);
        }
        else if (!isBlank || !isFirst)
        {
            cells.back() += isBlank ? ' ' : line[at];
        }
    }
    for (std::string& cell : cells)
    {
        cell.erase(cell.find_last_not_of(' ') + 1);
    }
    while (!cells.empty() && cells.back().empty())
    {
        cells.pop_back();
    }
    return cells;
}


bool swm::partsThousands(const std::string& whole, const char mark)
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


std::optional<swm::numberCell> swm::splitNumber(const std::string& cell)
{
    if (parseNumber(cell))
    {
        return numberCell{cell, '\0', ""};
    }

    // As typesetters and spreadsheets write them: UTF-8 first, and then Latin-1
    std::string text = cell;
    for (const auto& [from, to] :
         {std::pair("\u00A0", " "),
          {"\u202F", " "},
          {"\u2009", " "},
          {"\u2019", "'"},
          {"\u2212", "-"},
          {"\xA0", " "}})
    {
        replaceAll(text, from, to);
    }

    std::size_t end = text.find_first_not_of("+-0123456789., '");
    if (end != nowhere && isOneOf(text[end], "eE"))
    {
        end = text.find_first_not_of("+-0123456789 ", end + 1);
    }
    numberCell found{
        text.substr(0, end), '\0', text.substr(std::min(end, text.size()))};
    std::string& digits = found.digits;
    digits.erase(digits.find_last_not_of(' ') + 1);

    const std::size_t first = digits.find_first_of("., '");
    if (first != nowhere && !parseNumber(digits))
    {
        const char mark = digits[first];
        const std::size_t decimal = digits.find_first_of(
            mark == '.'       ? ","
                : mark == ',' ? "."
                              : ".,");
        if (!partsThousands(digits.substr(0, decimal), mark)
            || digits.find(mark, decimal) != nowhere)
        {
            return std::nullopt;
        }
        found.provenMark = decimal != nowhere ? digits[decimal]
            : mark == '.'                     ? ','
            : mark == ','                     ? '.'
                                              : '\0';
        replaceAll(digits, std::string(1, mark), "");
    }
    return parseNumber(digits) && (found.unit.empty() || parseUnit(found.unit))
        ? std::optional(found)
        : std::nullopt;
}


swm::cellKind swm::kindOf(const std::string& cell)
{
    return splitNumber(cell) ? cellKind::number
        : parseDate(cell)    ? cellKind::date
                             : cellKind::other;
}
