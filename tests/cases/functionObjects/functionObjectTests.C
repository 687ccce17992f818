// SPDX-License-Identifier: GPL-3.0-or-later
//
// The function objects under swmFoam.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;

namespace
{

class damBreak : public shallowCase
{
public:
    damBreak() : shallowCase(rectangle({40, 1}, 800, 1), line)
    {
        property("bed", "{ type slip; }");
        setScalar("0/h", [](const vec2& x) { return x.x < 20 ? 1.5 : 1; });
        control("endTime", "4");
        addFunction(
            "paper",
            "type frontSpeed; writeControl writeTime; start (20 0 0); end (40 "
            "0 0);");
        addFunction(
            "level",
            "type frontSpeed; writeControl writeTime; start (20 0 0); end (40 "
            "0 0); method level; level 1.12;");
    }
};

} // namespace


TEST(FrontSpeed, IsStokersByBothMethods)
{
    damBreak c;
    c.solve();
    const double exact = damBreakSolution(1.5, 1).boreSpeed();
    for (const std::string method : {"paper", "level"})
    {
        EXPECT_NEAR(
            c.rows(method + "/0/frontSpeed.dat").at(3)[1], 4 * exact, 0.05);
        EXPECT_NEAR(c.rows(method + "/0/frontSpeed.dat").at(3)[2], exact, 0.01);
    }
}

TEST(FrontSpeed, ARestartContinuesTheSlope)
{
    damBreak unbroken;
    unbroken.solve();

    damBreak restarted;
    for (const std::string end : {"2", "3", "4"})
    {
        restarted.control("endTime", end);
        restarted.solve();
    }
    EXPECT_LT(
        greatestDifference(
            restarted.rows("paper/3/frontSpeed.dat").back(),
            unbroken.rows("paper/0/frontSpeed.dat").back()),
        1e-9);
}

TEST(FrontSpeed, SaysSoWhereThereIsNoFront)
{
    damBreak c;
    c.setScalar("0/h", uniform(1.0));
    EXPECT_THAT(c.solve(), HasSubstr("no front at time 1"));
    EXPECT_TRUE(c.rows("paper/0/frontSpeed.dat").empty());
    EXPECT_TRUE(c.rows("level/0/frontSpeed.dat").empty());
}

TEST(FunctionObjects, GiveTheFieldsValuesLiveInParallelAndAfterwards)
{
    shallowCase c(rectangle({4, 3}, 8, 6));
    c.stir();
    c.setScalar("constant/zb", [](const vec2& x) { return 0.02 * x.x; });
    c.addFunction("g", "type gauges; locations ((3 2 0) (0.1 0.1 9));");
    c.addFunction(
        "l",
        "type depthLine; writeControl writeTime; start (0 1.7 0); end (4 1.7 "
        "0);");
    c.addFunction(
        "p",
        "type verticalProfile; writeControl writeTime; locations ((3 2 0));");
    c.solve(2);

    // The tie at (3, 2) goes to the lower centre
    const int cell = 3 * 8 + 5;
    const double h = c.scalars("1/h")[cell];
    const vec2 u = c.vectors("1/Um")[cell];
    const vec2 atBed =
        u + c.vectors("1/moment1")[cell] + c.vectors("1/moment2")[cell];

    const auto check = [&](const std::string& start)
    {
        const auto expect = [](const std::vector<double>& row,
                               const std::vector<double>& wanted)
        {
            EXPECT_LT(
                greatestDifference(
                    {row.begin(), row.begin() + wanted.size()}, wanted),
                1e-12);
        };

        expect(
            c.rows("g/" + start + "/h.dat").back(),
            {1, h, c.scalars("1/h")[0]});
        expect(c.rows("g/" + start + "/eta.dat").back(), {1, h + 0.055});
        expect(c.rows("g/" + start + "/Um.dat").back(), {1, u.x, u.y, 0});
        expect(
            c.rows("l/1/line.dat").at(5),
            {2.75, 2.75, 1.75, 0.055, h, u.x, u.y, 0});
        expect(c.rows("p/1/profile0.dat").front(), {0, atBed.x, atBed.y, 0});
        expect(c.rows("p/1/profile0.dat").back(), {h});
    };
    check("0");
    EXPECT_GT(c.rows("g/0/h.dat").size(), 15U);

    for (const int ranks : {1, 2})
    {
        c.run("rm -r postProcessing");
        c.postProcess("-time 1", ranks);
        check("1");
    }
}

TEST(FunctionObjects, RefuseBadEntriesBeforeTheFirstStep)
{
    const std::pair<std::string, std::string> mistakes[] = {
        {"type gauges; locations ((9 9 0));", "not over the bed"},
        {"type gauges; location ((1 1 0));", "Write locations"},
        {"type depthLine; start (1 1 0); end (1 1 5);", "one place"},
        {"type verticalProfile; locations ((1 1 0)); alphaMin 2;",
         "from 0 to 1"},
        {"type frontSpeed; start (0 1 0); end (4 1 0); method level;",
         "level is missing"}};

    for (const auto& [entries, remedy] : mistakes)
    {
        shallowCase c(rectangle({4, 3}, 4, 3));
        c.addFunction("f", entries);
        EXPECT_TRUE(isRefusal(c.attempt("swmFoam"), {"system/", remedy}));
    }
}
