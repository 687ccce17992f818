// SPDX-License-Identifier: GPL-3.0-or-later
//
// Horizontal viscosity and the tracers' diffusion: in the sweep, and through
// fvMatrix where they are too stiff for that.

#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

TEST(HorizontalViscosity, StreamBetweenNoSlipWallsIsPoiseuillesParabola)
{
    for (const auto& [nu, isStiff] : {std::pair(0.05, false), {5.0, true}})
    {
        shallowCase c(
            rectangle({8, 1}, 4, 20), {"cyclic", "cyclic", "wall", "wall"});
        c.property("bed", "{ type slip; }");
        c.property("horizontalViscosity", foamText(nu));
        c.setGravity({0.8 * nu, 0, -gravity});
        c.setVector(
            "0/Um",
            uniform(vec2{}),
            {{"front", "type noSlip;"}, {"back", "type noSlip;"}});
        const std::string end = isStiff ? "1" : "30";
        c.control("endTime", end);
        c.control("writeInterval", end);
        EXPECT_EQ(
            c.solve().find("go through fvMatrix") != std::string::npos,
            isStiff);

        // Cells of a twentieth of the width are off by 1/400 of the peak of 0.1
        // m/s
        const std::vector<vec2> u = c.vectors(end + "/Um");
        for (int cell = 0; cell < c.nCells(); ++cell)
        {
            const double y = c.centre(cell).y;
            EXPECT_NEAR(u[cell].x, 0.4 * y * (1 - y), 5e-4) << nu;
        }
    }
}

TEST(Diffusion, CloudSpreadsAsTheHeatKernelAndKeepsItsAmount)
{
    for (const auto& [grading, step] :
         {std::pair(1.0, ""), {30.0, ""}, {1.0, "0.05"}})
    {
        for (const double diffusivity : {0.02, 2.0})
        {
            shallowCase c(
                refinedInMiddle(rectangle({60, 1}, 240, 1), {grading, 1}),
                line);
            c.property(
                "tracers",
                "{ dye { diffusivity " + foamText(diffusivity) + "; } }");
            c.setScalar(
                "0/dye",
                [](const vec2& x)
                { return std::exp(-std::pow(x.x - 28, 2) / 4); });
            if (*step)
            {
                c.control("adjustTimeStep", "no");
                c.control("deltaT", step);
            }
            c.solve();

            const auto moment = [&c](const std::string& time, const int power)
            {
                const std::vector<double> dye = c.scalars(time + "/dye");
                double sum = 0;
                for (int cell = 0; cell < c.nCells(); ++cell)
                {
                    sum += areaOf(c.mesh, cell) * dye[cell]
                        * std::pow(c.centre(cell).x - 28, power);
                }
                return sum;
            };
            EXPECT_NEAR(moment("1", 0) / moment("0", 0), 1, 1e-10) << grading;
            EXPECT_NEAR(
                (moment("1", 2) - moment("0", 2)) / moment("0", 0)
                    / (2 * diffusivity),
                1,
                0.02)
                << diffusivity << " on a grading of " << grading;
        }
    }
}

TEST(Diffusion, FarTooGreatAOneMixesAtOnceAndIsNamed)
{
    shallowCase c(rectangle({10, 10}, 10, 10));
    c.property("tracers", "{ dye { diffusivity 1e9; } }");
    c.setScalar("0/dye", [](const vec2& x) { return x.x < 3; });
    EXPECT_THAT(c.solve(), HasSubstr("diffusivity"));
    EXPECT_THAT(
        c.scalars("1/dye"), testing::Each(testing::DoubleNear(0.3, 1e-4)));
}
