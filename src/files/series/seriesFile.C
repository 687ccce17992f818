// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/seriesFile.H"
#include "files/commandLines/commandLine.H"
#include "files/text/foamFile.H"
#include "files/text/plainText.H"
#include "files/series/timeColumn.H"
#include "files/series/columnUnits.H"
#include "files/series/dates.H"

#include <algorithm>
#include <cmath>
#include <utility>

namespace swm
{
namespace
{

//- The one named; else the only one with numbers, or with a unit that fits
std::size_t findValueColumn(
    const textTable& table,
    const timeColumns& times,
    const seriesRequest& request)
{
    if (!request.column.empty())
    {
        return table.column(request.column);
    }

    std::vector<std::size_t> numeric;
    std::vector<std::size_t> fitting;
    for (std::size_t column = 0; column < table.width; ++column)
    {
        const auto hasNumber = [column](const textRow& row)
        { return splitNumber(row[column]).has_value(); };
        if (!times.uses(column)
            && std::any_of(table.rows.begin(), table.rows.end(), hasNumber))
        {
            numeric.push_back(column);
            if (const auto named = unitOver(table, column, request.kind).known;
                named && named->kind == request.kind)
            {
                fitting.push_back(column);
            }
        }
    }

    if (numeric.size() != 1 && fitting.size() != 1)
    {
        const auto widest = std::find_if(
            table.rows.begin(),
            table.rows.end(),
            [&](const textRow& row)
            { return row.cells.size() == table.width; });
        fail(
            (*widest).where()
            + "is not a time and one value. Choose with column, among "
            + table.titles() + '.');
    }
    return numeric.size() == 1 ? numeric[0] : fitting[0];
}


//- Whether it is one of the numbers that stand for no measurement
bool isUsualMark(const double value)
{
    const std::string digits = foamText(std::abs(value));
    const bool isNines = digits.size() > 1
        && digits.find_first_not_of("9.") == std::string::npos
        && std::abs(value) >= (value < 0 ? 9.9 : 999);
    return isNines || value == -32768 || value == -32767 || value == -8888
        || value == -777 || std::abs(value) > 1e19;
}


//- Takes out the marks for gaps that stand far outside the other values
void dropMarks(
    std::vector<std::optional<double>>& values,
    const textTable& table,
    storedSeries& notes)
{
    double greatest = 0;
    for (const auto& value : values)
    {
        greatest = value && !isUsualMark(*value)
            ? std::max(greatest, std::abs(*value))
            : greatest;
    }

    bool hasTold = false;
    for (std::size_t i = 0; i < values.size(); ++i)
    {
        if (!values[i] || !isUsualMark(*values[i])
            || std::abs(*values[i]) < 3 * greatest)
        {
            continue;
        }
        if (*values[i] < -900 || *values[i] > 1e19
            || (*values[i] < 0 && greatest > 0))
        {
            values[i].reset();
        }
        else if (!std::exchange(hasTold, true))
        {
            notes.doubts.push_back(
                table.rows[i].where()
                + "may mark a gap, but is taken as a value. If it is a gap, "
                  "leave the cell empty.");
        }
    }
}


//- Of rows that are missing from a record with even steps
void doubtHoles(storedSeries& notes)
{
    std::vector<double> steps;
    for (std::size_t i = 1; i < notes.rows.size(); ++i)
    {
        steps.push_back(notes.rows[i].first - notes.rows[i - 1].first);
    }
    if (steps.size() < 10 || !notes.gaps.empty())
    {
        return;
    }

    const auto longest = std::max_element(steps.begin(), steps.end());
    const double least = *std::min_element(steps.begin(), steps.end());
    const auto nEven = std::count_if(
        steps.begin(),
        steps.end(),
        [least](const double step) { return step < 1.01 * least; });
    if (*longest > 3.5 * least && double(nEven) > 0.85 * double(steps.size())
        && longest + 1 != steps.end() && longest != steps.begin())
    {
        notes.doubts.push_back(
            "it has no row for " + foamText(*longest) + " s after time "
            + foamText(notes.rows[longest - steps.begin()].first)
            + ". The values there are interpolated.");
    }
}

} // namespace
} // namespace swm


swm::storedSeries swm::readSeries(
    const std::string& text, const seriesRequest& request)
{
    storedSeries result;
    textTable table(text);
    result.remarks = table.remarks;
    result.doubts = table.doubts;
    columnReader reader(table, request.decimalMark);

    const timeColumns clock(table, request);
    const std::size_t timeColumn = clock.first();
    const std::size_t column = findValueColumn(table, clock, request);
    if (column == timeColumn)
    {
        fail(
            "column " + table.title(column)
            + " has the times. Name another, or give timeColumn.");
    }
    if (table.width > 2 || timeColumn > 0)
    {
        result.remarks.push_back(
            "column " + table.title(column) + " against "
            + table.title(timeColumn));
    }

    std::vector<double> times = clock.read(reader, result);

    // Some services give the newest first
    if (clock.hasDays() && std::is_sorted(times.rbegin(), times.rend()))
    {
        std::reverse(times.begin(), times.end());
        std::reverse(table.rows.lines.begin(), table.rows.lines.end());
    }

    columnUnits units(table, column, request.kind, request.unit, result);
    std::vector<std::optional<double>> values;
    std::vector<double> sizes;
    values.reserve(times.size());
    sizes.reserve(times.size());
    for (const textRow& row : table.rows)
    {
        values.push_back(reader.number(row, column));
        sizes.push_back(values.back() ? units.sizeIn(row) : 0);
    }
    units.finish();
    dropMarks(values, table, result);

    result.rows.reserve(times.size());
    for (std::size_t i = 0; i < times.size(); ++i)
    {
        const double value = values[i].value_or(0) * sizes[i];
        if (!std::isfinite(times[i] + value)
            || (i > 0 && times[i] <= times[i - 1]))
        {
            fail(
                table.rows[i].where()
                + "is out of range, or not later than the line before. Sort "
                  "the rows by time.");
        }
        if (values[i])
        {
            result.rows.emplace_back(times[i], value);
        }
        else
        {
            result.gaps.push_back({times[i], table.rows[i].where()});
        }
    }
    if (result.rows.empty())
    {
        fail(
            "column " + table.title(column) + " has nothing but gaps, as on "
            + result.gaps[0].where + "and no number.");
    }

    if (!reader.doubtful().empty())
    {
        result.doubts.push_back(
            "the mark in " + reader.doubtful()
            + " is taken for a decimal one, but may part thousands. Give "
              "decimalMark.");
    }
    doubtHoles(result);
    return result;
}


std::vector<std::pair<double, double>> swm::parseSeries(const std::string& text)
{
    const storedSeries found = readSeries(text, {});
    if (!found.gaps.empty())
    {
        fail(found.gaps[0].where + "has no value.");
    }
    return found.rows;
}
