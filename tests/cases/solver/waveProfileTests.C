// SPDX-License-Identifier: GPL-3.0-or-later
//
// What waves and the velocity profile do to each other.

#include "cases/waveCase.H"

using namespace swm;
using namespace swm::test;

TEST(WaveProfiles, ShearShiftsThePhaseSpeedAsConstantVorticityDoes)
{
    for (const double k : {0.7, 1.5, 2.5})
    {
        // With the current, less against it. The mean current is zero.
        double exact = 0;
        double found = 0;
        for (const double sign : {1, -1})
        {
            // (c - U)^2 = (g - shear (c - U)) tanh(kh)/k, with U at the surface
            const double shear = 0.3 * sign;
            const double t = std::tanh(k) / k;
            const double speed = shear * (1 - t) / 2
                + std::sqrt(gravity * t + std::pow(shear * t / 2, 2));

            waveCase c(rectangle({2 * M_PI / k, 1}, 128, 1), ring, 1);
            c.setVector("0/moment1", uniform(vec2{-shear / 2, 0}));
            exact += sign * speed;
            found += sign * c.phaseSpeed({k, 0}, speed);
        }
        EXPECT_NEAR(found / exact, 1, 0.05) << k;
    }
}

TEST(WaveProfiles, ProfileUnderACrestIsAirysAtAnyStep)
{
    const double k = 1.2;
    const double omega = std::sqrt(gravity * k * std::tanh(k));

    waveCase c(rectangle({2 * M_PI / k, 1}, 128, 1), ring);
    c.setWave({k, 0}, omega / k);
    c.control("adjustTimeStep", "no");
    c.control("deltaT", "0.005");
    c.addFunction(
        "p",
        "type verticalProfile; writeControl timeStep; writeInterval 100; "
        "locations ((1.3 0.5 0));");
    c.solve(2);

    const table rows = c.rows("p/0.5/profile0.dat");
    ASSERT_EQ(rows.size(), 101);
    const double scale = waveCase::amplitude * omega / std::sinh(k);
    for (const auto& row : rows)
    {
        EXPECT_NEAR(
            row[1] / scale,
            std::cosh(k * row[0]) * std::cos(1.3 * k - 0.5 * omega),
            0.04)
            << row[0];
    }
}

TEST(WaveProfiles, SlowStreamOverARippledBedIsPotentialFlow)
{
    // Under a flat surface, u = U + U a k cosh k(h - z) cos kx/sinh kh
    const double U = 0.05;
    const double a = 0.01;
    const auto bed = [a](const vec2& x) { return a * std::cos(x.x); };

    waveCase c(rectangle({2 * M_PI, 1}, 128, 1), ring);
    c.setScalar("0/zb", bed);
    c.setScalar("0/h", [&](const vec2& x) { return 1 - bed(x); });
    c.setVector(
        "0/Um",
        [&](const vec2& x) {
            return vec2{U / (1 - bed(x)), 0};
        });
    c.solve();

    const double first = 3 * (1 - 2 * std::tanh(0.5));
    const double second = 5 * (13 - 6 / std::tanh(0.5));
    const std::vector<vec2> a1 = c.vectors("1/moment1");
    const std::vector<vec2> a2 = c.vectors("1/moment2");
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        const double wave = std::cos(c.centre(cell).x);
        EXPECT_NEAR(a1[cell].x / (U * a), first * wave, 0.01);
        EXPECT_NEAR(a2[cell].x / (U * a), second * wave, 0.01);
    }
}

TEST(WaveProfiles, RestartWithMoreMomentsGoesOnAsIfItHadHadThem)
{
    const auto wave = [](waveCase& c)
    {
        c.setWave({1, 0}, 2.73);
        c.control("endTime", "2");
    };
    waveCase unbroken(rectangle({2 * M_PI, 1}, 64, 1), ring);
    wave(unbroken);
    unbroken.solve();

    for (const int n : {0, 1, 2})
    {
        waveCase c(unbroken.mesh, ring, n);
        wave(c);
        c.control("endTime", "1");
        c.solve();
        c.model("MHSWME", 2);
        c.control("endTime", "2");
        c.solve();
        EXPECT_LT(
            greatestDifference(unbroken.state("2"), c.state("2")),
            1e-4 * waveCase::amplitude)
            << n;
    }
}

TEST(WaveProfiles, NoiseDoesNotGrowOnStrongShear)
{
    for (const double a1 : {1.0, 3.0})
    {
        for (const auto& [mesh, sides] :
             {std::pair(rectangle({4, 1}, 400, 1), ring),
              {rectangle({2, 2}, 20, 20), periodic},
              {rectangle({2, 2}, 16, 16, cellShape::triangles), periodic}})
        {
            waveCase c(mesh, sides);
            c.setScalar(
                "0/h",
                [](const vec2& x)
                { return 1 + 1e-6 * std::sin(991 * x.x * (x.x + x.y)); });
            c.setVector("0/moment1", uniform(vec2{a1, 0}));
            c.runTo("10");
            EXPECT_THAT(
                c.scalars("10/h"), testing::Each(testing::DoubleNear(1, 1e-6)))
                << a1 << ' ' << c.nCells();
        }
    }
}
