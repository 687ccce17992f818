// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles/plainText.H"
#include "caseFiles/encodingError.H"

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

TEST(SavingFault, NamesWhatOpenFoamWouldMisread)
{
    const std::string header = "FoamFile\n{ format ascii; }\n";
    for (const auto& [bytes, cause] :
         {std::pair("\xEF\xBB\xBF" + header, "byte-order mark"),
          {"FoamFile {}\r// note\rnu 1;\r", "carriage return"},
          {header + "nu\u00A01;", "line 3 has a non-breaking space"},
          {header + "/* a\n */ value (0 \u22129.81 0);",
           "line 4 has a typeset"},
          {header + "// \"\nlibs (\u201Ca.so\u201D);",
           "line 4 has a curly quote"}})
    {
        EXPECT_THAT(
            encodingError(bytes), testing::Optional(testing::HasSubstr(cause)));
    }
}

TEST(SavingFault, LetsCommentsStringsBinaryDataAndOtherFilesBe)
{
    for (const char* bytes :
         {"FoamFile {}\r\n// a\u00A0b\r\n/* \u2013 */ file \"\u201C\"; // "
          "\u2212",
          "FoamFile {}\ncode #{ \u00A0 #}; /* \u2013",
          "FoamFile\n{ format binary; }\n2(\xC2\xA0)",
          "\xEF\xBB\xBFtime\u00A0[s];Q\r"})
    {
        EXPECT_EQ(encodingError(bytes), std::nullopt) << bytes;
    }
}
