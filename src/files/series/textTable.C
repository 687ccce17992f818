// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/textTable.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"
#include "files/series/dates.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <sstream>

namespace swm
{
namespace
{

constexpr std::size_t mostColumns = 1000;

//- Outside quotes, a semicolon or a tab comes before a comma
char separatorOf(const std::string& line)
{
    char separator = ' ';
    bool isQuoted = false;
    for (const char c : line)
    {
        isQuoted = isQuoted != (c == '"');
        if (!isQuoted && (c == ';' || c == '\t'))
        {
            return c;
        }
        separator = !isQuoted && c == ',' ? c : separator;
    }
    return separator;
}


//- Without quotes, spaces about them, or empty ones at the end
std::vector<std::string> cellsOf(const std::string& line)
{
    const char separator = separatorOf(line);
    std::vector<std::string> cells(1);
    bool isQuoted = false;
    for (const char c : line)
    {
        if (c == '"')
        {
            isQuoted = !isQuoted;
        }
        else if (
            c == separator && !isQuoted && !(c == ' ' && cells.back().empty()))
        {
            cells.emplace_back();
        }
        else if (c != ' ' || !cells.back().empty())
        {
            cells.back() += c;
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

//- Whether a spreadsheet has put #N/A, #REF! or #### in place of a time
bool startsWithError(const std::vector<std::string>& cells)
{
    const std::string& first = cells[0];
    const bool isFilled =
        first.size() > 2 && first.find_first_not_of('#') == std::string::npos;
    return cells.size() > 1 && parseNumber(cells.back())
        && (isFilled || first == "#N/A" || first == "#NV" || first.back() == '!'
            || first.back() == '?');
}


bool isData(const std::string& cell)
{
    return parseNumber(cell) || parseDate(cell);
}


//- Where spaces part the cells, a unit in brackets stays with its name
std::vector<std::string> headingCells(const std::string& line)
{
    std::vector<std::string> cells;
    bool isOpen = false;
    const bool isSpaced = separatorOf(line) == ' ';
    for (const std::string& cell : cellsOf(line))
    {
        const bool opens = cell.find_first_of("([") == 0;
        const bool follows = !cells.empty()
            && cells.back().find_first_of("([") == std::string::npos;
        if (isSpaced && (isOpen || (opens && follows)))
        {
            cells.back() += ' ' + cell;
        }
        else
        {
            cells.push_back(cell);
        }
        isOpen = (isOpen || cell.find_first_of("([") != std::string::npos)
            && cell.find_first_of(")]") == std::string::npos;
    }
    return cells;
}


//- Whether the table has begun, by a line's first cell or by two others
bool isRow(const std::vector<std::string>& cells)
{
    return !namesTime(cells[0])
        && (isData(cells[0])
            || std::count_if(cells.begin(), cells.end(), isData) > 1);
}

} // namespace
} // namespace swm


const std::string& swm::textRow::operator[](const std::size_t column) const
{
    static const std::string none;
    return column < cells.size() ? cells[column] : none;
}


std::string swm::textRow::where() const
{
    std::string shown;
    for (const std::string& cell : cells)
    {
        shown += (shown.empty() ? "" : " ") + cell;
    }
    return "line " + std::to_string(line) + ", '" + shown.substr(0, 60) + "', ";
}


bool swm::namesTime(const std::string& heading)
{
    const std::string lower = lowerCase(heading);
    const auto has = [&](const char* word)
    { return lower.find(word) != std::string::npos; };
    return lower.substr(0, lower.find_first_of(" _([/")) == "t" || has("time")
        || has("date") || has("zeit") || lower.rfind("datum", 0) == 0;
}


swm::textTable::textTable(const std::string& text)
{
    std::vector<std::string> above;
    std::optional<textRow> doubtful;
    std::istringstream lines(text);
    int number = 0;
    for (std::string line; std::getline(lines, line);)
    {
        const bool isComment =
            line.rfind('#', 0) == 0 && !startsWithError(cellsOf(line));
        textRow row{++number, cellsOf(line.erase(0, isComment))};
        if (row.cells.empty() || row[0] == "\x1a"
            || (isComment && !rows.empty()))
        {
            continue;
        }

        if (!rows.empty() || (!isComment && isRow(row.cells)))
        {
            if (row.cells.size() > mostColumns)
            {
                fail(row.where() + "is past the limit of 1000 columns.");
            }
            separator = rows.empty() ? separatorOf(line) : separator;
            rows.push_back(std::move(row));
            continue;
        }

        // Just above the rows, it is more likely one of them with a slip
        if (!isComment)
        {
            doubtful = parseNumber(row[1]) && !namesTime(row[0])
                ? std::optional(row)
                : std::nullopt;
        }
        above.push_back(line);
    }

    if (rows.empty())
    {
        fail("there is no row of numbers. Give rows of a time and a value.");
    }
    if (doubtful)
    {
        fail(
            doubtful->where() + "is neither a heading nor a time and a value.");
    }

    joinDates();
    for (const textRow& row : rows)
    {
        width = std::max(width, row.cells.size());
    }
    sortHeadings(above);
}


void swm::textTable::joinDates()
{
    for (std::size_t column = 1; column < rows[0].cells.size();)
    {
        const textRow& first = rows[0];
        const auto before = parseDate(first[column - 1]);

        // A negative value would pass for a zone
        if (!before || !before->day || parseNumber(first[column])
            || first[column].empty()
            || !parseDate(first[column - 1] + ' ' + first[column]))
        {
            ++column;
            continue;
        }

        merged_.push_back(column);
        for (textRow& row : rows)
        {
            if (column < row.cells.size())
            {
                row.cells[column - 1] +=
                    row[column].empty() ? "" : ' ' + row[column];
                row.cells.erase(row.cells.begin() + std::ptrdiff_t(column));
            }
        }
    }
}


void swm::textTable::sortHeadings(const std::vector<std::string>& lines)
{
    bool isInHeadings = true;
    for (auto line = lines.rbegin(); line != lines.rend(); ++line)
    {
        std::vector<std::string> cells = headingCells(*line);
        for (std::size_t n = 0; n < merged_.size() && cells.size() > width; ++n)
        {
            cells.erase(
                cells.begin()
                + std::ptrdiff_t(std::min(merged_[n], cells.size() - 1)));
        }

        // Columns at the end may be empty, but prose has any number of words
        const bool fits = cells.size() == width
            || (separator != ' ' && separatorOf(*line) == separator
                && cells.size() > width);
        isInHeadings =
            headings_.empty() || (isInHeadings && fits && headings_.size() < 3);
        if (isInHeadings && fits)
        {
            headings_.push_back({0, cells});
        }
        else
        {
            preamble.push_back(*line);
        }
    }
}


std::vector<std::string> swm::textTable::headings(
    const std::size_t column) const
{
    std::vector<std::string> all;
    all.reserve(headings_.size());
    for (const textRow& row : headings_)
    {
        all.push_back(row[column]);
    }
    return all;
}


std::string swm::textTable::title(const std::size_t column) const
{
    return headings_.empty() || headings_.back()[column].empty()
        ? std::to_string(
            column + 1
            + std::count_if(
                merged_.begin(),
                merged_.end(),
                [&](const std::size_t gone) { return gone <= column; }))
        : '"' + headings_.back()[column].substr(0, 60) + '"';
}


std::string swm::textTable::titles() const
{
    std::string all;
    for (std::size_t c = 0; c < width; ++c)
    {
        all += (c > 0 ? ", " : "") + title(c);
    }
    return all;
}


std::size_t swm::textTable::column(const std::string& name) const
{
    for (const bool isWhole : {true, false})
    {
        std::vector<std::size_t> matches;
        for (std::size_t c = 0; c < width; ++c)
        {
            const std::vector<std::string> names = headings(c);
            const auto isMeant = [&](const std::string& heading)
            {
                const std::string bare =
                    heading.substr(0, heading.find_first_of("(["));
                return isWhole
                    ? heading == name || bare == name || bare == name + ' '
                    : lowerCase(heading).rfind(lowerCase(name), 0) == 0;
            };
            if (std::any_of(names.begin(), names.end(), isMeant))
            {
                matches.push_back(c);
            }
        }
        if (matches.size() == 1)
        {
            return matches[0];
        }
    }

    const double number = parseNumber(name).value_or(0);
    if (number < 1 || number > double(width + merged_.size())
        || number != int(number))
    {
        fail(
            "no one column is named \"" + name + "\". The columns are "
            + titles() + '.');
    }

    // As the file counts them
    auto index = std::size_t(number - 1);
    for (const std::size_t gone : merged_)
    {
        index -= index >= gone ? 1 : 0;
    }
    return index;
}
