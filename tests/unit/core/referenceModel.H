// SPDX-License-Identifier: GPL-3.0-or-later
//
// The moment equations as the paper prints them, with tensors by quadrature of
// the standard library's Legendre polynomials, and Jacobians by complex steps.
// It shares no code with src/moments.

#ifndef swm_referenceModel_H
#define swm_referenceModel_H

#include <Eigen/Dense>

#include <functional>
#include <vector>

namespace swm::test
{

inline double phi(const int i, const double zeta)
{
    return std::legendre(i, 1 - 2 * zeta);
}

inline double phiSlope(const int i, const double zeta)
{
    const double x = 1 - 2 * zeta;
    return i == 0
        ? 0
        : -2 * i * (x * phi(i, zeta) - phi(i - 1, zeta)) / (x * x - 1);
}

//- By Gauss's rule of 40 points, found as Golub and Welsch do
inline double integral(
    const std::function<double(double)>& f, const double upper = 1)
{
    constexpr int n = 40;
    static const auto rule = []
    {
        Eigen::VectorXd beside(n - 1);
        for (int k = 1; k < n; ++k)
        {
            beside[k - 1] = k / std::sqrt(4.0 * k * k - 1);
        }
        return Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>()
            .computeFromTridiagonal(Eigen::VectorXd::Zero(n), beside);
    }();

    double sum = 0;
    for (int k = 0; k < n; ++k)
    {
        sum += std::pow(rule.eigenvectors()(0, k), 2)
            * f(upper * (rule.eigenvalues()[k] + 1) / 2);
    }
    return upper * sum;
}

inline double quadratureA(const int i, const int j, const int k)
{
    return (2 * i + 1)
        * integral([=](double z) { return phi(i, z) * phi(j, z) * phi(k, z); });
}

inline double quadratureB(const int i, const int j, const int k)
{
    return (2 * i + 1)
        * integral(
               [=](double z)
               {
                   return phiSlope(i, z)
                       * integral([=](double s) { return phi(j, s); }, z)
                       * phi(k, z);
               });
}

inline double quadratureC(const int i, const int j)
{
    return integral([=](double z) { return phiSlope(i, z) * phiSlope(j, z); });
}


//- The full system. A state is (h, h u, h v, h alpha_1, h beta_1, ...).
class referenceModel
{
public:
    //- Without its tensors A and B, it is the linearised system
    explicit referenceModel(const int nMoments, const bool withTensors = true) :
        n_(nMoments)
    {
        for (int m = 0; withTensors && m < n_ * n_ * n_; ++m)
        {
            const int i = 1 + m % n_;
            const int j = 1 + m / n_ % n_;
            const int k = 1 + m / n_ / n_;
            terms_.push_back(
                {i, j, k, quadratureA(i, j, k), quadratureB(i, j, k)});
        }
    }

    Eigen::MatrixXd matrix(
        const Eigen::VectorXd& U,
        const Eigen::Vector2d& n,
        const double g) const
    {
        Eigen::MatrixXd A(U.size(), U.size());
        for (int c = 0; c < U.size(); ++c)
        {
            Eigen::VectorXcd stepped = U;
            stepped[c] += std::complex(0.0, 1e-30);
            A.col(c) = flux(stepped, n, g).imag() / 1e-30;
        }

        const auto a = [&](const int i)
        { return (U.segment<2>(1 + 2 * i) / U[0]).eval(); };
        for (int i = 1; i <= n_; ++i)
        {
            A.block<2, 2>(1 + 2 * i, 1 + 2 * i) -= a(0) * n.transpose();
        }
        for (const term& t : terms_)
        {
            A.block<2, 2>(1 + 2 * t.i, 1 + 2 * t.j) +=
                t.B * a(t.k) * n.transpose();
        }
        return A;
    }

private:
    struct term
    {
        int i, j, k;
        double A, B;
    };

    Eigen::VectorXcd flux(
        const Eigen::VectorXcd& U,
        const Eigen::Vector2d& n,
        const double g) const
    {
        const auto q = [&](const int i) { return U.segment<2>(1 + 2 * i); };
        const auto an = [&](const int i)
        { return (q(i)[0] * n[0] + q(i)[1] * n[1]) / U[0]; };

        Eigen::VectorXcd F(U.size());
        F[0] = U[0] * an(0);
        F.segment<2>(1) = an(0) * q(0) + (g / 2 * U[0] * U[0]) * n;
        for (int i = 1; i <= n_; ++i)
        {
            F.segment<2>(1) += an(i) / (2.0 * i + 1) * q(i);
            F.segment<2>(1 + 2 * i) = an(0) * q(i) + an(i) * q(0);
        }
        for (const term& t : terms_)
        {
            F.segment<2>(1 + 2 * t.i) += t.A * an(t.j) * q(t.k);
        }
        return F;
    }

    int n_;
    std::vector<term> terms_;
};

} // namespace swm::test

#endif
