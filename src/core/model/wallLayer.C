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
    constexpr double ratio = 3;
    for (int m = 1; m < nModes; ++m)
    {
        const double mu = 2 * M_PI * std::pow(ratio, m - 0.5);
        rates_[m] = mu * mu;
        weights_[m] = 2 * std::log(ratio) / (M_PI * mu);
    }

    // The last stands for all beyond it too, and the sum is kept exact
    weights_.back() *= ratio / (ratio - 1);
    weights_[1] += 0.2 - std::accumulate(weights_.begin(), weights_.end(), 0.0);
}


swm::vec2 swm::wallLayer::advance(
    memory& lagging, const double h, const vec2& u, const double deltaT) const
{
    // The step's stress is yield w - held, and each v_m goes a share of its way
    const double diffusion = nu_ * deltaT / (h * h);
    std::array<double, nModes> shares{};
    double yield = 0;
    vec2 held{};
    for (int m = 0; m < nModes; ++m)
    {
        shares[m] = -std::expm1(-rates_[m] * diffusion);
        const double drag = weights_[m] * shares[m] * h / deltaT;
        yield += drag;
        held += drag * lagging[m];
    }

    const double scale = h / (h * wall_.grip + 3 * nu_ * wall_.slip);
    const double gripping = scale * wall_.grip;
    const double slipping = scale * wall_.slip;
    const vec2 w =
        (1 / (1 + slipping * yield)) * (gripping * u + slipping * held);

    for (int m = 0; m < nModes; ++m)
    {
        lagging[m] += shares[m] * (w - lagging[m]);
    }
    return gripping * (yield * w - held);
}
