// SPDX-License-Identifier: GPL-3.0-or-later
//
// What swmFoam computes, and how it works with the rest of OpenFOAM.

#include "cases/shallowCase.H"

#include <regex>

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;
using testing::HasSubstr;

namespace
{

//- A line of four cells, with nothing to tell them apart
polygonMesh fourCells()
{
    return rectangle({4, 1}, 4, 1);
}

const std::string parabola = "profile { type polynomial; coordinate zeta; "
                             "coefficients ((0 0 0) (1.2 0 0) (-0.6 0 0)); }";

} // namespace


TEST(Solver, SteadyFilmOnInclineIsNusseltsParabola)
{
    // u = gx h^2/nu (zeta - zeta^2/2)
    const double scale = 0.5 * 0.1 * 0.1 / 1e-2;
    for (const std::string model : {"HSWME", "MHSWME"})
    {
        for (const int n : {2, 5})
        {
            shallowCase c(fourCells(), ring);
            c.model(model, n);
            c.property("nu", "1e-2");
            c.setGravity({0.5, 0, -gravity});
            c.setScalar("0/h", uniform(0.1));
            c.runTo("30");

            EXPECT_NEAR(c.vectors("30/Um")[1].x, scale / 3, 1e-9) << model;
            EXPECT_NEAR(c.vectors("30/moment1")[1].x, -scale / 4, 1e-9);
            EXPECT_NEAR(c.vectors("30/moment2")[1].x, -scale / 12, 1e-9);
        }
    }
}

TEST(Solver, NoWaterCrossesAWallWhateverItsConditions)
{
    shallowCase c(rectangle({4, 3}, 8, 7, cellShape::hexagons));
    c.stir();
    c.setVector(
        "0/Um",
        uniform(vec2{0.3, 0.1}),
        {{"left", "type fixedValue; value uniform (1 0 0);"}});
    EXPECT_THAT(c.solve(), HasSubstr("Water volume"));
    EXPECT_NEAR(c.volume("1") / c.volume("0"), 1, 1e-12);
}

TEST(Solver, FirstStepKeepsToMaxCo)
{
    shallowCase c(rectangle({4, 2}, 8, 8));
    c.control("deltaT", "0.5");
    c.control("maxCo", "0.4");
    const double limit = 0.4 / (std::sqrt(gravity) * (1 / 0.5 + 1 / 0.25));
    EXPECT_THAT(
        c.solve(),
        HasSubstr(' ' + std::to_string(int(1 / limit) + 1) + " steps"));
}

TEST(Solver, InletWithAProfileFillsAChannelWithIt)
{
    shallowCase c(rectangle({2, 1}, 20, 1), line);
    c.property("bed", "{ type slip; }");
    c.property("nu", "0");
    c.setScalar(
        "0/h",
        uniform(1e-3),
        {{"left", "type fixedValue; value uniform 1e-3;"}});
    c.setVector(
        "0/Um",
        uniform(vec2{0.4, 0}),
        {{"left", "type velocityProfile; value uniform (0 0 0); " + parabola}});
    c.runTo("200", 2);

    EXPECT_NEAR(c.vectors("200/Um")[10].x, 0.4, 1e-6);
    EXPECT_NEAR(c.vectors("200/moment1")[10].x, -0.3, 1e-6);
    EXPECT_NEAR(c.vectors("200/moment2")[10].x, -0.1, 1e-6);
}

TEST(Solver, StockConditionThatVariesInTimeIsFollowed)
{
    // A slow rise at one end of a short basin lifts all of it
    shallowCase c(fourCells(), {"patch", "wall", "empty", "empty"});
    c.property("nu", "0.1");
    c.setScalar(
        "0/h",
        uniform(1.0),
        {{"left",
          "type uniformFixedValue; uniformValue table ((0 1) (400 1.4));"}});
    c.runTo("200");
    EXPECT_THAT(c.scalars("200/h"), Each(DoubleNear(1.2, 2e-3)));
}

TEST(Solver, StockFunctionObjectsSeeEveryStep)
{
    // Free fall along the mesh: u = t
    shallowCase c(fourCells(), ring);
    c.property("bed", "{ type slip; }");
    c.setGravity({1, 0, -gravity});
    c.control("adjustTimeStep", "no");
    c.control("deltaT", "0.1");
    c.addStockFunction(
        "p",
        "type probes; libs (\"libsampling.so\"); fields (Um); probeLocations "
        "((1.5 0.5 0.5));");
    c.addStockFunction(
        "average",
        std::string("type fieldAverage; libs (\"libfieldFunctionObjects.so\"); "
                    "writeControl writeTime; ")
            + (isOrg()
                   ? "fields (Um);"
                   : "fields (Um { mean on; prime2Mean off; base time; });"));
    c.addStockFunction(
        "s",
        std::string("type sets; libs (\"libsampling.so\"); writeControl "
                    "writeTime; fields (Um); ")
            + "interpolationScheme cell; setFormat raw; sets (l { type "
            + (isOrg() ? "lineUniform" : "uniform")
            + "; axis x; nPoints 2; start (0.5 0.5 0.5); end (1.5 0.5 0.5); "
              "});");
    c.solve();

    const table probed = c.rows("p/0/Um");
    ASSERT_GE(probed.size(), 10U);
    for (const auto& row : probed)
    {
        EXPECT_NEAR(row[1], row[0], 1e-12);
    }
    EXPECT_NEAR(c.vectors("1/UmMean")[0].x, 0.55, 0.051);
    EXPECT_NEAR(
        c.rows(isOrg() ? "s/1/l.xy" : "s/1/l_Um.xy").at(1).at(1), 1, 1e-12);
}

TEST(Solver, StockSourcesAndConstraintsActOnTheEquations)
{
    shallowCase c(fourCells(), ring);
    c.property("bed", "{ type slip; }");
    c.property("nu", "0");
    c.addStockSource("h", "0.5");
    c.addStockSource("Um", "(3 0 0)");
    c.set(
        isOrg() ? "system/fvConstraints" : "constant/fvOptions",
        "hold",
        std::string(
            isOrg() ? "{ type fixedValue; cellZone all;"
                    : "{ type vectorFixedValueConstraint; selectionMode all;")
            + " fieldValues { moment2 (0.1 0 0); } }");
    c.solve();

    EXPECT_NEAR(c.scalars("1/h")[2], 1.5, 1e-12);
    EXPECT_NEAR(c.vectors("1/Um")[2].x, 3 / 1.5, 1e-12);
    EXPECT_NEAR(c.vectors("1/moment2")[2].x, 0.1, 1e-12);
}

TEST(Solver, HorizontalViscosityDampsAShearWaveAtItsRate)
{
    const auto amplitude = [](const std::string& viscosity)
    {
        shallowCase c(rectangle({2 * M_PI, 1}, 200, 2), periodic);
        c.model("SWE", 0);
        c.property("bed", "{ type slip; }");
        c.property("horizontalViscosity", viscosity);
        c.setVector(
            "0/Um",
            [](const vec2& x) {
                return vec2{0, 0.01 * std::sin(x.x)};
            });
        c.solve();
        return c.vectors("1/Um")[50].y;
    };
    EXPECT_NEAR(amplitude("0.5") / amplitude("0"), std::exp(-0.5), 2e-3);
}

TEST(SetMoments, ProjectsAProfileAtEachCellsDepth)
{
    shallowCase c(fourCells(), line);
    c.setScalar("0/h", [](const vec2& x) { return x.x; });
    c.set(
        "system/setMomentsDict",
        "profile",
        "{ type table; coordinate z; values ((0 (0 0 0)) (10 (20 0 0))); }");
    c.run("setMoments");
    for (int cell = 0; cell < 4; ++cell)
    {
        EXPECT_NEAR(c.vectors("0/Um")[cell].x, c.centre(cell).x, 1e-13);
        EXPECT_NEAR(c.vectors("0/moment1")[cell].x, -c.centre(cell).x, 1e-13);
        EXPECT_NEAR(c.vectors("0/moment2")[cell].x, 0, 1e-13);
    }
}

TEST(LargeMesh, IsBinaryAndOpenFOAMFindsItSound)
{
    shallowCase c(rectangle({400, 250}, 400, 250));
    EXPECT_THAT(
        readText(c / "constant/polyMesh/faces"), testing::HasSubstr("binary"));
    EXPECT_THAT(c.run("checkMesh"), testing::HasSubstr("Mesh OK"));
    EXPECT_THAT(c.solve(), testing::HasSubstr("Water volume = 100000 m3"));
}
