// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/text/foamUnits.H"
#include "files/series/units.H"
#include "files/text/foamFile.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>

namespace swm
{
namespace
{

constexpr double pound = 0.45359237;
constexpr double poundForce = 9.80665 * pound;
constexpr double inch = 0.0254;

constexpr std::array mass{1, 0, 0};
constexpr std::array metres{0, 1, 0};
constexpr std::array seconds{0, 0, 1};
constexpr std::array volume{0, 3, 0};
constexpr std::array frequency{0, 0, -1};
constexpr std::array force{1, 1, -2};
constexpr std::array pressure{1, -1, -2};

const std::map<std::string, foamUnit> named{
    {"1", {}},
    {"%", {0.01}},
    {"rad", {}},
    {"deg", {M_PI / 180}},
    {"rot", {2 * M_PI}},
    {"kg", {1, mass}},
    {"g", {1e-3, mass}},
    {"lb", {pound, mass}},
    {"um", {1e-6, metres}},
    {"yd", {36 * inch, metres}},
    {"mi", {63360 * inch, metres}},
    {"us", {1e-6, seconds}},
    {"l", {1e-3, volume}},
    {"ml", {1e-6, volume}},
    {"Hz", {1, frequency}},
    {"rpm", {2 * M_PI / 60, frequency}},
    {"N", {1, force}},
    {"lbf", {poundForce, force}},
    {"Pa", {1, pressure}},
    {"kPa", {1e3, pressure}},
    {"MPa", {1e6, pressure}},
    {"bar", {1e5, pressure}},
    {"atm", {101325, pressure}},
    {"psi", {poundForce / (inch * inch), pressure}},
    {"cSt", {1e-6, {0, 2, -1}}},
    {"cP", {1e-3, {1, -1, -1}}}};


std::optional<foamUnit> singleUnit(const std::string& name)
{
    if (const auto own = named.find(name); own != named.end())
    {
        return own->second;
    }
    const std::optional<unit> found = parseUnit(name);
    return found ? std::optional(foamUnit{found->size, powersOf(found->kind)})
                 : std::nullopt;
}


std::vector<std::string> wordsOf(std::string text, const std::string& marks)
{
    for (const char mark : marks)
    {
        replaceAll(text, {mark}, {' ', mark, ' '});
    }
    std::istringstream stream(text);
    std::vector<std::string> words;
    for (std::string word; stream >> word;)
    {
        words.push_back(word);
    }
    return words;
}

} // namespace
} // namespace swm


std::optional<swm::foamUnit> swm::parseFoamUnit(const std::string& text)
{
    const std::vector<std::string> words = wordsOf(text, "*/^");
    foamUnit product;
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        const int sign = words[i] == "/" ? -1 : 1;
        i += std::size_t((sign < 0 || words[i] == "*") && i + 1 < words.size());
        const std::optional<foamUnit> factor = singleUnit(words[i]);

        const bool hasPower = i + 2 < words.size() && words[i + 1] == "^";
        const double power =
            hasPower ? parseNumber(words[i += 2]).value_or(NAN) : 1;
        constexpr double highest = 9;
        if (!factor || power != std::floor(power) || std::abs(power) > highest)
        {
            std::string joined = text;
            replaceAll(joined, " ", "");
            return singleUnit(joined);
        }
        product.size *= std::pow(factor->size, sign * power);
        for (std::size_t d = 0; d < product.powers.size(); ++d)
        {
            product.powers[d] += sign * int(power) * factor->powers[d];
        }
    }
    return product;
}


swm::valueWithUnits::valueWithUnits(const std::string& typed)
{
    std::size_t done = 0;
    for (std::size_t open = typed.find('['), close = 0;
         (close = typed.find(']', open)) != std::string::npos;
         open = typed.find('[', close))
    {
        std::string name = typed.substr(open + 1, close - open - 1);
        if (name.find_first_not_of("0123456789+-. ") != std::string::npos)
        {
            const std::optional<foamUnit> found = parseFoamUnit(name);
            units.push_back(found.value_or(foamUnit()));
            replaceAll(name, " ", "");
            unknown = found ? unknown : name;
            bare += typed.substr(done, open - done) + ' ';
            done = close + 1;
        }
    }
    bare += typed.substr(done);
}


std::string swm::valueWithUnits::inSi() const
{
    const std::vector<std::string> words = wordsOf(bare, "()");
    std::string text;
    int depth = 0;
    for (std::size_t i = 0; i < words.size(); ++i)
    {
        const std::string next = i + 1 < words.size() ? words[i + 1] : "";
        depth += int(words[i] == "(") - int(words[i] == ")");

        // The brackets that stood round the two units of a table
        if (units.size() > 1 && words[i] == "(" && next == ")")
        {
            --depth;
            ++i;
            continue;
        }

        // A list may have its length before it
        const std::optional<double> number = parseNumber(words[i]);
        const bool isTime =
            units.size() > 1 && depth == 2 && words[i - 1] == "(";
        text += ' '
            + (number && (depth > 0 || next != "(") ? foamText(
                   *number * (isTime ? units.front() : units.back()).size)
                                                    : words[i]);
    }
    return text;
}
