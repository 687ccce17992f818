// SPDX-License-Identifier: GPL-3.0-or-later
//
// swmToVof gives a VOF case the flow of a shallow one, and says where it
// cannot.

#include "cases/vof/vofCases.H"

#include <numeric>

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

std::string handOver(
    const foamCase& from, const foamCase& to, const std::string& options = "")
{
    return to.run("swmToVof " + from.quoted() + " -overwrite " + options);
}


//- 10 m long and 2 m high, with water at rest 0.3 m deep
class emptyTank : public madeUpVof
{
public:
    explicit emptyTank(
        const int nx = 20,
        const double slope = 0,
        const std::string& name = "case") :
        madeUpVof(rectangle({10, 2}, nx, 20), slope, channel, name)
    {
        fill([](double) { return 0.3; }, uniform(0.0));
        condition("p_rgh", "back", "type fixedValue; value uniform 0;");
    }
};


std::string checksums(const foamCase& c)
{
    return c.run("find . -type f | sort | xargs cksum");
}


double wavyDepth(const vec2& x)
{
    return 1.2 + 0.2 * std::sin(x.x / 15) * std::cos(x.y / 20);
}


vec2 wavyMoment(const vec2& x, const int i)
{
    return (0.5 / (1 + 2 * i))
        * vec2{std::cos(x.x / 20 + i), std::sin(x.y / 25 - i)};
}


void setWavyFlow(const shallowCase& c)
{
    c.setScalar("0/h", wavyDepth);
    for (const int i : {0, 1, 2})
    {
        c.setVector(
            i == 0 ? "0/Um" : "0/moment" + std::to_string(i),
            [i](const vec2& x) { return wavyMoment(x, i); });
    }
}

} // namespace


TEST(SwmToVof, RoundTripFromTrianglesKeepsDepthMomentsAndVolume)
{
    const shallowCase source(
        rectangle({100, 100}, 47, 41, cellShape::triangles));
    setWavyFlow(source);
    const realVof vof(30, 40, "radialCollapse");
    handOver(source, vof);

    const twinCase twin(vof);
    const std::vector<double> h = twin.values("0/h");
    const std::vector<std::vector<double>> a{
        twin.values("0/Um"),
        twin.values("0/moment1"),
        twin.values("0/moment2")};
    twin.run(
        std::string(isOrg() ? "foamPostProcess" : "postProcess")
        + " -func writeCellCentres");
    const std::vector<double> centres = twin.values("0/C");

    ASSERT_EQ(h.size(), 900U);
    for (std::size_t cell = 0; cell < h.size(); ++cell)
    {
        const vec2 x{centres[3 * cell], centres[3 * cell + 1]};
        EXPECT_NEAR(h[cell], wavyDepth(x), 5e-3);
        for (const int i : {0, 1, 2})
        {
            EXPECT_LT(
                length(
                    vec2{a[i][3 * cell], a[i][3 * cell + 1]}
                    - wavyMoment(x, i)),
                5e-3);
        }
    }
    EXPECT_NEAR(
        std::accumulate(h.begin(), h.end(), 0.0) * 1e4 / 900
            / source.volume("0"),
        1,
        1e-9);
}

TEST(SwmToVof, LakeOnABeachIsLevelUpToItsShoreAndHydrostatic)
{
    // The shore lies within a shallow cell that is dry
    const shallowCase lake(rectangle({10, 1}, 7, 1), line);
    lake.setScalar("0/zb", [](const vec2& x) { return 0.2 * x.x; });
    lake.setScalar(
        "0/h", [](const vec2& x) { return std::fmax(0.95 - 0.2 * x.x, 0); });
    const emptyTank vof(40, 0.2);
    EXPECT_THAT(handOver(lake, vof), HasSubstr("level is kept"));

    const std::vector<double> alpha = vof.values("0/alpha.water");
    const std::vector<double> p = vof.values("0/p_rgh");
    for (int cell = 0; cell < int(alpha.size()); ++cell)
    {
        const vec2 centre = vof.mesh.centroid(cell);
        double wet = 0;
        for (int i = 0; i < 500; ++i)
        {
            const double x = centre.x + 0.25 * ((i + 0.5) / 500 - 0.5);
            wet += std::clamp(0.5 + (0.95 - 0.2 * x - centre.y) / 0.1, 0.0, 1.0)
                / 500;
        }
        EXPECT_NEAR(alpha[cell], wet, 1e-5);
        EXPECT_NEAR(p[cell], alpha[cell] * 989 * gravity * 0.95, 1e-6);
    }
}

TEST(SwmToVof, SpreadingFlowSinksAsContinuitySays)
{
    const shallowCase source(rectangle({10, 1}, 33, 1), line);
    source.setVector("0/Um", [](const vec2& x) { return vec2{0.1 * x.x, 0}; });
    const emptyTank vof(20, 0, "a tank");
    handOver(source, vof);

    const std::vector<double> U = vof.values("0/U");
    for (int cell = 0; cell < 200; ++cell)
    {
        EXPECT_NEAR(U[3 * cell], 0.1 * vof.mesh.centroid(cell).x, 1e-7);
        EXPECT_NEAR(U[3 * cell + 2], -0.1 * vof.mesh.centroid(cell).y, 1e-7);
    }
}

TEST(SwmToVof, TurbulenceIsThatOfManningsStress)
{
    shallowCase river(rectangle({10, 1}, 5, 1), line);
    river.property("bed", "{ type Manning; n 0.03; }");
    river.setVector("0/Um", uniform(vec2{2, 0}));
    emptyTank vof;
    vof.set("constant/turbulenceProperties", "simulationType", "RAS");
    for (const char* field : {"k", "epsilon", "omega"})
    {
        vof.condition(
            field, "front", "type aWallFunction; itsOwn 0.123456789012;");
    }
    handOver(river, vof);

    // At 0.25 m, in 1 m of water
    const double uStar = std::sqrt(gravity) * 0.03 * 2;
    const double k = vof.values("0/k").at(45);
    const double epsilon = vof.values("0/epsilon").at(45);
    EXPECT_NEAR(k, uStar * uStar * 0.75 / 0.3, 1e-9);
    EXPECT_NEAR(epsilon, std::pow(uStar, 3) * 0.75 / (0.41 * 0.25), 1e-9);
    EXPECT_NEAR(vof.values("0/omega").at(45), epsilon / (0.09 * k), 1e-7);
    EXPECT_THAT(readText(vof / "0/k"), HasSubstr("0.123456789012"));
}

TEST(SwmToVof, ChangesNothingWithoutOverwriteAndKeepsWhatItReplaces)
{
    const shallowCase source(rectangle({10, 1}, 5, 1), line);
    const emptyTank vof;
    vof.run("cp 0/p_rgh 0/phi && gzip 0/U");
    const std::string alpha = readText(vof / "0/alpha.water");
    const std::string before = checksums(vof) + checksums(source);

    EXPECT_TRUE(isRefusal(
        vof.attempt("swmToVof " + source.quoted() + " -patches left"),
        {"-overwrite"}));
    EXPECT_TRUE(isRefusal(
        vof.attempt(
            "swmToVof " + source.quoted()
            + " -overwrite -patches '(left inlet)'"),
        {"inlet", "left or right"}));
    EXPECT_EQ(checksums(vof) + checksums(source), before);

    handOver(source, vof);
    handOver(source, vof);
    EXPECT_EQ(readText(vof / "beforeSwmToVof/0/alpha.water"), alpha);
    EXPECT_FALSE(exists(vof / "0/phi"));
    EXPECT_FALSE(exists(vof / "0/U.gz"));
}

TEST(SwmToVof, NamesGroundThatIsNotCoveredAndLeavesIt)
{
    const shallowCase source(rectangle({6, 1}, 12, 1), line);
    const emptyTank vof;
    const std::string log = handOver(source, vof);
    EXPECT_THAT(log, HasSubstr("does not cover 160 of the 400"));
    EXPECT_THAT(log, HasSubstr("(6.25 "));

    const std::vector<double> alpha = vof.values("0/alpha.water");
    EXPECT_NEAR(
        std::accumulate(alpha.begin(), alpha.end(), 0.0) * 0.05,
        6 + 4 * 0.3,
        1e-9);
    EXPECT_TRUE(isRefusal(
        vof.attempt(
            "swmToVof " + source.quoted() + " -overwrite -patches right"),
        {"does not cover", "right"}));
}

TEST(SwmToVof, RefusesAnotherDatumAnotherGravityAndCasesTheWrongWayRound)
{
    const shallowCase source(rectangle({10, 1}, 5, 1), line);
    const emptyTank vof;
    const std::string command = "swmToVof -overwrite " + source.quoted();
    EXPECT_TRUE(isRefusal(
        source.attempt("swmToVof " + vof.quoted()), {"no swmFoam case"}));

    source.setScalar("0/zb", uniform(-0.9));
    EXPECT_TRUE(isRefusal(vof.attempt(command), {"zb"}));
    source.setGravity({0, 0, -1});
    EXPECT_TRUE(isRefusal(vof.attempt(command), {"constant/g"}));
}

TEST(SwmToVof, DecomposedCaseRunsAsTheWholeOneDoes)
{
    const shallowCase source(rectangle({100, 1}, 70, 1), line);
    source.setScalar("0/h", wavyDepth);
    source.setVector(
        "0/Um",
        [](const vec2& x) {
            return vec2{std::sin(x.x * M_PI / 100), 0};
        });

    const auto depthsAfter = [&](const int ranks, const std::string& handler)
    {
        realVof vof;
        vof.append("system/controlDict", "endTime 0.2; writeInterval 0.2;\n");
        if (ranks > 1)
        {
            vof.run("decomposePar" + handler + " && rm -r 0");
        }
        handOver(source, vof, "-patches '(inlet outlet)'");
        vof.run(realVof::solver() + handler, ranks);
        return twinCase(vof, "-time latest").values("0.2/h");
    };

    const std::vector<double> whole = depthsAfter(1, "");
    EXPECT_LT(greatestDifference(depthsAfter(2, ""), whole), 1e-5);
    EXPECT_LT(
        greatestDifference(depthsAfter(2, " -fileHandler collated"), whole),
        1e-5);
}

TEST(SwmToVof, TideThatTurnsKeepsAlphaWithinItsBounds)
{
    shallowCase bay(rectangle({100, 1}, 100, 1), line);
    bay.setScalar(
        "0/h",
        [](const vec2& x) { return 1 + 0.1 * std::cos(x.x * M_PI / 100); });
    bay.setVector(
        "0/Um",
        uniform(vec2{}),
        {{"left", "type slip;"}, {"right", "type slip;"}});
    bay.control("endTime", "60");
    bay.run("swmFoam");

    const realVof vof(10, 40);
    vof.run("sed -i -E 's/\\(0 (0|.width) /(20 \\1 /g; s/\\(100 /(40 /g' "
            "system/blockMeshDict");
    vof.run(
        "sed -i s/1e-7/1e-10/ system/fvSolution && blockMesh && cp 0.orig/* 0");
    vof.append(
        "system/controlDict",
        "endTime 60; writeInterval 60; maxDeltaT 0.1; writeFormat ascii;\n");
    EXPECT_THAT(
        handOver(bay, vof, "-time 0 -patches '(inlet outlet)'"),
        HasSubstr("both ways"));
    vof.run(realVof::solver());

    EXPECT_THAT(
        vof.values("60/alpha.water"),
        testing::Each(testing::DoubleNear(0.5, 0.501)));
    EXPECT_NEAR(
        twinCase(vof, "-time latest").values("60/h").at(0),
        bay.scalars("60/h")[21],
        0.01);
}

TEST(SwmToVof, DrivenPatchesCarryASurgeThroughStockVof)
{
    // From 5 s on, a surge comes in at the left, and later leaves at the right
    shallowCase river(rectangle({100, 1}, 200, 1), line);
    river.property("bed", "{ type slip; }");
    river.setVector(
        "0/Um",
        uniform(vec2{0.3, 0}),
        {{"left",
          "type discharge; discharge table ((0 0.3) (5 0.3) (25 0.7) (99 "
          "0.7)); "
          "value uniform (0 0 0);"}});
    river.control("endTime", "50");
    river.run("swmFoam");

    const realVof vof(100, 40);
    vof.append(
        "system/controlDict", "endTime 45; writeInterval 45; maxDeltaT 0.1;\n");
    vof.append("system/settings", "bedCondition slip;\n");
    vof.run("sed -i s/1e-7/1e-10/ system/fvSolution && cp 0.orig/U 0");
    EXPECT_THAT(
        handOver(river, vof, "-time 5 -patches '(inlet outlet)'"),
        HasSubstr("0.3 to 0.7"));
    vof.run("cd .. && " + realVof::solver() + " -case case");

    const std::vector<double> h = twinCase(vof, "-time latest").values("45/h");
    const std::vector<double> expected = river.scalars("50/h");
    ASSERT_GT(expected.back(), 1.05);
    for (std::size_t cell = 0; cell < h.size(); ++cell)
    {
        EXPECT_NEAR(h[cell], expected[2 * cell], 0.005);
    }
}
