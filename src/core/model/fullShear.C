// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/fullShear.H"
#include "core/model/principalPart.H"
#include "core/model/tensors.H"

#include <Eigen/Eigenvalues>

swm::tensorTerms::tensorTerms(const int nMoments)
{
    for (int i = 1; i <= nMoments; ++i)
    {
        for (int j = 1; j <= nMoments; ++j)
        {
            for (int k = 1; k <= nMoments; ++k)
            {
                const double A = tensorA(i, j, k);
                const double B = tensorB(i, j, k);
                if (A != 0 || B != 0)
                {
                    rows_[i].push_back({j, k, A, A + B});
                }
            }
        }
    }
}


double swm::illPosedness(
    const fullShear& shear, const double gh, const basisValues& an)
{
    // For h and the parts of q_i along the line. The other parts are only
    // carried along, and the mean velocity only shifts the speeds.
    const int size = shear.nMoments + 2;
    Eigen::MatrixXd A = Eigen::MatrixXd::Zero(size, size);
    A(0, 1) = 1;
    for (int column = 0; column < size; ++column)
    {
        const double dh = column == 0;
        principalRows(
            shear,
            gh,
            vec2{},
            [&](const int i) {
                return vec2{an[i], 0};
            },
            vec2{1, 0},
            dh,
            dh,
            [&](const int i) {
                return vec2{double(column == i + 1), 0};
            },
            [&](const int i, const vec2& row) { A(i + 1, column) = row.x; });
    }
    return A.eigenvalues().imag().cwiseAbs().maxCoeff() / std::sqrt(gh);
}
