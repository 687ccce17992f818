// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the solver makes of a mesh: its stairs, and its slivers.

#include "cases/groundCase.H"

using namespace swm;
using namespace swm::test;
using testing::HasSubstr;
using testing::Not;

namespace
{

//- A bank that slants across square cells, and stands under water
class slantingBank : public shallowCase
{
public:
    explicit slantingBank(const std::string& entries) :
        shallowCase(rectangle({4, 3}, 16, 12))
    {
        stir();
        setScalar(
            "0/zb",
            [](const vec2& x) { return x.y > 1 + 0.3 * x.x ? 0.2 : 0; });
        schemes(entries);
    }
};


//- Cells of 1 m, and a row of narrow ones at x = 70 m
polygonMesh withNarrowRow(const double width)
{
    std::vector<double> x;
    for (int i = 0; i <= 100; ++i)
    {
        x.push_back(i <= 70 ? i : i - 1 + width);
    }
    return gridMesh(x, {0, 1, 2});
}

} // namespace


TEST(Stairs, AreStraightenedUnlessSwitchedOff)
{
    slantingBank straight("");
    EXPECT_THAT(straight.solve(), HasSubstr(" stairs in banks"));

    slantingBank kept("straightenStairs no;");
    EXPECT_THAT(kept.solve(), Not(HasSubstr(" stairs in banks")));
    EXPECT_GT(greatestDifference(kept.state(), straight.state()), 1e-4);
}

TEST(Stairs, AreKeptByThePapersScheme)
{
    slantingBank plain("transport midpointRusanov;");
    EXPECT_THAT(plain.solve(), Not(HasSubstr("tairs")));

    slantingBank asked("transport midpointRusanov; straightenStairs yes;");
    EXPECT_THAT(asked.solve(), HasSubstr("straightenStairs is not used"));
    EXPECT_EQ(greatestDifference(asked.state(), plain.state()), 0);
}

TEST(LimitingCell, IsNamedOnAnyRankAndByEitherScheme)
{
    for (const auto& [scheme, ranks] :
         {std::pair("MUSCL", 1), {"MUSCL", 2}, {"midpointRusanov", 1}})
    {
        // The narrow cells are on the last rank
        shallowCase c(withNarrowRow(0.5));
        c.schemes(std::string("transport ") + scheme + ';');
        const std::string log = c.solve(ranks);
        EXPECT_THAT(log, HasSubstr("Limiting cell at (70.25 ")) << scheme;
        EXPECT_THAT(log, Not(HasSubstr("Warning")));
    }
}

TEST(LimitingCell, SliversAreToldOfOnceWhenAFloodReachesThem)
{
    shallowCase c(withNarrowRow(1e-3));
    c.model("SWE", 0);
    c.property("bed", "{ type slip; }");
    c.schemes("localTimeStepping no;");
    c.setScalar("0/h", [](const vec2& x) { return x.x < 60 ? 1 : 0; });
    c.control("endTime", "4");
    c.control("writeInterval", "4");
    const std::string log = c.solve();

    // While the run crawls, and not only as it writes
    const std::size_t warning = log.find("a few slivers set the time step");
    EXPECT_LT(warning, log.find("Time = 4\n"));
    EXPECT_EQ(warning, log.rfind("a few slivers"));
    EXPECT_THAT(log, HasSubstr("such as the cell at (70.0005 "));
}
