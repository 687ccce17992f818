// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/tableExtent.H"
#include "files/commandLines/commandLine.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <regex>

namespace swm
{
namespace
{

//- Each can stand within a cell that one before it parts
constexpr std::string_view separators = ";\t, ";

// These are choices

//- So many lines at each end of a file show what it is like
constexpr std::size_t nSampled = 1000;

//- Notes seldom have dates or a heading for times, and the right separator seldom
//  leaves a cell such as "5;1". Each of the three counts so many times.
constexpr double telling = 5;

constexpr std::size_t mostHeadings = 3;


//- What the cells of a line hold
struct lineShape
{
    explicit lineShape(const std::vector<std::string>& cells)
    {
        for (std::size_t c = cells.size(); c-- > 0;)
        {
            // The commas of a table that is padded with spaces
            const cellKind own = !cells[c].empty() && cells[c].back() == ','
                ? cellKind::other
                : kindOf(cells[c]);
            nNumbers += own == cellKind::number;
            nDates += own == cellKind::date;
            if (own != cellKind::other)
            {
                key = c;
                kind = own;
            }
            else if (
                cells[c].find_first_of("; ") != std::string::npos
                && cells[c].find_first_not_of("0123456789+-.; ")
                    == std::string::npos)
            {
                isTorn = true;
            }
        }
        if (key > 0 && namesTime(cells[0]))
        {
            kind = cellKind::other;
        }
    }

    //- With a time and a value
    bool isWhole() const
    {
        return kind != cellKind::other && nNumbers > 0 && nNumbers + nDates > 1;
    }

    //- The first date or number
    std::size_t key = 0;
    cellKind kind = cellKind::other;

    long nNumbers = 0;
    long nDates = 0;
    bool isTorn = false;
};


bool isHeadedAsTimes(
    const std::vector<textLine>& lines,
    const std::size_t first,
    const char separator)
{
    for (std::size_t i = first - std::min(first, mostHeadings); i < first; ++i)
    {
        const auto cells = cellsOf(lines[i].text, separator);
        if (cells.size() > 1
            && cells.size() >= cellsOf(lines[first].text, separator).size() - 1
            && std::any_of(cells.begin(), cells.end(), namesTime))
        {
            return true;
        }
    }
    return false;
}

} // namespace
} // namespace swm


bool swm::namesTime(const std::string& heading)
{
    const std::string lower = lowerCase(heading);
    const auto has = [&](const char* word)
    { return lower.find(word) != std::string::npos; };
    return lower.substr(0, lower.find_first_of(" _([/")) == "t" || has("time")
        || has("date") || has("zeit") || has("yyyy")
        || lower.rfind("datum", 0) == 0;
}


std::vector<std::string> swm::rowCells(
    const std::string_view line, const char separator)
{
    std::vector<std::string> cells = cellsOf(line, separator);
    for (const char other : {';', ' '})
    {
        if (cells.size() == 1 && kindOf(cells[0]) == cellKind::other)
        {
            const auto parts = cellsOf(line, other);
            cells =
                parts.size() == 2 && lineShape(parts).isWhole() ? parts : cells;
        }
    }
    return cells;
}


swm::tableExtent::run swm::tableExtent::weightiestRun(
    const std::vector<textLine>& lines, const char separator)
{
    run best;
    run last;
    double worth = 1;
    for (std::size_t i = 0; i < lines.size(); ++i)
    {
        i = i == nSampled ? std::max(i, lines.size() - nSampled) : i;
        if (lines[i].isComment)
        {
            continue;
        }

        const auto cells = cellsOf(lines[i].text, separator);
        const lineShape shape(cells);
        if (shape.key != last.key || shape.kind != last.kind)
        {
            last = run{shape.key, shape.kind};
            worth = isHeadedAsTimes(lines, i, separator) ? telling : 1;
        }
        if (shape.isWhole())
        {
            last.weight += worth * (shape.nDates > 0 ? telling : 1)
                / (shape.isTorn ? telling : 1);
            last.leastCells = std::min(last.leastCells, cells.size());
            last.mostCells = std::max(last.mostCells, cells.size());
            last.leastDates = std::min(last.leastDates, shape.nDates);
            best = last.weight >= best.weight ? last : best;
        }
    }
    return best;
}


swm::tableExtent::tableExtent(const std::vector<textLine>& lines)
{
    for (const char tried : separators)
    {
        if (const run found = weightiestRun(lines, tried);
            found.weight > 2 * rows_.weight)
        {
            rows_ = found;
            separator = tried;
        }
    }
    if (rows_.weight == 0)
    {
        fail("there is no row of numbers. Give rows of a time and a value.");
    }

    const auto cellsAt = [&](const std::size_t i)
    { return rowCells(lines[i].text, separator); };
    while (lines[begin].isComment || !holds(cellsAt(begin)))
    {
        ++begin;
    }
    for (end = lines.size();
         lines[end - 1].isComment || !holds(cellsAt(end - 1));)
    {
        --end;
    }

    // Rows with gaps, at either end
    for (std::size_t i = begin;
         i-- > 0 && (lines[i].isComment || startsAlike(cellsAt(i)));)
    {
        begin = lines[i].isComment ? begin : i;
    }
    for (std::size_t i = end;
         i < lines.size() && (lines[i].isComment || startsAlike(cellsAt(i)));
         ++i)
    {
        end = lines[i].isComment ? end : i + 1;
    }
}


bool swm::tableExtent::startsAlike(const std::vector<std::string>& cells) const
{
    return rows_.key < cells.size() && kindOf(cells[rows_.key]) == rows_.kind
        && !namesTime(cells[0]) && lineShape(cells).nDates >= rows_.leastDates;
}


bool swm::tableExtent::holds(const std::vector<std::string>& cells) const
{
    const lineShape shape(cells);
    return startsAlike(cells) && shape.isWhole() && shape.key == rows_.key
        && cells.size() >= rows_.leastCells && cells.size() <= rows_.mostCells;
}


bool swm::tableExtent::nearlyHolds(const std::vector<std::string>& cells) const
{
    if (rows_.key >= cells.size())
    {
        return false;
    }

    // "Total" and "1) provisional" are neither, but "6OO" and "2024-01-0" are
    static const std::regex label("[^#0-9]{2}.*");
    static const std::regex prose(".*[A-Za-z]{3}.*");
    constexpr std::size_t enough = 40;
    const std::string key = cells[rows_.key].substr(0, enough);
    return !key.empty() && !std::regex_match(key, label)
        && (lineShape(cells).nNumbers > 0 || !std::regex_match(key, prose));
}
