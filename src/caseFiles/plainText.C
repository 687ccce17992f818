// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles/plainText.H"
#include "caseFiles/commandLine.H"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fstream>
#include <sstream>
#include <strings.h>

namespace swm
{
namespace
{

//- Characters beyond ASCII, which no number holds, become question marks
std::string fromUtf16(const std::string& bytes, const bool isLittleEndian)
{
    std::string text;
    for (std::size_t i = 2; i + 1 < bytes.size(); i += 2)
    {
        text +=
            bytes[i + isLittleEndian] == 0 ? bytes[i + !isLittleEndian] : '?';
    }
    return text;
}

//- Without quotes, spaces about them, or empty ones at the end
std::vector<std::string> cellsOf(const std::string& line, const char separator)
{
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

bool namesTime(const std::string& heading)
{
    return strncasecmp(heading.c_str(), "time", 4) == 0;
}

char separatorOf(const std::string& line)
{
    const std::size_t first = line.find_first_of(";\t");
    return first != std::string::npos         ? line[first]
        : line.find(',') != std::string::npos ? ','
                                              : ' ';
}

} // namespace
} // namespace swm


std::string swm::readPlainText(const std::filesystem::path& path)
{
    std::ifstream file(path, std::ios::binary);
    std::ostringstream bytes;
    if (!std::filesystem::is_regular_file(path) || !file)
    {
        fail("the file is missing, or cannot be read.");
    }
    bytes << file.rdbuf();

    return plainText(bytes.str());
}


bool swm::hasByteOrderMark(const std::string& bytes)
{
    return bytes.rfind("\xEF\xBB\xBF", 0) == 0
        || bytes.rfind("\xFF\xFE", 0) == 0 || bytes.rfind("\xFE\xFF", 0) == 0;
}


std::string swm::plainText(std::string bytes)
{
    std::string text = std::move(bytes);
    if (hasByteOrderMark(text))
    {
        text = text[0] == '\xEF' ? text.substr(3)
                                 : fromUtf16(text, text[0] == '\xFF');
    }

    std::size_t size = 0;
    char last = '\0';
    for (const char c : text)
    {
        if (c != '\n' || last != '\r')
        {
            text[size++] = c == '\r' ? '\n' : c;
        }
        last = c;
    }
    text.resize(size);
    return text;
}


std::optional<double> swm::parseNumber(const std::string_view word)
{
    std::string digits(word.substr(word.rfind('+', 0) == 0));
    std::replace(digits.begin(), digits.end(), ',', '.');

    double value = 0;
    const char* end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, value);
    return error == std::errc() && stop == end && std::isfinite(value)
        ? std::optional(value)
        : std::nullopt;
}


std::vector<std::pair<double, double>> swm::parseSeries(const std::string& text)
{
    std::vector<std::pair<double, double>> rows;
    char decimalMark = '\0';

    std::istringstream lines(text);
    int number = 0;
    for (std::string line; std::getline(lines, line);)
    {
        const std::string where = "line " + std::to_string(++number) + ", '"
            + line.substr(0, 60) + "', ";
        const char separator = separatorOf(line);
        const std::vector<std::string> cells = cellsOf(line, separator);

        const bool isHeading = rows.empty() && !cells.empty()
            && cells[0].find_first_of("0123456789+-.") != 0
            && !(cells.size() > 1 && parseNumber(cells[1]));
        if (isHeading && cells.size() == 2 && namesTime(cells[1])
            && !namesTime(cells[0]))
        {
            fail(where + "has the time last. Put it in the first column.");
        }
        if (cells.empty() || isHeading || line[0] == '#')
        {
            continue;
        }
        if (cells.size() != 2 || !parseNumber(cells[0])
            || !parseNumber(cells[1]))
        {
            fail(
                where
                + "is not two numbers. Give a time in seconds, and a value.");
        }

        for (const std::string& cell : cells)
        {
            const std::size_t mark = cell.find_first_of(",.");
            const char found = mark == std::string::npos ? '\0' : cell[mark];
            const bool isMixed = found
                && found != (decimalMark = decimalMark ? decimalMark : found);
            if (isMixed
                || (found == ',' && separator == ','
                    && cell.size() == mark + 4))
            {
                fail(
                    where
                    + "may have a separator of thousands. Save the numbers "
                      "without one.");
            }
        }

        if (!rows.empty() && *parseNumber(cells[0]) <= rows.back().first)
        {
            fail(
                where
                + "is not later than the line before. Sort the rows by time.");
        }
        rows.emplace_back(*parseNumber(cells[0]), *parseNumber(cells[1]));
    }

    if (rows.empty())
    {
        fail("there is no row of numbers. Give rows of a time in seconds, and "
             "a value.");
    }
    return rows;
}
