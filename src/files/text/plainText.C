// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/text/plainText.H"
#include "files/commandLines/commandLine.H"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fstream>
#include <sstream>

namespace swm
{
namespace
{

//- As UTF-8. Each half of a surrogate pair comes out by itself.
std::string fromUtf16(const std::string& bytes, const bool isLittleEndian)
{
    std::string text;
    for (std::size_t i = 2; i + 1 < bytes.size(); i += 2)
    {
        const unsigned code =
            256U * static_cast<unsigned char>(bytes[i + isLittleEndian])
            + static_cast<unsigned char>(bytes[i + !isLittleEndian]);
        if (code >= 0x800)
        {
            text += {char(0xE0 | code >> 12), char(0x80 | (code >> 6 & 0x3F))};
        }
        else if (code >= 0x80)
        {
            text += char(0xC0 | code >> 6);
        }
        text += char(code < 0x80 ? code : 0x80 | (code & 0x3F));
    }
    return text;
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
