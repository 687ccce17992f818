// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/timeColumn.H"
#include "files/commandLines/commandLine.H"
#include "files/series/columnUnits.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <regex>
#include <set>

namespace swm
{
namespace
{

bool startsDateInParts(const textTable& table, const std::size_t column)
{
    return column + 3 < table.width
        && table.isHeaded(column, "y{1,4}|yr|year|jahr|jaar")
        && table.isHeaded(column + 1, "mm?|mo|mon|month|monat|maand")
        && table.isHeaded(column + 2, "dd?|dy|day|tag|dag");
}


//- The words of a text that are zones, or may be. Short names count only in
//  capitals, since "est" is an estimate.
std::vector<std::string> zonesIn(const std::string& text)
{
    static const std::regex form(
        "(?:^|[^A-Za-z])((?:UTC|utc|GMT|gmt)(?: ?[-+] ?\\d\\d?(?::?\\d\\d)?)?"
        "|[A-Z]{1,2}[SD]T|CET|EET|MES?Z|[Ll]ocal[ _](?:[a-z]+ "
        ")?[Tt]ime|Ortszeit)(?![A-Za-z])");

    constexpr std::size_t longest = 400;
    const std::string start = text.substr(0, longest);
    std::vector<std::string> names;
    for (std::sregex_iterator m(start.begin(), start.end(), form), end;
         m != end;
         ++m)
    {
        replaceAll(names.emplace_back((*m)[1]), " ", "");
    }
    return names;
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
                || (isNamed && splitNumber(table.rows[0][column]))
                || startsDateInParts(table, column))
            {
                return column;
            }
        }
    }
    return 0;
}


swm::timeColumns::timeColumns(
    const textTable& table, const seriesRequest& request) :
    table_(table),
    request_(request),
    first_(findTimeColumn(table, request)),
    hour_(first_ + (startsDateInParts(table, first_) ? 3 : 1)),
    end_(hour_)
{
    // Only a day with no clock time of its own has more parts
    const std::string day = timeIn(table.rows[0]);
    const auto date = parseDate(day);
    const bool isBareDay = date ? date->day && !date->seconds
                                : day.size() == std::string("yyyymmdd").size()
            && parseDate(day + " 0:00");
    for (const char* pattern :
         {"(hh|hrs?|hours?|hhmm|uur|stunde|heure|time|zeit|uhrzeit)([ _(].*)?",
          "mm|mi|mn|min|minutes?",
          "ss|sec|seconds?"})
    {
        if (!isBareDay || end_ + 1 >= table.width
            || !table.isHeaded(end_, pattern))
        {
            break;
        }
        ++end_;
    }
    countsHours_ = !table.isHeaded(hour_, "(hhmm|time|zeit|uhrzeit).*");

    for (std::size_t c = 0; c < table.width; ++c)
    {
        if (!uses(c)
            && table.isHeaded(
                c, "tz(_.*)?|time[ _]?zone.*|zeitzone|(utc|gmt)[ _]?offset.*"))
        {
            zone_ = c;
        }
    }
}


std::string swm::timeColumns::timeIn(const textRow& row) const
{
    const auto padded = [&](const std::size_t column, const std::size_t size)
    {
        return std::string(size - std::min(size, row[column].size()), '0')
            + row[column];
    };

    std::string text = row[first_];
    for (std::size_t c = first_ + 1; c < hour_; ++c)
    {
        text += '-' + row[c];
    }
    if (end_ == hour_ + 1 && row[hour_].find(':') == std::string::npos)
    {
        // An hour, or 800 for 8:00
        return text + ' '
            + (countsHours_ && row[hour_].size() < 3 ? row[hour_] + ":00"
                                                     : padded(hour_, 4));
    }
    for (std::size_t c = hour_; c < end_; ++c)
    {
        text += (c == hour_ ? ' ' : ':') + row[c];
    }
    return text;
}


bool swm::timeColumns::hasDays() const
{
    const auto date = parseDate(timeIn(table_.rows[0]));
    return date && date->day;
}


swm::dateOrder swm::timeColumns::orderOfDates() const
{
    if (request_.dateOrder == "dayFirst" || request_.dateOrder == "monthFirst")
    {
        return request_.dateOrder == "dayFirst" ? dateOrder::dayFirst
                                                : dateOrder::monthFirst;
    }

    // The one that fits all rows and the start
    std::string open;
    for (std::size_t i = 0; i <= table_.rows.size(); ++i)
    {
        const std::string cell =
            i < table_.rows.size() ? timeIn(table_.rows[i]) : request_.start;
        const auto a = parseDate(cell, dateOrder::dayFirst);
        const auto b = parseDate(cell, dateOrder::monthFirst);
        if (a.has_value() != b.has_value())
        {
            return a ? dateOrder::dayFirst : dateOrder::monthFirst;
        }
        open = open.empty() && a && a->day != b->day ? cell : open;
    }
    if (!open.empty() || !request_.dateOrder.empty())
    {
        fail(
            "a date such as '" + open
            + "' can be read in two ways. Give dateOrder dayFirst, or "
              "dateOrder monthFirst.");
    }
    return dateOrder::dayFirst;
}


std::optional<double> swm::timeColumns::zoneOfFile(
    const std::optional<double>& ofStart, storedSeries& notes) const
{
    std::vector<std::string> texts;
    for (std::size_t c = first_; c < end_; ++c)
    {
        const std::vector<std::string> names = table_.headings(c);
        texts.insert(texts.end(), names.begin(), names.end());
    }
    const std::size_t nHeadings = texts.size();
    texts.insert(texts.end(), table_.preamble.begin(), table_.preamble.end());

    // With no zone in start, all times are on one clock, whichever that is
    for (std::size_t i = 0; i < texts.size() && ofStart; ++i)
    {
        for (const std::string& name : zonesIn(texts[i]))
        {
            const std::optional<double> zone = parseZone(name);
            if (zone && i < nHeadings)
            {
                notes.remarks.push_back("times in " + name);
                return zone;
            }
            if (zone != ofStart)
            {
                notes.doubts.push_back(
                    "its times are taken to be in the zone of start, though "
                    "the file has '"
                    + name + "'. Give start in the file's own time.");
                return ofStart;
            }
        }
    }
    return ofStart;
}


std::vector<double> swm::timeColumns::sinceStart(
    columnReader& reader, storedSeries& notes) const
{
    const dateOrder order = orderOfDates();
    std::set<std::string> unknownZones;
    const auto dateIn = [&](const textRow& row)
    {
        const std::string text = timeIn(row);
        const auto number =
            parseNumber(text) ? reader.number(row, first_) : std::nullopt;
        auto when = number ? dateOfNumber(*number) : parseDate(text, order);
        if (when && !when->zone && zone_
            && !(when->zone = parseZone(row[*zone_])))
        {
            unknownZones.insert(row[*zone_]);
        }
        return when;
    };

    // Clock times from 0:00 are elapsed ones
    const std::optional<dateTime> first = dateIn(table_.rows[0]);
    const bool isElapsed = first && !first->day && first->seconds == 0;
    const auto start = request_.start.empty() && isElapsed
        ? first
        : parseDate(request_.start, order);
    if (first && (!start || start->day.has_value() != first->day.has_value()))
    {
        fail(
            "its times are dates or clock times, and the run's are seconds. "
            "Give that of time zero, for example: start \""
            + timeIn(table_.rows[0]) + "\";");
    }

    // Whatever has no zone is in that of the rest
    const double zone = !first ? 0
        : first->zone          ? *first->zone
                               : zoneOfFile(start->zone, notes).value_or(0);
    std::vector<double> times;
    times.reserve(table_.rows.size());
    for (const textRow& row : table_.rows)
    {
        const std::optional<dateTime> when = dateIn(row);
        if (!when || when->day.has_value() != first->day.has_value())
        {
            fail(
                row.where()
                + "has no date or time like those of the first row, or of "
                  "start.");
        }
        times.push_back(when->instant(zone) - start->instant(zone));
    }

    unknownZones.erase("");
    if (unknownZones.size() > (start->zone || first->zone ? 0 : 1))
    {
        notes.doubts.push_back(
            "the zone '" + *unknownZones.begin()
            + "' is not known, and is not used. Write it as an offset, such as "
              "+05:30.");
    }
    return times;
}


std::vector<double> swm::timeColumns::read(
    columnReader& reader, storedSeries& notes) const
{
    const std::string& start = request_.start;
    const std::optional<double> origin =
        start.empty() ? std::optional(0.0) : parseNumber(start);
    if (parseDate(timeIn(table_.rows[0])) || !origin)
    {
        std::vector<double> times = sinceStart(reader, notes);
        notes.remarks.push_back(
            "times from " + (start.empty() ? "0:00" : start));
        return times;
    }

    columnUnits units(table_, first_, quantity::time, request_.timeUnit, notes);
    std::vector<double> times;
    times.reserve(table_.rows.size());
    for (const textRow& row : table_.rows)
    {
        const std::optional<double> time = reader.number(row, first_);
        if (!time)
        {
            fail(
                row.where()
                + "has no time. Give a number in each row, or a date, or put # "
                  "before it.");
        }
        times.push_back((*time - *origin) * units.sizeIn(row));
    }
    units.finish();

    // Unix time since 1973
    constexpr double leastDate = 1e8;
    if (!units.isNamed() && start.empty() && dateOfNumber(times[0])
        && (times[0] > leastDate || table_.isHeaded(first_, ".*(dat|yyyy).*")))
    {
        notes.doubts.emplace_back(
            "its times look like dates, but are taken as seconds. If they are "
            "dates, give start \"2024-01-31 08:00\", with that of time zero.");
    }
    return times;
}


std::vector<double> swm::readTimes(
    const textTable& table,
    const std::size_t column,
    const std::optional<unit>& numbersUnit,
    const seriesRequest& request,
    columnReader& reader,
    storedSeries& notes)
{
    seriesRequest own = request;
    own.timeColumn = std::to_string(table.numberOf(column));
    own.timeUnit = numbersUnit ? numbersUnit->name : "s";
    return timeColumns(table, own).read(reader, notes);
}
