// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/rasters/esriAscii.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"
#include "files/rasters/pixelValues.H"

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

//- Takes it off a text
std::map<std::string, double> takeHeader(std::string_view& text)
{
    std::map<std::string, double> header;
    for (std::string_view rest = text;; text = rest)
    {
        const std::string_view word = takeWord(rest);
        if (!keys.count(lowerCase(word)))
        {
            return header;
        }
        if (!header.emplace(lowerCase(word), numberOrNan(takeWord(rest)))
                 .second)
        {
            fail("the header has " + std::string(word) + " twice.");
        }
    }
}


std::string startOf(const std::filesystem::path& path)
{
    std::string start(4096, ' ');
    std::ifstream(path, std::ios::binary)
        .read(start.data(), std::streamsize(start.size()));
    return plainText(start);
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

    for (const auto& [one, other] :
         {std::pair("xllcorner", "xllcenter"), {"yllcorner", "yllcenter"}})
    {
        if (header.count(one) && header.count(other))
        {
            fail(
                std::string("the header has both ") + one + " and " + other
                + ". Keep one.");
        }
    }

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
    const std::string plain = startOf(path);
    std::string_view text = plain;
    return keys.count(lowerCase(takeWord(text))) > 0;
}


void swm::checkEsriSize(
    const std::filesystem::path& path, const double pixelLimit)
{
    const std::string start = startOf(path);
    std::string_view text = start;
    const auto header = takeHeader(text);
    if (header.count("ncols") && header.count("nrows"))
    {
        rasterGrid().resize(header.at("ncols"), header.at("nrows"), pixelLimit);
    }
    if (double(std::filesystem::file_size(path)) > 30 * mostPixels)
    {
        fail("it is past the limit of 1.5 GB for an ASCII grid. Crop it, or "
             "use larger pixels.");
    }
}


swm::raster swm::parseEsriAscii(const std::string& text)
{
    std::string_view rest = text;
    const std::map<std::string, double> header = takeHeader(rest);
    std::string_view word = takeWord(rest);
    if (!word.empty())
    {
        numberOrNan(word);
    }

    raster grid{gridOf(header), {}};
    for (; !word.empty(); word = takeWord(rest))
    {
        grid.values.push_back(numberOrNan(word));
    }
    markGaps(
        grid, header.count("nodata_value") ? header.at("nodata_value") : -9999);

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
