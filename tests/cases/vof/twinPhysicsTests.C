// SPDX-License-Identifier: GPL-3.0-or-later
//
// Turbulence, waves, motion and drag in a twin, and the bed that it gets.

#include "cases/vof/vofCases.H"

using namespace swm;
using namespace swm::test;
using testing::ContainsRegex;
using testing::DoubleNear;
using testing::Each;
using testing::HasSubstr;

namespace
{

const sideTypes openTop{"patch", "patch", "wall", "patch"};

//- 30 m long, with still water 1 m deep between walls
class longTank : public madeUpVof
{
public:
    explicit longTank(const int nAlong = 300) :
        madeUpVof(rectangle({30, 2}, nAlong, 4), 0, openTop)
    {
        fill(
            [](double) { return 1; },
            uniform(0.0),
            {{"\"left|right\"", "type slip;"}});
    }

    void endAt(const std::string& time)
    {
        control("endTime", time);
        control("writeInterval", time);
    }
};


//- The greatest distance of a twin's surface from a wave, between two places
double offWave(
    const twinCase& twin,
    const std::string& time,
    const int from,
    const int to,
    const std::function<double(double)>& rise)
{
    twin.run("swmFoam");
    const std::vector<double> h = twin.values(time + "/h");
    double farthest = 0;
    const double size = 30.0 / double(h.size());
    for (int cell = int(std::lround(from / size)); (cell + 0.5) * size < to;
         ++cell)
    {
        farthest = std::max(
            farthest, std::abs(h.at(cell) - 1 - rise(size * (cell + 0.5))));
    }
    return farthest;
}

//- Moves the whole mesh, in the words of the OpenFOAM under test
void moveTank(const foamCase& vof, const std::string& motion)
{
    const std::string body =
        "motionSolver solidBody; cellZone all; solidBodyMotionFunction "
        + motion;
    writeFoamFile(
        vof / "constant/dynamicMeshDict",
        isOrg() ? "mover { " + body + " }" : body);
}

// Of a wave with kh = 1
const double omega = std::sqrt(gravity * std::tanh(1.0));

} // namespace


TEST(TwinPhysics, ATurbulentCaseGetsTheLogLawOfItsWallFunctions)
{
    longTank vof;
    vof.set("constant/turbulenceProperties", "simulationType", "RAS");
    vof.condition("nut", "front", "type nutkWallFunction;");
    EXPECT_THAT(
        readText(twinCase(vof) / "constant/swmProperties"),
        ContainsRegex("logLaw;\n +ks +0;"));

    vof.condition(
        "nut",
        "front",
        "type nutkRoughWallFunction; Ks uniform 0.02; Cs uniform 0.5;");
    EXPECT_THAT(
        readText(twinCase(vof) / "constant/swmProperties"),
        ContainsRegex("ks +0.02;"));

    std::vector<double> Ks(300, 0.01);
    Ks[7] = 0.04;
    vof.condition("nut", "front", "Ks " + fieldText(Ks) + ';');
    const twinCase patchy(vof);
    EXPECT_THAT(
        patchy.values("constant/ks"),
        testing::Pointwise(DoubleNear(1e-12), Ks));
    EXPECT_NEAR(patchy.meanDepth(), 1, 1e-10);

    // With the files of both lines, that of the sourced one counts
    vof.set("constant/momentumTransport", "simulationType", "laminar");
    EXPECT_THAT(
        readText(twinCase(vof) / "constant/swmProperties"),
        ContainsRegex(isOrg() ? "noSlip" : "logLaw"));
}

TEST(
    TwinPhysics,
    WavesOfOpenfoamComHaveTheirHeightAndPhaseOnAFineBedAndACoarseOne)
{
    for (const int nAlong : {300, 40})
    {
        longTank vof(nAlong);
        vof.endAt("20");
        vof.condition(
            "U", "\"left|right\"", "type waveVelocity; value uniform (0 0 0);");
        vof.set(
            "constant/waveProperties",
            "left",
            "{ waveModel StokesI; nPaddle 1; waveHeight 0.02; waveAngle 0; "
            "rampTime 2; activeAbsorption yes; wavePeriod "
                + foamText(2 * M_PI / omega) + "; }");
        vof.set(
            "constant/waveProperties",
            "right",
            "{ waveModel shallowWaterAbsorption; nPaddle 1; }");

        const twinCase twin(vof);
        EXPECT_THAT(twin.log, HasSubstr("non-hydrostatic"));
        EXPECT_LT(
            offWave(
                twin,
                "20",
                0,
                12,
                [](const double x) { return 0.01 * std::sin(x - omega * 20); }),
            0.001);
        EXPECT_THAT(
            twinCase(vof, "-pressure hydrostatic").log,
            testing::Not(HasSubstr("non-hydrostatic")));
        EXPECT_EQ(twin.log.find("divided") != std::string::npos, nAlong == 40);
    }
}

TEST(TwinPhysics, WavesOfOpenfoamOrgComeFromAPatchOrAZoneOnACurrent)
{
    for (const bool isForced : {false, true})
    {
        longTank vof;
        vof.endAt("20");
        vof.fill(
            [](double) { return 1; },
            uniform(0.2),
            {{"front", "type slip;"},
             {"left",
              isForced ? "type fixedValue; value uniform (0.2 0 0);"
                       : "type waveVelocity;"},
             {"right",
              "type outletPhaseMeanVelocity; UnMean 0.2; alpha alpha.water;"}});
        writeFoamFile(
            vof / "constant/waveProperties",
            "origin (3 0 1); direction (1 0 0); UMean constant (0.2 0 0); "
            "waves (Airy { depth 1; length "
                + foamText(2 * M_PI)
                + "; amplitude 0.01; phase 0.5; angle 0; });");

        const std::string scale =
            "scale table ((-99 0) (0 0) (8 1) (99 1)); lambda 6; }";
        vof.set(
            "constant/fvModels",
            "beach",
            "{ type verticalDamping; origin (22 0 0); direction (1 0 0); "
                + scale);
        vof.set(
            "constant/fvModels",
            "maker",
            isForced
                ? "{ type waveForcing; origin (8 0 0); direction (-1 0 0); "
                    + scale
                : "");

        const auto wave = [](const double x)
        { return 0.01 * std::cos(0.5 + x - 3 - (omega + 0.2) * 20); };
        EXPECT_LT(offWave(twinCase(vof), "20", 8, 16, wave), 0.0015)
            << isForced;
    }
}

TEST(TwinPhysics, AShakenTankSloshesAsLinearTheoryHasIt)
{
    // The tank moves by A sin(wt), and the water starts at rest in the
    // laboratory
    constexpr double A = 0.005;
    constexpr double w = 0.2;
    longTank vof;
    vof.endAt("12");
    vof.condition("U", "front", "type slip;");
    moveTank(
        vof,
        "oscillatingLinearMotion; amplitude " + foamText({A, 0, 0}) + "; omega "
            + foamText(w) + ';');

    // Each wall is a piston, whose waves run to and fro
    const double c = std::sqrt(gravity);
    const auto piston = [&](const double way)
    { return way < c * 12 ? A * w * std::cos(w * (12 - way / c)) / c : 0; };
    const auto rise = [&](const double x)
    { return piston(x) - piston(30 - x) + piston(60 - x) - piston(30 + x); };
    EXPECT_LT(offWave(twinCase(vof), "12", 10, 20, rise), 0.03 * A * w / c);
}

TEST(TwinPhysics, ATankThatTiltsSlowlyKeepsItsWaterLevel)
{
    madeUpVof vof(rectangle({2, 2}, 20, 4), 0, walls);
    vof.fill([](double) { return 1; }, uniform(0.0));
    vof.control("endTime", "100");
    vof.control("writeInterval", "100");
    moveTank(vof, "rotatingMotion; origin (1 0 0); axis (0 1 0); omega 0.002;");

    // About y, the far end goes down
    const twinCase twin(vof);
    twin.run("swmFoam");
    const std::vector<double> h = twin.values("100/h");
    EXPECT_NEAR(h.at(15) - h.at(5), std::tan(0.2), 0.003);

    vof.control("endTime", "1000");
    EXPECT_TRUE(isRefusal(
        foamCase().attempt("vofToSwm " + vof.quoted()),
        {"dynamicMeshDict", "upside down"}));
}

TEST(TwinPhysics, APorousZoneSlowsTheWaterAtItsRate)
{
    madeUpVof vof(
        rectangle({40, 2}, 4, 4), 0, {"cyclic", "cyclic", "wall", "patch"});
    vof.fill([](double) { return 1; }, uniform(1.0), {{"front", "type slip;"}});

    // Along x lies the second axis of the zone
    vof.set(
        "constant/fvOptions",
        "gravel",
        "{ type explicitPorositySource; explicitPorositySourceCoeffs { "
        "selectionMode all; type DarcyForchheimer; "
        "d (0 0 0); f (-9 0.2 -9); coordinateSystem { e1 (0 0 1); e2 (1 0 0); "
        "} } }");

    const twinCase twin(vof);
    twin.run("swmFoam");
    EXPECT_NEAR(twin.values("1/Um").at(0), 1 / (1 + 0.1), 0.01);
}

TEST(TwinWalls, BaffleBecomesAWeirAndNoSlipSidesRub)
{
    // Two blocks, which meet in a baffle up to 0.4 m and are joined above it
    const realVof vof(10, 4);
    std::string corners;
    for (const double z : {0.0, 0.4, 2.0})
    {
        for (const double y : {0.0, 1.0})
        {
            for (const double x : {0.0, 50.0, 100.0})
            {
                corners += foamText(vec3{x, y, z});
            }
        }
    }
    writeFoamFile(
        vof / "system/blockMeshDict",
        "vertices (" + corners
            + "(50 0 0) (50 1 0)); blocks ("
              "hex (0 1 4 3 6 7 10 9) (5 2 1) simpleGrading (1 1 1) "
              "hex (18 2 5 19 7 8 11 10) (5 2 1) simpleGrading (1 1 1) "
              "hex (6 7 10 9 12 13 16 15) (5 2 4) simpleGrading (1 1 1) "
              "hex (7 8 11 10 13 14 17 16) (5 2 4) simpleGrading (1 1 1)); "
              "defaultPatch { name walls; type wall; } boundary ();");
    vof.run("rm 0/* && blockMesh");
    writeFieldFile(
        vof / "0/alpha.water",
        "[0 0 0 0 0 0 0]",
        std::vector<double>{0.5},
        "walls { type zeroGradient; }");
    writeFieldFile(
        vof / "0/U",
        velocityUnits,
        std::vector<vec3>{{}},
        "walls { type noSlip; }");

    const twinCase twin(vof);
    EXPECT_THAT(twin.log, HasSubstr("a weir with its crest at 0.4"));
    EXPECT_THAT(twin.losses(), Not(HasSubstr("baffle")));
    EXPECT_THAT(
        twin.run("swmFoam"),
        AllOf(
            HasSubstr("baffle1 is 1 m long"),
            HasSubstr("walls is 202 m long")));
}
