// SPDX-License-Identifier: GPL-3.0-or-later
//
// What OpenFOAM's own conditions, function objects, file formats and foamRun
// make of our solver.

#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

const std::string sumOfPhi =
    "type surfaceFieldValue; libs (\"libfieldFunctionObjects.so\"); "
    "operation sum; fields (phi); writeFields false; ";

std::string onPatch(const std::string& name)
{
    return isOrg() ? "patch " + name + ';'
                   : "regionType patch; name " + name + ';';
}

} // namespace


TEST(Phi, IsWhatChangedEachDepth)
{
    for (const auto& [scheme, shape, ranks] :
         {std::tuple("MUSCL", cellShape::triangles, 1),
          {"MUSCL", cellShape::quads, 2},
          {"midpointRusanov", cellShape::quads, 1},
          {"midpointRusanov", cellShape::triangles, 2}})
    {
        const double level = scheme == std::string("MUSCL") ? 0 : 1;
        groundCase c(rectangle({8, 6}, 24, 20, shape), walls, 2);
        c.schemes(std::string("transport ") + scheme + ';');
        c.flood(
            [](const vec2& x)
            { return 0.3 * std::sin(3 * x.x) * std::cos(2 * x.y); },
            [&](const vec2& x) { return level + (x.x < 3 ? 0.5 : 0); });
        c.addStockFunction("f", sumOfPhi + onPatch("left"));
        c.control("adjustTimeStep", "no");
        c.control("deltaT", "0.0078125");
        c.control("timePrecision", "10");
        c.control("endTime", "0.25");
        c.control("writeControl", "timeStep");
        c.control("writeInterval", "1");
        c.solve(ranks);

        std::vector<double> h = c.scalars("0.2421875/h");
        const std::vector<double> phi = c.values("0.25/phi");
        const std::vector<polygonEdge> edges = c.mesh.edges();
        for (std::size_t i = 0; i < phi.size(); ++i)
        {
            const polygonEdge& e = edges.at(i);
            h[e.owner] -= phi[i] / 128 / areaOf(c.mesh, e.owner);
            h.at(e.neighbour) += phi[i] / 128 / areaOf(c.mesh, e.neighbour);
        }
        EXPECT_LT(greatestDifference(h, c.scalars("0.25/h")), 1e-13)
            << scheme << ranks;
    }
}

TEST(Phi, IsNotWrittenUnlessSomethingCouldAsk)
{
    groundCase c(rectangle({4, 1}, 4, 1), line, 0);
    c.solve();
    EXPECT_FALSE(std::filesystem::exists(c / "1/phi"));
}

TEST(FlowRate, StockInletAndOutletPassTheirRatesAtAnyDepth)
{
    for (const std::string rate :
         {"volumetricFlowRate table ((0 0) (20 3));",
          "massFlowRate table ((0 0) (20 3000)); rhoInlet 1000;"})
    {
        groundCase c(rectangle({20, 4}, 20, 4), channel, 2);
        c.setScalar("0/h", uniform(2.5));
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left",
              "type flowRateInletVelocity; " + rate
                  + " value uniform (0 0 0);"},
             {"right",
              "type flowRateOutletVelocity; volumetricFlowRate table ((40 0) "
              "(60 2)); value uniform (0 0 0);"}});
        c.addStockFunction("in", sumOfPhi + onPatch("left"));
        c.control("writeInterval", "40");
        c.control("endTime", "120");
        c.solve();

        EXPECT_NEAR(c.volume("40") - c.volume("0"), 90, 1e-8);
        EXPECT_NEAR(c.volume("120") - c.volume("80"), 40, 0.4);
        EXPECT_NEAR(
            c.rows("in/0/surfaceFieldValue.dat").back().at(1), -3, 1e-9);
    }
}

TEST(Collated, UtilitiesReadItAsTheyDoTheReconstructedCase)
{
    for (const std::string format : {"ascii", "binary"})
    {
        shallowCase c(rectangle({4, 3}, 8, 6));
        c.stir();
        c.control("writeFormat", format);
        c.decompose(2);
        c.run("rm -r processor[01] && decomposePar -fileHandler collated");
        c.run("swmFoam -fileHandler collated", 2);
        ASSERT_TRUE(std::filesystem::exists(c / "processors2/1/h"));

        c.run("cp -r . ../whole && reconstructPar -fileHandler collated -case "
              "../whole && rm -r "
              "../whole/processors2");
        const std::string table = c.run("swmCompare ../whole .");
        EXPECT_THAT(table, testing::ContainsRegex("\n[.] +0 +0 +0 ")) << format;
    }
}

TEST(Zonal, FieldsAreReadByTheSolverAndByTheUtilities)
{
    if (!isOrg() || std::atoi(std::getenv("WM_PROJECT_VERSION")) < 14)
    {
        GTEST_SKIP() << "they came with openfoam.org 14";
    }

    shallowCase c(rectangle({4, 1}, 4, 1), {"wall", "wall", "empty", "empty"});
    c.run("sed -i '/^internalField/d; s/^dimensions.*/dimensions [length]; "
          "internalField "
          "{ type zonal; defaultValue 1; zones { a { type box; box (0 -1 -1) "
          "(2 2 2); value 3; } } }/' 0/h");
    c.solve();
    EXPECT_NEAR(c.volume("1"), 8, 1e-12);
    EXPECT_THAT(c.run("swmCompare . ."), HasSubstr("index.html"));
}

TEST(Module, GivesTheFieldsOfSwmFoam)
{
    if (!isOrg())
    {
        GTEST_SKIP() << "only openfoam.org has foamRun";
    }

    for (const int ranks : {1, 2})
    {
        const auto run = [ranks](const std::string& solver)
        {
            shallowCase c(rectangle({4, 3}, 16, 12), channel);
            c.stir();
            c.control("solver", "shallowMoments");
            c.control("writeInterval", "0.5");
            c.set("system/fvSolution", "PIMPLE", "{ nOuterCorrectors 3; }");
            c.property(
                "pressure", ranks == 1 ? "nonHydrostatic" : "hydrostatic");
            c.addStockSource("h", "0.01");
            c.solve(ranks, solver);
            EXPECT_THAT(
                readText(
                    c / (ranks == 1 ? "1" : "processor1/1")
                    / "uniform/swmFoam"),
                HasSubstr("complete"));
            return c.state();
        };
        EXPECT_LT(greatestDifference(run("foamRun"), run("swmFoam")), 1e-14);
    }
}

TEST(Module, DoesNotStartFromAHalfWrittenTime)
{
    if (!isOrg())
    {
        GTEST_SKIP() << "only openfoam.org has foamRun";
    }

    shallowCase c(rectangle({4, 3}, 8, 6));
    c.stir();
    c.control("solver", "shallowMoments");
    c.control("writeInterval", "0.5");
    c.run("foamRun");
    const std::vector<double> whole = c.state();

    c.run("rm 1/moment2");
    EXPECT_TRUE(isRefusal(c.attempt("foamRun"), {"Run it again"}));
    c.run("foamRun");
    EXPECT_LT(greatestDifference(c.state(), whole), 1e-12);
}
