// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/text/encodingError.H"
#include "files/text/plainText.H"

#include <algorithm>
#include <array>

namespace swm
{
namespace
{

using namespace std::string_view_literals;

//- How comments, strings and code begin and end. Any character may be in them.
constexpr std::array enclosures{
    std::pair("//"sv, "\n"sv),
    std::pair("/*"sv, "*/"sv),
    std::pair("\""sv, "\""sv),
    std::pair("#{"sv, "#}"sv)};

//- In UTF-8, each with what it is and what it stands for
constexpr std::array lookAlikes{
    std::pair("\xC2\xA0"sv, "a non-breaking space. Type a plain space"),
    std::pair("\xE2\x80\x9C"sv, "a curly quote. Type a straight one"),
    std::pair("\xE2\x80\x9D"sv, "a curly quote. Type a straight one"),
    std::pair("\xE2\x80\x93"sv, "a dash. Type a plain minus"),
    std::pair("\xE2\x88\x92"sv, "a typeset minus. Type a plain one")};

std::optional<std::string> firstLookAlike(const std::string_view text)
{
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        const auto isHere = [&](const auto& entry)
        { return text.substr(i, entry.first.size()) == entry.first; };

        if (const auto* e =
                std::find_if(enclosures.begin(), enclosures.end(), isHere);
            e != enclosures.end())
        {
            i = std::min(text.find(e->second, i + e->first.size()), text.size())
                + e->second.size() - 1;
        }
        else if (const auto* c =
                     std::find_if(lookAlikes.begin(), lookAlikes.end(), isHere);
                 c != lookAlikes.end())
        {
            const std::string_view before = text.substr(0, i);
            return "line "
                + std::to_string(
                       1 + std::count(before.begin(), before.end(), '\n'))
                + " has " + c->second + " there.";
        }
    }
    return std::nullopt;
}

} // namespace
} // namespace swm


std::optional<std::string> swm::encodingError(const std::string& bytes)
{
    constexpr std::size_t none = std::string::npos;

    const std::string text = plainText(bytes);
    const std::size_t header = text.find("FoamFile");
    if (header == none)
    {
        return std::nullopt;
    }
    if (hasByteOrderMark(bytes))
    {
        return "the file begins with a byte-order mark, which OpenFOAM cannot "
               "read. Save it as UTF-8 without one.";
    }
    if (bytes.find('\n') == none && bytes.find('\r') != none)
    {
        return "its lines end in a carriage return alone, which OpenFOAM does "
               "not take for an end. Save it with Unix or Windows line ends.";
    }
    const bool isBinary = text.find("binary", header) < text.find('}', header);
    return isBinary ? std::nullopt : firstLookAlike(text);
}
