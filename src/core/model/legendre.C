// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/legendre.H"

#include <Eigen/Eigenvalues>

swm::basisValues swm::basis(const int n, const double zeta)
{
    const double x = 1 - 2 * zeta;

    basisValues phi{1, x};
    for (int i = 1; i < n; ++i)
    {
        phi.at(i + 1) = ((2 * i + 1) * x * phi[i] - i * phi[i - 1]) / (i + 1);
    }
    return phi;
}


swm::basisValues swm::layerCoefficients(
    const int n, const double lower, const double upper)
{
    // (2i + 1) phi_i is the derivative of (phi_{i-1} - phi_{i+1})/2
    const basisValues below = basis(n + 1, lower);
    const basisValues above = basis(n + 1, upper);

    basisValues share{upper - lower};
    for (int i = 1; i <= n; ++i)
    {
        share[i] =
            (above[i - 1] - above[i + 1] - below[i - 1] + below[i + 1]) / 2;
    }
    return share;
}


std::vector<swm::quadraturePoint> swm::gaussRule(const int nPoints)
{
    // Golub and Welsch (1969): the eigenpairs of the recurrence's matrix
    Eigen::VectorXd offDiagonal(nPoints - 1);
    for (int i = 1; i < nPoints; ++i)
    {
        offDiagonal[i - 1] = i / std::sqrt(4.0 * i * i - 1);
    }

    Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
    solver.computeFromTridiagonal(Eigen::VectorXd::Zero(nPoints), offDiagonal);

    std::vector<quadraturePoint> rule(nPoints);
    for (int i = 0; i < nPoints; ++i)
    {
        const double first = solver.eigenvectors()(0, i);
        rule[i] = {(1 + solver.eigenvalues()[i]) / 2, first * first};
    }
    return rule;
}
