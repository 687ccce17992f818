// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tables of times and values, as spreadsheets and gauging services save them.

#include "files/text/plainText.H"
#include "files/series/seriesFile.H"

#include <gmock/gmock.h>

using namespace swm;
using namespace std::string_literals;
using testing::HasSubstr;
using testing::IsEmpty;

namespace
{

seriesRequest asking(
    std::string seriesRequest::*entry, const std::string& value)
{
    seriesRequest request{quantity::discharge};
    request.*entry = value;
    return request;
}

const seriesRequest plain{quantity::discharge};
const seriesRequest fromEleven =
    asking(&seriesRequest::start, "2024-02-29 23:00");

//- 10, 30 and 10 m3/s, an hour apart
void expectFlood(const std::string& text, const seriesRequest& request)
{
    SCOPED_TRACE(text);
    const storedSeries found = readSeries(text, request);
    ASSERT_EQ(found.rows.size(), 3);
    for (int i = 0; i < 3; ++i)
    {
        EXPECT_NEAR(found.rows[i].first, 3600 * i, 1e-6);
        EXPECT_NEAR(found.rows[i].second, i == 1 ? 30 : 10, 1e-4);
    }
    EXPECT_THAT(found.doubts, IsEmpty());
}

} // namespace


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
        {"08:00,1\n08:10,2", "seconds"},
        {"0,1\n\"1,200\",2", "thousands"},
        {"0;1,5\n1.200;2", "thousands"},
        {"600,1\n0,2", "Sort"},

        {"time,Q\n", "no row"}};

    for (const auto& fault : faults)
    {
        EXPECT_THAT(
            [&] { parseSeries(fault.first); },
            testing::ThrowsMessage<std::runtime_error>(
                testing::HasSubstr(fault.second)));
    }
}

TEST(Series, UnitsInHeadingsAreConverted)
{
    for (const char* text :
         {"time [h],Q [m3/s]\n0,10\n1,30\n2,10",
          "Time (min);Q (m\u00B3/s)\n0;10\n60;30\n120;10",
          "time,Q\nh,l/s\n0,10000\n1,30000\n2,10000",
          "# time [h]  Q [m3 h-1]\n0 36000\n1 108000\n2 36000",
          "time_hr,flow_cfs\n0,353.147\n1,1059.44\n2,353.147",
          "t\uFF08h\uFF09,Q\n0,10\n1,30\n2,10",
          "Hours,Flow in ML/d\n0,864\n1,2592\n2,864",
          "Q (L/min),Time (s)\n6e5,0\n18e5,3600\n6e5,7200",
          "Station,4711\nt/h,Q in\n0,10\n1,30\n2,10",
          "t (h),Stage (ft),Flow (m^3/s),Flag\n0,1,10,A\n1,2,30,\n2,1,10,A"})
    {
        expectFlood(text, plain);
    }

    const auto first = [](const std::string& heading, const quantity kind)
    { return readSeries("t," + heading + "\n0,1", {kind}).rows[0].second; };
    EXPECT_DOUBLE_EQ(first("rain (mm/h)", quantity::speed), 1e-3 / 3600);
    EXPECT_DOUBLE_EQ(first("rain_in_per_hr", quantity::speed), 0.0254 / 3600);
    EXPECT_DOUBLE_EQ(first("N [mm/5min]", quantity::speed), 1e-3 / 300);
    EXPECT_DOUBLE_EQ(first("pr (kg m-2 s-1)", quantity::speed), 1e-3);
    EXPECT_DOUBLE_EQ(first("Level (ft NAVD88)", quantity::length), 0.3048);
    EXPECT_DOUBLE_EQ(first("W [cm]", quantity::length), 0.01);
    EXPECT_DOUBLE_EQ(first("h", quantity::length), 1);
}

TEST(Series, DatesCountFromTheStart)
{
    // Over a leap day's end
    for (const char* text :
         {"2024-02-29T23:00:00Z,10\n2024-03-01T01:00:00+01:00,30\n2024-03-"
          "01T01:00Z,10",
          "Datum;Zeit;Q\n29.02.2024;23:00;10\n01.03.2024;00:00;30\n01.03.2024;"
          "01:00;10",
          "2/29/2024 11:00 PM,10\n3/1/2024 12:00 AM,30\n3/1/24 1:00 AM,10",
          "01/03/2024 01:00,10\n01/03/2024,30\n29/02/2024 23:00,10",
          "date Q\n29-Feb-2024 23:00 10\n29-Feb-2024 24:00 30\n01-Mar-2024 "
          "01:00 10",
          "Date,Q\n45351.9583333,10\n45352,30\n45352.0416667,10",
          "1709247600,10\n1709251200,30\n1709254800,10",
          "202402292300,10\n202403010000,30\n202403010100,10",
          "# "
          "USGS\nagency_cd\tsite_no\tdatetime\ttz_cd\t7_00060\t7_00060_"
          "cd\n5s\t15s\t20d\t6s\t14n\t10s\n"
          "USGS\t0164\t2024-02-29 23:00\tEST\t353.147\tP\n"
          "USGS\t0164\t2024-03-01 01:00\tEDT\t1059.44\tP\n"
          "USGS\t0164\t2024-03-01 02:00\tEDT\t353.147\tP\n"})
    {
        expectFlood(text, fromEleven);
    }
    expectFlood("0:00,10\n1:00,30\n2:00:00,10", plain);
    expectFlood(
        "8:00,10\n9:00,30\n10:00,10", asking(&seriesRequest::start, "08:00"));
}

TEST(Series, EntriesSettleWhatTheFileLeavesOpen)
{
    const std::string wide = "Qmax,time,Q\n1,0,10\n2,3600,30\n3,7200,10";
    expectFlood(wide, asking(&seriesRequest::column, "Q"));
    expectFlood(wide, asking(&seriesRequest::column, "3"));
    expectFlood(
        "0;10,0\n3.600;30\n7.200;10", asking(&seriesRequest::decimalMark, ","));
    expectFlood("0,10\n1,30\n2,10", asking(&seriesRequest::timeUnit, "h"));
    expectFlood(
        "t,Q (x)\n0,1e4\n3600,3e4\n7200,1e4",
        asking(&seriesRequest::unit, "l/s"));
}

TEST(Series, WhatIsLeftOpenIsRefusedOrDoubted)
{
    const std::tuple<std::string, seriesRequest, std::string> faults[] = {
        {"t,a,b\n0,1,2", plain, "\"a\", \"b\""},
        {"t,a,b\n0,1,2", asking(&seriesRequest::column, "c"), "named \"c\""},
        {"t,rain (mm)\n0,1", {quantity::speed}, "each interval"},
        {"t,level [m]\n0,1", plain, "m3/s"},
        {"2024-01-05,1", plain, "start \"2024-01-05\""},
        {"05/01/2024,1\n06/01/2024,2", fromEleven, "dateOrder"},
        {"2024-02-28,1\n2024-02-30,2", fromEleven, "line 2"},
        {"23:00,1\n00:00,2",
         asking(&seriesRequest::start, "23:00"),
         "not later"},
        {"0;1.5", asking(&seriesRequest::decimalMark, ","), "gaps"},
        {"0,1\n#REF!,2", plain, "line 2"},
        {"#DIV/0!,1,ok\n1,2,ok", plain, "line 1"},
        {"0,1\n300,2\n6OO,3", plain, "line 3"},
        {"2024-03-01,1\n2024-03-02,2\n2024-03-0", fromEleven, "line 3"},
        {"t,Q\n0,1\n9,2\n\ntime,level\n20,1\n30,2\n40,3", plain, "line 5"},
        {"t,Q (l/s)\n0,1 cfs", plain, "heading"},
        {"0,1 cfs\n1,2", plain, "some rows"},
        {"t,value,unit\n0,1,ft", plain, "m3/s"},
        {"t\t12_00045\n0\t0.01", {quantity::speed}, "each interval"}};
    for (const auto& fault : faults)
    {
        EXPECT_THAT(
            [&] { readSeries(std::get<0>(fault), std::get<1>(fault)); },
            testing::ThrowsMessage<std::runtime_error>(
                HasSubstr(std::get<2>(fault))));
    }

    for (const auto& [text, doubt] :
         {std::pair("t,Q (barrels/d)\n0,1", "barrels"),
          {"Discharge in l/s\n0,1", "l/s"},
          {"0;10\n3.600;30", "thousands"},
          {"Date,Q\n45296,10", "dates"},
          {"t,value,unit\n0,1,barrels/d", "barrels"},
          {"t,Q (m3/s x 1000)\n0,1", "1000"},
          {"t,Q in thousands (m3/d)\n0,1", "thousands"},
          {"t,Q\n0,1\n1,2\nAll flows are in cfs", "cfs"},
          {"# 72137 is the storage in feet\nt,7_72137\n0,1", "feet"},
          {"0,1,\"\n1,2,\"\n2,3", "within quotes"},
          {"0,1\n1,2\n,3", "line 3"},
          {"0,1\n1,9999\n2,1", "gap"}})
    {
        EXPECT_THAT(
            readSeries(text, plain).doubts,
            testing::Contains(HasSubstr(doubt)));
    }
}

TEST(Series, MarksAreGapsOnlyFarFromTheOtherValues)
{
    for (const std::string mark :
         {"-9999", "-999.9", "-99", "NaN", "#N/A", "", "1e30"})
    {
        const storedSeries found =
            readSeries("0,1.2\n300," + mark + "\n600,1.3", plain);
        ASSERT_EQ(found.gaps.size(), 1) << mark;
        EXPECT_EQ(found.gaps[0].time, 300);
        EXPECT_EQ(found.rows.size(), 2);
    }
    EXPECT_THAT(
        readSeries("0,-98\n1,-99\n2,-99.9", {quantity::length}).gaps,
        IsEmpty());
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): long tables take two lines

TEST(Series, TheTableIsFoundWhateverStandsAboutIt)
{
    for (const char* text :
         {"0,10,ice; estimated\n3600,30,ice; estimated\n7200,10",
          "0;10;ice, 5 cm\n3600;30\n7200;10;\"a;b\"",
          "Ostwert:;600000;Nordwert:;5300000\n\nt;Q\n0;10\n3600;30\n7200;10",
          "Codes\n1 1 cm\n2 2 cm\n3 3 cm\n4 4 cm\n5 5 cm\n6 6 cm\n7 7 cm\n\n"
          "time,Q\n0,10\n3600,30\n7200,10",
          "\"time\n(h)\",Q,note\n0,10,\"read by\nhand\"\n1,30,5\" pipe\n2,10,",
          "t,Q\n0,10\n3600,30\n7200,10\nTotal,50\nMean 2024,16.7\n1) by hand",
          "t,Q\n0,10\n3600,30\nt,Q\n7200,10",
          "0\t10\n3600 30\n7200 \t 10",
          "t [h] Q\n0,0 10,0\n1,0 30,0\n2,0 10,0"})
    {
        expectFlood(text, plain);
    }
    EXPECT_THAT(
        readSeries("0,1\n1,2\nSum,3", plain).remarks,
        testing::Contains(HasSubstr("line 3")));
}

TEST(Series, UnitsAreFoundInCellsAndColumnsAndWithFactors)
{
    for (const char* text :
         {"0 h,10 m3/s\n60 min,30000 l/s\n2h,10m\u00B3/s",
          "0 h 10000 l/s\n1 h 30000 l/s\n2 h 10000 l/s",
          "unit_of_measure,time,value\nft^3/s,0,353.147\nm^3/s,3600,30\nl/"
          "s,7200,1e4",
          "t,Flow (1000 m3/d)\n0,864\n3600,2592\n7200,864",
          "t,Flow [10^6 m3/d]\n0,0.864\n3600,2.592\n7200,0.864",
          "t,Flow (million litres per day)\n0,864\n3600,2592\n7200,864",
          "t,10 min mean (0.1 m3/s)\n0,100\n3600,300\n7200,100",
          "t,Q (l/s)\n0,\"10,000.0\"\n\"3,600\",\"30,000\"\n7200,10000",
          "t;Q (l/s)\n0;10 000\n3\u00A0600;30'000\n7 200;10.000,0"})
    {
        expectFlood(text, plain);
    }

    const auto first = [](const char* text)
    { return readSeries(text, asking(&seriesRequest::unit, "l/s")); };
    EXPECT_THAT(
        first("t,Q (cfs)\n0,1").doubts, testing::Contains(HasSubstr("cfs")));
    EXPECT_DOUBLE_EQ(first("t,Q (cfs)\n0,1").rows[0].second, 1e-3);
}

TEST(Series, DatesComeInPartsAndZonesInHeadings)
{
    for (const char* text :
         {"29Feb2024 2300,10\n29Feb2024 2400,30\n01MAR2024 0100,10",
          "Date,Time,Q\n29Feb2024,2300,10\n01Mar2024,0,30\n01Mar2024,100,10",
          "YYYYMMDD,HH,Q\n20240229,23,10\n20240229,24,30\n20240301,1,10",
          "#YY MM DD hh mm Q\n2024 02 29 23 00 10\n2024 03 01 00 00 30\n2024 "
          "03 01 01 00 10",
          "\"Feb 29, 2024 23:00\",10\n\"Mar 1, 2024\",30\n20240301T010000,10"})
    {
        expectFlood(text, fromEleven);
    }

    const seriesRequest inLondon =
        asking(&seriesRequest::start, "2024-01-05 12:00Z");
    const std::string rows =
        "2024-01-05,03:00,10\n2024-01-05,04:00,30\n2024-01-05,05:00,10\n";
    expectFlood("Date,Time (AKST),Q\n" + rows, inLondon);
    expectFlood("Date (UTC-9),Time,Q\n" + rows, inLondon);
    expectFlood(
        "time,Q,utc_offset\n2024-01-05 03:00,10,-9\n2024-01-05 05:00,30,-8\n"
        "2024-01-05 06:00,10,-8",
        inLondon);

    for (const auto& [text, doubt] :
         {std::pair("All times are in CET\nDate,Time,Q\n" + rows, "CET"),
          {"Date,Time (LST),Q\n" + rows, "LST"},
          {"time,tz_cd,Q\n2024-01-05 03:00,IST,1", "IST"}})
    {
        EXPECT_THAT(
            readSeries(text, inLondon).doubts,
            testing::Contains(HasSubstr(doubt)));
    }
}

// NOLINTEND(bugprone-suspicious-missing-comma)
