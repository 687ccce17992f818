// SPDX-License-Identifier: GPL-3.0-or-later
//
// Plain cases of what combinationTests.C draws: things that must not depend on
// the scale, on a restart, or on water that is out of reach.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;

namespace
{

class frictionlessCase : public shallowCase
{
public:
    frictionlessCase(polygonMesh rectangle, const sideTypes& sides) :
        shallowCase(std::move(rectangle), sides)
    {
        model("SWE", 0);
        property("bed", "{ type slip; }");
    }

    //- Over a scale
    std::vector<double> depths(
        const std::string& time, const double scale) const
    {
        std::vector<double> all = scalars(time + "/h");
        for (double& h : all)
        {
            h /= scale;
        }
        return all;
    }
};

const sideTypes tray{"wall", "wall", "empty", "empty"};

double humpAtThree(const vec2& x)
{
    return 1 + 0.25 * std::exp(-(x.x - 3) * (x.x - 3));
}

} // namespace


TEST(Invariance, ViscosityDoesNotReachThroughADryWeir)
{
    frictionlessCase c(rectangle({12, 4}, 24, 8), walls);
    c.property("horizontalViscosity", "0.5");
    c.property("weirs", "{ dam { line ((6 -1 0) (6 5 0)); crest 3; } }");
    c.setVector(
        "0/Um",
        [](const vec2& x) {
            return vec2{0, x.x < 6 ? 0.3 : 0};
        });
    c.solve();

    const std::vector<vec2> u = c.vectors("1/Um");
    double beyond = 0;
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        beyond = std::max(beyond, c.centre(cell).x > 6 ? length(u[cell]) : 0);
    }
    EXPECT_LT(beyond, 1e-12);
}

TEST(Invariance, SpongeLeavesAUniformDyeUniform)
{
    frictionlessCase c(rectangle({12, 1}, 48, 1), tray);
    c.property("tracers", "{ dye {} }");
    c.property("sources", "{ s { type sponge; box (7 0 0) (12 1 0); } }");
    c.setScalar("0/h", [](const vec2& x) { return 2 - humpAtThree(x); });
    c.setScalar("0/dye", uniform(1.0));
    c.runTo("4");
    EXPECT_LT(
        greatestDifference(c.scalars("4/dye"), std::vector(48, 1.0)), 1e-10);
}

TEST(Invariance, RestartChangesNothingInATankThatIsLifted)
{
    frictionlessCase c(rectangle({12, 1}, 24, 1), tray);
    c.property(
        "sources",
        "{ b { type bodyForce; acceleration table "
        "((0 (0 0 0)) (2 (0.4 0 -4)) (4 (0 0 0))); } }");
    c.setScalar("0/h", humpAtThree);
    c.control("endTime", "4");
    c.control("writeInterval", "2");
    c.solve();
    const std::vector<double> unbroken = c.state("4");

    c.run("rm -r 4 && swmFoam");
    EXPECT_LT(greatestDifference(c.state("4"), unbroken), 1e-11);
}

TEST(Invariance, LocalStepsFollowFroudesScaling)
{
    const auto depths = [](const double s, const std::string& end)
    {
        frictionlessCase c(
            refinedInMiddle(rectangle(s * vec2{12, 4}, 48, 8), {30, 1}), walls);
        c.setScalar(
            "0/h", [s](const vec2& x) { return s * humpAtThree((1 / s) * x); });
        c.runTo(end);
        return c.depths(end, s);
    };
    EXPECT_LT(greatestDifference(depths(0.01, "0.4"), depths(1, "4")), 1e-6);
}

TEST(Invariance, WindTiltsAMillimetreOfWaterInFull)
{
    shallowCase c(rectangle({0.02, 0.01}, 20, 1), tray);
    c.model("MSWE", 0);
    c.property("nu", "3e-6");
    c.property("rho", "1000");
    c.property("sources", "{ w { type wind; stress (0.005 0 0); } }");
    c.setScalar("0/h", uniform(1e-3));
    c.runTo("6");

    // The set-up is tau/(rho g h)
    const std::vector<double> h = c.scalars("6/h");
    const double slope = 0.005 / (1000 * gravity * 1e-3);
    EXPECT_NEAR((h[15] - h[4]) / 0.011, slope, 0.03 * slope);
}

TEST(Invariance, FrontInATenthOfAMillimetreRunsAsOneInAMetre)
{
    // The last place with a thousandth of the depth behind the dam
    const auto front = [](const double s, const std::string& end)
    {
        frictionlessCase c(rectangle(s * vec2{20, 1}, 400, 1), tray);
        c.setScalar("0/h", [s](const vec2& x) { return x.x < 8 * s ? s : 0; });
        c.runTo(end);

        const std::vector<double> h = c.depths(end, s);
        const auto isDry = [](const double depth) { return depth < 1e-3; };
        return 0.05
            * double(std::find_if(h.begin(), h.end(), isDry) - h.begin())
            - 8;
    };

    // Ritter's solution has that depth at 2 - 3 sqrt(0.001) celerities
    const double river = front(1, "1.5");
    const double exact = (2 - 3 * std::sqrt(1e-3)) * std::sqrt(gravity) * 1.5;
    EXPECT_NEAR(river, exact, 0.1 * exact);
    EXPECT_NEAR(front(1e-4, "0.015"), river, 0.02 * river);
}
