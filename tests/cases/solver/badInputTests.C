// SPDX-License-Identifier: GPL-3.0-or-later
//
// Bad input gets a message that names the file, the entry and the remedy.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;

namespace
{

class BadInput : public testing::Test
{
protected:
    testing::AssertionResult isRefused(
        const std::vector<std::string>& words) const
    {
        return isRefusal(c.attempt("swmFoam"), words);
    }

    shallowCase c{rectangle({4, 2}, 4, 2), channel};
};

} // namespace


TEST(BadProperties, AreRefusedByName)
{
    const std::array<std::string, 3> mistakes[] = {
        {"model", "HSWE", "HSWME"},
        {"model", "", "model is missing"},
        {"model", "SWE", "Use HSWME, or remove nMoments"},
        {"nMoments", "33", "from 0 to 32"},
        {"nMoments", "1.5", "whole number"},
        {"nmoments", "2", "Write nMoments"},
        {"nu", "-1", "zero or positive"},
        {"nu", "[0 1 -1 0 0 0 0] 1", "[0 2 -1 0 0 0 0]"},
        {"nu", "1e-6 rho 1000", "cannot read"},
        {"rho", "0", "positive"},
        {"bed", "noSlip", "not a dictionary"},
        {"bed", "{ type rough; }", "noSlip"},
        {"bed", "{ type Navier; }", "kappa is missing"},
        {"bed", "{ type Manning; n -1; }", "zero or positive"},
        {"bed", "{ type Chezy; C map; }", "no field map"},
        {"sources", "{ s { type snow; } }", "rain"},
        {"sources",
         "{ s { type sink; rate 1; box (9 9 0) (10 10 0); } }",
         "no cell"},
        {"wallClosure", "mean", "endpoint, effective or unsteady"}};

    for (const auto& [key, value, remedy] : mistakes)
    {
        shallowCase c(rectangle({4, 2}, 4, 2));
        c.property(key, value);
        // openfoam.org names only the innermost dictionary
        EXPECT_TRUE(isRefusal(
            c.attempt("swmFoam"),
            {"constant/swmProperties", key == "sources" ? "" : key, remedy}));
    }
}

TEST_F(BadInput, UnknownScheme)
{
    c.schemes("transport upwind;");
    EXPECT_TRUE(isRefused({"fvSchemes", "transport", "midpointRusanov"}));
}

TEST_F(BadInput, MissingCourantNumber)
{
    c.control("maxCo", "");
    EXPECT_TRUE(isRefused({"system/controlDict", "maxCo is missing"}));
}

TEST_F(BadInput, MissingFiles)
{
    for (const std::string file :
         {"0/Um", "0/h", "constant/g", "constant/swmProperties"})
    {
        std::filesystem::remove(c / file);
        EXPECT_TRUE(isRefused({file, "missing"}));
    }
}

TEST_F(BadInput, NegativeOrNonFiniteDepth)
{
    c.setScalar(
        "0/h", [](const vec2& x) { return x.x > 3 && x.y > 1 ? -0.1 : 1; });
    EXPECT_TRUE(isRefused({"0/h", "(3.5 1.5 0.5)", "negative"}));
    for (const double value : {double(NAN), HUGE_VAL})
    {
        c.setScalar(
            "0/h", [value](const vec2& x) { return x.x > 3 ? value : 1; });
        EXPECT_TRUE(isRefused({"0/h", "finite"}));
    }
}

TEST_F(BadInput, WrongDimensions)
{
    c.run("sed -i 's/0 1 -1/0 2 -1/' 0/Um");
    EXPECT_TRUE(isRefused({"0/Um", "Write: dimensions [0 1 -1 0 0 0 0]"}));
}

TEST_F(BadInput, DryCellUnderThePapersScheme)
{
    c.schemes("transport midpointRusanov;");
    c.setScalar("0/h", [](const vec2& x) { return x.x > 3 ? 0 : 1; });
    EXPECT_TRUE(isRefused({"0/h", "dry", "MUSCL"}));
}

TEST_F(BadInput, MeshTwoCellsThick)
{
    const std::string file = "system/blockMeshDict";
    c.set(
        file,
        "vertices",
        "((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 1) (1 0 1) (1 1 1) (0 1 1))");
    c.set(
        file,
        "blocks",
        "(hex (0 1 2 3 4 5 6 7) (3 3 2) simpleGrading (1 1 1))");
    c.set(
        file,
        "boundary",
        "(sides { type wall; faces ((0 4 7 3) (1 2 6 5) (0 1 5 4) (3 7 6 2)); "
        "})");
    c.run("blockMesh");
    EXPECT_TRUE(isRefused({"constant/polyMesh", "one cell thick"}));
}

TEST(UnstableRun, StopsWithTimeAndPlaceAndKeepsWhatItWrote)
{
    for (const auto& [scheme, ranks] :
         {std::pair("MUSCL", 1), {"MUSCL", 2}, {"midpointRusanov", 2}})
    {
        shallowCase c(rectangle({4, 3}, 20, 15));
        c.stir();
        c.schemes(std::string("transport ") + scheme + ';');
        c.solve(ranks);
        const std::string file = ranks == 1 ? "1/h" : "processor1/1/h";
        const std::string written = readText(c / file);

        c.control("endTime", "50");
        c.control("adjustTimeStep", "no");
        c.control("deltaT", "0.2");
        c.control("writeInterval", "10");
        EXPECT_TRUE(isRefusal(
            c.attempt("swmFoam", ranks),
            {"unstable at time", "in the cell at ("}));
        EXPECT_EQ(readText(c / file), written);
    }
}
