// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/columnFriction.H"
#include "unit/core/referenceModel.H"

#include <gtest/gtest.h>

using namespace swm;
using Eigen::MatrixXd;
using Eigen::VectorXd;

namespace
{

constexpr double h = 0.7;
constexpr double deltaT = 0.1;

VectorXd start(const int n)
{
    return VectorXd::LinSpaced(n + 1, 1, 2 * n + 1).array().sin();
}

VectorXd ours(const int n, const Friction<double>& friction)
{
    VectorXd q = start(n);
    implicitFriction(
        n,
        h,
        friction,
        deltaT,
        [&](const int i) {
            return vec2{start(n)[i], -start(n)[i]};
        },
        [&](const int i, const vec2& value)
        {
            q[i] = value.x;
            EXPECT_EQ(value.y, -value.x);
        });
    return q;
}

VectorXd dense(const int n, const Friction<double>& f)
{
    MatrixXd M = MatrixXd::Identity(n + 1, n + 1);
    for (int i = 0; i <= n; ++i)
    {
        for (int j = 0; j <= n; ++j)
        {
            const double wall = j == 0 || f.closure == wallClosure::endpoint
                ? f.drag.grip / f.drag.slip
                : 0;
            const double mixed = test::integral(
                [&](const double z)
                {
                    return (f.nu / h + f.mixing * z * (1 - z))
                        * test::phiSlope(i, z) * test::phiSlope(j, z);
                });
            M(i, j) += deltaT * (2 * i + 1) / h * (wall + mixed);
        }
    }
    return M.fullPivLu().solve(start(n));
}

} // namespace


TEST(Friction, MatchesADenseSolve)
{
    for (const wallClosure closure :
         {wallClosure::endpoint, wallClosure::effective})
    {
        for (const int n : {0, 1, 2, 3, 8, 32})
        {
            for (const Friction<double>& f :
                 {Friction<double>{{0, 1}, closure, 0.1},
                  {{0.3, 1}, closure, 1e-6},
                  {{50, 1}, closure, 0.02},
                  {{0.3, 1}, closure, 0.01, true, 0.4}})
            {
                EXPECT_LT((ours(n, f) - dense(n, f)).norm(), 1e-10);
            }
        }
    }
}

TEST(Friction, NoSlipIsTheLimitOfLargeKappa)
{
    for (const int n : {0, 1, 2, 15, 32})
    {
        const VectorXd limit = ours(n, {{1, 0}, wallClosure::endpoint, 1e-3});
        EXPECT_LT(
            (limit - ours(n, {{1e12, 1}, wallClosure::endpoint, 1e-3})).norm(),
            1e-10);
        EXPECT_NEAR(limit.sum(), 0, 1e-13)
            << "the profile is not zero at the bed";
    }
}

TEST(Friction, InverseCubeRootIsTheLibrarys)
{
    for (int k = -300; k < 100; ++k)
    {
        const double x = std::pow(1.1, k);
        EXPECT_NEAR(inverseCubeRoot(x) * std::cbrt(x), 1, 1e-15);
    }
}

TEST(EffectiveClosure, DragIsThePapersAndSaturates)
{
    const double nu = 1e-3;
    const auto drag = [nu](const Drag<double>& wall)
    {
        const Drag<double> d = effectiveDrag(wall, h, nu);
        return d.grip / d.slip;
    };
    EXPECT_DOUBLE_EQ(drag({0.02, 1}), 0.02 / (1 + h * 0.02 / (3 * nu)));
    EXPECT_DOUBLE_EQ(drag({1, 0}), 3 * nu / h);
}
