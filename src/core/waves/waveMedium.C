// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/waves/waveMedium.H"
#include "core/lanes/bisection.H"

#include <stdexcept>

const swm::pressureModes& swm::pressureModes::of(const int count)
{
    static const pressureModes all[most]{
        {{{1, dispersionParameter}}, 3, 1},
        {{{0.9878, 1.2102}, {0.0122, 0.0895}}, 7, 1.25}};
    return all[count - 1];
}


double swm::pressureModes::response(const double K) const
{
    double sum = 0;
    for (const pressureMode& mode : modes)
    {
        sum += mode.weight / (1 + mode.alpha * K);
    }
    return sum;
}


double swm::waveMedium::phaseSpeed(const double k) const
{
    const double K = shortness(k);
    return std::sqrt(
        g * depth * (1 - K * pressureModes::of(nPressureModes).response(K)));
}


double swm::waveMedium::wavenumber(
    const double omega, const vec2& direction) const
{
    const auto frequency = [&](const double k)
    { return k * (phaseSpeed(k) + dot(current, direction)); };

    // Against a current the frequency has a peak, which small steps do not miss
    constexpr double growth = 1.05;
    double k = omega / (phaseSpeed(0) + length(current));
    for (; frequency(growth * k) < omega; k *= growth)
    {
        if (frequency(growth * k) <= frequency(k))
        {
            throw std::runtime_error(
                "waves this short cannot run against the current");
        }
    }
    return bisect(
        k, growth * k, [&](const double x) { return frequency(x) < omega; });
}


double swm::waveMedium::pressurePerHeight(
    const double k, const double speed) const
{
    const double K = shortness(k);
    const double slowing = K * pressureModes::of(nPressureModes).response(K);
    return -speed * speed * slowing / (1 - slowing);
}
