// SPDX-License-Identifier: GPL-3.0-or-later
//
// Input that is legal, but cannot mean what it says.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;
using testing::Not;

namespace
{

class reach : public shallowCase
{
public:
    reach() : shallowCase(rectangle({1000, 1}, 10, 1), line)
    {
        model("SWE", 0);
        property("nu", "1e-6");
        property("rho", "1000");
        setVector(
            "0/Um",
            uniform(vec2{}),
            {{"left", "type slip;"}, {"right", "type slip;"}});
    }

    void holdLevel(const std::string& level) const
    {
        setVector("0/Um", uniform(vec2{}), {{"left", "type slip;"}});
        setScalar(
            "0/h",
            uniform(1.0),
            {{"right",
              "type surfaceLevel; level " + level + "; value uniform 1;"}});
    }
};

std::string rain(const std::string& rate)
{
    return "{ r { type rain; rate " + rate + " } }";
}

} // namespace


TEST(DoubtfulInput, WhatNoRiverHasIsQuestioned)
{
    for (const auto& [key, wrong, right, word] :
         std::vector<std::array<std::string, 4>>{
             {"nu", "1e-3", "1.8e-6", "kinematic"},
             {"bed",
              "{ type Manning; n 30; }",
              "{ type Manning; n 0.2; }",
              "Strickler"},
             {"bed",
              "{ type Chezy; C 0.03; }",
              "{ type Chezy; C 10; }",
              "Manning"},
             {"sources", rain("0.5;"), rain("300 [mm/hr];"), "record"}})
    {
        reach c;
        c.property(key, wrong);
        EXPECT_THAT(c.run("swmFoam && rm -r 1"), HasSubstr(word));
        c.property(key, right);
        EXPECT_THAT(c.run("swmFoam"), Not(HasSubstr("--> Warning")));
    }

    for (const auto& [level, isDoubted] :
         {std::pair("1.8", false),
          {"0.1", false},
          {"3.3", true},
          {"-12", true}})
    {
        const reach c;
        c.holdLevel(level);
        EXPECT_EQ(
            c.run("swmFoam").find("datum") != std::string::npos, isDoubted)
            << level;
    }
}

TEST(DoubtfulInput, OwnEntriesAndFieldsTakeUnits)
{
    reach c;
    c.run("sed -i 's/^internalField.*/internalField uniform 50 [cm];/' 0/h");
    c.property("nu", "1 [cSt]");
    c.property(
        "sources",
        rain("{ type table; units ([ms] [mm/s]); values ((0 0) (1000 2)); }"));
    c.run("swmFoam");
    EXPECT_NEAR(c.volume("1"), 501, 1e-9);

    c.property("sources", rain("5 [l/s];"));
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"rate", "another kind"}));
    c.property("sources", rain("5 [drops];"));
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"drops"}));
}

TEST(DoubtfulInput, ObliqueWavesHaveToFitBetweenCyclicSides)
{
    // Long waves of 2 s are 2 sqrt(g) long, and twice that along the paddle
    for (const double nAcross : {1.0, 0.75})
    {
        shallowCase c(
            rectangle({10, nAcross * 4 * std::sqrt(gravity)}, 10, 10),
            {"patch", "wall", "cyclic", "cyclic"});
        c.setScalar(
            "0/h",
            uniform(1.0),
            {{"left",
              "type waves; stillLevel 1; shape sine; height 0.01; period 2; "
              "direction (0.8660254 0.5 0); value uniform 1;"}});
        EXPECT_EQ(
            c.solve(nAcross == 1 ? 1 : 2).find("do not fit")
                == std::string::npos,
            nAcross == 1);
    }
}

TEST(DoubtfulInput, ARampMayStartWithALateRun)
{
    const auto firstWave = [](const std::string& more, const bool isTold)
    {
        reach c;
        c.setVector("0/Um", uniform(vec2{}), {{"right", "type slip;"}});
        c.setScalar(
            "0/h",
            uniform(1.0),
            {{"left",
              "type waves; stillLevel 1; shape sine; height 0.01; period 400; "
              "phase 0; rampTime 100; value uniform 1; "
                  + more}});
        c.run("mv 0 400");
        c.control("endTime", "401");
        EXPECT_EQ(
            c.run("swmFoam").find("rampStart") != std::string::npos, isTold);
        return c.volume("401") - 1000;
    };

    // The ramp's mean over its first second
    EXPECT_NEAR(
        firstWave("rampStart 400;", false) / firstWave("", true), 0.005, 0.001);
}

TEST(DoubtfulInput, NoMapIsWrittenOverAnotherOrOverATracer)
{
    for (const auto& [first, second] : {std::pair("n", "N"), {"dye", "maxDye"}})
    {
        reach c;
        for (const std::string name : {first, second})
        {
            c.setScalar("0/" + name, uniform(1.0));
        }
        c.property(
            "tracers", std::string("{ ") + first + " {} " + second + " {} }");
        c.run("swmFoam && rm -r 1");
        c.addFunction("maps", "type floodMaps;");
        EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"two outputs"}));
    }
}

TEST(Sponge, OneThatKeepsItsWaterDrawsTheVelocityAlone)
{
    shallowCase c(rectangle({10, 1}, 4, 1), ring);
    c.model("SWE", 0);
    c.property("bed", "{ type slip; }");
    c.control("maxDeltaT", "0.001");
    c.property(
        "sources",
        "{ s { type sponge; rate 1; stillLevel 3; current (0.5 0 0); "
        "keepsWater yes; } }");
    c.run("swmFoam");
    EXPECT_NEAR(c.volume("1"), 10, 1e-12);
    EXPECT_NEAR(c.vectors("1/Um")[0].x, 0.5 * (1 - std::exp(-1)), 1e-3);
}
