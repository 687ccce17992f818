// SPDX-License-Identifier: GPL-3.0-or-later
//
// A shallowCase as a flood modeller would set it up: dry ground with Manning's
// friction, and no longest step. Tests on it run without moments and with two.

#ifndef swm_groundCase_H
#define swm_groundCase_H

#include "cases/shallowCase.H"

namespace swm::test
{

inline const sideTypes openSides{"patch", "patch", "patch", "patch"};

inline std::string ourCondition(const std::string& typeAndEntries)
{
    const bool isOfUm = typeAndEntries.rfind("discharge", 0) == 0
        || typeAndEntries.rfind("velocityProfile", 0) == 0;
    return "type " + typeAndEntries + "; value uniform "
        + (isOfUm ? "(0 0 0);" : "0;");
}


class groundCase : public shallowCase
{
public:
    static constexpr double manning = 0.03;

    groundCase(
        polygonMesh rectangle, const sideTypes& sides, const int nMoments) :
        shallowCase(std::move(rectangle), sides)
    {
        model(nMoments > 0 ? "MHSWME" : "SWE", nMoments);
        property("nu", "1e-6");
        property("rho", "1000");
        property("bed", "{ type Manning; n " + foamText(manning) + "; }");
        control("maxCo", "0.9");
        control("maxDeltaT", "");
        setScalar("0/h", uniform(0.0));
        addFunction("b", "type waterBalance;");
        addFunction("m", "type floodMaps; wetDepth 0.001;");
    }

    //- Sets the bed, and still water up to a level
    void flood(
        const scalarFunction& bed,
        const scalarFunction& level,
        const conditions& patches = {}) const
    {
        setScalar("0/zb", bed);
        setScalar(
            "0/h",
            [&](const vec2& x) { return std::max(level(x) - bed(x), 0.0); },
            patches);
    }

    void rain(const std::string& rate)
    {
        property("sources", "{ s { type rain; rate " + rate + "; } }");
    }

    double greatest(const std::string& file) const
    {
        const std::vector<double> all = scalars(file);
        return *std::max_element(all.begin(), all.end());
    }

    //- Where the water is more than a depth deep
    double greatestSpeed(const std::string& time, const double depth) const
    {
        const std::vector<double> h = scalars(time + "/h");
        const std::vector<vec2> u = vectors(time + "/Um");
        double speed = 0;
        for (int cell = 0; cell < nCells(); ++cell)
        {
            speed = std::max(speed, h[cell] > depth ? length(u[cell]) : 0);
        }
        return speed;
    }

    //- Of the mean flow, over the density, and with heights from zero
    double energy(const std::string& time) const
    {
        const std::vector<double> zb = scalars("0/zb");
        const std::vector<double> h = scalars(time + "/h");
        const std::vector<vec2> u = vectors(time + "/Um");
        double sum = 0;
        for (int cell = 0; cell < nCells(); ++cell)
        {
            const double eta = h[cell] + zb[cell];
            const double land = std::max(zb[cell], 0.0);
            sum += areaOf(mesh, cell) / 2
                * (h[cell] * dot(u[cell], u[cell])
                   + gravity * (eta * eta - land * land));
        }
        return sum;
    }

    //- The last row of waterBalance
    std::vector<double> balance() const
    {
        return rows("b/0/waterBalance.dat").back();
    }
};


//- The parameter is the number of moments
using withMoments = testing::TestWithParam<int>;

#define forZeroAndTwoMoments(Suite)                                            \
    using Suite = withMoments; /* NOLINT(bugprone-macro-parentheses) */        \
    INSTANTIATE_TEST_SUITE_P(                                                  \
        N, Suite, testing::Values(0, 2), testing::PrintToStringParamName())

} // namespace swm::test

#endif
