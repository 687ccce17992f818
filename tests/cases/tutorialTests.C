// SPDX-License-Identifier: GPL-3.0-or-later
//
// Every tutorial runs, in a copy, and the paper's give the paper's figures.

#include "cases/foamCase.H"

using namespace swm::test;

namespace
{

void runTutorial(
    const foamCase& c,
    const std::string& name,
    const std::string& arguments = "")
{
    c.run("cp -r \"$SWM_DIR/tutorials/" + name + "\"/. . && ./Allclean");
    EXPECT_THAT(
        c.run("./Allrun " + arguments), testing::HasSubstr(name + ".png"));
}

double frontSpeed(const foamCase& c, const std::string& folder = "")
{
    return c.rows(folder + "front/0/frontSpeed.dat").at(2).at(2);
}

} // namespace


TEST(Tutorial, DamBreakOnBothBeds)
{
    const foamCase c;
    runTutorial(c, "damBreak");
    EXPECT_NEAR(frontSpeed(c), 3.8526, 0.002);
    EXPECT_TRUE(isRefusal(c.attempt("./Allrun"), {"holds results"}));

    c.run("./Allrun slip");
    EXPECT_NEAR(frontSpeed(c, "../slip/case/postProcessing/"), 3.8568, 0.002);
}

TEST(Tutorial, RiverReachDelaysAndFlattensTheFlood)
{
    const foamCase c;
    runTutorial(c, "riverReach");
    const table balance = c.rows("balance/0/waterBalance.dat");
    const auto peak = *std::max_element(
        balance.begin(),
        balance.end(),
        [](const auto& a, const auto& b) { return a[3] < b[3]; });
    EXPECT_GT(peak[0], 3600);
    EXPECT_LT(peak[3], 180);
    EXPECT_NEAR(balance.back().back(), 0, 1e-6);
}

TEST(Tutorial, FloodOverRasterShedsMostOfItsRain)
{
    const foamCase c;
    if (c.attempt("command -v rasterToSwm").status != 0)
    {
        GTEST_SKIP() << "built without GDAL";
    }
    runTutorial(c, "floodOverRaster");
    EXPECT_LT(
        c.rows("balance/0/waterBalance.dat").back().at(1),
        0.2 * 2.5e-5 * 1230 * 1000 * 600);
}

TEST(Tutorial, ChannelBendHasRozovskiisSecondaryCurrent)
{
    // Rozovskii (1957): the surface moves outwards at about U h/(kappa^2 R)
    const foamCase c;
    runTutorial(c, "channelBend");
    const table profile = c.rows("apex/900/profile0.dat");
    const double scale = 0.8 / (0.41 * 0.41 * 50);
    EXPECT_NEAR(profile.back()[1], scale, 0.4 * scale);
    EXPECT_LT(profile[10][1], -0.4 * scale);
}

TEST(Tutorial, WindOnLakeDrivesTheSurfaceOverAReturnFlow)
{
    const foamCase c;
    runTutorial(c, "windOnLake");
    const table profile = c.rows("middle/7200/profile0.dat");
    EXPECT_GT(profile.back()[1], 0);
    EXPECT_LT(profile[20][1], 0);
}

TEST(Tutorial, IslandShedsVorticesAsLloydAndStansbysDid)
{
    const foamCase c;
    runTutorial(c, "islandWake");
    std::vector<double> turns;
    double last = 0;
    for (const auto& row : c.rows("gauges/0/Um.dat"))
    {
        if (std::exchange(last, row[2]) < 0 && row[2] >= 0 && row[0] > 70)
        {
            turns.push_back(row[0]);
        }
    }
    ASSERT_GT(turns.size(), 4U);
    EXPECT_NEAR((turns.back() - turns[0]) / double(turns.size() - 1), 9.8, 1);
}

TEST(Tutorial, SpillInBendPassesTheGaugesInItsTravelTime)
{
    // 127 m from the outfall to the apex, at 0.8 m/s
    const foamCase c;
    runTutorial(c, "spillInBend");
    const table dye = c.rows("gauges/0/dye.dat");
    const auto peak = *std::max_element(
        dye.begin(),
        dye.end(),
        [](const auto& a, const auto& b) { return a[2] < b[2]; });
    EXPECT_NEAR(peak[0] - 610, 127 / 0.8, 20);
}

TEST(Tutorial, RadialCollapse)
{
    const foamCase c;
    runTutorial(c, "radialCollapse");
    EXPECT_NEAR(frontSpeed(c), 3.6157, 0.01);
}

TEST(Tutorial, ShearedCollapseOnTwoRanks)
{
    const foamCase c;
    runTutorial(c, "shearedCollapse", "2");
    EXPECT_NEAR(frontSpeed(c), 3.7657, 0.01);
}

TEST(Tutorial, CoupledDamBreakSendsStokersDischargeIntoTheRegion)
{
    // The bore runs at 3.68 m/s, and 0.872 m3/s follow it
    const foamCase c;
    runTutorial(c, "coupledDamBreak");
    const std::vector<double> last = c.rows("reach/0/shallowRegion.dat").back();
    EXPECT_NEAR(last[1] + last[2], 125, 125e-6);
    EXPECT_NEAR(last[4], 0.872 * (3 - 5 / 3.68), 0.1);
}

TEST(Tutorial, WeirHandoverIsNearlySteadyFromItsStart)
{
    const foamCase c;
    runTutorial(c, "weirHandover", "4");
    c.run("mv vof/postProcessing .");
    const table crest = c.rows("crest/0/sectionFlow.dat");
    EXPECT_NEAR(crest.back()[1], 0.15, 0.02 * 0.15);
}

TEST(Tutorial, SpillwayRatingFollowsTheMeasuredCurve)
{
    const foamCase c;
    runTutorial(c, "spillwayRating");
    c.run("mkdir postProcessing && cp rating.dat postProcessing");
    const table rating = c.rows("rating.dat");
    ASSERT_EQ(rating.size(), 6U);
    for (const std::vector<double>& row : rating)
    {
        // Hager's (1991). 8 % of the head is 12 % of this.
        const double H = row[1];
        const double q = std::sqrt(9.81 * std::pow(2 * H / 3, 3))
            * (1 + 2 * H / (9 + 2.5 * H));
        EXPECT_NEAR(row[0] / q, 1, 0.12) << row[0];
    }
}

TEST(Tutorial, GateHybridPassesItsDischargeOnTwoRanksAndAfterARestart)
{
    const foamCase c;
    runTutorial(c, "gateHybrid", "5 2");
    c.run(
        "sed -i 's/^endTime .*/endTime 6;/' hybrid/system/controlDict && rm -r "
        "hybrid/processor* && cd hybrid && "
        + std::string(isOrg() ? "foamRun" : "interFoam")
        + " && cp -r postProcessing shallow/postProcessing ..");
    EXPECT_NEAR(c.rows("jet/5/sectionFlow.dat").back()[1], 0.2, 0.03);

    // The spin-up has taken the pool from the twin's 0.44 m to VOF's, of
    // validation/structures
    EXPECT_NEAR(c.rows("pool/5/sectionFlow.dat").back()[3], 0.42, 0.015);

    // As one case, with all the ground of the twin
    EXPECT_THAT(
        c.run("swmCompare hybrid hybrid"),
        testing::HasSubstr("volume-of-fluid method, coupled to the modified"));
}

TEST(Tutorial, FloodStudyPassesItsFloodAndKeepsTheChurchDry)
{
    const foamCase c;
    if (c.attempt("command -v shapesToSwm && command -v gmsh").status != 0)
    {
        GTEST_SKIP() << "it needs GDAL and Gmsh";
    }
    runTutorial(c, "floodStudy");
    double peak = 0;
    for (const std::vector<double>& row : c.rows("belowRoad/0/sectionFlow.dat"))
    {
        peak = std::max(peak, row[1]);
    }
    EXPECT_NEAR(peak, 35, 5);
    EXPECT_NEAR(c.rows("balance/0/waterBalance.dat").back().back(), 0, 1e-6);
    EXPECT_THAT(
        c.run("cat log.swmFoam log.foamRun || true"),
        testing::ContainsRegex("gauge 1 at .* has stayed dry"));
}

TEST(Tutorial, HarbourWavesAreLowInTheLeeOfTheBreakwaters)
{
    const foamCase c;
    if (c.attempt("command -v shapesToSwm").status != 0)
    {
        GTEST_SKIP() << "built without GDAL";
    }
    runTutorial(c, "harbourWaves");

    // Behind a gap one wave wide, Penney and Price (1952) have about 0.7 of the
    // height after two waves
    const auto heightAt = [&c](const int x, const int y)
    {
        return std::stod(c.run(
            "awk 'NR == " + std::to_string(166 - y * 2 / 5) + " { print $"
            + std::to_string(1 + x * 2 / 5) + " }' waveHeight.asc"));
    };
    EXPECT_NEAR(heightAt(330, 200), 0.35, 0.07);
    EXPECT_LT(heightAt(180, 100), 0.1);
}
