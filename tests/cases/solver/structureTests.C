// SPDX-License-Identifier: GPL-3.0-or-later
//
// Gates, plates, culverts and rated outlets, against their textbook laws.

#include "cases/repeatable.H"

#include <numeric>

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

//- A steady discharge down a smooth channel 1 m wide, with a structure in its middle
class flumeReach : public groundCase
{
public:
    struct flow
    {
        double discharge;

        //- The pool's level at the start
        double pool;

        //- With none, the water falls off the end
        double tail = 0;

        bool isForwards = true;
    };

    flumeReach(
        const vec2& size, const cellShape shape, const int nMoments = 0) :
        groundCase(
            rectangle(size, 60, shape == cellShape::quads ? 1 : 4, shape),
            channel,
            nMoments),
        size_(size)
    {
        property("bed", "{ type slip; }");
    }

    void pass(
        const flow& f,
        const double duration = 60,
        const std::string& outlet = "")
    {
        const auto isBehind = [&](const vec2& x)
        { return (x.x < size_.x / 2) == f.isForwards; };
        const std::string level = f.tail > 0
            ? "surfaceLevel; level " + foamText(f.tail)
            : "freeOutflow";
        setScalar(
            "0/h",
            [&](const vec2& x) { return isBehind(x) ? f.pool : f.tail; },
            {{f.isForwards ? "right" : "left",
              ourCondition(outlet.empty() ? level : outlet)}});
        setVector(
            "0/Um",
            uniform(vec2{}),
            {{f.isForwards ? "left" : "right",
              ourCondition("discharge; discharge " + foamText(f.discharge))}});
        const auto at = [&](const double share)
        {
            return foamText(vec3{
                size_.x * (f.isForwards ? share : 1 - share), size_.y / 2, 0});
        };
        addFunction("g", "type gauges; locations (" + at(0.3) + at(0.7) + ");");
        runTo(foamText(duration));

        const table depths = rows("g/0/h.dat");
        before = depths.back()[1];
        after = depths.back()[2];
        for (const std::vector<double>& row : depths)
        {
            unrest = std::max(
                unrest,
                row[0] > 0.9 * duration ? std::abs(row[1] / before - 1) : 0);
        }
        EXPECT_NEAR(balance().back(), 0, 1e-8);
    }

    // Depths at the end, and how far the first has lately strayed
    double before = 0;
    double after = 0;
    double unrest = 0;

private:
    vec2 size_;
};


const std::string across = "line ((3 0 0) (3 1 0)); ";

class gatedReach : public flumeReach
{
public:
    explicit gatedReach(
        const std::string& entries,
        const cellShape shape = cellShape::quads,
        const int nMoments = 0) :
        flumeReach({6, 1}, shape, nMoments)
    {
        property("gates", "{ sluice { " + across + entries + " } }");
    }
};


//- The depth behind a gate whose jet is d deep, with water t deep over that jet
double poolFor(const double q, const double d, const double t)
{
    double h = t + q * q / (2 * gravity * d * d);
    for (int i = 0; i < 50; ++i)
    {
        h = t + q * q / (2 * gravity) * (1 / (d * d) - 1 / (h * h));
    }
    return h;
}

double momentumOf(const double q, const double h)
{
    return q * q / h + gravity * h * h / 2;
}


constexpr double foot = 0.3048;
constexpr double cubicFoot = foot * foot * foot;

//- The headwater of a level culvert of some length under a high road
double headwater(
    const std::string& barrel, const double length, const flumeReach::flow& f)
{
    flumeReach c({3 * length, 10}, cellShape::quads);
    c.property("bed", "{ type Manning; n 0.01; }");
    const auto at = [&](const double share) {
        return foamText(vec3{share * length, 5, 0});
    };
    c.property(
        "weirs",
        "{ road { line ((" + foamText(1.5 * length) + " 0 0) ("
            + foamText(1.5 * length) + " 10 0)); crest 9; } }");
    c.property(
        "culverts",
        "{ pipe { from " + at(1.01) + "; to " + at(1.99) + "; n 0.012; "
            + barrel + " } }");
    c.pass(f, 1200);
    EXPECT_LT(c.unrest, 0.005);
    return c.before;
}

} // namespace


TEST(Gate, FreeFlowKeepsItsEnergyBothWaysOnAnyMesh)
{
    for (const cellShape shape :
         {cellShape::quads, cellShape::triangles, cellShape::hexagons})
    {
        for (const double q : {0.15, 0.25})
        {
            gatedReach c("sill 0; opening 0.1;", shape, q > 0.2 ? 2 : 0);
            c.pass({q, 14 * q * q, 0, q < 0.2}, 80);

            EXPECT_NEAR(c.before / poolFor(q, 0.0611, 0.0611), 1, 0.03);
            EXPECT_LT(c.unrest, 0.005);
        }
    }
}

TEST(Gate, FreeJetRunsOnAtItsContractionAndTheGateBearsTheRest)
{
    gatedReach c("sill 0; opening 0.1;");
    c.addFunction("f", "type wallForce; patches (sluice);");
    c.pass({0.2, 0.55});
    EXPECT_NEAR(c.after / 0.0611, 1, 0.03);
    EXPECT_NEAR(
        c.rows("f/0/wallForce.dat").back()[1]
            / (1000 * (momentumOf(0.2, c.before) - momentumOf(0.2, c.after))),
        1,
        0.01);
}

TEST(Gate, DrownedFlowKeepsEnergyToTheJetAndMomentumBeyond)
{
    for (const double tail : {0.34, 0.35, 0.4, 0.6})
    {
        const double overJet =
            std::sqrt(2 * (momentumOf(0.2, tail) - 0.04 / 0.0611) / gravity);
        const double pool = poolFor(0.2, 0.0611, overJet);
        gatedReach c("sill 0; opening 0.1;");
        c.pass({0.2, pool, tail}, 200);
        EXPECT_NEAR(c.before / pool, 1, 0.03) << tail;
        EXPECT_LT(c.unrest, 0.01);
    }
}

TEST(Gate, UnderALongDeckTheJetWidensAndLosesLess)
{
    // At a low Froude number, it is a duct: half a velocity head times the
    // blocked share at its entrance (Weisbach), and Borda and Carnot's loss at
    // its exit
    gatedReach deck("sill 0; opening 0.2; length 2;");
    deck.pass({0.15, 0.53, 0.5}, 200);
    const double underDeck = std::pow(0.15 / 0.2, 2) / (2 * gravity);
    const double loss =
        underDeck * (0.5 * (1 - 0.2 / 0.52) + std::pow(1 - 0.2 / 0.5, 2));
    EXPECT_NEAR((deck.before - deck.after) / loss, 1, 0.1);
    EXPECT_LT(deck.unrest, 0.01);

    // A free jet touches nothing but the lip
    gatedReach sluice("sill 0; opening 0.1; length 1;");
    sluice.pass({0.2, 0.55});
    EXPECT_NEAR(sluice.before / poolFor(0.2, 0.0611, 0.0611), 1, 0.03);
}

TEST(Gate, RegimesJoinWithoutAJumpAsItIsRaisedOutOfTheWater)
{
    for (const char* entries : {"", "length 1;"})
    {
        gatedReach c(
            "sill 0; opening table ((0 0.1) (100 0.1) (900 0.5)); top 0.6; "
            + std::string(entries));
        c.pass({0.1, 0.4, 0.3}, 1000);
        const table depths = c.rows("g/0/h.dat");
        for (std::size_t i = 100; i < depths.size(); ++i)
        {
            ASSERT_LT(
                depths[i][0] > 100 ? std::abs(depths[i][1] - depths[i - 100][1])
                                   : 0,
                0.01)
                << depths[i][0];
        }
        EXPECT_NEAR(c.before, 0.3, 0.003);
    }
}

TEST(Gate, ThatIsShutIsAWeirAtItsTop)
{
    gatedReach c("sill 0; opening 0; top 0.3;");
    c.pass({0.1, 0.44});
    const double head =
        c.before - 0.3 + std::pow(0.1 / c.before, 2) / (2 * gravity);
    EXPECT_NEAR(1.705 * std::pow(head, 1.5), 0.1, 0.002);
}

TEST(Gate, WithItsTopUnderItsLipIsRefused)
{
    gatedReach c("sill 2; opening 0.3; top 0.8;");
    EXPECT_TRUE(
        isRefusal(c.attempt("swmFoam"), {"sluice", "top is 0.8", "level"}));
}

TEST(Plate, FollowsRehbockVillemonteAndRand)
{
    const auto Rehbock = [](const double H)
    {
        return (0.611 + 0.075 * H / 0.3) * 2 / 3
            * std::sqrt(2 * gravity * H * H * H);
    };
    for (const double tail : {0.0, 0.4})
    {
        flumeReach c({6, 1}, cellShape::quads);
        c.property(
            "weirs", "{ plate { " + across + "crest 0.3; shape sharp; } }");
        c.pass({0.1, 0.44, tail}, 150);
        const double H = c.before - 0.3;
        const double drowned =
            tail > 0 ? std::pow(1 - std::pow(0.1 / H, 1.5), 0.385) : 1;
        EXPECT_NEAR(drowned * Rehbock(H), 0.1, 0.005);
        if (tail == 0)
        {
            const double dropNumber = 0.01 / (gravity * std::pow(0.3, 3));
            EXPECT_NEAR(
                c.after / (0.54 * 0.3 * std::pow(dropNumber, 0.425)), 1, 0.05);
        }
    }
}

TEST(Crest, ThatIsSurveyedOrBreachedPassesWhatItsPartsDo)
{
    // A notch 1 m wide and 0.5 m deep: q = (16/25) sqrt(2g/5) H^(5/2) at
    // critical flow, or by strips this
    flumeReach notch({6, 1}, cellShape::quads);
    notch.property("weirs", "{ dyke { line ((3 0 1) (3 0.5 0.5) (3 1 1)); } }");
    notch.pass({0.05, 0.78});
    EXPECT_NEAR(1.705 * 0.8 * std::pow(notch.before - 0.5, 2.5), 0.05, 0.002);

    flumeReach breach({6, 1}, cellShape::quads);
    breach.property(
        "weirs",
        "{ dyke { " + across + "crest table ((0 1) (5 1) (10 0.5)); } }");
    breach.pass({0.05, 0.9});
    EXPECT_NEAR(1.705 * std::pow(breach.before - 0.5, 1.5), 0.05, 0.002);
}

TEST(Culvert, HasTheHeadwatersOfTheExamplesOnTheChartsOfHds5)
{
    // Inlet control: 120 cfs in a pipe of 42 inches, and 75 cfs in a box of 5
    // by 2 feet
    EXPECT_NEAR(
        headwater("diameter 1.067;", 6, {120 * cubicFoot, 2.5}) / 1.067,
        2.5,
        0.25);
    EXPECT_NEAR(
        headwater(
            "width 1.524; height 0.61;", 6, {75 * cubicFoot, 1.1, 0, false})
            / 0.61,
        1.9,
        0.19);

    // Outlet control: 70 cfs lose 0.94 feet in 110 feet of a pipe of 48 inches
    EXPECT_NEAR(
        (headwater("diameter 1.219;", 110 * foot, {70 * cubicFoot, 2.3, 2}) - 2)
            / foot,
        0.94,
        0.09);
}

TEST(Culvert, PartFullIsAWeirAtItsInlet)
{
    const double critical = std::cbrt(0.25 / gravity);
    EXPECT_NEAR(
        headwater("width 2; height 2;", 6, {1, 0.5}) / (1.5 * critical),
        1.15,
        0.1);
}

TEST(Culvert, ThatCannotActIsToldOf)
{
    shallowCase c(rectangle({4, 1}, 8, 2));
    c.property(
        "culverts",
        "{ pipe { from (1 0.5 0); to (30 0.5 0); diameter 0.3; n 0.01; } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"pipe", "to has no cell"}));

    c.property(
        "culverts",
        "{ pipe { from (1 0.5 0); to (3 0.5 0); diameter 0.3; n 0.01; } }");
    c.setScalar("0/zb", uniform(100.0));
    EXPECT_THAT(c.solve(), HasSubstr("buried"));
}

TEST(StageDischarge, SettlesOnItsTableAndWarnsBeyondIt)
{
    const std::string rated =
        "stageDischarge; level table ((0 0.2) (0.1 0.4) (0.3 0.5))";
    flumeReach c({6, 1}, cellShape::triangles);
    c.pass({0.2, 0.3, 0.3}, 60, rated);
    EXPECT_NEAR(c.after, 0.45, 0.002);

    shallowCase flood(rectangle({4, 1}, 8, 1), channel);
    flood.setScalar("0/h", uniform(1.0), {{"right", ourCondition(rated)}});
    EXPECT_THAT(flood.solve(), HasSubstr("passes the table's last"));
}

TEST(Plate, ThatIsNotVentedHasTheHeadsOfVof)
{
    // interFoam's with k-omega SST, on cells of 2 cm
    for (const auto& [q, head] :
         {std::pair(0.05, 0.073), {0.1, 0.123}, {0.2, 0.207}})
    {
        flumeReach c({6, 1}, cellShape::quads);
        c.property(
            "weirs",
            "{ plate { " + across + "crest 0.3; shape sharp; vented no; } }");
        c.pass({q, 0.3 + head});
        EXPECT_NEAR((c.before - 0.3) / head, 1, 0.06) << q;
    }
}
