// SPDX-License-Identifier: GPL-3.0-or-later
//
// rasterToSwm and swmToRaster. They are skipped where GDAL was not found.

#include "cases/shallowCase.H"

#include <regex>

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

const std::string header = "ncols 3\nnrows 2\nxllcorner 4512345.25\nyllcorner "
                           "5412345.75\ncellsize 0.5\nNODATA_value -9999\n";
const std::string body = "1.5 2.25 1234.567890123456\n-4 5 6\n";
const std::vector<double> fromSouth{-4, 5, 6, 1.5, 2.25, 1234.567890123456};

std::string replaced(
    const std::string& text, const std::string& from, const std::string& to)
{
    return std::regex_replace(text, std::regex(from), to);
}

class Raster : public testing::Test
{
protected:
    void SetUp() override
    {
        if (c.attempt("command -v rasterToSwm").status != 0)
        {
            GTEST_SKIP() << "built without GDAL";
        }
    }

    outcome import(
        const std::string& text, const std::string& options = "") const
    {
        writeTextFile(c / "bed.asc", text);
        return c.attempt("rasterToSwm bed.asc " + options);
    }

    //- Copies a grid, and describes the copy in GDAL's file beside it
    void translate(
        const std::string& from,
        const std::string& to,
        const std::string& xml) const
    {
        std::filesystem::copy_file(c / from, c / to);
        writeTextFile(
            c / (to + ".aux.xml"), "<PAMDataset>" + xml + "</PAMDataset>");
    }

    shallowCase c{rectangle({4, 2}, 4, 2)};
};

} // namespace


TEST_F(Raster, EveryWayOfSavingGivesTheSameBed)
{
    ASSERT_EQ(import(header + body, "-mesh -overwrite").status, 0);
    const std::string points = readText(c / "constant/polyMesh/points");
    EXPECT_THAT(points, HasSubstr("(4.51234525e+06 5.41234575e+06 0)"));

    for (const std::string& text :
         {header + body,
          "\xEF\xBB\xBF" + header + body,
          replaced(header + body, "\n", "\r\n"),
          replaced(header + body, "\\.", ","),
          header + replaced(body, " ", "\n"),
          "CellSize\t0.5\nYLLCENTER 5412346\nNROWS 2\nxllCenter "
          "4512345.5\nNCOLS 3\n"
              + body})
    {
        EXPECT_EQ(import(text, "-mesh -overwrite").status, 0) << text;
        EXPECT_EQ(c.values("0/zb"), fromSouth) << text;
        EXPECT_EQ(readText(c / "constant/polyMesh/points"), points) << text;
    }
}

TEST_F(Raster, RoundTripsKeepGridValuesAndGaps)
{
    ASSERT_EQ(
        import(
            header + "-9999 2.25 1234.567890123456\n-9999 -9999 6\n",
            "-mesh -overwrite")
            .status,
        0);
    const std::vector<double> bed{6, 2.25, 1234.567890123456};
    const std::string mesh = c.run("cat constant/polyMesh/*");
    EXPECT_EQ(c.values("0/zb"), bed);

    for (const std::string file : {"out.tif", "out.asc"})
    {
        c.run(
            "swmToRaster zb " + file + " && rasterToSwm " + file
            + " -mesh -overwrite");
        EXPECT_EQ(c.values("0/zb"), bed);
        EXPECT_EQ(c.run("cat constant/polyMesh/*"), mesh);
        EXPECT_TRUE(isRefusal(
            c.attempt("swmToRaster zb " + file), {file, "-overwrite"}));
    }

    c.setVector("0/Um", uniform(vec2{}), {{"\".*\"", "type slip;"}});
    c.run("swmFoam");
    EXPECT_NEAR(
        c.values("1/h").at(0) + c.values("1/h").at(1) + c.values("1/h").at(2),
        3,
        1e-12);
}

TEST_F(Raster, PlaneIsSampledExactlyOnTrianglesAndConditionsAreKept)
{
    const shallowCase triangles(
        rectangle({2, 1}, 5, 3, cellShape::triangles), channel);
    triangles.setScalar(
        "0/h", uniform(1.0), {{"left", "type fixedValue; value uniform 7;"}});
    writeTextFile(
        triangles / "plane.asc",
        "ncols 3 nrows 2 xllcenter 0 yllcenter 0 cellsize 1\n10 11 12\n0 1 "
        "2\n");
    triangles.run("rasterToSwm plane.asc -field h -overwrite");

    for (int cell = 0; cell < triangles.nCells(); ++cell)
    {
        EXPECT_NEAR(
            triangles.scalars("0/h")[cell],
            dot(triangles.centre(cell), {1, 10}),
            1e-12);
    }
    EXPECT_EQ(triangles.values("0/h", "left"), std::vector{7.0});
}

TEST_F(Raster, VectorGivesItsMagnitudeOrAComponent)
{
    c.setVector("0/Um", [](const vec2& x) { return vec2{3 * x.x, -4 * x.x}; });
    c.run("swmToRaster Um speed.asc && swmToRaster Um v.asc -component y "
          "-cellSize 0.5");
    EXPECT_THAT(readText(c / "speed.asc"), HasSubstr("2.5 7.5 12.5 17.5"));
    EXPECT_THAT(readText(c / "v.asc"), HasSubstr("-2 -6 -6 -10 -10 -14 -14"));
}

TEST_F(Raster, FaultsAreRefusedAndNothingIsWritten)
{
    const std::string here =
        "ncols 2 nrows 1 xllcorner 0 yllcorner 0 cellsize 2\n";
    const std::pair<std::string, std::string> faults[] = {
        {here + "1", "too few"},
        {here + "1 2 3", "too many"},
        {here + "1 two", "'two'"},
        {here + "1 -9999", "NODATA"},
        {header + body, "misses 8 cells"},
        {replaced(here, "cellsize 2", "") + "1 2", "no cellsize"},
        {replaced(here, "ncols 2", "ncols 2000000000") + "1 2", "limit"},
        {"ncols 2 nrows 1 xllcorner 8.5 yllcorner 47.3 cellsize 0.000278\n1 2",
         "degrees"},
        {"neither", "not a raster"}};

    for (const auto& [text, cause] : faults)
    {
        EXPECT_TRUE(isRefusal(import(text), {cause}));
    }
    EXPECT_TRUE(
        isRefusal(import(here + "1 2", "-mesh"), {"polyMesh", "-overwrite"}));
    EXPECT_FALSE(std::filesystem::exists(c / "0/zb"));

    EXPECT_EQ(import(here + "1 -9999", "-fill 5").status, 0);
    EXPECT_EQ(c.values("0/zb"), (std::vector<double>{1, 1, 5, 5, 1, 1, 5, 5}));
}

TEST_F(Raster, FeetAreTurnedIntoMetres)
{
    // EPSG:2227, in US survey feet
    writeTextFile(
        c / "BED.ASC",
        "ncols 2 nrows 1 xllcorner 6e6 yllcorner 2e6 cellsize 3937\n3937 "
        "7874\n");
    translate("BED.ASC", "plane.asc", "<SRS>EPSG:2227</SRS>");
    EXPECT_TRUE(isRefusal(
        c.attempt("rasterToSwm plane.asc -mesh -overwrite"), {"-unit"}));

    c.run("rasterToSwm plane.asc -mesh -overwrite -unit usft && swmToRaster zb "
          "out.asc ");
    EXPECT_LT(greatestDifference(c.values("0/zb"), {1200, 2400}), 1e-9);
    EXPECT_THAT(
        readText(c / "out.asc"),
        testing::ContainsRegex("cellsize +1200\\.000"));

    writeTextFile(
        c / "BED.PRJ",
        "Projection UTM\nZone 11\nDatum NAD83\nZunits FEET\nUnits METERS\n");
    c.run("rasterToSwm BED.ASC -mesh -overwrite -metres");
    EXPECT_NEAR(c.values("0/zb")[0], 3937 * 0.3048, 1e-9);

    translate("BED.ASC", "heights.asc", "<SRS>EPSG:26911+6360</SRS>");
    c.run("rasterToSwm heights.asc -mesh -overwrite -metres && rasterToSwm "
          "heights.asc -field n");
    EXPECT_LT(greatestDifference(c.values("0/zb"), {1200, 2400}), 1e-9);
    EXPECT_EQ(c.values("0/n"), (std::vector<double>{3937, 7874}));
}

TEST_F(Raster, StretchedMetresAndPicturesAreRefused)
{
    writeTextFile(
        c / "a.asc",
        "ncols 2 nrows 1 xllcorner 1e6 yllcorner 8.4e6 cellsize 2\n1 2\n");
    translate("a.asc", "web.asc", "<SRS>EPSG:3857</SRS>");
    EXPECT_TRUE(isRefusal(
        c.attempt("rasterToSwm web.asc -mesh -overwrite"),
        {"is 1.99", "EPSG:32632"}));

    writeTextFile(c / "photo.ppm", "P6 1 1 255\nabc");
    writeTextFile(c / "photo.wld", "4\n0\n0\n-4\n2\n2\n");
    EXPECT_TRUE(isRefusal(c.attempt("rasterToSwm photo.ppm"), {"picture"}));
    EXPECT_TRUE(isRefusal(
        c.attempt("rasterToSwm /vsizip/a.zip/a.tif"), {"not a raster"}));
}

TEST_F(Raster, GapsAreFoundHoweverTheyAreMarked)
{
    const std::string head =
        "ncols 4 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 NODATA_value 0\n";
    for (const std::string mark :
         {"-3.4028235e+38", "-32768", "-9999", "65535"})
    {
        const outcome run =
            import(head + "11 " + mark + " 12 13", "-mesh -overwrite");
        EXPECT_THAT(run.log, HasSubstr("taken for a gap"));
        EXPECT_EQ(c.values("0/zb"), (std::vector<double>{11, 12, 13}));
    }

    import(head + "-9990 -9999 -10010 7", "-mesh -overwrite -noData 7");
    EXPECT_EQ(c.values("0/zb"), (std::vector<double>{-9990, -9999, -10010}));

    writeTextFile(c / "a.asc", head + "1 2 3 4");
    translate(
        "a.asc",
        "b.asc",
        "<PAMRasterBand "
        "band='1'><NoDataValue>2</NoDataValue><Scale>0.5</Scale></"
        "PAMRasterBand>");
    c.run("rasterToSwm b.asc -mesh -overwrite");
    EXPECT_EQ(c.values("0/zb"), (std::vector<double>{0.5, 1.5, 2}));
}

TEST_F(Raster, SecondRasterIsBroughtIntoTheSystemOfTheMesh)
{
    // UTM 31N has x = 500 km on the meridian of 3 degrees east
    writeTextFile(
        c / "a.asc",
        "ncols 2 nrows 1 xllcorner 499000 yllcorner 5e6 cellsize 1000\n0 0\n");
    writeTextFile(
        c / "b.asc",
        "ncols 2 nrows 1 xllcenter 2 yllcenter 45 cellsize 2\n2 4\n");
    translate("a.asc", "bed.asc", "<SRS>EPSG:32631</SRS>");
    translate(
        "b.asc",
        "east.asc",
        "<SRS dataAxisToSRSAxisMapping='2,1'>EPSG:4326</SRS>");
    c.run("rasterToSwm bed.asc -mesh -overwrite && rasterToSwm east.asc -field "
          "east");

    // At 45.16 degrees north, one of longitude is 78.6 km
    EXPECT_LT(
        greatestDifference(
            c.values("0/east"), {3 - 0.5 / 78.6, 3 + 0.5 / 78.6}),
        2e-5);
}

TEST_F(Raster, MapHasSquarePixelsInAsciiAndIsNeverEmpty)
{
    const shallowCase oblong(rectangle({4, 2}, 4, 1));
    oblong.run("swmToRaster h h.asc");
    EXPECT_THAT(
        readText(oblong / "h.asc"),
        testing::ContainsRegex("nrows +2\n.*cellsize +1\\."));
    EXPECT_TRUE(isRefusal(
        oblong.attempt("swmToRaster h none.asc -cellSize 100"), {"empty"}));
    EXPECT_FALSE(std::filesystem::exists(oblong / "none.asc"));
}

TEST_F(Raster, SizeIsJudgedByTheHeaderAlone)
{
    EXPECT_TRUE(isRefusal(
        import(
            "ncols 4000 nrows 2501 cellsize 1\nnot read", "-mesh -overwrite"),
        {"10 million"}));
}
