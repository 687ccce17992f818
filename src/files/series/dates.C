// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/series/dates.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <cmath>
#include <ctime>

namespace swm
{
namespace
{

//- Takes parts off the front of a text in lower case
class scanner
{
public:
    explicit scanner(const std::string_view text) : rest(text) {}

    bool take(const std::string_view word)
    {
        const bool isThere = rest.substr(0, word.size()) == word;
        rest.remove_prefix(isThere ? word.size() : 0);
        return isThere;
    }

    std::string_view takeAll(const std::string_view characters)
    {
        const std::string_view run =
            rest.substr(0, rest.find_first_not_of(characters));
        rest.remove_prefix(run.size());
        return run;
    }

    std::string_view digits() { return takeAll("0123456789"); }

    std::string_view rest;
};


//- Of one to four digits; else -1
int valueOf(const std::string_view digits)
{
    return digits.empty() || digits.size() > 4 ? -1
                                               : std::stoi(std::string(digits));
}


std::optional<long> dayOf(const int year, const int month, const int day)
{
    std::tm date{};
    date.tm_year = year - 1900;
    date.tm_mon = month - 1;
    date.tm_mday = day;

    // It carries a day too many into the next month
    const long seconds = timegm(&date);
    return year > 0 && date.tm_mon == month - 1 && date.tm_mday == day
        ? std::optional(seconds / 86400)
        : std::nullopt;
}


//- From 1; -1 for any other word
int monthNamed(const std::string_view name)
{
    const std::size_t at =
        std::string_view("jan feb mar apr may jun jul aug sep oct nov dec")
            .find(name.substr(0, 3));
    return name.size() > 2 && at % 4 == 0 ? int(at / 4) + 1 : -1;
}


int yearOf(const std::string_view digits)
{
    return digits.size() == 4 ? valueOf(digits)
        : digits.size() == 2  ? 1970 + (valueOf(digits) + 30) % 100
                              : -1;
}


std::optional<long> takeDay(scanner& text, const dateOrder order)
{
    constexpr std::string_view letters = "abcdefghijlmnoprstuvy";
    if (const std::string_view name = text.takeAll(letters); !name.empty())
    {
        text.takeAll("-. ");
        const int day = valueOf(text.digits());
        text.takeAll("-, ");
        return dayOf(yearOf(text.digits()), monthNamed(name), day);
    }

    // Alone, 20240105 is a number
    const std::string_view first = text.digits();
    if (first.size() == 8 && text.rest.find_first_of(" t_") == 0)
    {
        return dayOf(
            valueOf(first.substr(0, 4)),
            valueOf(first.substr(4, 2)),
            valueOf(first.substr(6)));
    }

    const std::string_view mark = text.takeAll("-/. ");
    const std::string_view name = text.takeAll(letters);
    const int middle = name.empty() ? valueOf(text.digits()) : monthNamed(name);
    if (mark.size() > 1 || !text.take(mark)
        || (name.empty() && (mark.empty() || mark == " ")))
    {
        return std::nullopt;
    }

    const std::string_view last = text.digits();
    if (first.size() == 4)
    {
        return dayOf(valueOf(first), middle, valueOf(last));
    }
    return order == dateOrder::dayFirst || mark == "." || !name.empty()
        ? dayOf(yearOf(last), middle, valueOf(first))
        : dayOf(yearOf(last), valueOf(first), middle);
}


//- The hours may pass 24, as a spreadsheet's elapsed ones do. After a day, 0800
//  needs no colon.
std::optional<double> takeClock(scanner& text, const bool followsDay)
{
    const std::string_view first = text.digits();
    const bool isPacked = followsDay && (first.size() == 4 || first.size() == 6)
        && first.substr(0, 4) <= "2400";
    const auto part = [&](const std::size_t at, const int otherwise)
    {
        return isPacked && at < first.size() ? valueOf(first.substr(at, 2))
            : text.take(":")                 ? valueOf(text.digits())
                                             : otherwise;
    };
    int hours = valueOf(isPacked ? first.substr(0, 2) : first);
    const int minutes = part(2, -1);
    double seconds = part(4, 0);
    if (hours < 0 || minutes < 0 || minutes > 59 || seconds < 0 || seconds > 60)
    {
        return std::nullopt;
    }
    if (text.take(".") || text.take(","))
    {
        seconds += std::stod("0." + std::string(text.digits().substr(0, 12)));
    }

    text.takeAll(" ");
    if (const bool isAfternoon = text.take("pm");
        isAfternoon || text.take("am"))
    {
        hours = hours % 12 + 12 * isAfternoon;
    }
    return 3600.0 * hours + 60 * minutes + seconds;
}

} // namespace
} // namespace swm


std::optional<double> swm::parseZone(const std::string_view text)
{
    const std::string name = lowerCase(text);
    for (const auto& [zone, hours] :
         {std::pair("z", 0.0), {"utc", 0},    {"gmt", 0},     {"bst", 1},
          {"cet", 1},          {"cest", 2},   {"mez", 1},     {"mesz", 2},
          {"edt", -4},         {"est", -5},   {"cdt", -5},    {"cst", -6},
          {"mdt", -6},         {"mst", -7},   {"pdt", -7},    {"pst", -8},
          {"akdt", -8},        {"akst", -9},  {"hst", -10},   {"eet", 2},
          {"eest", 3},         {"sast", 2},   {"awst", 8},    {"jst", 9},
          {"kst", 9},          {"acst", 9.5}, {"acdt", 10.5}, {"aest", 10},
          {"aedt", 11},        {"nzst", 12},  {"nzdt", 13}})
    {
        if (name == zone)
        {
            return 3600 * hours;
        }
    }

    scanner offset(name);
    offset.takeAll("utcgm");
    const int sign = offset.take("+") ? 1 : offset.take("-") ? -1 : 0;
    const std::string_view digits = offset.digits();
    const int hours = valueOf(digits.substr(0, 2));
    const int minutes = digits.size() > 2 ? valueOf(digits.substr(2))
        : offset.take(":")                ? valueOf(offset.digits())
                                          : 0;
    if (sign == 0 || hours < 0 || hours > 14 || minutes < 0 || minutes > 59
        || !offset.rest.empty())
    {
        return std::nullopt;
    }
    return sign * (3600 * hours + 60 * minutes);
}


std::optional<swm::dateTime> swm::parseDate(
    const std::string_view text, const dateOrder order)
{
    const std::string lower = lowerCase(text);
    scanner parts(lower);
    dateTime when;
    if ((when.day = takeDay(parts, order)))
    {
        if (parts.rest.empty())
        {
            return when;
        }
        parts.takeAll(" t,_:");
    }
    else
    {
        parts = scanner(lower);
    }

    when.seconds = takeClock(parts, when.day.has_value());
    parts.takeAll(" ");
    when.zone = parseZone(parts.rest);
    return when.seconds && (when.zone || parts.rest.empty())
        ? std::optional(when)
        : std::nullopt;
}


std::optional<swm::dateTime> swm::parseDate(const std::string_view text)
{
    const auto when = parseDate(text, dateOrder::dayFirst);
    return when ? when : parseDate(text, dateOrder::monthFirst);
}


std::optional<swm::dateTime> swm::dateOfNumber(const double number)
{
    // A spreadsheet's have too few digits for less than a second
    if (number >= 1e4 && number < 1e5)
    {
        return dateTime{-25569, std::round(86400 * number), {}};
    }
    if (number < 1e7 || number > 1e14)
    {
        return std::nullopt;
    }

    const std::string digits = std::to_string(long(number));
    const auto part = [padded = digits + "000000"](const int at, const int size)
    { return std::stoi(padded.substr(at, size)); };
    if (const auto day = dayOf(part(0, 4), part(4, 2), part(6, 2)); day
        && digits.size() % 2 == 0 && part(0, 4) >= 1900 && part(0, 4) < 2100)
    {
        return dateTime{
            day, 3600 * part(8, 2) + 60 * part(10, 2) + part(12, 2), {}};
    }
    return number < 1e8
        ? std::nullopt
        : std::optional(dateTime{0, number < 1e11 ? number : number / 1e3, 0});
}
