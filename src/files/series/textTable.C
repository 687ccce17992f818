// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/textTable.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"
#include "files/series/dates.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <regex>
#include <set>

namespace swm
{
namespace
{

constexpr std::size_t mostColumns = 1000;

//- Where spaces part the cells, a unit in brackets stays with its name
std::vector<std::string> headingCells(
    const std::string_view line, const char separator)
{
    std::vector<std::string> cells;
    bool isOpen = false;
    for (const std::string& cell : cellsOf(line, separator))
    {
        const bool opens = cell.find_first_of("([") == 0;
        const bool follows = !cells.empty()
            && cells.back().find_first_of("([") == std::string::npos;
        if (separator == ' ' && (isOpen || (opens && follows)))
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


//- A heading may have been typed with another separator than its rows
std::vector<std::string> headingOver(
    const std::string_view line, const char separator)
{
    std::vector<std::string> cells = headingCells(line, separator);
    for (const char other : {';', '\t', ','})
    {
        if ((cells.size() == 1 || separator == ' ')
            && cellsOf(line, other).size() > 1)
        {
            return cellsOf(line, other);
        }
    }
    return cells.size() == 1 ? headingCells(line, ' ') : cells;
}


bool hasNumber(const textRow& row)
{
    return std::any_of(
        row.cells.begin(),
        row.cells.end(),
        [](const std::string& cell) { return parseNumber(cell); });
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


swm::textRow swm::textRows::operator[](const std::size_t i) const
{
    textRow row{lines[i].number, rowCells(lines[i].text, separator)};
    for (const std::size_t column : merged)
    {
        if (column < row.cells.size())
        {
            row.cells[column - 1] +=
                row[column].empty() ? "" : ' ' + row[column];
            row.cells.erase(row.cells.begin() + std::ptrdiff_t(column));
        }
    }
    return row;
}


swm::textTable::textTable(const std::string& text)
{
    rows.text = std::make_shared<const std::string>(text);
    std::vector<textLine>& lines = rows.lines = linesOf(*rows.text);
    const tableExtent extent(lines);
    rows.separator = separator = extent.separator;

    // Just above the rows, it is more likely one of them with a slip
    const std::vector<textLine> above(
        lines.begin(), lines.begin() + std::ptrdiff_t(extent.begin));
    const auto last = std::find_if(
        above.rbegin(),
        above.rend(),
        [](const textLine& l) { return !l.isComment; });
    if (last != above.rend())
    {
        const textRow row{last->number, rowCells(last->text, separator)};
        if (parseNumber(row[1]) && !namesTime(row[0]))
        {
            fail(row.where() + "is neither a heading nor a time and a value.");
        }
    }

    for (std::size_t i = extent.end; i < lines.size(); ++i)
    {
        passOver(extent, lines[i]);
    }
    keepRows(extent, above);
    joinDates();
    for (const textRow& row : rows)
    {
        if (row.cells.size() > mostColumns)
        {
            fail(row.where() + "is past the limit of 1000 columns.");
        }
        width = std::max(width, row.cells.size());
    }
    sortHeadings(above);
}


void swm::textTable::passOver(
    const tableExtent& extent, const textLine& closing)
{
    preamble.emplace_back(closing.text);
    const textRow row{closing.number, rowCells(closing.text, separator)};
    if (!closing.isComment && extent.nearlyHolds(row.cells))
    {
        fail(
            row.where()
            + "is like a row, but not like those above it. Mend it, or put # "
              "before it.");
    }
    if (!closing.isComment && hasNumber(row))
    {
        (row[0].empty() ? doubts : remarks)
            .push_back(row.where() + "has no time, and is not read");
    }
}


void swm::textTable::keepRows(
    const tableExtent& extent, const std::vector<textLine>& above)
{
    // Exports that have been put end to end repeat their headings
    std::set<std::string_view> repeatable;
    for (const textLine& line : above)
    {
        repeatable.insert(line.text);
    }

    std::size_t nKept = 0;
    for (std::size_t i = extent.begin; i < extent.end; ++i)
    {
        const textLine line = rows.lines[i];
        if (!line.isComment && repeatable.count(line.text) == 0)
        {
            rows.lines[nKept++] = line;
        }

        const std::size_t at = line.text.find('\n');
        if (at != std::string_view::npos
            && extent.holds(cellsOf(
                line.text.substr(at + 1, line.text.find('\n', at + 1) - at - 1),
                separator))
            && doubts.empty())
        {
            doubts.push_back(
                "line " + std::to_string(line.number + 1)
                + " is like a row, but stands within quotes, and is not read");
        }
    }
    rows.lines.resize(nKept);
}


void swm::textTable::joinDates()
{
    for (std::size_t column = 1; column < rows[0].cells.size();)
    {
        const textRow first = rows[0];
        const auto before = parseDate(first[column - 1]);

        // A negative value would pass for a zone
        if (!before || !before->day || parseNumber(first[column])
            || first[column].empty()
            || !parseDate(first[column - 1] + ' ' + first[column]))
        {
            ++column;
        }
        else
        {
            rows.merged.push_back(column);
        }
    }
}


void swm::textTable::sortHeadings(const std::vector<textLine>& lines)
{
    constexpr std::size_t mostHeadings = 3;
    bool isInHeadings = true;
    for (auto line = lines.rbegin(); line != lines.rend(); ++line)
    {
        std::vector<std::string> cells = headingOver(line->text, separator);
        std::vector<std::pair<std::size_t, std::string>> merged;
        for (std::size_t n = 0; n < rows.merged.size() && cells.size() > width;
             ++n)
        {
            const std::size_t gone = std::min(rows.merged[n], cells.size() - 1);
            merged.emplace_back(gone - 1, cells[gone]);
            cells.erase(cells.begin() + std::ptrdiff_t(gone));
        }

        // Columns at the end may be empty, but prose has any number of words
        const bool fits = cells.size() == width
            || (separator != ' ' && cellsOf(line->text, separator).size() > 1
                && cells.size() > width);
        isInHeadings = headings_.empty()
            || (isInHeadings && fits && headings_.size() < mostHeadings
                && line->number + 1 >= (line - 1)->number);
        if (isInHeadings && fits)
        {
            headings_.push_back({0, cells});
            mergedHeadings_.insert(
                mergedHeadings_.end(), merged.begin(), merged.end());
        }
        else
        {
            preamble.emplace_back(line->text);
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
    for (const auto& [into, heading] : mergedHeadings_)
    {
        if (into == column)
        {
            all.push_back(heading);
        }
    }
    return all;
}


bool swm::textTable::isHeaded(
    const std::size_t column, const char* pattern) const
{
    // The matcher takes stack for each letter
    constexpr std::size_t longest = 100;
    const std::regex wanted(pattern);
    const std::vector<std::string> names = headings(column);
    return std::any_of(
        names.begin(),
        names.end(),
        [&](const std::string& name) {
            return std::regex_match(lowerCase(name.substr(0, longest)), wanted);
        });
}


std::size_t swm::textTable::numberOf(const std::size_t column) const
{
    return column + 1
        + std::count_if(
               rows.merged.begin(),
               rows.merged.end(),
               [&](const std::size_t gone) { return gone <= column; });
}


std::string swm::textTable::title(const std::size_t column) const
{
    return headings_.empty() || headings_.back()[column].empty()
        ? std::to_string(numberOf(column))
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
    if (number < 1 || number > double(width + rows.merged.size())
        || number != int(number))
    {
        fail(
            "no one column is named \"" + name + "\". The columns are "
            + titles() + '.');
    }

    // As the file counts them
    auto index = std::size_t(number - 1);
    for (const std::size_t gone : rows.merged)
    {
        index -= index >= gone ? 1 : 0;
    }
    return index;
}
