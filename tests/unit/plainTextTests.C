// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles/plainText.H"

#include <gmock/gmock.h>

using namespace swm;
using namespace std::string_literals;

TEST(Series, ReadsAlikeHoweverItWasSaved)
{
    const std::vector<std::pair<double, double>> rows{{0, 1.5}, {600, 12}};
    for (const std::string& bytes :
         {"0,1.5\n600,12"s,
          "\xEF\xBB\xBF"
          "0,1.5\r\n600,12\r\n"s,
          "time [s],Q [m3/s]\r0, 1.5\r600, 12\r"s,
          "sep=;\nZeit;Abfluss\n0;1,5\n600;12\n;\n"s,
          "\"t\",\"Q\"\n\"0\",\"1,5\",\n\"600\",\"12\",\n,,\n"s,
          "# gauge 7\n  0   1.5\n\n6e2 +12\n"s,
          "\xFF\xFE"
          "0\0\t\0"
          "1\0,\0"
          "5\0\r\0\n\0"
          "6\0"
          "0\0"
          "0\0\t\0"
          "1\0"
          "2\0"s})
    {
        EXPECT_EQ(parseSeries(plainText(bytes)), rows) << bytes;
    }
}

TEST(Series, RefusesWhatItMightMisread)
{
    const std::pair<std::string, std::string> faults[] = {
        {"0,1,5\n600,12,0", "line 1"},
        {"0,1\n600,\n", "line 2"},
        {"O,1\n600,2\n", "line 1"},
        {"0,1\n600,n/a\n", "line 2"},
        {"00:00,1\n00:10,2", "seconds"},
        {"0,1\n\"1,200\",2", "thousands"},
        {"0;1,5\n1.200;2", "thousands"},
        {"600,1\n0,2", "Sort"},
        {"Q,Time [s]\n1,0\n2,600", "first column"},
        {"time,Q\n", "no row"}};

    for (const auto& fault : faults)
    {
        EXPECT_THAT(
            [&] { parseSeries(fault.first); },
            testing::ThrowsMessage<std::runtime_error>(
                testing::HasSubstr(fault.second)));
    }
}
