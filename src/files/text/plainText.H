// SPDX-License-Identifier: GPL-3.0-or-later
//
// Text and numbers as Windows and spreadsheets save them.

#ifndef swm_plainText_H
#define swm_plainText_H

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace swm
{

bool hasByteOrderMark(const std::string& bytes);

//- Without a byte-order mark, in bytes, and with \n between lines
std::string plainText(std::string bytes);

//- That of a file. Throws std::runtime_error if it cannot be read.
std::string readPlainText(const std::filesystem::path& path);

//- A finite number, with a decimal point or a decimal comma
std::optional<double> parseNumber(std::string_view word);

//- The rows that readSeries() finds unaided, in a table with no gaps
std::vector<std::pair<double, double>> parseSeries(const std::string& text);

} // namespace swm

#endif
