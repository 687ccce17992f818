// SPDX-License-Identifier: GPL-3.0-or-later

#include "rasters/esriAscii.H"
#include "caseFiles/commandLine.H"
#include "caseFiles/plainText.H"

#include <algorithm>
#include <fstream>
#include <map>
#include <set>

namespace swm
{
namespace
{

const std::set<std::string> keys{
    "ncols",
    "nrows",
    "xllcorner",
    "yllcorner",
    "xllcenter",
    "yllcenter",
    "cellsize",
    "dx",
    "dy",
    "nodata_value"};

std::string lowerCase(const std::string_view word)
{
    std::string lower(word);
    std::transform(
        lower.begin(),
        lower.end(),
        lower.begin(),
        [](const unsigned char c) { return std::tolower(c); });
    return lower;
}

//- Takes the first word off a text
std::string_view takeWord(std::string_view& text)
{
    const char* const gaps = " \t\n\x1a";
    text.remove_prefix(std::min(text.find_first_not_of(gaps), text.size()));
    const std::string_view word = text.substr(0, text.find_first_of(gaps));
    text.remove_prefix(word.size());
    return word;
}

double numberOrNan(const std::string_view word)
{
    const std::optional<double> number = parseNumber(word);
    if (!number && lowerCase(word) != "nan" && lowerCase(word) != "-nan")
    {
        fail(
            '\'' + std::string(word.substr(0, 40))
            + "' is neither a number nor a key of the header. Part the values "
              "with spaces.");
    }
    return number.value_or(NAN);
}

rasterGrid gridOf(const std::map<std::string, double>& header)
{
    const auto either =
        [&header](const std::string& key, const std::string& other)
    {
        const auto found = header.find(header.count(other) ? other : key);
        if (found == header.end() || std::isnan(found->second))
        {
            fail("the header has no " + key + '.');
        }
        return found->second;
    };

    rasterGrid grid;
    grid.resize(either("ncols", ""), either("nrows", ""));
    grid.pixel = {either("cellsize", "dx"), either("cellsize", "dy")};
    if (grid.pixel.x <= 0 || grid.pixel.y <= 0)
    {
        fail("cellsize is not positive.");
    }
    grid.corner = {
        either("xllcorner", "xllcenter")
            - double(header.count("xllcenter")) * grid.pixel.x / 2,
        either("yllcorner", "yllcenter")
            - double(header.count("yllcenter")) * grid.pixel.y / 2};
    return grid;
}

} // namespace
} // namespace swm


bool swm::isEsriAscii(const std::filesystem::path& path)
{
    std::string start(256, ' ');
    std::ifstream(path, std::ios::binary)
        .read(start.data(), std::streamsize(start.size()));
    const std::string plain = plainText(start);
    std::string_view text = plain;
    return keys.count(lowerCase(takeWord(text))) > 0;
}


swm::raster swm::parseEsriAscii(const std::string& text)
{
    std::string_view rest = text;
    std::string_view word = takeWord(rest);

    std::map<std::string, double> header;
    for (; keys.count(lowerCase(word)); word = takeWord(rest))
    {
        if (!header.emplace(lowerCase(word), numberOrNan(takeWord(rest)))
                 .second)
        {
            fail("the header has " + std::string(word) + " twice.");
        }
    }
    if (!word.empty())
    {
        numberOrNan(word);
    }

    raster grid{gridOf(header), {}};
    const double noData =
        header.count("nodata_value") ? header["nodata_value"] : -9999;
    for (; !word.empty(); word = takeWord(rest))
    {
        const double value = numberOrNan(word);

        // A NODATA of single precision may be printed to other lengths
        const bool isGap = value == noData
            || (std::abs(noData) > 1e30 && std::abs(value / noData - 1) < 1e-5);
        grid.values.push_back(isGap ? NAN : value);
    }

    const std::size_t wanted = std::size_t(grid.width) * grid.height;
    if (grid.values.size() != wanted)
    {
        fail(
            std::string("it has too ")
            + (grid.values.size() < wanted ? "few" : "many")
            + " values: " + std::to_string(grid.values.size())
            + ", where ncols and nrows call for " + std::to_string(wanted)
            + '.');
    }
    grid.flip();
    return grid;
}
