// SPDX-License-Identifier: GPL-3.0-or-later
//
// Steady rivers with exact solutions, and the conditions at their ends.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::DoubleNear;
using testing::Each;

namespace
{

std::string inflow(const std::string& discharge)
{
    return "type discharge; value uniform (0 0 0); discharge " + discharge
        + ';';
}

std::string level(const double value)
{
    return "type surfaceLevel; value uniform 0; level " + foamText(value) + ';';
}

double meanError(
    const shallowCase& c, const std::string& file, const scalarFunction& exact)
{
    const std::vector<double> values = c.scalars(file);
    double sum = 0;
    for (int cell = 0; cell < c.nCells(); ++cell)
    {
        sum += std::abs(values[cell] - exact(c.centre(cell)));
    }
    return sum / c.nCells();
}

//- The depth with a given head, on the slow or the fast branch
double bernoulliDepth(const double q, const double head, const bool isSlow)
{
    double h = isSlow ? head : q / std::sqrt(2 * gravity * head);
    for (int iteration = 0; iteration < 5000; ++iteration)
    {
        h = isSlow ? head - q * q / (2 * gravity * h * h)
                   : q / std::sqrt(2 * gravity * (head - h));
    }
    return h;
}

} // namespace


TEST(River, FlowOverABumpHasItsJumpWhereMomentumBalances)
{
    // Goutal and Maurel's case
    const double q = 0.18;
    const auto bed = [](const vec2& x)
    { return std::max(0.2 - 0.05 * std::pow(x.x - 10, 2), 0.0); };
    const auto exact = [&](const vec2& x)
    {
        const double critical = std::cbrt(q * q / gravity);
        const double upstream =
            bernoulliDepth(q, 0.2 + 1.5 * critical - bed(x), x.x < 10);
        const double tailHead =
            0.33 + q * q / (2 * gravity * 0.33 * 0.33) - bed(x);
        const double tail = tailHead > 1.5 * critical
            ? bernoulliDepth(q, tailHead, true)
            : critical;
        const auto force = [q](const double h)
        { return q * q / h + gravity * h * h / 2; };
        return x.x > 10 && force(tail) > force(upstream) ? tail : upstream;
    };

    shallowCase c(rectangle({25, 1}, 500, 1), line);
    c.property("bed", "{ type slip; }");
    c.setScalar("0/zb", bed);
    c.setScalar(
        "0/h",
        [&](const vec2& x) { return 0.33 - bed(x); },
        {{"right", level(0.33)}});
    c.setVector("0/Um", uniform(vec2{}), {{"left", inflow("0.18")}});
    c.runTo("400");
    EXPECT_LT(meanError(c, "400/h", exact), 5e-4);
}

TEST(River, MacDonaldsSmoothFlowsConvergeAtSecondOrderFromADryBed)
{
    // MacDonald (1996): the bed is made to fit a depth. Critical is 0.74 m.
    const double q = 2;
    const auto bump = [](const vec2& x)
    { return std::exp(-16 * std::pow(x.x / 1000 - 0.5, 2)); };
    const std::tuple<std::string, double, scalarFunction> flows[] = {
        {"slow", 0.033, [&](const vec2& x) { return 1.1 + 0.4 * bump(x); }},
        {"slow, given depth",
         0.033,
         [&](const vec2& x) { return 1.1 + 0.4 * bump(x); }},
        {"fast", 0.03, [&](const vec2& x) { return 0.62 - 0.1 * bump(x); }},
        {"slow to fast", 0.02, [](const vec2& x) {
             return 0.74 - 0.2 * std::tanh(x.x / 200 - 2.5);
         }}};

    const auto error = [q](const auto& flow, const int cells)
    {
        const std::string name = std::get<0>(flow);
        const double n = std::get<1>(flow);
        const scalarFunction depth = std::get<2>(flow);
        const auto bed = [&](const vec2& x)
        {
            const double dx = (1000 - x.x) / 2000;
            double head = 0;
            for (int k = 0; k < 2000; ++k)
            {
                head += dx * std::pow(n * q, 2)
                    * std::pow(depth({x.x + (k + 0.5) * dx, 0}), -10.0 / 3);
            }
            return head - depth(x)
                - q * q / (2 * gravity * std::pow(depth(x), 2));
        };
        const auto given = [&](const double x) {
            return "type fixedValue; value uniform " + foamText(depth({x, 0}))
                + ';';
        };
        const std::map<std::string, conditions> ends{
            {"slow", {{"right", level(bed({1000, 0}) + depth({1000, 0}))}}},
            {"slow, given depth", {{"right", given(1000)}}},
            {"fast", {{"left", given(0)}}},
            {"slow to fast", {{"right", "type freeOutflow;"}}}};

        shallowCase c(rectangle({1000, 1}, cells, 1), line);
        c.model("SWE", 0);
        c.property("bed", "{ type Manning; n " + foamText(n) + "; }");
        c.setScalar("0/zb", bed);
        c.setScalar("0/h", uniform(0.0), ends.at(name));
        c.setVector("0/Um", uniform(vec2{}), {{"left", inflow("2")}});
        c.runTo("6000");
        return meanError(c, "6000/h", depth);
    };

    for (const auto& flow : flows)
    {
        const double fine = error(flow, 400);
        const double order = std::log2(error(flow, 100) / fine) / 2;
        EXPECT_GT(order, 1.8) << std::get<0>(flow);
        EXPECT_LT(fine, 2e-5) << std::get<0>(flow);
    }
}

TEST(River, UniformFlowHasManningsDepthAndTheLogLaw)
{
    const double slope = 1e-3;
    const double h = std::pow(3 * 0.025 / std::sqrt(slope), 0.6);
    const double frictionSpeed = std::sqrt(gravity * h * slope);

    for (const auto& [model, n] :
         {std::pair("SWE", 0),
          {"MHSWME", 2},
          {"HSWME", 6},
          {"SWME", 2},
          {"SWLME", 6}})
    {
        shallowCase c(rectangle({1000, 1}, 50, 1), line);
        c.model(model, n);
        c.property("nu", "1e-6");
        c.property("bed", "{ type Manning; n 0.025; }");
        c.setScalar("0/zb", [&](const vec2& x) { return -slope * x.x; });
        c.setScalar(
            "0/h", uniform(1.0), {{"right", "type normalDepth; slope 1e-3;"}});
        c.setVector("0/Um", uniform(vec2{}), {{"left", inflow("3")}});
        c.addFunction(
            "p",
            "type verticalProfile; writeControl writeTime; locations ((500 0 "
            "0));");
        c.runTo("8000");

        EXPECT_THAT(c.scalars("8000/h"), Each(DoubleNear(h, 1e-3 * h)))
            << model;
        for (const auto& row : c.rows("p/8000/profile0.dat"))
        {
            if (n > 0 && row[0] >= 0.099 * h)
            {
                EXPECT_NEAR(
                    row[1],
                    3 / h + frictionSpeed / 0.41 * (1 + std::log(row[0] / h)),
                    frictionSpeed)
                    << model;
            }
        }
    }
}

TEST(River, ChezyFieldAndGravityAlongTheMeshGiveEachLaneItsSpeed)
{
    for (const std::string scheme : {"MUSCL", "midpointRusanov"})
    {
        shallowCase c(
            rectangle({40, 2e9}, 4, 2), {"cyclic", "cyclic", "wall", "wall"});
        c.schemes("transport " + scheme + ';');
        c.setGravity({gravity * 0.01, 0, -gravity});
        c.property("bed", "{ type Chezy; C lanes; }");
        c.setScalar(
            "constant/lanes",
            [](const vec2& x) { return x.y < 1e9 ? 20 : 40; });
        c.runTo("1000");
        EXPECT_NEAR(c.vectors("1000/Um")[0].x, 2, 1e-6);
        EXPECT_NEAR(c.vectors("1000/Um")[7].x, 4, 1e-6);
    }
}

TEST(River, InletOnTwoRanksDeliversItsHydrographOnceOntoADryBed)
{
    shallowCase c(
        rectangle({20, 6}, 20, 12), {"patch", "wall", "wall", "wall"});
    c.property("bed", "{ type Manning; n 0.03; }");
    c.setScalar(
        "0/zb", [](const vec2& x) { return 0.4 * std::abs(x.y - 3.2); });
    c.setScalar("0/h", uniform(0.0));
    writeTextFile(
        c / "constant/flood.csv", "\xEF\xBB\xBFtime;Q\r\n0;0\r\n20;1,5\r\n");
    c.setVector(
        "0/Um", uniform(vec2{}), {{"left", inflow("\"constant/flood.csv\"")}});
    c.control("endTime", "20");
    c.control("writeInterval", "20");

    c.decompose(2, 1);
    c.run("swmFoam", 2);
    c.run("reconstructPar");
    EXPECT_NEAR(c.volume("20"), 15, 1e-10);
    EXPECT_EQ(c.scalars("20/h")[0], 0) << "the bank at the inlet is wet";
}

TEST(River, FreeOutflowLeavesAtCriticalDepth)
{
    shallowCase c(rectangle({10, 1}, 50, 1), line);
    c.property("bed", "{ type Manning; n 0.01; }");
    c.setScalar("0/h", uniform(1.0), {{"right", "type freeOutflow;"}});
    c.setVector("0/Um", uniform(vec2{}), {{"left", inflow("1")}});
    c.runTo("300");
    EXPECT_NEAR(c.values("300/h", "right").at(0), std::cbrt(1 / gravity), 2e-3);
}

TEST(River, IncomingWaveHasItsHeightAndItsReflectionLeaves)
{
    shallowCase c(
        rectangle({30, 1}, 300, 1), {"patch", "wall", "empty", "empty"});
    c.property("bed", "{ type slip; }");
    c.setScalar("0/zb", uniform(-1.0));
    c.setScalar(
        "0/h",
        uniform(1.0),
        {{"left",
          "type incomingWave; stillLevel 0; level table ((0 0) (2 0.01) (4 "
          "0.01) (6 0));"}});
    c.addFunction("g", "type gauges; locations ((10 0 0));");
    c.runTo("30");

    const table history = c.rows("g/0/eta.dat");
    EXPECT_NEAR(
        std::find_if(
            history.begin(),
            history.end(),
            [](const auto& row) { return row[0] > 6.2; })
            ->at(1),
        0.01,
        1e-4);
    EXPECT_THAT(c.scalars("30/h"), Each(DoubleNear(1, 5e-5)));
}

TEST(River, BadConditionsAreRefused)
{
    const std::array<std::string, 3> faults[] = {
        {"", inflow("-1"), "zero or positive"},
        {"", inflow("\"none.csv\""), "none.csv: the file is missing"},
        {"", inflow("tabel ((0 1))"), "cannot read discharge"},
        {"type normalDepth; slope 1e-3;", "", "without friction"},
        {"type incomingWave; level 1;", "", "stillLevel is missing"}};

    for (const auto& [depth, velocity, cause] : faults)
    {
        shallowCase c(rectangle({4, 1}, 4, 1), line);
        c.property("bed", "{ type slip; }");
        depth.empty()
            ? c.setVector("0/Um", uniform(vec2{}), {{"left", velocity}})
            : c.setScalar("0/h", uniform(1.0), {{"left", depth}});
        EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {cause}));
    }
}
