// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a user gives is used, or is named.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

namespace
{

class Input : public testing::Test
{
protected:
    Input()
    {
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{"right", "type slip;"}, {"left", "type slip;"}});
    }

    //- Those of a run from the first time, one to a line
    std::string warnings(const int ranks = 1)
    {
        c.run("rm -rf 1 processor*");
        std::istringstream log(c.solve(ranks));
        std::string found;
        for (std::string line; std::getline(log, line);)
        {
            found +=
                line.find("Warning") == std::string::npos ? "" : line + '\n';
        }
        return found;
    }

    void setLeft(const std::string& h, const std::string& Um) const
    {
        c.setScalar(
            "0/h",
            uniform(1.0),
            {{"left", "value uniform 1; type " + h + ';'}});
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left", "value uniform (0 0 0); type " + Um + ';'},
             {"right", "type slip;"}});
    }

    void setInflow(const std::string& table, const std::string& entry) const
    {
        writeTextFile(c / "constant/q.csv", table);
        setLeft("zeroGradient", "discharge; discharge " + entry);
    }

    double gain() const { return c.volume("1") - c.volume("0"); }

    shallowCase c{rectangle({8, 2}, 8, 2), channel};
};

} // namespace


TEST_F(Input, EntriesThatNothingReadsAreNamedWithTheNearestRightOne)
{
    c.property("depth", "1e-3");
    c.property("sources", "{ r { type rain; rate $depth; } }");
    c.addFunction("m", "type floodMaps; enabled yes; log no;");
    EXPECT_EQ(warnings(), "");

    c.property(
        "sources",
        "{ r { type rain; rate $depth; bxo (0 0 0) (1 1 0); } e { type "
        "Coriolis; f 0; latitude 50; } }");
    c.property("bed", "{ type noSlip; kappa 1; }");
    c.addFunction("n", "type floodMaps; wetDetph 0.1;");
    c.control("maxDeltat", "0.1");
    c.set("system/fvSolution", "pressure", "nonHydrostatic");
    c.set("system/fvSolution", "solvers", "{ pNh { tolerence 1; } }");
    setLeft("surfaceLevel; level 1; stillLevel 1", "zeroGradient");
    c.setScalar("0/Zb", uniform(0.0));
    c.setVector("0/moment1", uniform(vec2{}), {{"rihgt", "type slip;"}});

    const std::string log = warnings();
    for (const char* words :
         {"bxo is not used. Did you mean box?",
          "latitude is not used",
          "kappa is not used",
          "Did you mean wetDepth?",
          "Did you mean maxDeltaT?",
          "belongs in constant/swmProperties",
          "Did you mean pNH?",
          "Did you mean tolerance?",
          "stillLevel is not used",
          "Did you mean zb?",
          "Did you mean right?"})
    {
        EXPECT_THAT(log, HasSubstr(words));
    }
}

TEST_F(Input, SourcesKeepToTheirZoneAndMayBeSwitchedOff)
{
    writeFoamFile(
        c / "constant/polyMesh/cellZones",
        "1 ( roofs { type cellZone; cellLabels List<label> 3 (0 1 8); } )\n",
        isOrg() ? "cellZoneList" : "regIOobject");
    c.property(
        "sources",
        "{ a { type rain; rate 1e-3; selectionMode cellZone; cellZone roofs; } "
        "b { type rain; rate 1; active no; } }");
    for (const int ranks : {1, 2})
    {
        EXPECT_THAT(
            warnings(ranks),
            testing::MatchesRegex("[^\n]* not active[^\n]*\n"));
        EXPECT_NEAR(gain(), 3e-3, 1e-12);
    }

    c.property("sources", "{ a { type rain; rate 1; cellZone drain; } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"drain", "roofs"}));
}

TEST_F(Input, SinkTakesItsDischargeFromTheCellsThatHaveWater)
{
    // A pond of 4 m3 beside a dry bank
    c.setScalar("0/zb", [](const vec2& x) { return x.x < 2 ? 0 : 2; });
    c.setScalar("0/h", [](const vec2& x) { return x.x < 2 ? 1 : 0; });
    c.property("sources", "{ pump { type sink; discharge 3; } }");
    for (const int ranks : {1, 2})
    {
        EXPECT_EQ(warnings(ranks), "");
        EXPECT_NEAR(gain(), -3, 1e-10);
    }

    c.property("sources", "{ pump { type sink; discharge 10; } }");
    EXPECT_THAT(
        warnings(),
        AllOf(
            HasSubstr("pump"),
            HasSubstr("of its 10 m3"),
            testing::ContainsRegex("taken (4|3\\.9999)")));
}

TEST_F(Input, ConditionsThatClashAreNamed)
{
    const std::string level = "surfaceLevel; level 1.1";
    for (const auto& [h, Um] :
         {std::pair(level, "discharge; discharge 1"),
          {level, "slip"},
          {level, "fixedValue"},
          {"fixedValue", "slip"},
          {"fixedValue", "fixedValue; value uniform (1 0 0)"},
          {"fixedValue; value uniform 0", "discharge; discharge 1"}})
    {
        setLeft(h, Um);
        EXPECT_THAT(warnings(), HasSubstr("left")) << h << Um;
    }

    setLeft("fixedValue; value uniform 2", "slip");
    warnings();
    EXPECT_NEAR(gain(), 0, 1e-12);

    c.setVector(
        "0/Um",
        uniform(vec2{}),
        {{"front", "type fixedValue; value uniform (0 1 0);"}});
    EXPECT_THAT(warnings(), AllOf(HasSubstr("front"), HasSubstr("wall")));
}

TEST_F(Input, SeriesIsConvertedAndDescribed)
{
    setInflow(
        "Date,Time,Stage,Flow "
        "(l/s)\n05/01/2024,07:59:59,1,0\n05/01/2024,08:00:00,1,100\n05/01/"
        "2024,08:00:01,1,300\n",
        "{ file \"constant/q.csv\"; column Flow; dateOrder dayFirst; start "
        "\"2024-01-05 08:00\"; } patchType patch");
    EXPECT_THAT(
        c.solve(),
        AllOf(
            HasSubstr("converted from l/s"),
            HasSubstr("3 rows from -1 to 1 s"),
            HasSubstr("integral of 0.25"),
            Not(HasSubstr("Warning"))));
    EXPECT_NEAR(gain(), 0.2, 1e-12);
}

TEST_F(Input, GapsAndSeriesThatMissTheRunAreNamedBeforeTheFirstStep)
{
    const std::string file = "\"constant/q.csv\"";
    const std::string gap = "0,0.1\n0.5,-9999\n1,0.3\n";
    for (const auto& [table, words] :
         {std::pair(gap, "line 2"), {"0,1\n0.9,-1\n1,1", "positive"}})
    {
        setInflow(table, file);
        const outcome run = c.attempt("swmFoam");
        EXPECT_TRUE(isRefusal(run, {"q.csv", words}));
        EXPECT_THAT(run.log, Not(HasSubstr("\nTime = ")));
    }

    setInflow(gap, "{ file " + file + "; gaps interpolate; } patchType patch");
    EXPECT_THAT(warnings(), HasSubstr("interpolated"));
    EXPECT_NEAR(gain(), 0.2, 1e-12);

    setInflow("0,0.1\n1,0.1\n2,-9999\n", file);
    EXPECT_THAT(warnings(), HasSubstr("none lies within this run"));

    setInflow("3600,0.1\n7200,0.2\n", file);
    EXPECT_THAT(warnings(), HasSubstr("from 3600 to 7200 s"));
}

TEST_F(Input, EndThatIsNotWrittenIsToldOfBeforeAndAfter)
{
    c.control("writeInterval", "0.4");
    EXPECT_THAT(
        warnings(),
        AllOf(
            HasSubstr("will not be written"), HasSubstr("nothing after 0.8")));

    c.control("writeInterval", "0");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"writeInterval"}));
}

TEST_F(Input, MapsAreWrittenWithTheCaseWhateverTheirOwnInterval)
{
    c.addFunction(
        "m", "type floodMaps; writeControl timeStep; writeInterval 1000;");
    EXPECT_THAT(warnings(), HasSubstr("writeInterval"));
    EXPECT_EQ(c.scalars("1/maxDepth")[0], 1);
}

TEST(Headings, KeepAMapsCoordinates)
{
    polygonMesh mesh = rectangle({2, 2}, 2, 2);
    for (vec2& p : mesh.points)
    {
        p += {500000, 5700000};
    }
    shallowCase c(mesh);
    c.control("writePrecision", "6");
    c.addFunction("g", "type gauges; locations ((500000.25 5700001.75 0));");
    c.solve();
    EXPECT_THAT(
        readText(c / "postProcessing/g/0/h.dat"),
        AllOf(
            HasSubstr("(500000.25 5700001.75 0)"),
            HasSubstr("(500000.5 5700001.5 ")));
}
