// SPDX-License-Identifier: GPL-3.0-or-later
//
// Ways of running one case that must all give one result.

#ifndef swm_repeatable_H
#define swm_repeatable_H

#include "cases/groundCase.H"

namespace swm::test
{

//- Runs a case to time 1 in one go, on two ranks with a restart, and through
//  fvMatrix. make() gives a pointer to it, set up anew.
template<class Make>
void expectRepeatable(
    const Make& make, const std::vector<std::string>& moreFields = {})
{
    const auto result = [&](const shallowCase& c)
    {
        std::vector<double> all = c.state();
        for (const std::string& field : moreFields)
        {
            const std::vector<double> values = c.scalars("1/" + field);
            all.insert(all.end(), values.begin(), values.end());
        }
        return all;
    };
    const auto inHalves = [&make]
    {
        auto c = make();
        c->control("writeInterval", "0.5");
        return c;
    };

    const auto whole = inHalves();
    EXPECT_THAT(whole->solve(), Not(testing::HasSubstr("Warning")));

    const auto broken = inHalves();
    broken->control("endTime", "0.5");
    broken->solve(2);
    broken->control("endTime", "1");
    broken->run("swmFoam", 2);
    broken->run("reconstructPar -latestTime");
    EXPECT_LT(greatestDifference(result(*broken), result(*whole)), 1e-8);

    const auto byMatrix = inHalves();
    byMatrix->schemes("update fvMatrix;");
    byMatrix->solve();
    EXPECT_LT(greatestDifference(result(*byMatrix), result(*whole)), 1e-8);
}


//- Sheared water in a hump, on irregular triangles between walls
inline std::unique_ptr<shallowCase> stirredBasin()
{
    auto c = std::make_unique<shallowCase>(
        rectangle({4, 3}, 12, 9, cellShape::triangles));
    c->stir();
    return c;
}

} // namespace swm::test

#endif
