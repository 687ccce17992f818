// SPDX-License-Identifier: GPL-3.0-or-later
//
// A stock VOF solver and a shallow region pass water and waves to each other.

#include "cases/vof/vofCases.H"

#include <random>
#include <utility>

using namespace swm;
using namespace swm::test;

namespace
{

//- tutorials/coupledDamBreak, through the functions of validation/coupling
class coupledCase : public foamCase
{
public:
    //- The layout is start, end, the two cell widths and the cells up
    explicit coupledCase(const std::string& layout = "45 55 0.25 0.25 20")
    {
        bash("meshCoupled case " + layout);
    }

    std::string bash(const std::string& lines) const
    {
        return runWith("coupling/functions", *this, lines);
    }

    //- From expressions of x
    void start(
        const std::string& depth, const std::string& velocity = "0") const
    {
        bash("startFlow case '" + depth + "' '" + velocity + '\'');
    }

    void append(const std::string& file, const std::string& text) const
    {
        writeTextFile(*this / file, text + '\n', std::ios::app);
    }

    void edit(const std::string& file, const std::string& sedScript) const
    {
        run("sed -i -E '" + sedScript + "' " + file);
    }

    //- Rows of x, h and u, on both sides
    table surface(const std::string& time) const
    {
        bash("surface case " + time + " >case/postProcessing/surface");
        return rows("surface");
    }

    //- The greatest size of a function of those
    template<class Function>
    double most(const std::string& time, const Function& f) const
    {
        const table all = surface(time);
        double greatest = all.empty() ? HUGE_VAL : 0;
        for (const std::vector<double>& row : all)
        {
            greatest = std::fmax(greatest, std::abs(f(row[0], row[1], row[2])));
        }
        return greatest;
    }

    //- From the depths that were written, with cells of one width
    double volume(const std::string& time, const double width = 0.25) const
    {
        double sum = 0;
        for (const std::vector<double>& row : surface(time))
        {
            sum += width * row[1];
        }
        return sum;
    }

    std::vector<double> depths(const std::string& time) const
    {
        std::vector<double> h;
        for (const std::vector<double>& row : surface(time))
        {
            h.push_back(row[1]);
        }
        return h;
    }

    outcome attemptRun() const { return attempt(realVof::solver()); }
};

const char* const damBreak = "(x < 50 ? 1.5 : 1)";

} // namespace


TEST(ShallowRegion, StillWaterStaysStill)
{
    const coupledCase c("45 55 0.25 0.5 20");
    c.start("1.03");
    c.append("system/controlDict", "maxDeltaT 0.04;");
    c.bash("runCoupled case 10 10");
    EXPECT_LT(
        c.most("10", [](double, double, const double u) { return u; }), 1e-3);
}

TEST(ShallowRegion, LakeStaysStillBesideADryVofBedAboveIt)
{
    const coupledCase c;
    c.start("0");
    c.bash("cd case/shallow; writeField zb 'uniform -0.3'; "
           "writeField h 'uniform 0.1' '\"(up|down)stream\" { type "
           "shallowRegion; }'");
    c.edit("system/setFieldsDict", "s/alpha.water 1/alpha.water 1e-3/");
    c.run("setFields");
    c.append("system/controlDict", "maxDeltaT 0.04;");
    c.bash("runCoupled case 4 4");
    EXPECT_LT(
        c.most(
            "4",
            [](const double x, double, const double u)
            { return std::abs(x - 50) > 5 ? u : 0; }),
        0.01);
}

TEST(ShallowRegion, AnInflowThatPlungesDoesNotKeepItselfGoing)
{
    const coupledCase c("45 55 0.125 0.25 20");
    c.start("1", "2.7");
    const std::string box = "box (44 0 0) (45.5 1 2); ";
    writeFoamFile(
        c / "system/setFieldsDict",
        "defaultValues {} zones { dive { type box; " + box
            + "values { U (2.7 0 -6); } } } "
              "defaultFieldValues (); regions (boxToCell { "
            + box + "fieldValues (volVectorFieldValue U (2.7 0 -6)); });");
    c.run("setFields");
    c.append("system/controlDict", "maxDeltaT 0.02;");
    c.bash("runCoupled case 6 6");

    // The stream has washed it out, and nothing has yet come from the ends
    EXPECT_LT(
        c.most(
            "6",
            [](const double x, const double h, double)
            { return std::abs(x - 47) < 2 ? h - 1 : 0; }),
        0.1);
}

TEST(ShallowRegion, SolitaryWaveCrossesEachWayAndLeavesLittleBehind)
{
    const std::string wave = "(1 + 0.1*sech(sqrt(0.3/4.4)*(x - 20))^2)";
    const coupledCase c("35 65 0.25 0.25 40");
    c.start(wave, "sqrt(9.81*1.1)*(1 - 1/" + wave + ')');
    c.append("system/controlDict", "maxDeltaT 0.04;");
    c.bash("runCoupled case 19 1");

    const auto upTo = [](const double end)
    {
        return [end](const double x, const double h, double)
        { return x < end ? h - 1 : 0; };
    };
    EXPECT_LT(c.most("9", upTo(35)), 0.005);
    EXPECT_LT(c.most("19", upTo(65)), 0.005);
    EXPECT_NEAR(c.most("19", upTo(100)), 0.1, 0.005);
}

TEST(ShallowRegion, UnderASpinUpItGetsSoManyTimesTheWaterAndThenJustThat)
{
    const coupledCase c;
    c.start("1 + 0.1*exp(-(x - 50)^2/8)");
    c.append(
        "system/controlDict",
        "maxDeltaT 0.04; functions { reach { spinUp { factor 3; until 2.001; } "
        "} }");
    c.bash("runCoupled case 4 1");

    EXPECT_THAT(
        c.run("cat log.*Foam log.foamRun 2>&1 || true"),
        testing::AllOf(
            testing::HasSubstr("3 times as fast as the clock"),
            testing::Not(testing::HasSubstr("is not used"))));

    // What the region gains over what VOF loses, between two times
    const table volumes = c.rows("reach/0/shallowRegion.dat");
    const auto share = [&](const double from, const double to)
    {
        const auto at = [&](const double time)
        {
            return *std::find_if(
                volumes.begin(),
                volumes.end(),
                [&](const auto& row) { return row[0] > time - 1e-6; });
        };
        return (at(to)[2] - at(from)[2]) / (at(from)[1] - at(to)[1]);
    };
    EXPECT_NEAR(share(1, 2), 3, 1e-3);
    EXPECT_NEAR(share(2, 4), 1, 1e-3);

    c.edit(
        "system/controlDict",
        "s/factor +3/factor 0/; s/^endTime .*/endTime 5;/");
    EXPECT_TRUE(isRefusal(
        c.attempt(isOrg() ? "foamRun" : "interFoam"), {"factor is 0"}));
}

TEST(ShallowRegion, KeepsTheVolumeWithOuterCorrectorsSubCyclesAndItsOwnSteps)
{
    const coupledCase c;
    c.start(damBreak);
    c.edit("system/fvSolution", "s/(nCorrectors +3;)/\\1 nOuterCorrectors 2;/");
    c.edit("system/alphaControls", "s/(SubCycles +)1/\\12/");
    c.append("system/controlDict", "maxDeltaT 0.05;");
    c.append("shallow/system/controlDict", "maxDeltaT 0.007;");
    c.bash("runCoupled case 3 1");

    EXPECT_GT(c.rows("reach/0/shallowRegion.dat").back().at(4), 1);
    EXPECT_LT(std::stod(c.bash("volumeError case")), 1e-6);
    EXPECT_NEAR(c.volume("3"), 125, 125e-5);
}

TEST(ShallowRegion, HumpLeavesUnderStepsFarLongerThanTheRegions)
{
    for (const std::string correctors : {"1", "2"})
    {
        const coupledCase c("45 55 0.25 0.05 20");
        c.start("1.03 + 0.02*exp(-(x - 50)^2)");
        c.edit(
            "system/fvSolution",
            "s/nCorrectors +3;/& nOuterCorrectors " + correctors + ";/");
        c.append("system/controlDict", "adjustTimeStep no; deltaT 0.1;");
        c.bash("runCoupled case 12 12");
        EXPECT_LT(
            c.most(
                "12",
                [](const double x, const double h, double)
                { return std::abs(x - 50) < 8 ? h - 1.03 : 0; }),
            0.002);
    }
}

TEST(ShallowRegion, FloodCrossesTheVofMeshOntoDryLandAsRitterFound)
{
    // Both seams are dry at first, and then supercritical
    const coupledCase c("45 55 0.25 0.25 40");
    c.append(
        "shallow/constant/swmProperties",
        "pressure hydrostatic; bed { type slip; }");
    c.edit("0/U", "s/noSlip/slip/");
    c.start("(x < 40 ? 1.5 : 0)");
    c.bash("runCoupled case 6 6");

    const damBreakSolution Ritter(1.5, 0);
    EXPECT_LT(
        c.most(
            "6",
            [&](const double x, const double h, double)
            { return h - Ritter.depth(x - 40, 6); }),
        0.04);
    EXPECT_LT(std::stod(c.bash("volumeError case")), 1e-6);
}

TEST(ShallowRegion, CompoundChannelOfTrianglesFeedsAThreeDimensionalMesh)
{
    // On a datum of 100 m: a channel, a flood plain and a dry bank, each 1 m
    // wide
    const auto bed = [](const vec2& x) {
        return 100 + (x.y < 1 ? 0 : x.y < 2 ? 0.4 : 1.2);
    };
    const auto fill = [&](const shallowCase& c, const conditions& patches)
    {
        c.setScalar("0/zb", bed);
        c.setScalar(
            "0/h",
            [&](const vec2& x) {
                return std::fmax(
                    100.85 + 0.1 * std::exp(-x.x * x.x / 50) - bed(x), 0);
            },
            patches);
        c.setVector("0/Um", uniform(vec2{}), {{"left", "type slip;"}});
    };
    const auto triangles = [](const double length)
    {
        polygonMesh mesh = rectangle({length, 3}, int(2 * length), 9);
        for (std::vector<int>& cell : std::exchange(mesh.cells, {}))
        {
            mesh.cells.push_back({cell[0], cell[1], cell[2]});
            mesh.cells.push_back({cell[0], cell[2], cell[3]});
        }
        return mesh;
    };

    shallowCase whole(triangles(26));
    fill(whole, {});
    whole.property("bed", "{ type slip; }");
    whole.property("pressure", "nonHydrostatic");
    whole.runTo("16");

    const coupledCase c;
    shallowCase region(triangles(20), {"wall", "patch", "wall", "wall"});
    fill(region, {{"upstream", "type shallowRegion;"}});
    region.property("bed", "{ type slip; }");
    region.property("pressure", "nonHydrostatic");
    region.run("sed -i s/right/upstream/ constant/polyMesh/boundary");

    std::string points;
    for (const double x : {20, 26})
    {
        for (const double y : {0, 1, 2, 3})
        {
            for (const double z : {100.0, 100.4, 101.2, 101.6})
            {
                points += foamText(vec3{x, y, z});
            }
        }
    }
    std::string blocks;
    std::string seam;
    std::string top;
    for (const int i : {0, 1, 2, 5, 6, 10})
    {
        const auto corners = [i](const std::vector<int>& offsets)
        {
            std::string list = "(";
            for (const int offset : offsets)
            {
                list += std::to_string(i + offset) + ' ';
            }
            return list + ')';
        };
        blocks += "hex " + corners({0, 16, 20, 4, 1, 17, 21, 5}) + "(20 2 "
            + (i % 4 == 1 ? "8" : "4") + ") simpleGrading (1 1 1)\n";
        seam += corners({0, 1, 5, 4});
        top += i % 4 == 2 ? corners({1, 17, 21, 5}) : "";
    }
    writeFoamFile(
        c / "system/blockMeshDict",
        "vertices (" + points + "); blocks (" + blocks
            + "); boundary (upstream { type patch; faces (" + seam
            + "); } atmosphere { type patch; faces (" + top
            + "); }); defaultPatch { name bed; type wall; }");
    c.edit("0/U", "s/noSlip/slip/");
    c.edit(
        "system/controlDict",
        "s/upstream downstream/upstream/; s/100 0.5 0/26 0.5 0/");
    c.append("system/controlDict", "maxDeltaT 0.04;");
    c.run(
        "rm -r shallow && cp -r " + region.quoted() + " shallow && blockMesh");
    c.run("swmToVof " + whole.quoted() + " -time 0 -overwrite");
    c.bash("runCoupled case 16 16");

    // By then the wave has been in, and has come out again
    const std::vector<double> h = c.values("shallow/16/h");
    const std::vector<double> expected = whole.scalars("16/h");
    for (int cell = 0; cell < region.nCells(); ++cell)
    {
        EXPECT_NEAR(h.at(cell), expected[cell / 80 * 104 + cell % 80], 0.005);
    }
    EXPECT_LT(std::stod(c.bash("volumeError case")), 1e-6);
}

TEST(ShallowRegion, TwoRanksAndARestartGiveTheSameRun)
{
    const coupledCase serial;
    serial.start(damBreak);
    serial.bash("runCoupled case 3 1");

    const coupledCase c;
    c.start(damBreak);
    c.bash("runCoupled case 2 1 2");
    c.append("system/controlDict", "endTime 3;");
    c.run(realVof::solver(), 2);
    EXPECT_LT(greatestDifference(c.depths("3"), serial.depths("3")), 5e-3);
    EXPECT_NEAR(c.volume("3"), serial.volume("3"), 1e-3);

    c.run("rm -r shallow/3");
    c.append("system/controlDict", "endTime 4;");
    EXPECT_TRUE(
        isRefusal(c.attempt(realVof::solver(), 2), {"a time that both have"}));
}

TEST(ShallowRegion, AKilledRunGoesOnFromATimeThatBothSidesHaveWhole)
{
    for (const auto& [ranks, handler] :
         {std::pair(1, "uncollated"), {2, "uncollated"}, {2, "collated"}})
    {
        SCOPED_TRACE(handler);
        coupledCase c;
        c.start(damBreak);
        c.append(
            "system/controlDict",
            std::string("endTime 1; writeInterval 0.1; maxDeltaT 0.02; "
                        "startFrom latestTime; "
                        "purgeWrite 1; OptimisationSwitches { fileHandler ")
                + handler + "; }");
        c.append("shallow/system/controlDict", "purgeWrite 1;");
        if (ranks > 1)
        {
            c.decompose(ranks);
        }

        // Each rank kills itself, up to 10 ms after the first sign of a time
        writeTextFile(
            c / "killed",
            "time=$1; delay=$2; shift 2; LD_PRELOAD=$SWM_CONDA_PSTREAM "
                + realVof::solver()
                + " \"$@\" & while kill -0 $! && ! compgen -G \"./*/$time\" && "
                  "! compgen -G "
                  "\".*$time\" && ! compgen -G \"*/.*$time\"; do sleep 0.001; "
                  "done; "
                  "sleep $delay; kill -9 $!; wait; kill -9 $$\n");

        std::mt19937 random(ranks);
        for (int time = 2; time <= 8; time += 2)
        {
            const std::string delay = foamText(double(random() % 100) * 1e-4);
            const std::string log =
                c.attempt(
                     "bash killed 0." + std::to_string(time) + ' ' + delay,
                     ranks)
                    .log;
            EXPECT_THAT(
                log,
                testing::Not(testing::ContainsRegex("FATAL|shallowRegion: ")));

            // The one gap that is left, between the renames of two ranks
            c.run("for t in processor[01]/0.*; do [ -d processor0/${t#*/} -a "
                  "-d processor1/${t#*/} ] || rm -rf $t; done");

            // A kill costs no more than the time that it cuts short
            EXPECT_EQ(log.find("\nTime = 0.0") != std::string::npos, time == 2);
        }

        c.run(realVof::solver(), ranks);
        if (ranks > 1)
        {
            c.run("reconstructPar -latestTime");
        }
        EXPECT_NEAR(c.volume("1"), 125, 1e-3);
        EXPECT_EQ(c.run("find . -name '.writing*'"), "");
    }
}

TEST(ShallowRegion, TwoOfThemAreWrittenWithOneHost)
{
    // Each is the whole of the usual one, but meets the VOF mesh on one side
    // only
    const coupledCase c;
    c.start(damBreak);
    c.run("cp -r shallow second");
    c.edit(
        "shallow/0/h",
        R"(s/"\(up\|down\)stream"/downstream { type zeroGradient; } upstream/)");
    c.edit(
        "second/0/h",
        R"(s/"\(up\|down\)stream"/upstream { type zeroGradient; } downstream/)");
    c.edit("system/controlDict", "s/upstream downstream/upstream/");
    c.append(
        "system/controlDict",
        "endTime 0.2; writeInterval 0.1; functions { other { type "
        "shallowRegion; libs "
        "(\"libswmFunctionObjects.so\"); region second; patches (downstream); "
        "} }");
    c.run(realVof::solver());
    for (const std::string folder : {".", "shallow", "second"})
    {
        EXPECT_EQ(c.run("foamListTimes -case " + folder), "0.1\n0.2\n");
    }
    EXPECT_TRUE(exists(c / "0.2/p_rgh"));
}

TEST(ShallowRegion, IsWrittenWhenAFunctionObjectEndsTheRun)
{
    if (isOrg())
    {
        GTEST_SKIP() << "runTimeControl is openfoam.com's.";
    }
    const coupledCase c;
    c.start(damBreak);
    c.append(
        "system/controlDict",
        "functions { halt { type runTimeControl; libs "
        "(\"libutilityFunctionObjects.so\"); "
        "conditions { late { type maxDuration; duration 0.05; } } } }");
    c.run(realVof::solver());
    const std::string last = c.run("foamListTimes -latestTime");
    EXPECT_THAT(last, testing::StartsWith("0.0"));
    EXPECT_EQ(c.run("foamListTimes -latestTime -case shallow"), last);
    EXPECT_THAT(
        c.run("cat shallow/0.0*/uniform/swmFoam"),
        testing::HasSubstr("complete"));
}

TEST(ShallowRegion, WarnsOfAnotherLiquidAndOfStepsWithNoLimit)
{
    const coupledCase c;
    c.start(damBreak);
    c.append("system/controlDict", "endTime 0.01;");
    c.append("shallow/constant/swmProperties", "nu 2e-6; rho 1025;");
    c.edit("system/controlDict", "/maxDeltaT/d");
    EXPECT_THAT(
        c.run(realVof::solver()),
        testing::AllOf(
            testing::HasSubstr("nu is 2e-06, but"),
            testing::HasSubstr("rho is 1025, but"),
            testing::HasSubstr("no maxDeltaT")));
}

TEST(ShallowRegion, SinkTakesItsDischargeOnTwoRanks)
{
    for (const std::string ranks : {"1", "2"})
    {
        // Part of its box is dry, so the rest has to make that up
        const coupledCase c("45 55 0.25 0.5 20");
        c.start("(x < 90 ? 1 : 0)");
        c.append(
            "shallow/constant/swmProperties",
            "sources { s { type sink; discharge 0.2; box (85 0 0) (99 1 0); } "
            "}");
        c.bash("runCoupled case 1 1 " + ranks);

        const std::vector<double> last =
            c.rows("reach/0/shallowRegion.dat").back();
        EXPECT_NEAR(90 - last[1] - last[2], 0.2, 2e-3) << ranks << " ranks";
    }
}

TEST(ShallowRegion, StopsTheVofRunAtEachMistake)
{
    const coupledCase c;
    c.start("1");

    const std::vector<std::array<std::string, 3>> mistakes{
        {"system/controlDict",
         "s/ shallow;/ shalow;/",
         "shalow/constant/swmProperties"},
        {"system/controlDict",
         "s/upstream downstream/upstream/",
         "needs a VOF mesh beyond it"},
        {"system/controlDict", "s/upstream downstream/upstream exit/", "exit"},
        {"system/controlDict",
         "s/region  /writeControl writeTime; &/",
         "Remove writeControl"},
        {"system/fvSchemes", "s/Euler/CrankNicolson 0.9/", "Use Euler"},
        {"0/U", "s/fixedValue/zeroGradient/", "Write: type fixedValue"},
        {"shallow/0/h",
         "s/shallowRegion/zeroGradient/",
         "Give it type shallowRegion"},
        {"shallow/constant/g", "s/9.81/1/", "Give both the same"}};
    for (const auto& [file, script, message] : mistakes)
    {
        c.run("cp " + file + " kept");
        c.edit(file, script);
        EXPECT_TRUE(isRefusal(c.attemptRun(), {message}));
        c.run("mv kept " + file);
    }

    c.edit("shallow/system/blockMeshDict", "s/\\$end/56/g");
    c.run("blockMesh -case shallow");
    EXPECT_TRUE(isRefusal(c.attemptRun(), {"downstream", "same line"}));
}
