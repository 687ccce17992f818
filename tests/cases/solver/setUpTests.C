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
