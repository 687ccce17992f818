// SPDX-License-Identifier: GPL-3.0-or-later

#include "moments/columnFriction.H"
#include "unit/referenceModel.H"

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

VectorXd ours(const int n, const Drag<double>& drag, const wallClosure closure, const double nu)
{
    VectorXd q = start(n);
    implicitFriction(
        n, h, drag, closure, nu, deltaT,
        [&](const int i) { return vec2{start(n)[i], -start(n)[i]}; },
        [&](const int i, const vec2& value)
        {
            q[i] = value.x;
            EXPECT_EQ(value.y, -value.x);
        });
    return q;
}

VectorXd dense(const int n, const double drag, const wallClosure closure, const double nu)
{
    MatrixXd M = MatrixXd::Identity(n + 1, n + 1);
    for (int i = 0; i <= n; ++i)
    {
        for (int j = 0; j <= n; ++j)
        {
            const double wall = j == 0 || closure == wallClosure::endpoint ? drag : 0;
            M(i, j) += deltaT * (2 * i + 1) / h * (wall + nu / h * test::quadratureC(i, j));
        }
    }
    return M.fullPivLu().solve(start(n));
}

} // namespace


TEST(Friction, MatchesADenseSolve)
{
    for (const wallClosure closure : {wallClosure::endpoint, wallClosure::effective})
    {
        for (const int n : {0, 1, 2, 3, 8, 32})
        {
            for (const auto& [drag, nu] : {std::pair(0.0, 0.1), {0.3, 1e-6}, {50, 0.02}})
            {
                EXPECT_LT((ours(n, {drag, 1}, closure, nu) - dense(n, drag, closure, nu)).norm(), 1e-10);
            }
        }
    }
}

TEST(Friction, NoSlipIsTheLimitOfLargeKappa)
{
    for (const int n : {0, 1, 2, 15, 32})
    {
        const VectorXd limit = ours(n, {1, 0}, wallClosure::endpoint, 1e-3);
        EXPECT_LT((limit - ours(n, {1e12, 1}, wallClosure::endpoint, 1e-3)).norm(), 1e-10);
        EXPECT_NEAR(limit.sum(), 0, 1e-13) << "the profile is not zero at the bed";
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
