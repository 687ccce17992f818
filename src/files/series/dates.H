// SPDX-License-Identifier: GPL-3.0-or-later
//
// Dates and clock times, as gauging services and spreadsheets write them.

#ifndef swm_dates_H
#define swm_dates_H

#include <optional>
#include <string_view>

namespace swm
{

//- How to take 05/01/2024
enum class dateOrder
{
    dayFirst,
    monthFirst
};

struct dateTime
{
    //- Since 1970; none for a clock time alone
    std::optional<long> day;

    //- Since midnight; none for a date alone
    std::optional<double> seconds;

    //- How far its clock is ahead of UTC [s]
    std::optional<double> zone;

    //- Since 1970, with a zone for where it has none
    double instant(const double usualZone) const
    {
        return 86400.0 * double(day.value_or(0)) + seconds.value_or(0)
            - zone.value_or(usualZone);
    }
};

//- A date, a clock time or both: 2024-01-05T08:30Z, 5.1.2024 8:30, 5-Jan-24,
//  1/5/2024 8:30 AM, 05Jan2024 0830, Jan 5, 2024
std::optional<dateTime> parseDate(std::string_view text, dateOrder order);

//- In whichever order fits
std::optional<dateTime> parseDate(std::string_view text);

//- A number that stands for one: 202401050830, a spreadsheet's days since 1899,
//  or Unix's seconds or milliseconds
std::optional<dateTime> dateOfNumber(double number);

//- Of Z, UTC, +01:00 or CET
std::optional<double> parseZone(std::string_view text);

} // namespace swm

#endif
