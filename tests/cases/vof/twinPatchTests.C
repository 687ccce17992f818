// SPDX-License-Identifier: GPL-3.0-or-later
//
// The water that the patches of a twin let through, and the files that say so.

#include "cases/vof/vofCases.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;
using testing::HasSubstr;

namespace
{

//- 10 m long, 1 m wide and 2 m high, with still water 1 m deep and a wall at
//  its right end
class tank : public madeUpVof
{
public:
    explicit tank(
        const sideTypes& sides = {"patch", "patch", "wall", "patch"}) :
        madeUpVof(rectangle({10, 2}, 20, 8), 0, sides)
    {
        fill(
            [](double) { return 1; },
            uniform(0.0),
            {{"right", "type noSlip;"}});
    }

    //- Makes a patch of the boundary faces in a box
    void carve(const std::string& name, const std::string& box)
    {
        if (isOrg())
        {
            set("system/createPatchDict",
                "patches",
                "{ " + name
                    + " { patchInfo { type patch; } constructFrom zone; zone { "
                      "type box; box "
                    + box + "; } } }");
        }
        else
        {
            set("system/topoSetDict",
                "actions",
                "({ name f; type faceSet; action new; source boxToFace; box "
                    + box + "; })");
            set("system/createPatchDict", "pointSync", "false");
            set("system/createPatchDict",
                "patches",
                "({ name " + name
                    + "; patchInfo { type patch; } constructFrom set; set f; "
                      "})");
        }
        run(std::string("mv 0 fields && ")
            + (isOrg() ? "createPatch" : "topoSet && createPatch -overwrite")
            + " && rm -rf 0 && mv fields 0");
    }

    //- What its twin gains in the first second
    double inflow() const { return 10 * (twinCase(*this).meanDepth() - 1); }
};

const char* const allWater = "type fixedValue; value uniform 1;";
const char* const halfWet =
    "type fixedValue; value nonuniform List<scalar> 8(1 1 1 1 0 0 0 0);";

} // namespace


TEST(TwinPatches, AnInletBringsTheWaterThatAlphaAndUMakeTogether)
{
    const std::string rate =
        "type flowRateInletVelocity; value uniform (0 0 0); ";
    for (const auto& [U, alpha, water] :
         std::vector<std::tuple<std::string, std::string, double>>{
             {rate + "volumetricFlowRate 0.2;", halfWet, 0.1},
             {rate + "volumetricFlowRate 0.2;", allWater, 0.2},
             {rate + "volumetricFlowRate table ((0 0) (0.5 0.2) (1 0.2));",
              halfWet,
              0.075},
             {rate + "massFlowRate 99.1;", halfWet, 0.1},
             {"type variableHeightFlowRateInletVelocity; flowRate 0.1; alpha "
              "alpha.water; value uniform (0 0 0);",
              "type zeroGradient;",
              0.1},
             {"type uniformFixedValue; uniformValue table ((0 (0 0 0)) (1 (0.2 "
              "0 0)));",
              halfWet,
              0.1},
             {"type surfaceNormalFixedValue; refValue uniform -0.1; value "
              "uniform (0 0 0);",
              halfWet,
              0.1},
             {"type fixedValue; value uniform (0.1 0 0);",
              "type inletOutlet; inletValue uniform 1; value uniform 0;",
              0.2},
             {"type fixedValue; value uniform (0.1 0 0);",
              "type fixedValue; value uniform 0;",
              0},
             {"type uniformFixedValue; uniformValue table ((0 (0.3 0 0)) (1 "
              "(-0.1 0 0)));",
              halfWet,
              0.1}})
    {
        const tank vof({"wall", "patch", "wall", "patch"});
        vof.condition("U", "left", U);
        vof.condition("alpha.water", "left", alpha);
        EXPECT_NEAR(vof.inflow(), water, 1e-6) << U << alpha;
    }
}

TEST(TwinPatches, InletsAndOutletsUnderWaterPassTheirOwnArea)
{
    for (const auto& [box, U, water] :
         std::vector<std::tuple<std::string, std::string, double>>{
             {"(-0.1 0 0) (0.1 1 0.5)", "(0.2 0 0)", 0.1},
             {"(-0.1 0 0.25) (0.1 1 0.5)", "(-0.2 0 0)", -0.05},
             {"(4 0 -0.1) (5 1 0.1)", "(0 0 0.1)", 0.1},
             {"(4 0 -0.1) (5 1 0.1)", "(0 0 -0.1)", -0.1}})
    {
        tank vof;
        vof.condition("U", "left", "type noSlip;");
        vof.carve("pipe", box);
        vof.condition("U", "pipe", "type fixedValue; value uniform " + U + ';');
        EXPECT_NEAR(vof.inflow(), water, 0.002) << box << U;
    }
}

TEST(TwinPatches, TwoInletsOneAboveTheOtherBothCount)
{
    tank vof;
    vof.carve("low", "(-0.1 0 0) (0.1 1 0.5)");
    vof.condition(
        "U", "\"left|low\"", "type fixedValue; value uniform (0.1 0 0);");
    vof.condition("alpha.water", "\"left|low\"", allWater);
    EXPECT_NEAR(vof.inflow(), 0.2, 1e-6);
}

TEST(TwinPatches, PressureHoldsATailwater)
{
    // 0.6 m of head between water and air
    const std::string head = foamText(0.6 * (990 - 1) * gravity);
    for (const auto& [hRef, p, level] :
         std::vector<std::tuple<std::string, std::string, double>>{
             {"0",
              "type fixedValue; value uniform "
                  + foamText(1e5 + std::stod(head)) + ';',
              0.6},
             {"0.7", "type totalPressure; p0 uniform 1e5;", 0.7},
             {"0",
              "type uniformFixedValue; uniformValue table ((0 1e5) (9 "
                  + foamText(1e5 + std::stod(head)) + "));",
              0.6},
             {"0", "type totalPressure; p0 uniform 1e5;", 0}})
    {
        tank vof;
        vof.control("endTime", "400");
        vof.control("writeInterval", "400");
        vof.set(
            "constant/transportProperties",
            "water",
            "{ transportModel Newtonian; nu 0.01; rho 990; }");
        vof.set("constant/hRef", "value", hRef);
        vof.condition("U", "left", "type pressureInletOutletVelocity;");
        vof.condition("p_rgh", "back", "type totalPressure; p0 uniform 1e5;");
        vof.condition("p_rgh", "left", p);
        EXPECT_NEAR(
            twinCase(vof).meanDepth("400"), level, level > 0 ? 1e-3 : 0.15)
            << p;
    }
}

TEST(TwinPatches, WaterLeavesOverTheTopOfALowWall)
{
    tank vof;
    vof.control("endTime", "900");
    vof.control("writeInterval", "900");
    vof.carve("rim", "(9.9 0 0.75) (10.1 1 2)");
    vof.condition("U", "left", "type noSlip;");
    vof.condition("U", "rim", "type pressureInletOutletVelocity;");
    vof.condition("p_rgh", "rim", "type totalPressure; p0 uniform 0;");
    EXPECT_NEAR(twinCase(vof).meanDepth("900"), 0.75, 0.002);
}

TEST(TwinPatches, WhatHasNoCounterpartIsListed)
{
    tank vof;
    vof.condition("U", "left", "type myOwnInlet; value uniform (1 0 0);");
    vof.condition("U", "right", "type zeroGradient;");
    vof.condition(
        "alpha.water",
        "right",
        "type inletOutlet; inletValue uniform 1; value uniform 1;");
    vof.condition("U", "back", "type noSlip;");
    vof.set("constant/fvOptions", "heater", "{ type myOwnSource; }");
    vof.set("constant/fvOptions", "idle", "{ type myOwnSource; active no; }");
    vof.set("constant/dynamicMeshDict", "mover", "{ type rigidBodyMotion; }");

    vof.set("constant/porosityProperties", "porosityEnabled", "yes");
    vof.set("system/fvSolution", "PIMPLE", "{ frozenFlow yes; }");

    const twinCase twin(vof);
    for (const char* lost :
         {"myOwnInlet",
          "right: the water that its alpha",
          "back: where it is a lid",
          "heater",
          "dynamicMeshDict",
          "porosityProperties",
          "frozen"})
    {
        EXPECT_THAT(twin.losses(), HasSubstr(lost));
        EXPECT_THAT(twin.log, HasSubstr(lost));
    }
    EXPECT_THAT(twin.losses(), testing::Not(HasSubstr("idle")));
}

TEST(TwinFiles, IncludesAndTablesAreFoundBesideTheCase)
{
    const tank vof;
    writeTextFile(vof / "../common/settings", "table \"data/flow\";\n");
    writeTextFile(vof / "data/flow", "((0 0.1) (1 0.3))\n");
    vof.condition("alpha.water", "left", allWater);
    vof.condition(
        "U",
        "left",
        "#include \"$FOAM_CASE/../common/settings\"\ntype "
        "flowRateInletVelocity; value uniform (0 0 0); volumetricFlowRate { "
        "type "
            + std::string(isOrg() ? "table" : "tableFile")
            + "; file $table; }");
    EXPECT_NEAR(vof.inflow(), 0.2, 1e-6);
}

TEST(TwinFiles, AnInletThatIsSharedOutOverRanksIsPutTogether)
{
    for (const int axis : {0, 2})
    {
        tank vof;
        vof.condition("U", "left", "type noSlip;");
        vof.condition(
            "U", "right", "type fixedValue; value uniform (-0.1 0 0);");
        vof.condition("alpha.water", "right", halfWet);
        vof.decompose(3, axis);
        vof.run("rm -r 0");
        EXPECT_NEAR(vof.inflow(), 0.1, 1e-6) << axis;
    }
}

TEST(TwinFiles, WaterThatWasSetAfterDecomposingCounts)
{
    tank vof;
    vof.decompose(2);

    // Even where the whole field has been copied since, and is the newer
    vof.fill([](double) { return -1; }, uniform(0.0));
    EXPECT_THAT(twinCase(vof).values("0/h"), Each(DoubleNear(1, 1e-12)));

    vof.fill([](double) { return 0.5; }, uniform(0.0));
    EXPECT_THAT(twinCase(vof).values("0/h"), Each(DoubleNear(0.5, 1e-12)));

    vof.run("touch -d '1 hour ago' 0/*");
    EXPECT_THAT(twinCase(vof).values("0/h"), Each(DoubleNear(1, 1e-12)));
}

TEST(TwinFiles, AGroupComesBeforeAPatternAndTheLastGroupCounts)
{
    const tank vof;
    vof.run("sed -i '/^ *left$/{n;s/{/{ inGroups (first second);/}' "
            "constant/polyMesh/boundary");
    vof.condition("alpha.water", "left", allWater);
    vof.condition("U", "first", "type fixedValue; value uniform (0.3 0 0);");
    vof.condition("U", "second", "type fixedValue; value uniform (0.1 0 0);");
    vof.condition("U", "\"le.*\"", "type noSlip;");
    EXPECT_NEAR(vof.inflow(), 0.2, 1e-6);
}

TEST(TwinFiles, CompressedAndZonalFilesOfOpenfoamOrgAreRead)
{
    const tank vof;
    writeFoamFile(
        vof / "0/alpha.water",
        "dimensions []; internalField { type zonal; defaultValue 0; zones { "
        "water { type box; "
        "box (-1 -1 -1) (99 9 0.5); value 1; } } } boundaryField {"
            + patchText({}) + '}',
        "volScalarField");
    writeFoamFile(
        vof / "constant/g", "dimensions [acceleration]; value (0 0 -9.81);");
    vof.run("sed -i /version/d 0/* constant/polyMesh/* && gzip 0/* "
            "constant/polyMesh/*");
    EXPECT_THAT(twinCase(vof).values("0/h"), Each(DoubleNear(0.5, 1e-12)));
}

TEST(TwinFiles, ATimeIsRefusedForAMeshOfItsOwnButNotForLeftovers)
{
    const tank vof;
    vof.run("mkdir 0/polyMesh && touch 0/polyMesh/cellMap");
    EXPECT_THAT(twinCase(vof).values("0/h"), Each(DoubleNear(1, 1e-12)));

    vof.run("cp constant/polyMesh/points 0/polyMesh");
    EXPECT_TRUE(isRefusal(
        foamCase().attempt("vofToSwm " + vof.quoted()), {"a mesh of its own"}));
}

TEST(TwinFiles, ARheologyInMomentumTransportIsRefused)
{
    tank vof;
    vof.set("constant/momentumTransport", "simulationType", "laminar");
    vof.set(
        "constant/momentumTransport",
        "laminar",
        "{ model generalisedNewtonian; viscosityModel powerLaw; }");
    EXPECT_TRUE(isRefusal(
        foamCase().attempt("vofToSwm " + vof.quoted()),
        {"momentumTransport", "generalisedNewtonian"}));
}
