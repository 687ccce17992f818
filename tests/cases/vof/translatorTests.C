// SPDX-License-Identifier: GPL-3.0-or-later
//
// Each condition, source and paddle that vofToSwm translates is run in the VOF
// solver that is sourced, and the twin has to pass the same water through each
// patch.

#include "cases/vof/vofCases.H"


using namespace swm;
using namespace swm::test;

namespace
{

enum class runsOn
{
    both,
    org,
    com,
    newCom
};

struct translation
{
    std::string name;
    runsOn line;

    //- Of U, alpha and p_rgh, on the left
    std::array<std::string, 3> left;

    //- Of the most that has passed any patch
    double tolerance = 0.03;

    //- At the start
    double speed = 0;

    //- Further files, and their entries
    conditions files{};

    //- Whether the water may leave on the right
    bool isOpen = false;
};

std::ostream& operator<<(std::ostream& os, const translation& t)
{
    return os << t.name;
}

const std::string atRest = " value uniform (0 0 0);";
const std::string shut = "type fixedFluxPressure; value uniform 0;";
const std::string follows = "type zeroGradient;";
const std::string upTo05 =
    "type fixedValue; value nonuniform List<scalar> 10(1 1 1 1 1 0 0 0 0 0);";
//- Water beyond the patch up to 0.47 m
const std::string head =
    "nonuniform List<scalar> 10(4606 4606 4606 4606 4606 0 0 0 0 0);";

const std::array<std::string, 3> fed{
    "type variableHeightFlowRateInletVelocity; flowRate 0.1; alpha alpha.water;"
        + atRest,
    "type variableHeightFlowRate; lowerBound 0; upperBound 1; value uniform 0;",
    shut};

const std::string zone =
    "origin (5 0 0); direction (1 0 0); scale table ((0 0) (2 1)); ";
const std::string darcy = "type DarcyForchheimer; d (2e5 2e5 2e5); f (5 5 5); "
                          "coordinateSystem { type "
                          "cartesian; origin (0 0 0); coordinateRotation { "
                          "type axesRotation; e1 (1 0 "
                          "0); e2 (0 1 0); } }";


translation inlet(
    const std::string& name,
    const std::string& U,
    const runsOn line = runsOn::both,
    const std::string& alpha = upTo05)
{
    return {name, line, {U + atRest, alpha, shut}};
}

translation reservoir(
    const std::string& name,
    const std::string& U,
    const std::string& p,
    const runsOn line = runsOn::both)
{
    return {name, line, {U + atRest, upTo05, p + " value uniform 0;"}, 0.2};
}

translation wall(const std::string& type, const std::string& entries = "")
{
    return {
        type,
        runsOn::both,
        {"type " + type + ';' + entries + atRest, follows, shut},
        0.2,
        0.1,
        {},
        true};
}

//- The water falls out of the whole end
translation brink(
    const std::string& type,
    const std::string& entries,
    const runsOn line = runsOn::both)
{
    return {
        type,
        line,
        {"type inletOutlet; inletValue uniform (0 0 0);" + atRest,
         follows,
         "type " + type + "; value uniform 0; " + entries},
        0.2};
}

translation source(
    const std::string& name,
    const runsOn line,
    const std::string& entries,
    conditions files = {})
{
    files[line == runsOn::org ? "constant/fvModels" : "constant/fvOptions"] =
        "zone { " + entries + " }";
    return {name, line, fed, 0.08, 0.2, files, true};
}

translation comPaddle(
    const std::string& model,
    const std::string& entries,
    const runsOn line = runsOn::com)
{
    return {
        model,
        line,
        {"type waveVelocity;" + atRest,
         "type waveAlpha; value uniform 0;",
         shut},
        0.2,
        0,
        {{"constant/waveProperties",
          "left { alpha alpha.water; nPaddle 1; waveAngle 0; activeAbsorption "
          "yes; "
          "waveModel "
              + model + "; " + entries + " }"}}};
}

std::string orgWaves(const std::string& wave)
{
    return "origin (0 0 0.5); direction (1 0 0); UMean (0 0 0); waves (" + wave
        + ");";
}

translation orgPaddle(const std::string& model, const std::string& entries)
{
    return {
        "org" + model,
        runsOn::org,
        {"type waveVelocity; libs (\"libwaves.so\");" + atRest,
         "type waveAlpha; libs (\"libwaves.so\"); value uniform 0;",
         shut},
        0.2,
        0,
        {{"constant/waveProperties",
          orgWaves(model + " { depth 0.5; angle 0 [deg]; " + entries + " }")}}};
}

const std::string regular = "waveHeight 0.04; wavePeriod 3; rampTime 1.5;";
const std::string airy = "length 6; amplitude 20 [mm]; phase 90 [deg];";

const std::vector<translation> translations{
    {"fixedValue",
     runsOn::both,
     {"type fixedValue; value uniform (0.1 0 0);", upTo05, shut}},
    inlet(
        "uniformFixedValue",
        "type uniformFixedValue; uniformValue table ((0 (0 0 0)) (2 (0.2 0 "
        "0)));"),
    inlet(
        "surfaceNormal",
        "type surfaceNormalFixedValue; refValue uniform -0.1;"),
    inlet(
        "volumetricFlowRate",
        "type flowRateInletVelocity; volumetricFlowRate 0.1;"),
    inlet(
        "massFlowRate",
        "type flowRateInletVelocity; massFlowRate 50; rhoInlet 1000;"),
    inlet(
        "flowRateWithAlpha",
        "type flowRateInletVelocity; volumetricFlowRate 0.1; alpha "
        "alpha.water;"),
    inlet(
        "meanVelocity",
        "type flowRateInletVelocity; meanVelocity 0.1;",
        runsOn::org),
    inlet(
        "flowRateInLitres",
        "type flowRateInletVelocity; volumetricFlowRate { type table; units "
        "([ms] [l/s]); "
        "values ((0 0) (2000 100)); }\n",
        runsOn::org),
    // Its velocity goes with alpha too, so it loses some in a smeared surface
    {"variableHeight", runsOn::both, fed, 0.08},
    {"flowRateOutlet",
     runsOn::both,
     {"type flowRateOutletVelocity; volumetricFlowRate 0.05;" + atRest,
      follows,
      shut},
     0.25,
     -0.1},
    {"outletPhaseMean",
     runsOn::both,
     {"type outletPhaseMeanVelocity; Umean 0.1; UnMean 0.1; alpha alpha.water;"
          + atRest,
      fed[1],
      shut},
     0.1,
     -0.1},
    {"permeableWall",
     runsOn::newCom,
     {"type permeableAlphaPressureInletOutletVelocity; alpha alpha.water; "
      "alphaMin 0.01;"
          + atRest,
      follows,
      "type prghPermeableAlphaTotalPressure; alpha alpha.water; alphaMin 0.01; "
      "p uniform 0; value uniform 0;"},
     0.03,
     0.1,
     {},
     true},
    reservoir(
        "totalPressure",
        "type pressureInletOutletVelocity;",
        "type totalPressure; p0 " + head),
    reservoir(
        "pressureInlet",
        "type pressureInletVelocity;",
        "type totalPressure; p0 " + head),
    {"fixedPressure",
     runsOn::both,
     {follows, upTo05, "type fixedValue; value " + head},
     0.2},
    reservoir(
        "normal",
        "type pressureNormalInletOutletVelocity;",
        "type totalPressure; p0 " + head),
    reservoir(
        "parSlip",
        "type pressureInletOutletParSlipVelocity;",
        "type totalPressure; p0 " + head,
        runsOn::com),
    reservoir(
        "directed",
        "type pressureDirectedInletOutletVelocity; inletDirection uniform (1 0 "
        "0);",
        "type totalPressure; p0 " + head),
    reservoir(
        "directedInlet",
        "type pressureDirectedInletVelocity; inletDirection uniform (1 0 0);",
        "type totalPressure; p0 " + head),
    reservoir(
        "fluxCorrected",
        "type fluxCorrectedVelocity;",
        "type totalPressure; p0 " + head),
    reservoir(
        "entrainment",
        "type pressureInletOutletVelocity;",
        "type entrainmentPressure; p0 " + head,
        runsOn::org),
    brink("prghPressure", "p uniform 0;"),
    brink("prghTotalPressure", "p0 uniform 0;"),
    brink("prghEntrainmentPressure", "p0 uniform 0;", runsOn::org),
    brink("prghUniformTotalPressure", "p0 0; gamma 1;", runsOn::org),
    wall("noSlip"),
    wall("partialSlip", " valueFraction uniform 0.5;"),
    wall("movingWallVelocity"),
    inlet(
        "surfaceNormalUniform",
        "type surfaceNormalUniformFixedValue; uniformValue -0.1;",
        runsOn::org),
    // Only the first wave, which the forcing starts with a jolt, reaches the
    // patch. So this holds its sign and its size, and little more.
    {"waveForcing",
     runsOn::org,
     {"type slip;", follows, shut},
     0.5,
     0,
     {{"constant/waveProperties",
       orgWaves("Airy { depth 0.5; angle 0; " + airy + " }")},
      {"constant/fvModels",
       "zone { type waveForcing; libs (\"libwaves.so\"); liquidPhase water; "
       "lambdaCoeff 2; "
       "origin (9 0 0); direction (-1 0 0); scale table ((0 0) (4 1)); }"}},
     true},
    comPaddle(
        "irregularMultiDirectional",
        "rampTime 1.5; waveHeights ((0.03 0.02)); wavePeriods ((3 4)); "
        "wavePhases ((0 1)); waveDirs ((0 0));"),
    orgPaddle("Stokes5", airy),
    source(
        "explicitPorositySource",
        runsOn::com,
        "type explicitPorositySource; explicitPorositySourceCoeffs { "
        "selectionMode cellZone; cellZone reeds; "
            + darcy + " }"),
    source(
        "porosityForce",
        runsOn::org,
        "type porosityForce; porosityForceCoeffs { cellZone reeds; " + darcy
            + " }"),
    source(
        "mangroves",
        runsOn::com,
        "type multiphaseMangrovesSource; multiphaseMangrovesSourceCoeffs { "
        "regions { "
        "reeds { cellZone reeds; a 0.01; N 500; Cm 0; Cd 1; } } }"),
    source(
        "isotropicDamping",
        runsOn::org,
        "type isotropicDamping; libs (\"libwaves.so\"); value (0.05 0 0); "
        "lambda 0.5; "
            + zone),
    source(
        "verticalDamping",
        runsOn::org,
        "type verticalDamping; libs (\"libwaves.so\"); lambda 0.5; " + zone),
    comPaddle("StokesI", regular),
    comPaddle("StokesII", regular),
    comPaddle("StokesV", regular),
    comPaddle("cnoidal", "waveHeight 0.06; wavePeriod 4; rampTime 1.5;"),

    // Debian's v1912 crashes on solitary waves
    comPaddle("Boussinesq", "waveHeight 0.1;", runsOn::newCom),
    comPaddle("Grimshaw", "waveHeight 0.1;", runsOn::newCom),

    orgPaddle("Airy", airy),
    orgPaddle("Stokes2", airy),
    orgPaddle("solitary", "amplitude 0.1; offset -5;")};


//- 10 m long and 1 m high, with water up to 0.5 m, and ready to run for 4 s
class runnableVof : public madeUpVof
{
public:
    explicit runnableVof(const translation& t) :
        madeUpVof(rectangle({10, 1}, 50, 10))
    {
        run("rm system/fvS* constant/transportProperties && "
            "cp -r \"$SWM_DIR\"/etc/vof/* \"$SWM_COMPAT\"/vof/* .");
        for (const auto& [key, value] : conditions{
                 {"solver", "incompressibleVoF"},
                 {"endTime", "4"},
                 {"writeInterval", "0.5"},
                 {"deltaT", "0.025"},
                 {"adjustTimeStep", "no"},
                 {"maxCo", "1"},
                 {"maxAlphaCo", "1"}})
        {
            control(key, value);
        }
        addFunction("water", "type waterBalance;");

        const std::string air = "type pressureInletOutletVelocity;" + atRest;
        const std::string tailwater =
            "type totalPressure; value uniform 0; p0 nonuniform List<scalar> "
            "10(4900 4900 4900 4900 4900 0 0 0 0 0);";
        fill(
            [](double) { return 0.5; },
            uniform(t.speed),
            {{"left", t.left[0]},
             {"right", t.isOpen ? air : "type slip;"},
             {"front", "type slip;"},
             {"back", air}});
        run("sed -i 's/^(99 0 0)/(0 0 0)/' 0/U");
        condition("alpha.water", "left", t.left[1]);
        condition("alpha.water", "right", t.isOpen ? upTo05 : follows);
        condition(
            "alpha.water",
            "back",
            "type inletOutlet; inletValue uniform 0; value uniform 0;");
        writeFieldFile(
            *this / "0/p_rgh",
            "[1 -1 -2 0 0 0 0]",
            std::vector<double>{0},
            patchText(
                {{"left", t.left[2]},
                 {"right", t.isOpen ? tailwater : shut},
                 {"front", shut},
                 {"back",
                  "type totalPressure; p0 uniform 0; value uniform 0;"}}));

        for (const auto& [file, entries] : t.files)
        {
            writeFoamFile(*this / file, entries);
        }
        std::string cells;
        for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
        {
            cells += ' ' + std::to_string(cell);
        }
        writeFoamFile(
            *this / "constant/polyMesh/cellZones",
            "1 (reeds { type cellZone; cellLabels List<label> "
                + std::to_string(mesh.cells.size()) + " (" + cells + "); })",
            isOrg() ? "cellZoneList" : "regIOobject");
    }
};


//- What has left through a patch by each half second
std::vector<double> passed(const foamCase& c, const std::string& patch)
{
    const std::string file = "water/0/waterBalance.dat";
    const std::string text = readText(c / "postProcessing" / file);
    const std::size_t names = text.find("time[s]");
    const auto column = std::count(
        text.begin() + long(names),
        text.begin() + long(text.find(patch + '[', names)),
        '[');

    std::vector<double> volumes;
    double sum = 0;
    double last = 0;
    for (const std::vector<double>& row : c.rows(file))
    {
        sum += row[0] > last ? (row[0] - last) * row[column] : 0;
        last = row[0];
        if (last > 0 && std::abs(std::remainder(last, 0.5)) < 1e-6)
        {
            volumes.push_back(sum);
        }
    }
    return volumes;
}


class Translator : public testing::TestWithParam<translation>
{
};

} // namespace


TEST_P(Translator, TheTwinPassesWhatTheVofSolverPasses)
{
    const translation& t = GetParam();
    const bool isOld =
        std::string(std::getenv("WM_PROJECT_VERSION")) == "v1912";
    if ((t.line != runsOn::both && isOrg() != (t.line == runsOn::org))
        || (t.line == runsOn::newCom && isOld))
    {
        GTEST_SKIP() << "This OpenFOAM does not have it.";
    }

    const runnableVof vof(t);
    const twinCase twin(vof, "-pressure nonHydrostatic");
    vof.run(realVof::solver());
    twin.run("swmFoam");

    double most = 0;
    for (const char* patch : {"left", "right"})
    {
        most = std::max(
            most,
            greatestDifference(passed(vof, patch), std::vector<double>(8)));
    }
    ASSERT_GT(most, 0.005);
    for (const char* patch : {"left", "right"})
    {
        EXPECT_THAT(
            passed(twin, patch),
            testing::Pointwise(
                testing::DoubleNear(t.tolerance * most), passed(vof, patch)))
            << patch << '\n'
            << twin.log;
    }
}

// v2412's brings a third of the water that its height would hold
TEST(TranslatorOfMcCowan, ListsTheWavesShape)
{
    const runnableVof vof(comPaddle("McCowan", "waveHeight 0.1;"));
    EXPECT_THAT(
        twinCase(vof).losses(), testing::HasSubstr("shape of its wave"));
}

INSTANTIATE_TEST_SUITE_P(
    Each,
    Translator,
    testing::ValuesIn(translations),
    testing::PrintToStringParamName());
