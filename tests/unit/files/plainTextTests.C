// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/text/encodingError.H"

#include <gmock/gmock.h>

using namespace swm;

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
