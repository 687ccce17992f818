// SPDX-License-Identifier: GPL-3.0-or-later
//
// Tracers: their dispersion, their books, and how they come in.

#include "cases/repeatable.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;

namespace
{

double amountIn(const shallowCase& c, const std::string& time)
{
    const std::vector<double> h = c.scalars(time + "/h");
    const std::vector<double> dye = c.scalars(time + "/dye");
    double sum = 0;
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        sum += areaOf(c.mesh, cell) * h[cell] * dye[cell];
    }
    return sum;
}


//- Half the rate at which a cloud's variance grows, over a run's second half
double dispersionIn(shallowCase& c, const double size, const int duration)
{
    c.setScalar(
        "0/dye",
        [size](const vec2& x)
        { return std::exp(-std::pow(40 * x.x / size - 8, 2)); });
    c.control("endTime", std::to_string(duration));
    c.control("writeInterval", std::to_string(duration / 2));
    c.solve();

    const auto variance = [&c](const int time)
    {
        const std::vector<double> dye =
            c.scalars(std::to_string(time) + "/dye");
        std::array<double, 3> sums{};
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            for (int power = 0; power < 3; ++power)
            {
                sums[power] += dye[cell] * std::pow(c.centre(cell).x, power);
            }
        }
        return sums[2] / sums[0] - std::pow(sums[1] / sums[0], 2);
    };
    return (variance(duration) - variance(duration / 2)) / duration;
}


//- A dam breaks onto dry hills
std::unique_ptr<groundCase> dyedFlood(const int nMoments, const cellShape shape)
{
    auto c = std::make_unique<groundCase>(
        rectangle({20, 10}, 30, 15, shape), walls, nMoments);
    c->flood(
        [](const vec2& x)
        { return 0.4 * std::sin(x.x) * std::cos(x.y) - 0.05 * x.x; },
        [](const vec2& x) { return x.x < 5 ? 1 : -9; });
    c->property("tracers", "{ dye { diffusivity 1e-3; } }");
    return c;
}

forZeroAndTwoMoments(Tracer);

} // namespace


TEST(Dispersion, InARiverIsElders)
{
    constexpr double frictionSpeed = 0.05;
    for (const char* transport : {"MUSCL", "midpointRusanov"})
    {
        groundCase c(rectangle({1200, 1}, 600, 1), ring, 3);
        c.schemes(std::string("transport ") + transport + ';');
        c.property(
            "bed",
            "{ type Chezy; C " + foamText(std::sqrt(gravity) / frictionSpeed)
                + "; }");
        c.setGravity({frictionSpeed * frictionSpeed, 0, -gravity});
        c.setScalar("0/h", uniform(1.0));
        c.setVector("0/Um", uniform(vec2{1, 0}));
        c.property("tracers", "{ dye {} }");
        EXPECT_NEAR(
            dispersionIn(c, 1200, 600) / (5.86 * frictionSpeed), 1, 0.03);
    }
}

TEST(Dispersion, InALaminarFilmIsTaylors)
{
    // D + 2 u^2 h^2/(105 D), with u = 0.1 m/s in a film of 1 cm
    shallowCase c(rectangle({20, 1}, 600, 1), ring);
    c.model("HSWME", 3);
    c.property("nu", "1e-4");
    c.setGravity({0.3, 0, -gravity});
    c.setScalar("0/h", uniform(0.01));
    c.property("tracers", "{ dye { diffusivity 1e-5; } }");
    EXPECT_NEAR(dispersionIn(c, 20, 80) / (1e-5 + 2e-6 / 105e-5), 1, 0.03);
}

TEST_P(Tracer, UniformStaysUniformThroughWettingAndDrying)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        const auto c = dyedFlood(GetParam(), shape);
        c->setScalar("0/dye", uniform(3.0));
        c->runTo("20");
        EXPECT_THAT(c->scalars("20/dye"), Each(DoubleNear(3, 1e-10)));
    }
}

TEST_P(Tracer, CloudIsKeptAndWithinItsFirstValues)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        // A weir may take from a film what has only just come into it
        for (const auto& [weirs, lost] :
             {std::pair("", 1e-13),
              {"{ w { line ((8 0 0) (11 10 0)); crest -0.1; } }", 1e-10}})
        {
            const auto c = dyedFlood(GetParam(), shape);
            c->property("weirs", weirs);
            c->setScalar(
                "0/dye",
                [](const vec2& x) { return x.y < 4 && x.x < 5 ? 1 : 0; });
            c->runTo("20");
            EXPECT_NEAR(amountIn(*c, "20") / amountIn(*c, "0"), 1, lost);
            EXPECT_THAT(c->scalars("20/dye"), Each(testing::Ge(0)));
            EXPECT_LT(c->greatest("20/maxDye"), 1 + 1e-9);
        }
    }
}

TEST_P(Tracer, ComesInByPatchesAndSourcesAndShowsInGauges)
{
    groundCase c(
        rectangle({40, 4}, 40, 4),
        {"patch", "wall", "wall", "wall"},
        GetParam());
    c.setVector(
        "0/Um",
        uniform(vec2{}),
        {{"left", ourCondition("discharge; discharge 2")}});
    c.setScalar(
        "0/dye",
        uniform(0.0),
        {{"left", "type inletOutlet; inletValue uniform 5; value uniform 0;"}});
    c.property("tracers", "{ dye {} }");
    c.property(
        "sources",
        "{ s { type rain; discharge 0.1; tracers { dye 7; } box (30 0 0) (33 4 "
        "0); } "
        "clean { type rain; rate 1e-4; } }");
    c.addFunction("g", "type gauges; locations ((0.5 0.5 0));");
    c.runTo("10");
    EXPECT_NEAR(amountIn(c, "10"), 10 * (2 * 5 + 0.1 * 7), 1e-9);
    EXPECT_NEAR(c.rows("g/0/dye.dat").back().at(1), 5, 0.01);
    EXPECT_NEAR(c.greatest("10/maxDye"), 7, 0.3);
}

TEST(Tracers, DecayAndTakeStockSources)
{
    shallowCase c(rectangle({4, 1}, 4, 1), ring);
    c.setScalar("0/dye", uniform(1.0));
    c.setScalar("0/salt", uniform(1.0));
    c.property("tracers", "{ dye { decay 0.7; } salt {} }");
    c.addStockSource("salt", "0.25");
    c.solve();
    EXPECT_THAT(c.scalars("1/dye"), Each(DoubleNear(std::exp(-0.7), 1e-12)));
    EXPECT_THAT(c.scalars("1/salt"), Each(DoubleNear(1.25, 1e-12)));
}

TEST(Tracers, AreRepeatable)
{
    expectRepeatable(
        []
        {
            auto c = stirredBasin();
            c->property("tracers", "{ dye { diffusivity 0.05; decay 0.1; } }");
            c->property(
                "sources",
                "{ s { type rain; rate 0.05; tracers { dye 2; } } "
                "t { type sink; rate 0.2; } w { type wind; stress (5 0 0); } "
                "}");
            c->setScalar("0/dye", [](const vec2& x) { return x.x * x.y; });
            c->addFunction("m", "type floodMaps;");
            return c;
        },
        {"dye", "dyeMoment1", "dyeMoment2", "maxDye"});
}

TEST(Tracers, BadOnesAreRefused)
{
    shallowCase c(rectangle({4, 1}, 4, 1), line);
    c.property("tracers", "{ h {} }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"cannot be called h"}));

    c.property("tracers", "{ dye {} }");
    c.setScalar("0/dye", uniform(-1.0));
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"0/dye", "negative"}));

    c.setScalar("0/dye", uniform(1.0));
    c.property("sources", "{ s { type rain; rate 1; tracers { die 1; } } }");
    EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"no tracer die"}));
}
