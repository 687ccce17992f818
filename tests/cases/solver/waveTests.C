// SPDX-License-Identifier: GPL-3.0-or-later
//
// Non-hydrostatic pressure.

#include "cases/waveCase.H"
#include "core/sweeps/kernelSet.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;

namespace
{

//- A hump of water that runs up an island, with all digits of its pressure
void splash(waveCase& c)
{
    const auto bed = [](const vec2& x) {
        return 1.2 * std::exp(-dot(x - vec2{6, 2}, x - vec2{6, 2}));
    };
    c.setScalar("0/zb", bed);
    c.setScalar(
        "0/h",
        [&](const vec2& x)
        {
            return std::max(
                1 + 0.6 * std::exp(-dot(x - vec2{2, 3}, x - vec2{2, 3}))
                    - bed(x),
                0.0);
        });
    c.set(
        "system/fvSolution",
        "solvers",
        "{ pNH { solver PCG; preconditioner DIC; tolerance 1e-12; relTol 0; } "
        "}");
    c.control("endTime", "2");
}

//- Of a small wave over one period, over Airy's
double relativePhaseSpeed(
    const vec2& k,
    const polygonMesh& mesh,
    const sideTypes& sides,
    const int nMoments)
{
    waveCase c(mesh, sides, nMoments);
    const double airy = std::sqrt(gravity * std::tanh(length(k)) / length(k));
    return c.phaseSpeed(k, airy) / airy;
}

} // namespace


TEST(Waves, PhaseSpeedIsAirysUpToKhOfThree)
{
    for (const double kh : {0.5, 1.0, 1.7, 2.4, 3.0})
    {
        const double side = 2 * M_PI / kh;
        EXPECT_NEAR(
            relativePhaseSpeed({kh, 0}, rectangle({side, 1}, 64, 1), ring, 0),
            1,
            0.01)
            << kh;
        EXPECT_NEAR(
            relativePhaseSpeed({kh, 0}, rectangle({side, 1}, 64, 1), ring, 3),
            1,
            0.01)
            << kh;
        EXPECT_NEAR(
            relativePhaseSpeed(
                M_SQRT1_2 * vec2{kh, kh},
                rectangle(M_SQRT2 * vec2{side, side}, 64, 64),
                periodic,
                2),
            1,
            0.01)
            << kh;
    }
}

TEST(Waves, WithTwoModesPhaseSpeedIsAirysUpToKhOfSeven)
{
    for (const double kh : {0.5, 2.0, 3.5, 5.0, 7.0})
    {
        waveCase c(rectangle({2 * M_PI / kh, 1}, 30, 1), ring);
        c.property("pressureModes", "2");
        const double airy = std::sqrt(gravity * std::tanh(kh) / kh);
        EXPECT_NEAR(c.phaseSpeed({kh, 0}, airy) / airy, 1, 0.01) << kh;
    }
}

TEST(Waves, PhaseSpeedIsAirysOnIrregularTriangles)
{
    EXPECT_NEAR(
        relativePhaseSpeed(
            {2, 0},
            rectangle({M_PI, M_PI / 8}, 48, 6, cellShape::triangles),
            periodic,
            2),
        1,
        0.01);
}

TEST(Waves, SolitaryWaveKeepsItsHeightOverFiftyDepths)
{
    // Serre's solution
    const double speed = std::sqrt(gravity * 1.2);
    const auto depth = [](const vec2& x) {
        return 1
            + 0.2 / std::pow(std::cosh(std::sqrt(0.6 / 4.8) * (x.x - 25)), 2);
    };

    for (const int n : {0, 2})
    {
        waveCase c(rectangle({100, 1}, 1000, 1), line, n);
        c.setScalar("0/h", depth);
        c.setVector(
            "0/Um",
            [&](const vec2& x) {
                return vec2{speed * (1 - 1 / depth(x)), 0};
            });
        c.runTo("14.6");

        const std::vector<double> h = c.scalars("14.6/h");
        const auto crest = std::max_element(h.begin(), h.end());
        EXPECT_NEAR(*crest, 1.2, 0.004);
        EXPECT_NEAR(c.centre(int(crest - h.begin())).x, 25 + 14.6 * speed, 0.3);
    }
}

TEST(Waves, SmoothWaveLosesUnderOnePerCentInTenLengthsOnThirtyCells)
{
    // The energy is that of a wave's height squared, in whichever way it runs
    const auto heightKept =
        [](const vec2& k, const int nAcross, const std::string& Courant)
    {
        const double side = 2 * M_PI / k.x;
        const double speed =
            std::sqrt(gravity * std::tanh(length(k)) / length(k));
        const auto rise = [&](const vec2& x)
        { return 0.005 * std::cos(dot(k, x)); };
        waveCase c(
            rectangle({side, side}, max(nAcross, 30), nAcross),
            nAcross > 1 ? periodic : ring);
        c.setScalar("0/h", [&](const vec2& x) { return 1 + rise(x); });
        c.setVector(
            "0/Um",
            [&](const vec2& x) { return (speed * rise(x) / length(k)) * k; });
        c.control("maxCo", Courant);
        const std::string end =
            std::to_string(int(std::lround(20 * M_PI / (length(k) * speed))));
        c.runTo(end);

        const std::vector<double> h = c.scalars(end + "/h");
        const std::vector<vec2> u = c.vectors(end + "/Um");
        double sum = 0;
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            sum += std::pow(h[cell] - 1, 2)
                + dot(u[cell], u[cell]) / (speed * speed);
        }
        return std::sqrt(sum / c.nCells()) / 0.005;
    };

    for (const std::string Courant : {"0.1", "0.5", "0.9"})
    {
        for (const double kh : {0.3, 1.0, 1.7})
        {
            EXPECT_NEAR(heightKept({kh, 0}, 1, Courant), 0.995, 0.005)
                << kh << " at " << Courant;
        }
    }
    EXPECT_NEAR(heightKept({1, 1}, 42, "0.9"), 0.995, 0.005);
}

TEST(Waves, WeakBoreOnCoarseCellsHasNoWiggles)
{
    // Cells of ten depths resolve no undulation.
    for (const std::string Courant : {"0.2", "0.9"})
    {
        waveCase c(rectangle({4000, 1}, 400, 1), line);
        c.setScalar("0/h", [](const vec2& x) { return x.x < 2000 ? 1.2 : 1; });
        c.control("maxCo", Courant);
        c.runTo("400");
        const std::vector<double> h = c.scalars("400/h");
        double variation = 0;
        for (int cell = 1; cell < c.nCells(); ++cell)
        {
            variation += std::abs(h[cell] - h[cell - 1]);
        }
        EXPECT_LT(variation, 1.05 * 0.2) << Courant;
    }
}

TEST(Waves, VorticityBehindABoreDoesNotGrowAsTheMeshIsRefined)
{
    // A round bore over a bed that slips leaves none, in plan or in the
    // vertical
    const auto vorticity = [](const int n)
    {
        waveCase c(
            rectangle({12, 12}, n, n), {"wall", "wall", "wall", "wall"}, 2);
        c.property("pressureModes", "2");
        c.setScalar(
            "0/h",
            [](const vec2& x) { return 2 - std::tanh(4 * (length(x) - 4)); });
        c.runTo("1.5");
        const std::vector<vec2> moments = c.vectors("1.5/moment1");
        const std::vector<vec2> orbits = c.vectors("1.5/orbit1");

        // The circulation about each four cells. The bore has passed 10 m.
        const std::vector<vec2> u = c.vectors("1.5/Um");
        double sum = 0;
        for (int cell = 0; cell + n + 1 < c.nCells(); ++cell)
        {
            const vec2 rising = u[cell + n + 1] - u[cell];
            const vec2 falling = u[cell + 1] - u[cell + n];
            const double turning =
                (rising.y + falling.y) - (rising.x - falling.x);
            EXPECT_LT(length(moments[cell] - orbits[cell]), 1e-9);
            sum += length(c.centre(cell)) < 9 ? turning * turning : 0;
        }
        return std::sqrt(sum);
    };
    const double coarse = vorticity(48);
    const double middle = vorticity(96);
    EXPECT_LT(middle, coarse);
    EXPECT_LT(vorticity(192), middle);
}

TEST(Waves, NoiseDiesAwayBetweenWallsOverASteepBedWithEitherNumberOfModes)
{
    for (const char* modes : {"1", "2"})
    {
        waveCase c(
            rectangle({4, 1}, 80, 1), {"wall", "wall", "empty", "empty"}, 0);
        c.property("pressureModes", modes);
        const auto bed = [](const vec2& x)
        { return 0.6 * std::exp(-std::pow((x.x - 2.4) / 0.8, 2)); };
        c.setScalar("0/zb", bed);
        c.setScalar(
            "0/h",
            [&](const vec2& x)
            { return 1 + 0.002 * std::sin(300 * x.x * x.x) - bed(x); });
        c.runTo("40");
        EXPECT_THAT(c.scalars("40/eta"), Each(DoubleNear(1, 0.002))) << modes;
    }
}

TEST(Waves, FrontOnDryLandIsNotHeldBack)
{
    // Thacker's flow: in a parabolic basin, a plane surface sways, and
    // stays a plane. The vertical motion only adds inertia, which is small on
    // these slopes.
    waveCase c(rectangle({8, 1}, 400, 1), line);
    const auto bed = [](const vec2& x) { return 0.05 * std::pow(x.x - 4, 2); };
    c.setScalar("0/zb", bed);
    c.setScalar(
        "0/h",
        [&](const vec2& x)
        { return std::max(0.2 + 0.1 * (4 - x.x) - bed(x), 0.0); });
    c.runTo("3.2");

    // Half a period on, it has its potential energy again, on the other side
    const std::vector<double> h = c.scalars("3.2/h");
    double moment = 0;
    double volume = 0;
    double front = 0;
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        volume += h[cell];
        moment += h[cell] * (c.centre(cell).x - 4);
        front = h[cell] > 0.002 ? c.centre(cell).x - 4 : front;
    }
    EXPECT_NEAR(moment / volume, 1, 0.03);
    EXPECT_NEAR(front, 1 + std::sqrt(5), 0.1);
}

TEST(Waves, StrongBoreIsTheHydrostaticOne)
{
    // Froude number 2, into still water 1 m deep
    const double speed = 2 * std::sqrt(gravity);
    const double behind = (std::sqrt(33) - 1) / 2;

    waveCase c(rectangle({100, 1}, 1000, 1), line);
    const auto depth = [&](const vec2& x)
    { return 1 + (behind - 1) * (1 - std::tanh((x.x - 20) / 2)) / 2; };
    c.setScalar("0/h", depth);
    c.setVector(
        "0/Um",
        [&](const vec2& x) {
            return vec2{speed * (1 - 1 / depth(x)), 0};
        });
    c.control("endTime", "10");
    c.addFunction(
        "f",
        "type frontSpeed; writeControl writeTime; start (0 0 0); end (100 0 "
        "0); method level; level 1.7;");
    c.solve();

    const std::vector<double> h = c.scalars("10/h");
    EXPECT_NEAR(c.rows("f/0/frontSpeed.dat").back()[2] / speed, 1, 0.02);
    EXPECT_THAT(
        std::vector(h.begin() + 500, h.begin() + 815),
        Each(DoubleNear(behind, 0.02 * behind)));
}

TEST(Waves, NoiseDiesAwayOnEveryMeshAndBed)
{
    for (const cellShape shape :
         {cellShape::quads, cellShape::triangles, cellShape::hexagons})
    {
        for (const double relief : {0.0, 0.4})
        {
            for (const sideTypes& sides : {walls, channel})
            {
                waveCase c(rectangle({4, 3}, 20, 15, shape), sides, 0);
                const auto bed = [=](const vec2& x)
                { return relief * std::sin(2 * x.x) * std::cos(x.y); };
                const std::string still =
                    "type incomingWave; level 1; stillLevel 1;";
                c.setScalar("0/zb", bed);
                c.setScalar(
                    "0/h",
                    [&](const vec2& x)
                    { return 1 - bed(x) + 1e-6 * std::sin(991 * x.x * x.y); },
                    sides == walls
                        ? conditions()
                        : conditions{{"left", still}, {"right", still}});
                c.runTo("30");
                EXPECT_LT(
                    greatestDifference(
                        c.values("30/Um"), std::vector(3 * c.nCells(), 0.0)),
                    3e-6)
                    << int(shape) << ' ' << relief << ' ' << sides[0];
            }
        }
    }
}

TEST(Waves, LakeWithAnIslandStaysAtRest)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        waveCase c(rectangle({4, 3}, 20, 15, shape), walls);
        const auto bed = [](const vec2& x)
        {
            return 0.7 * std::sin(2 * x.x) * std::cos(x.y)
                + 0.05 * std::sin(91 * x.x * x.y);
        };
        c.setScalar("0/zb", bed);
        c.setScalar(
            "0/h", [&](const vec2& x) { return std::max(0.5 - bed(x), 0.0); });
        c.runTo("10");
        EXPECT_THAT(c.values("10/Um"), Each(DoubleNear(0, 1e-12)));
    }
}

TEST(Waves, RunUpKeepsItsVolumeAndIsTheSameOnRanksThroughFvMatrixAndRestarted)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        const polygonMesh mesh = rectangle({8, 5}, 24, 15, shape);
        const sideTypes sides{"cyclic", "cyclic", "wall", "wall"};

        waveCase serial(mesh, sides);
        splash(serial);
        serial.solve();
        EXPECT_NEAR(serial.volume("2") / serial.volume("0"), 1, 1e-12);

        waveCase other(mesh, sides);
        other.schemes("update fvMatrix;");
        splash(other);
        other.control("endTime", "1");
        other.solve(2);
        other.control("endTime", "2");
        other.solve();
        EXPECT_LT(
            greatestDifference(serial.state("2"), other.state("2")), 1e-9);
    }
}

TEST(Waves, EveryModelSchemeAndBedRunsOntoDryLand)
{
    for (const auto& [model, bed] :
         {std::pair("HSWME", "noSlip"),
          {"SWME", "Chezy; C 40"},
          {"SWLME", "slip"},
          {"MHSWME", "Manning; n 0.02"}})
    {
        waveCase c(
            rectangle({20, 1}, 400, 1), {"wall", "wall", "empty", "empty"});
        c.model(model, 3);
        c.property("bed", std::string("{ type ") + bed + "; }");
        c.setScalar(
            "0/zb",
            [](const vec2& x) { return std::max(0.15 * (x.x - 12), 0.0); });
        c.setScalar("0/h", [](const vec2& x) { return x.x < 5; });
        c.runTo("15");
        EXPECT_NEAR(c.volume("15"), 5, 1e-12);
        EXPECT_THAT(
            c.values("15/Um"), Each(DoubleNear(0, 2 * std::sqrt(gravity))))
            << model;
    }

    waveCase c(rectangle({2 * M_PI, 1}, 400, 1), ring);
    c.schemes("transport midpointRusanov;");
    c.setScalar("0/h", [](const vec2& x) { return 1 + 1e-3 * std::cos(x.x); });
    c.runTo("0.5");
    EXPECT_NEAR(
        c.scalars("0.5/h")[0],
        1 + 1e-3 * std::cos(0.5 * std::sqrt(gravity * std::tanh(1))),
        2e-5);
}

TEST(Waves, StandingWaveKeepsItsHeightOnStretchedTriangles)
{
    for (const auto& [nx, ny] : {std::pair(30, 10), {12, 8}, {80, 2}})
    {
        waveCase c(
            rectangle({6, 1}, nx, ny, cellShape::triangles, 30), walls, 0);
        const auto shape = [](const vec2& x)
        { return std::cos(M_PI * x.x / 6); };
        c.setScalar("0/h", [&](const vec2& x) { return 1 + 0.01 * shape(x); });

        // Half of Airy's period
        c.runTo("2");
        const std::vector<double> h = c.scalars("2/h");
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            ASSERT_NEAR(h[cell], 1 - 0.01 * shape(c.centre(cell)), 0.001) << nx;
        }
    }
}

TEST(Waves, OwnSolverIsTheSameOnAnyThreadsAndAfterARestartBesideDryLand)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        const auto run = [&](const std::string& threads, const bool restarts)
        {
            waveCase c(rectangle({16, 8}, 64, 32, shape), walls);
            const auto bed = [](const vec2& x) { return 0.3 * x.y; };
            c.setScalar("0/zb", bed);
            c.setScalar(
                "0/h",
                [&](const vec2& x)
                {
                    const double hump = 0.5 * std::exp(-dot(x, x) / 4);
                    return std::max(1.1 + hump - bed(x), 0.0);
                });
            c.control("writeInterval", "1");
            for (const std::string end : {restarts ? "1" : "2", "2"})
            {
                c.control("endTime", end);
                c.run(
                    "env SWM_CELLS_PER_THREAD=100 OMP_NUM_THREADS=" + threads
                    + " swmFoam");
            }
            return c.state("2");
        };
        const std::vector<double> plain = run("1", false);
        EXPECT_EQ(greatestDifference(plain, run("3", false)), 0);
        EXPECT_LT(greatestDifference(plain, run("1", true)), 1e-9);
    }
}

TEST(Waves, EveryInstructionSetGivesTheSameRunUp)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        std::vector<double> first;
        for (const std::string& set : instructionSets())
        {
            waveCase c(rectangle({8, 5}, 24, 15, shape), walls);
            c.schemes("instructionSet " + set + ";");
            splash(c);
            c.set("system/fvSolution", "solvers", "{}");
            c.solve();
            first = first.empty() ? c.state("2") : first;
            EXPECT_LT(greatestDifference(c.state("2"), first), 1e-9) << set;
        }
    }
}

TEST(Waves, SolutionThatDoesNotConvergeIsToldOfOnceAndCounted)
{
    waveCase c(rectangle({8, 5}, 24, 15), walls);
    splash(c);
    c.control("endTime", "0.2");
    EXPECT_THAT(c.solve(), testing::Not(testing::HasSubstr("converge")));

    waveCase cutShort(rectangle({8, 5}, 24, 15), walls);
    splash(cutShort);
    cutShort.set(
        "system/fvSolution",
        "solvers",
        "{ pNH { solver PCG; preconditioner DIC; tolerance 1e-14; maxIter 2; } "
        "}");
    cutShort.control("endTime", "1");
    const std::string log = cutShort.solve(severalRanks());
    EXPECT_THAT(log, testing::HasSubstr("greatest near ("));
    EXPECT_EQ(log.find("greatest near"), log.rfind("greatest near"));
    EXPECT_THAT(log, testing::HasSubstr("in all did not converge"));
}

TEST(Waves, StockFunctionObjectCostsSolutionsOnlyIfItReadsTheMoments)
{
    // Each solution fails, and so is counted
    const auto nSolutions = [](const std::string& fields)
    {
        waveCase c(rectangle({8, 5}, 24, 15), walls);
        splash(c);
        c.set(
            "system/fvSolution",
            "solvers",
            "{ pNH { solver PCG; preconditioner DIC; tolerance 0; maxIter 2; } "
            "}");
        c.control("endTime", "0.2");
        if (!fields.empty())
        {
            c.addStockFunction(
                "p",
                "type probes; libs (\"libsampling.so\"); probeLocations ((2 3 "
                "0.01)); fields ("
                    + fields + ");");
        }
        const std::string log = c.solve();
        const std::size_t end = log.find(" solutions in all");
        return std::stoi(log.substr(log.rfind(' ', end - 1)));
    };
    const int plain = nSolutions("");
    EXPECT_EQ(nSolutions("h Um"), plain);
    EXPECT_GT(nSolutions("moment1"), 2 * plain);
    EXPECT_GT(nSolutions("\"m.*\""), 2 * plain);
}
