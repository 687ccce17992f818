// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/timeColumn.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"
#include "files/series/dates.H"
#include "files/text/spelling.H"

#include <algorithm>

namespace swm
{
namespace
{

//- The one given, or the one that fits all rows and the start
dateOrder orderOf(
    const textTable& table,
    const std::size_t column,
    const seriesRequest& request)
{
    if (request.dateOrder == "dayFirst" || request.dateOrder == "monthFirst")
    {
        return request.dateOrder == "dayFirst" ? dateOrder::dayFirst
                                               : dateOrder::monthFirst;
    }

    std::string open;
    for (std::size_t i = 0; i <= table.rows.size(); ++i)
    {
        const std::string& cell =
            i < table.rows.size() ? table.rows[i][column] : request.start;
        const auto a = parseDate(cell, dateOrder::dayFirst);
        const auto b = parseDate(cell, dateOrder::monthFirst);
        if (a.has_value() != b.has_value())
        {
            return a ? dateOrder::dayFirst : dateOrder::monthFirst;
        }
        open = open.empty() && a && a->day != b->day ? cell : open;
    }
    if (!open.empty() || !request.dateOrder.empty())
    {
        fail(
            "a date such as '" + open
            + "' can be read in two ways. Give dateOrder dayFirst, or "
              "dateOrder monthFirst.");
    }
    return dateOrder::dayFirst;
}


std::vector<double> sinceStart(
    const textTable& table,
    const std::size_t column,
    const seriesRequest& request,
    columnReader& reader)
{
    const dateOrder order = orderOf(table, column, request);
    std::vector<dateTime> dates;
    for (const textRow& row : table.rows)
    {
        const auto number = parseNumber(row[column])
            ? reader.number(row, column)
            : std::nullopt;
        const auto when =
            number ? dateOfNumber(*number) : parseDate(row[column], order);
        if (!when
            || (!dates.empty()
                && when->day.has_value() != dates[0].day.has_value()))
        {
            fail(
                row.where()
                + "has no date or time like those of the first row, or of "
                  "start.");
        }
        dates.push_back(*when);
    }

    // Clock times from 0:00 are elapsed ones
    const bool isElapsed = !dates[0].day && dates[0].seconds == 0;
    const auto start = request.start.empty() && isElapsed
        ? dates[0]
        : parseDate(request.start, order);
    if (!start || start->day.has_value() != dates[0].day.has_value())
    {
        fail(
            "its times are dates or clock times, and the run's are seconds. "
            "Give that of time zero, for example: start \""
            + table.rows[0][column] + "\";");
    }

    // Whatever has no zone is in that of the rest
    const double zone = dates[0].zone.value_or(start->zone.value_or(0));
    std::vector<double> times;
    times.reserve(dates.size());
    for (const dateTime& when : dates)
    {
        times.push_back(when.instant(zone) - start->instant(zone));
    }
    return times;
}

} // namespace
} // namespace swm


std::size_t swm::findTimeColumn(
    const textTable& table, const seriesRequest& request)
{
    if (!request.timeColumn.empty())
    {
        return table.column(request.timeColumn);
    }

    const auto isInTimeUnits = [](const std::string& heading)
    {
        const auto named = unitInHeading(heading, quantity::time).known;
        return named && named->kind == quantity::time
            && (named->name.size() > 3
                || heading.find_first_of("([") != std::string::npos)
            && heading.find('/') == std::string::npos;
    };
    for (const bool byUnit : {false, true})
    {
        for (std::size_t column = 0; column < table.width; ++column)
        {
            const std::vector<std::string> names = table.headings(column);
            const bool isNamed = byUnit
                ? std::any_of(names.begin(), names.end(), isInTimeUnits)
                : std::any_of(names.begin(), names.end(), namesTime);
            if (parseDate(table.rows[0][column])
                || (isNamed && parseNumber(table.rows[0][column])))
            {
                return column;
            }
        }
    }
    return 0;
}


std::vector<double> swm::readTimes(
    const textTable& table,
    const std::size_t column,
    const std::optional<unit>& numbersUnit,
    const seriesRequest& request,
    columnReader& reader,
    storedSeries& notes)
{
    const std::optional<double> origin =
        request.start.empty() ? std::optional(0.0) : parseNumber(request.start);
    if (parseDate(table.rows[0][column]) || !origin)
    {
        std::vector<double> times = sinceStart(table, column, request, reader);
        notes.remarks.push_back(
            "times from " + (request.start.empty() ? "0:00" : request.start));
        return times;
    }

    std::vector<double> times;
    for (const textRow& row : table.rows)
    {
        const std::optional<double> time = reader.number(row, column);
        if (!time)
        {
            fail(
                row.where()
                + "has no time. Give a number in each row, or a date.");
        }
        times.push_back(
            (*time - *origin) * (numbersUnit ? numbersUnit->size : 1));
    }

    if (!numbersUnit && request.start.empty() && dateOfNumber(times[0])
        && (times[0] > 1e8
            || lowerCase(table.title(column)).find("dat") != std::string::npos))
    {
        notes.doubts.emplace_back(
            "its times look like dates, but are taken as seconds. If they are "
            "dates, give start \"2024-01-31 08:00\", with that of time zero.");
    }
    return times;
}
