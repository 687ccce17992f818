// SPDX-License-Identifier: GPL-3.0-or-later
//
// wallClosure unsteady, against the exact flows of a viscous layer.

#include "cases/repeatable.H"
#include "cases/waveCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

//- A level layer without ends
class layer : public shallowCase
{
public:
    layer(
        const double h, const double nu, const int nMoments, const double dx) :
        shallowCase(rectangle({4 * dx, 1}, 4, 1), ring)
    {
        model("MHSWME", nMoments);
        property("wallClosure", "unsteady");
        property("nu", foamText(nu));
        property("rho", "1000");
        setScalar("0/h", uniform(h));
    }

    double speed(const std::string& time) const
    {
        return vectors(time + "/Um")[0].x;
    }
};


//- The share of its momentum that a layer has lost, at nu t/h^2 after it was set
//  sliding. The series is for a wall of kappa h/(rho nu) = grip.
double exactLoss(const double age, const double grip = 1e15)
{
    double left = 0;
    for (int n = 0; n < 20000; ++n)
    {
        double k = n * M_PI + 1;
        for (int i = 0; i < 60; ++i)
        {
            k = n * M_PI + std::atan(grip / k);
        }
        const double s = std::sin(k);
        left +=
            2 * s * s / (k * (k + s * std::cos(k))) * std::exp(-k * k * age);
    }
    return 1 - left;
}

forZeroAndTwoMoments(UnsteadyClosure);

} // namespace


TEST_P(UnsteadyClosure, SlidingLayerLosesTheExactMomentumAtAnyAge)
{
    for (int power = -12; power <= 2; ++power)
    {
        const double age = std::pow(10, 0.5 * power);
        layer c(0.7, age * 0.7 * 0.7 / 3, GetParam(), 0.2);
        c.setVector("0/Um", uniform(vec2{0.1, 0}));
        c.runTo("3");
        EXPECT_NEAR((1 - c.speed("3") / 0.1) / exactLoss(age), 1, 0.06) << age;
    }
}

TEST(UnsteadyWall, SoItDoesOnABedThatSlips)
{
    for (const double grip : {3.0, 30.0, 300.0})
    {
        layer c(1, 1e-3, 0, 0.2);
        c.property("bed", "{ type Navier; kappa " + foamText(grip) + "; }");
        c.setVector("0/Um", uniform(vec2{0.1, 0}));
        c.runTo("3");
        EXPECT_NEAR((1 - c.speed("3") / 0.1) / exactLoss(3e-3, grip), 1, 0.06);
    }
}

TEST_P(UnsteadyClosure, OscillatingLayerHasStokessStress)
{
    // Of the speed that a force would give, the bed takes tanh(k)/k
    constexpr double omega = 2 * M_PI;
    for (const double nu : {1e-6, 1e-5, 3e-4, 0.01, 1.0})
    {
        layer c(1, nu, GetParam(), 0.05);
        std::string rows;
        for (int i = 0; i <= 1700; ++i)
        {
            rows += '(' + foamText(i / 200.0) + " ("
                + foamText(0.1 * std::cos(omega * i / 200)) + " 0 0))";
        }
        layer free(1, nu, 0, 0.05);
        free.property("wallClosure", "");
        free.property("bed", "{ type slip; }");
        for (layer* each : {&c, &free})
        {
            each->property(
                "sources",
                "{ s { type bodyForce; acceleration table (" + rows + "); } }");
            each->control("endTime", "8");
            each->control("writeInterval", "0.25");
            each->solve();
        }

        // What the bed has taken, as a wave in time
        const auto taken = [&](const char* time)
        { return free.speed(time) - c.speed(time); };
        const std::complex<double> ours(
            (taken("7") + taken("8")) / 2 - taken("7.5"),
            taken("7.75") - taken("7.25"));
        const std::complex<double> k =
            std::sqrt(std::complex<double>(0, omega / nu));
        const std::complex<double> ratio =
            ours / (0.2 * std::tanh(k) / k / std::complex<double>(0, omega));
        EXPECT_NEAR(std::abs(ratio), 1, 0.1) << nu;
        EXPECT_NEAR(std::arg(ratio) * 180 / M_PI, 0, 5) << nu;
    }
}

TEST(UnsteadyWall, NusseltsFilmIsSteadyFromTheStart)
{
    // u = g sin(theta) h^2/(3 nu), and a parabola
    constexpr double u = 0.3 * 0.01 * 0.01 / (3 * 1e-4);
    layer c(0.01, 1e-4, 2, 0.05);
    c.setGravity({0.3, 0, -gravity});
    c.setVector("0/Um", uniform(vec2{u, 0}));
    c.setVector("0/moment1", uniform(vec2{-0.75 * u, 0}));
    c.setVector("0/moment2", uniform(vec2{-0.25 * u, 0}));
    c.solve();
    EXPECT_LT(greatestDifference(c.state("1"), c.state("0")), 1e-12);
}

TEST(UnsteadyWall, SolitaryWaveDecaysAsKeuleganSays)
{
    // Keulegan (1948): (a/h)^(-1/4) grows by sqrt(nu/sqrt(g h^3))/12 in a depth
    constexpr double height = 0.05;
    constexpr double nu = 1e-5;
    const double speed = std::sqrt(gravity * (1 + height));
    const auto growth = [&](const bool isViscous)
    {
        waveCase c(rectangle({200, 1}, 1600, 1), ring);
        c.property("nu", foamText(nu));
        if (isViscous)
        {
            c.property("bed", "{ type noSlip; }");
            c.property("wallClosure", "unsteady");
        }
        const auto rise = [](const vec2& x)
        {
            const double k = std::sqrt(0.75 * height / (1 + height));
            return height / std::pow(std::cosh(k * (x.x - 30)), 2);
        };
        c.setScalar("0/h", [&](const vec2& x) { return 1 + rise(x); });
        c.setVector(
            "0/Um",
            [&](const vec2& x) {
                return vec2{speed * rise(x) / (1 + rise(x)), 0};
            });

        // Once the wave has settled to its boundary layer
        c.control("endTime", "100");
        c.control("writeInterval", "50");
        c.solve();
        const auto measure = [&c](const std::string& time)
        {
            const std::vector<double> h = c.scalars(time + "/h");
            return std::pow(*std::max_element(h.begin(), h.end()) - 1, -0.25);
        };
        return measure("100") - measure("50");
    };
    const double keulegan =
        50 * speed * std::sqrt(nu / std::sqrt(gravity)) / 12;
    EXPECT_NEAR((growth(true) - growth(false)) / keulegan, 1, 0.15);
}

TEST(UnsteadyWall, IsRepeatable)
{
    expectRepeatable(
        []
        {
            auto c = stirredBasin();
            c->property("wallClosure", "unsteady");
            return c;
        });
}

TEST(UnsteadyWall, OnARoughBedIsNamedAsUnused)
{
    layer c(1, 1e-6, 0, 1);
    c.property("bed", "{ type Manning; n 0.03; }");
    EXPECT_THAT(c.solve(), HasSubstr("wallClosure unsteady is not used"));
}
