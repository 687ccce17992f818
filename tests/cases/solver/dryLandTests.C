// SPDX-License-Identifier: GPL-3.0-or-later
//
// Passing over dry land changes no result.

#include "cases/shallowCase.H"

using namespace swm;
using namespace swm::test;

namespace
{

//- A dam break, and later a river and a shower, each on dry land of its own
class threeFloods : public shallowCase
{
public:
    explicit threeFloods(const cellShape shape) :
        shallowCase(
            rectangle({96, 45}, shape == cellShape::quads ? 96 : 64, 45, shape),
            channel)
    {
        property("bed", "{ type Manning; n 0.02; }");
        property(
            "sources",
            "{ s { type rain; rate table ((2 0) (3 0.1)); box (50 35 0) (53 38 "
            "0); } }");
        setScalar(
            "0/zb", [](const vec2& x) { return 0.02 * std::abs(x.y - 10); });
        setScalar(
            "0/h",
            [](const vec2& x) {
                return length(x - vec2{20, 20}) < 4 ? 2 : 0;
            });
        setVector(
            "0/Um",
            uniform(vec2{}),
            {{"right",
              "type discharge; discharge table ((1 0) (3 6)); value uniform (0 "
              "0 0);"}});
        addFunction("m", "type floodMaps; weights yes;");
        control("endTime", "4");
        control("writeInterval", "2");
    }

    std::vector<double> result() const
    {
        std::vector<double> all = scalars("4/h");
        const std::vector<double> map = scalars("4/maxDepth");
        all.insert(all.end(), map.begin(), map.end());
        return all;
    }
};

} // namespace


TEST(DryLand, FloodsAreThoseOfARunThatVisitsEveryCell)
{
    for (const cellShape shape : {cellShape::quads, cellShape::triangles})
    {
        // With matrices, nothing sleeps
        threeFloods everywhere(shape);
        everywhere.schemes("update fvMatrix;");
        everywhere.solve();

        for (const int ranks : {1, 2})
        {
            threeFloods c(shape);
            c.schemes("localTimeStepping no;");
            c.solve(ranks);
            EXPECT_LT(greatestDifference(c.result(), everywhere.result()), 1e-7)
                << ranks;
        }
    }
}

TEST(DryLand, WeightsAreGreatWhereTheFloodHasBeen)
{
    threeFloods c(cellShape::quads);
    c.solve();
    const std::vector<double> weights = c.scalars("4/cellWeight");
    EXPECT_EQ(weights[20 * 96 + 20], 1);
    EXPECT_LT(weights[10 * 96 + 60], 0.1);
    EXPECT_GT(weights[10 * 96 + 60], 0);
}
