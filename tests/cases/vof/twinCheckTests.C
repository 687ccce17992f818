// SPDX-License-Identifier: GPL-3.0-or-later
//
// vofToSwm claims only what it knows, and holds the twin's geometry to the
// mesh's.

#include "cases/vof/vofCases.H"

using namespace swm;
using namespace swm::test;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

namespace
{

const conditions closed{{"left", "type noSlip;"}, {"right", "type noSlip;"}};

//- A section 10 m by 2 m, without the cells whose centres are solid
class section : public madeUpVof
{
public:
    explicit section(const std::function<bool(const vec2&)>& isSolid) :
        madeUpVof(without(rectangle({10, 2}, 40, 8), isSolid))
    {
        fill([](double) { return 0.4; }, uniform(0.0), closed);
    }

private:
    static polygonMesh without(
        const polygonMesh& whole,
        const std::function<bool(const vec2&)>& isSolid)
    {
        polygonMesh left{whole.points, {}};
        for (int cell = 0; cell < int(whole.cells.size()); ++cell)
        {
            if (!isSolid(whole.centroid(cell)))
            {
                left.cells.push_back(whole.cells[cell]);
            }
        }
        left.dropUnusedPoints();
        return left;
    }
};


class pool : public madeUpVof
{
public:
    pool() : madeUpVof(rectangle({10, 2}, 20, 8))
    {
        fill([](double) { return 1; }, uniform(0.0), closed);
    }
};


//- Two dry basins, and between them a wall of some height that runs at a slant. It
//  leans, so that the twin has a grid.
class slantingWall : public foamCase
{
public:
    slantingWall(const double height, const double thickness)
    {
        const madeUpVof plain(rectangle({1, 1}, 1, 1));
        run("cp -r " + plain.quoted() + "/* .");

        std::string corners;
        for (const double z : {0.0, height, 2.0})
        {
            for (const double y : {0.0, 2.0})
            {
                const double middle = 4.3 + 0.6 * y + 0.013 * z * (1 + y);
                for (const double x : {0.0, middle, middle + thickness, 10.0})
                {
                    corners += foamText(vec3{x, y, z});
                }
            }
        }
        const auto block = [](const int first, const std::string& cells)
        {
            std::string text = "hex (";
            for (const int k : {0, 1, 5, 4, 8, 9, 13, 12})
            {
                text += std::to_string(first + k) + ' ';
            }
            return text + ") (" + cells + ") simpleGrading (1 1 1) ";
        };
        writeFoamFile(
            *this / "system/blockMeshDict",
            "vertices (" + corners + "); blocks (" + block(0, "20 8 6")
                + block(2, "20 8 6") + block(8, "20 8 2") + block(9, "1 8 2")
                + block(10, "20 8 2")
                + "); defaultPatch { name walls; type wall; } boundary ();");
        run("rm -r constant/polyMesh && blockMesh");
        writeFieldFile(
            *this / "0/alpha.water",
            "[0 0 0 0 0 0 0]",
            std::vector<double>{0},
            "walls { type zeroGradient; }");
        writeFieldFile(
            *this / "0/U",
            velocityUnits,
            std::vector<vec3>{{}},
            "walls { type slip; }");
    }
};

} // namespace


TEST(TwinClaims, UnknownTypesAndUnusedEntriesAreListed)
{
    pool vof;
    vof.condition(
        "U",
        "left",
        "type flowRateInletVelocity; volumetricFlowRate 0.1; alpha "
        "alpha.water; "
        "extrapolateProfile no; swirl 3; value uniform (0 0 0);");
    vof.condition("alpha.water", "left", "type myLevel; value uniform 1;");
    vof.condition("p_rgh", "right", "type myPressure; value uniform 0;");
    vof.condition(
        "U",
        "back",
        "type pressureInletOutletVelocity; phi phi; tangentialVelocity uniform "
        "(1 0 0);");
    vof.set(
        "constant/fvModels",
        "calm",
        "{ type isotropicDamping; origin (5 0 0); direction (1 0 0); scale 1; "
        "lambda 1; value (0 0 0); active no; lambdaBoundary 9; }");

    EXPECT_THAT(
        twinCase(vof).losses(),
        AllOf(
            HasSubstr("left: the entry alpha of its U"),
            HasSubstr("swirl"),
            HasSubstr("myLevel"),
            HasSubstr("myPressure"),
            HasSubstr("tangentialVelocity"),
            HasSubstr("lambdaBoundary"),
            Not(HasSubstr("extrapolateProfile")),
            Not(HasSubstr("phi"))));
}

TEST(TwinClaims, APaddleOfAnotherLibraryIsListedAndAPermeableWallHolds)
{
    pool vof;
    vof.condition(
        "U",
        "left",
        "type waveVelocity; waveDictName waveDict; value uniform (0 0 0);");
    const std::string permeable =
        "type permeableAlphaPressureInletOutletVelocity; ";
    vof.condition(
        "U", "right", permeable + "alpha alpha.water; alphaMin 0.01;");
    vof.condition(
        "p_rgh", "right", "type prghPermeableAlphaTotalPressure; p uniform 0;");

    const twinCase twin(vof);
    EXPECT_THAT(twin.losses(), HasSubstr("left: its condition waveVelocity"));
    EXPECT_NEAR(twin.meanDepth(), 1, 1e-12);

    vof.condition("U", "right", permeable + "alphaMin 1;");
    EXPECT_THAT(
        twinCase(vof).losses(), HasSubstr("right: its condition permeable"));
}

TEST(TwinClaims, UnitsAreConvertedOrRefusedOnEitherLine)
{
    const auto withRate = [](const std::string& rate)
    {
        auto vof = std::make_unique<pool>();
        vof->condition(
            "U",
            "left",
            "type variableHeightFlowRateInletVelocity; alpha alpha.water; "
            "flowRate "
                + rate);
        return vof;
    };
    for (const char* rate :
         {"50 [l/s];",
          "[m^3/hr] 180;",
          "{ type table; units ([min] [l/s]); values 2((0 0) (0.1 600)); }"})
    {
        EXPECT_NEAR(twinCase(*withRate(rate)).meanDepth(), 1.005, 1e-8) << rate;
    }
    EXPECT_TRUE(isRefusal(
        foamCase().attempt("vofToSwm " + withRate("50 [pints/s];")->quoted()),
        {"pints"}));
}

TEST(TwinClaims, AFluxOfWaterIsSummedInTheTwinToo)
{
    pool vof;
    vof.condition(
        "U",
        "left",
        "type variableHeightFlowRateInletVelocity; alpha alpha.water; flowRate "
        "0.1;");
    const std::string sum =
        "type surfaceFieldValue; regionType patch; operation sum; ";
    vof.addStockFunction("inflow", sum + "name left; fields (rhoPhi);");
    vof.addStockFunction("withAir", sum + "name left; fields (phi);");

    vof.addStockFunction(
        "means", "type fieldAverage; fields (U { mean on; });");

    const twinCase twin(vof);
    twin.run("swmFoam");
    EXPECT_THAT(twin.losses(), AllOf(HasSubstr("withAir"), HasSubstr("means")));
    EXPECT_NEAR(
        twin.rows("inflow/0/surfaceFieldValue.dat").back().back(),
        isOrg() ? -0.1 : -99,
        1e-6);
    EXPECT_EQ(twin.losses().find("inflow") != std::string::npos, isOrg());
}

TEST(TwinGeometry, AWallThinnerThanACellHoldsUpToItsTop)
{
    for (const double thickness : {0.03, 0.1, 0.2})
    {
        const slantingWall vof(1.5, thickness);
        const twinCase twin(vof, "-model SWE");
        SCOPED_TRACE(twin.log);
        EXPECT_THAT(twin.log, HasSubstr("has a grid"));
        EXPECT_THAT(
            twin.losses(),
            AllOf(Not(HasSubstr("a wall near")), Not(HasSubstr("passage"))));

        // Fed on the left, the water stands 1 m deep there
        twin.run("sed -i 's/^endTime.*/endTime 200;/; "
                 "s/^writeInterval.*/writeInterval 200;/' "
                 "system/controlDict && echo 'bed { type Manning; n 0.03; } "
                 "sources { s { type "
                 "rain; discharge 0.049; box (0 0 0) (2 2 0); } }' "
                 ">>constant/swmProperties && swmFoam");
        const std::vector<double> h = twin.values("200/h");
        EXPECT_NEAR(h.front(), 1, 0.05);
        EXPECT_EQ(h.back(), 0);
    }
}

TEST(TwinGeometry, WhatStillDiffersIsListedWithItsPlace)
{
    // A roof parts no water
    const section roofed([](const vec2& x)
                         { return x.x > 4 && x.x < 6 && x.y > 1; });

    EXPECT_THAT(twinCase(roofed).losses(), Not(HasSubstr("near")));

    // The twin has the culvert, and not the water above it
    const section culvert(
        [](const vec2& x)
        { return x.x > 4 && x.x < 6 && x.y > 0.5 && x.y < 1.5; });

    EXPECT_THAT(
        twinCase(culvert).losses(),
        testing::ContainsRegex("shape of the basin, mostly about \\([45]"));
}

TEST(SwmCompare, SaysFirstIfTheTwinPosesAnotherProblem)
{
    pool vof;
    const std::string inflow = "type fixedValue; value uniform (0.1 0 0);";
    const conditions fed{{"left", inflow}, {"right", "type noSlip;"}};
    vof.fill([](double) { return 1; }, uniform(0.0), fed);
    vof.fill([](double) { return 1.01; }, uniform(0.0), fed, "1");
    const std::string command = "swmCompare " + vof.quoted() + " -twins";
    EXPECT_THAT(
        foamCase().run(command),
        AllOf(
            Not(HasSubstr("different problems")),
            HasSubstr("through left: -0.101 m3/s in VOF, and -0.10")));

    // As if a condition that the twin knows nothing of had opened
    vof.fill(
        [](double) { return 1.01; },
        uniform(0.0),
        {{"left", inflow},
         {"right", "type fixedValue; value uniform (0.3 0 0);"}},
        "1");
    const std::string log = foamCase().run(command);
    EXPECT_LT(log.find("different problems"), log.find("comes closest"));
    EXPECT_LT(log.find("through right: 0.303"), log.find("comes closest"));
}

TEST(TwinStructures, WhatHangsAcrossTheFlowIsAGateOrADeck)
{
    const twinCase gate(section(
        [](const vec2& x) { return x.x > 5 && x.x < 5.25 && x.y > 0.25; }));
    EXPECT_THAT(
        gate.log,
        AllOf(HasSubstr("a gate through"), HasSubstr("open from 0 to 0.25")));
    EXPECT_NEAR(gate.meanDepth(), 0.4, 0.01);

    const twinCase deck(
        section([](const vec2& x)
                { return x.x > 4 && x.x < 6 && x.y > 0.5 && x.y < 1; }));
    EXPECT_THAT(
        deck.log,
        AllOf(HasSubstr("a deck"), HasSubstr("to 0.5, with its top at 1")));
    EXPECT_THAT(
        deck.run("cat constant/swmProperties"),
        testing::ContainsRegex("length +2;"));
}

TEST(TwinClaims, ADictionaryWhoseLastEntryReplacesAnotherIsRead)
{
    // The C library then spoils all memory that is freed
    const pool vof;
    vof.run("echo 'a { b 1; c 1; } d { $a; c 2; }' >>system/fvSolution");
    EXPECT_THAT(
        foamCase().run(
            "GLIBC_TUNABLES=glibc.malloc.tcache_count=0:glibc.malloc.perturb="
            "165 vofToSwm "
            + vof.quoted()),
        HasSubstr("Wrote"));
}

TEST(TwinStructures, ALongRoofStaysListed)
{
    const twinCase tunnel(section(
        [](const vec2& x) { return x.x > 2 && x.x < 8 && x.y > 0.25; }));
    EXPECT_THAT(tunnel.log, Not(HasSubstr("gate1")));
    EXPECT_THAT(tunnel.losses(), HasSubstr("lid"));
}

TEST(TwinStructures, LevelSetsATailwater)
{
    pool vof;
    vof.condition("U", "right", "type zeroGradient;");
    EXPECT_THAT(twinCase(vof).log, HasSubstr("-level right=<level>"));
    EXPECT_GT(twinCase(vof, "-level right=1.2").meanDepth(), 1.03);
    EXPECT_TRUE(isRefusal(
        foamCase().attempt("vofToSwm " + vof.quoted() + " -level outlet=1"),
        {"outlet", "no side"}));
}
