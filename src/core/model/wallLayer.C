// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/wallLayer.H"

#include <numeric>

swm::wallLayer::wallLayer(const Drag<double>& wall, const double nu) :
    wall_(wall), nu_(nu)
{
    constexpr double firstRoot = 4.493409457909064;
    rates_[0] = firstRoot * firstRoot;
    weights_[0] = 2 / rates_[0];

    // The roots lie pi apart, and the second stands for those from 2 pi on
    for (int m = 1; m < nModes; ++m)
    {
        const double mu = 2 * M_PI * std::pow(spacing, m - 0.5);
        rates_[m] = mu * mu;
        weights_[m] = 2 * std::log(spacing) / (M_PI * mu);
    }

    // The last stands for all beyond it too, and the sum is kept exact
    weights_.back() *= spacing / (spacing - 1);
    weights_[1] += 0.2 - std::accumulate(weights_.begin(), weights_.end(), 0.0);
}
