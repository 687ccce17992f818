// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/text/spelling.H"

#include <algorithm>

namespace
{

//- The fewest letters to add, drop, change or swap (Damerau 1964)
std::size_t editDistance(const std::string& a, const std::string& b)
{
    std::vector d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i)
    {
        for (std::size_t j = 0; j <= b.size(); ++j)
        {
            d[i][j] = i == 0 || j == 0
                ? i + j
                : std::min(
                    {d[i - 1][j] + 1,
                     d[i][j - 1] + 1,
                     d[i - 1][j - 1] + (a[i - 1] != b[j - 1])});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
            {
                d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
            }
        }
    }
    return d.back().back();
}

} // namespace


std::string swm::lowerCase(const std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
    {
        c = c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
    }
    return lower;
}


std::string swm::likelyMeant(
    const std::string& typed, const std::vector<std::string>& known)
{
    std::string nearest;
    std::size_t least = 3;
    for (const std::string& word : known)
    {
        const std::size_t allowed = word.size() > 7 ? 2 : word.size() > 2;
        if (typed.size() > word.size() + allowed)
        {
            continue;
        }

        const std::size_t slips =
            editDistance(lowerCase(typed), lowerCase(word));
        if (slips <= allowed && slips < least)
        {
            least = slips;
            nearest = word;
        }
    }
    return nearest;
}


void swm::replaceAll(
    std::string& text, const std::string& from, const std::string& to)
{
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos;
         at += to.size())
    {
        text.replace(at, from.size(), to);
    }
}
