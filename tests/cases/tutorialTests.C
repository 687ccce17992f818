// SPDX-License-Identifier: GPL-3.0-or-later
//
// Every tutorial runs, in a copy, and the paper's give the paper's figures.

#include "cases/foamCase.H"

using namespace swm::test;

namespace
{

void runTutorial(const foamCase& c, const std::string& name, const std::string& arguments = "")
{
    c.run("cp -r \"$SWM_DIR/tutorials/" + name + "\"/. . && ./Allclean");
    EXPECT_THAT(c.run("./Allrun " + arguments), testing::HasSubstr(name + ".png"));
}

double frontSpeed(const foamCase& c, const std::string& folder = "")
{
    return c.rows(folder + "front/0/frontSpeed.dat").at(2).at(2);
}

} // namespace


TEST(Tutorial, DamBreakOnBothBeds)
{
    const foamCase c;
    runTutorial(c, "damBreak");
    EXPECT_NEAR(frontSpeed(c), 3.8526, 0.002);
    EXPECT_TRUE(isRefusal(c.attempt("./Allrun"), {"holds results"}));

    c.run("./Allrun slip");
    EXPECT_NEAR(frontSpeed(c, "../slip/case/postProcessing/"), 3.8568, 0.002);
}

TEST(Tutorial, RadialCollapse)
{
    const foamCase c;
    runTutorial(c, "radialCollapse");
    EXPECT_NEAR(frontSpeed(c), 3.6157, 0.01);
}

TEST(Tutorial, ShearedCollapseOnTwoRanks)
{
    const foamCase c;
    runTutorial(c, "shearedCollapse", "2");
    EXPECT_NEAR(frontSpeed(c), 3.7657, 0.01);
}
