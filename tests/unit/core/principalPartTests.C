// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/fullShear.H"
#include "core/model/principalPart.H"
#include "unit/core/referenceModel.H"

#include <gtest/gtest.h>

#include <random>

using namespace swm;
using Eigen::MatrixXd;
using Eigen::Vector2d;
using Eigen::VectorXd;

namespace
{

constexpr double g = 9.81;

VectorXd randomState(const int nMoments, std::mt19937& random)
{
    std::uniform_real_distribution<double> value(-1, 1);
    VectorXd U =
        VectorXd::NullaryExpr(2 * nMoments + 3, [&] { return value(random); });
    U[0] += 1.5;
    return U;
}

Vector2d direction(const double angle)
{
    return {std::cos(angle), std::sin(angle)};
}

vec2 part(const VectorXd& U, const int i)
{
    return {U[1 + 2 * i], U[2 + 2 * i]};
}

//- Our principal part, column by column
template<class Shear>
MatrixXd ourMatrix(const Shear& shear, const VectorXd& U, const Vector2d& n)
{
    const auto a = [&](const int i) { return (1 / U[0]) * part(U, i); };

    MatrixXd A(U.size(), U.size());
    for (int c = 0; c < U.size(); ++c)
    {
        const VectorXd dU = VectorXd::Unit(U.size(), c);
        A(0, c) = dU.segment<2>(1).dot(n);
        principalRows(
            shear,
            g * U[0],
            a(0),
            a,
            vec2{n[0], n[1]},
            dU[0],
            dU[0],
            [&](const int i) { return part(dU, i); },
            [&](const int i, const vec2& row)
            { A.block<2, 1>(1 + 2 * i, c) << row.x, row.y; });
    }
    return A;
}

MatrixXd ourMatrix(const VectorXd& U, const Vector2d& n)
{
    return ourMatrix(HyperbolicShear<int>{int(U.size() - 3) / 2}, U, n);
}

//- Whether an eigenvalue has fewer eigenvectors than its multiplicity
bool isDefective(const MatrixXd& A, const double eigenvalue)
{
    const auto rank = [](const MatrixXd& M)
    { return Eigen::FullPivLU<MatrixXd>(M).setThreshold(1e-9).rank(); };
    const MatrixXd shifted =
        A - eigenvalue * MatrixXd::Identity(A.rows(), A.cols());
    return rank(shifted * shifted) < rank(shifted);
}

} // namespace


TEST(PrincipalPart, IsTheFullSystemsAtTheProjectedState)
{
    std::mt19937 random(1);
    for (const int n : {0, 1, 2, 3, 6})
    {
        const test::referenceModel full(n);
        for (int trial = 0; trial < 10; ++trial)
        {
            const VectorXd U = randomState(n, random);
            VectorXd projected = U;
            projected.tail(std::max(2 * n - 2, 0)).setZero();

            const Vector2d normal = direction(trial);
            EXPECT_LT(
                (ourMatrix(U, normal) - full.matrix(projected, normal, g))
                    .norm(),
                1e-11);
        }
    }
}

TEST(PrincipalPart, OfSwmeAndSwlmeIsTheFullSystemsWithAndWithoutItsTensors)
{
    std::mt19937 random(5);
    for (const bool withTensors : {true, false})
    {
        for (const int n : {2, 3, 6})
        {
            const tensorTerms terms(withTensors ? n : 0);
            const fullShear shear{n, terms};
            const test::referenceModel reference(n, withTensors);
            for (int trial = 0; trial < 10; ++trial)
            {
                const VectorXd U = randomState(n, random);
                const Vector2d normal = direction(trial);
                const MatrixXd A = reference.matrix(U, normal, g);
                EXPECT_LT((ourMatrix(shear, U, normal) - A).norm(), 1e-10);

                const auto a = [&](const int i)
                { return (1 / U[0]) * part(U, i); };
                const vec2 along{normal[0], normal[1]};
                EXPECT_GT(
                    waveSpeed(shear, g * U[0], a(0), a, along),
                    A.eigenvalues().cwiseAbs().maxCoeff() - 1e-9);

                basisValues an{};
                for (int i = 1; i <= n; ++i)
                {
                    an[i] = dot(a(i), along);
                }
                EXPECT_NEAR(
                    illPosedness(shear, g * U[0], an) * std::sqrt(g * U[0]),
                    A.eigenvalues().imag().maxCoeff(),
                    1e-6);
            }
        }
    }
}

TEST(PrincipalPart, IsInvariantUnderRotation)
{
    std::mt19937 random(2);
    for (const int n : {0, 1, 2, 5, 32})
    {
        const VectorXd U = randomState(n, random);
        const double angle = 0.3 + n;
        MatrixXd T = MatrixXd::Identity(U.size(), U.size());
        for (int i = 0; i <= n; ++i)
        {
            T.block<2, 2>(1 + 2 * i, 1 + 2 * i) =
                Eigen::Rotation2Dd(-angle).matrix();
        }
        const MatrixXd turned =
            T.transpose() * ourMatrix(T * U, direction(0)) * T;
        EXPECT_LT((ourMatrix(U, direction(angle)) - turned).norm(), 1e-12);
    }
}

TEST(Theorem1, EigenvaluesAreRealAndTheWaveSpeedIsTheGreatest)
{
    std::mt19937 random(3);
    for (int trial = 0; trial < 200; ++trial)
    {
        const int n = 1 + trial % 8;
        const VectorXd U = randomState(n, random);
        const Vector2d normal = direction(trial);
        const Eigen::VectorXcd eigenvalues = ourMatrix(U, normal).eigenvalues();

        const auto a = [&](const int i) { return (1 / U[0]) * part(U, i); };
        const double speed = waveSpeed(
            HyperbolicShear<int>{n},
            g * U[0],
            a(0),
            a,
            vec2{normal[0], normal[1]});

        EXPECT_LT(eigenvalues.imag().cwiseAbs().maxCoeff(), 1e-7);
        EXPECT_NEAR(eigenvalues.cwiseAbs().maxCoeff(), speed, 1e-10);
    }
}

TEST(Theorem1, ADirectionIsDefectiveExactlyWhereTheFirstMomentIsNotZero)
{
    std::mt19937 random(4);
    for (int trial = 0; trial < 60; ++trial)
    {
        VectorXd U = randomState(1 + trial % 6, random);
        const auto defectiveAlong = [&U](const Vector2d& n)
        { return isDefective(ourMatrix(U, n), U.segment<2>(1).dot(n) / U[0]); };

        const Vector2d along = U.segment<2>(3).normalized();
        const Vector2d across(-along[1], along[0]);
        EXPECT_TRUE(defectiveAlong(across));
        EXPECT_FALSE(defectiveAlong(along));
        EXPECT_FALSE(defectiveAlong((along + across).normalized()));

        U.segment<2>(3).setZero();
        EXPECT_FALSE(defectiveAlong(across));
        EXPECT_FALSE(defectiveAlong(direction(trial)));
    }
}
