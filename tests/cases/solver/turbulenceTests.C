// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turbulence in plan. validation/turbulence has the longer runs.

#include "cases/groundCase.H"

#include <random>

using namespace swm;
using namespace swm::test;

namespace
{

//- Endless along x, and falling as uniform flow at some depth and speed needs
class turbulentStream : public shallowCase
{
public:
    static constexpr double cf = 0.0026;

    turbulentStream(polygonMesh cells, const double h, const double speed) :
        shallowCase(std::move(cells), {"cyclic", "cyclic", "wall", "wall"})
    {
        property(
            "bed",
            "{ type Chezy; C " + foamText(std::sqrt(gravity / cf)) + "; }");
        property("horizontalTurbulence", "{ type mixingLength; }");
        setGravity({cf * speed * speed / h, 0, -gravity});
        setScalar("0/h", uniform(h));
        setVector("0/Um", uniform(vec2{speed, 0}));
    }
};

//- The last x on the line named wake at which the water runs backwards
double endOfBackflow(const foamCase& c, const std::string& time)
{
    double end = 0;
    for (const auto& row : c.rows("wake/" + time + "/line.dat"))
    {
        end = row[5] < 0 ? row[1] : end;
    }
    return end;
}

} // namespace


TEST(Turbulence, PlumeSpreadsAsFischerMeasured)
{
    for (const int nMoments : {0, 2})
    {
        turbulentStream c(rectangle({1, 20}, 4, 80), 1, 1);
        c.model("MHSWME", nMoments);
        c.property("tracers", "{ dye {} }");
        c.setScalar(
            "0/dye",
            [](const vec2& x) { return std::exp(-std::pow(x.y - 10, 2) / 2); });
        c.runTo("200");

        const std::vector<double> dye = c.scalars("200/dye");
        double all = 0;
        double squares = 0;
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            all += dye[cell];
            squares += dye[cell] * std::pow(c.centre(cell).y - 10, 2);
        }
        EXPECT_NEAR(
            (squares / all - 1) / (2 * 200 * std::sqrt(c.cf)), 0.15, 0.05);
    }
}

TEST(Turbulence, ShearLayerGrowsAndThenStops)
{
    // Uijttewaal and Booij's streams, seen as they move, with a flume's noise
    constexpr int nx = 120;
    constexpr int ny = 60;
    turbulentStream c(rectangle({6, 3}, nx, ny), 0.067, 0.23);
    std::mt19937 random(1);
    c.setVector(
        "0/Um",
        [&](const vec2& x)
        {
            const double noise =
                0.1 * (double(random()) / std::mt19937::max() - 0.5);
            return 0.23
                * vec2{1 + 0.39 * std::tanh((x.y - 1.5) / 0.033), noise};
        });

    // Four times its momentum thickness
    const auto widthAt = [&](const std::string& time)
    {
        c.control("writeInterval", "50");
        c.control("endTime", time);
        c.solve();
        const std::vector<vec2> Um = c.vectors(time + "/Um");
        std::vector<double> u(ny);
        for (int cell = 0; cell < nx * ny; ++cell)
        {
            u[cell / nx] += Um[cell].x / nx;
        }
        double width = 0;
        for (const double own : u)
        {
            width += 4 * 0.05 * (own - u[0]) * (u.back() - own)
                / std::pow(u.back() - u[0], 2);
        }
        return width;
    };
    const double first = widthAt("50") - 0.067;
    const double late = widthAt("150");
    EXPECT_GT(first, 0.067);
    EXPECT_LT(widthAt("200") - late, 0.5 * first);
}

TEST(Turbulence, WallBrakesTheWaterBesideItAndNoneIfItIsDry)
{
    const auto speeds = [](const double bank)
    {
        turbulentStream c(rectangle({0.2, 2}, 4, 40), 0.1, 0.3);
        c.property("sideWalls", "{ front { type logLaw; ks 0.001; } }");
        const auto bed = [&](const vec2& x) { return x.y < 0.1 ? bank : 0; };
        c.setScalar("0/zb", bed);
        c.setScalar(
            "0/h", [&](const vec2& x) { return std::max(0.1 - bed(x), 0.0); });
        c.runTo("200");
        return c.vectors("200/Um");
    };

    // The bed takes all the weight a few depths from a wall
    const std::vector<vec2> wet = speeds(0);
    EXPECT_LT(wet.front().x, 0.8 * 0.3);
    EXPECT_NEAR(wet[80].x, 0.3, 1e-3);
    EXPECT_NEAR(speeds(1)[8].x, 0.3, 1e-3);
}

TEST(Turbulence, TwinOfAWideningReattachesWhereVofDoes)
{
    // VOF's figure is that of validation/turbulence
    const foamCase c;
    c.run("bash -ec '. \"$SWM_DIR/validation/turbulence/vofCases\" && widening "
          "vof && runTwinOf vof twin && mv twin/postProcessing .'");
    EXPECT_NEAR(endOfBackflow(c, "100") - 1.04, 1.66, 0.2 * 1.66);
}

TEST(Turbulence, EddiesTakeTimeToGrowToThoseOfTheMixingLength)
{
    // Plane Couette flow over a bed that slips has the shear S everywhere, far
    // from its walls
    constexpr double S = 0.5;
    turbulentStream c(rectangle({0.4, 8}, 4, 80), 1, 0);
    c.property("bed", "{ type slip; }");
    c.setVector("0/Um", [](const vec2& x) { return vec2{S * (x.y - 4), 0}; });
    const double equilibrium = std::pow(0.41 * 0.267, 2) * S;
    c.setScalar("0/eddyViscosity", uniform(0.1 * equilibrium));
    c.run("foamDictionary 0/eddyViscosity -entry dimensions -set '[0 2 -1 0 0 "
          "0 0]'");

    // The logistic curve, at Spalart and Allmaras's rate
    for (const int time : {20, 60})
    {
        c.control("startFrom", "latestTime");
        c.control("writeInterval", "20");
        c.control("endTime", std::to_string(time));
        c.solve();
        EXPECT_NEAR(
            c.scalars(std::to_string(time) + "/eddyViscosity")[c.nCells() / 2],
            equilibrium / (1 + 9 * std::exp(-0.1355 * S * time)),
            0.01 * equilibrium);
    }
}

TEST(Turbulence, TwinOfAPierHasTheWakeAndTheDropOfVof)
{
    const foamCase c;
    c.run("bash -ec '. \"$SWM_DIR/validation/turbulence/vofCases\" && pier "
          "vof && runTwinOf vof twin && mv twin/postProcessing .'");
    EXPECT_NEAR(endOfBackflow(c, "24") - 1, 0.92, 0.25 * 0.92);

    // From 0.25 to 2.45 m, on cells of 1/30 m
    const auto side = c.rows("side/24/line.dat");
    EXPECT_NEAR(side[7][4] - side[73][4], 0.019, 0.2 * 0.019);
}

TEST(Turbulence, LeavesWavesAlone)
{
    const auto depths = [](const std::string& type)
    {
        shallowCase c(rectangle({10, 1}, 100, 4));
        c.property("bed", "{ type slip; }");
        c.property("horizontalTurbulence", "{ type " + type + "; }");
        c.setScalar(
            "0/h",
            [](const vec2& x) { return 1 + 0.1 * std::cos(M_PI * x.x / 2); });
        c.runTo("1");
        return c.scalars("1/h");
    };
    EXPECT_LT(greatestDifference(depths("none"), depths("mixingLength")), 1e-8);
}

TEST(Turbulence, ATracerWithTheNameOfItsFieldIsRefused)
{
    turbulentStream c(rectangle({1, 1}, 4, 4), 1, 1);
    c.property("tracers", "{ eddyViscosity {} }");
    c.setScalar("0/eddyViscosity", uniform(1.0));
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"eddyViscosity", "tracer"}));
}

TEST(Turbulence, ThePapersSchemeIsRefused)
{
    turbulentStream c(rectangle({1, 1}, 4, 4), 1, 1);
    c.schemes("transport midpointRusanov;");
    EXPECT_TRUE(
        isRefusal(c.attempt("swmFoam"), {"horizontalTurbulence", "MUSCL"}));
}

TEST(EnergyCheck, TellsWhenAndWhereAStepThatIsTooLongFeedsTheFlow)
{
    shallowCase c(rectangle({10, 1}, 100, 1), ring);
    c.property("bed", "{ type slip; }");
    c.schemes("transport midpointRusanov;");
    c.setScalar("0/h", [](const vec2& x) { return 1 + 0.01 * (x.x < 0.1); });
    c.control("maxCo", "1.1");
    c.control("maxDeltaT", "1");
    c.control("endTime", "20");
    c.control("writeInterval", "20");
    EXPECT_THAT(
        c.attempt("swmFoam").log,
        testing::ContainsRegex(
            "the flow's energy: by time [0-9.]+ s .* most near \\("));
}
