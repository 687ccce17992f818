// SPDX-License-Identifier: GPL-3.0-or-later

#include "handover/riemannState.H"
#include "kernels/flowParameters.H"
#include "moments/bisection.H"

namespace swm
{
namespace
{

waveSide reversed(const waveSide& side)
{
    return {side.depth, -side.speed};
}


//- Behind a wave that runs to the left into a state, and leaves a depth
double speedBehind(const waveSide& ahead, const double h, const double g)
{
    return ahead.speed
        - (h > ahead.depth
               ? (h - ahead.depth)
                   * std::sqrt(g * (h + ahead.depth) / (2 * h * ahead.depth))
               : 2 * (std::sqrt(g * h) - std::sqrt(g * ahead.depth)));
}


//- The state at the meeting place, if that wave alone can reach it
waveSide acrossLeftWave(const waveSide& ahead, const double h, const double g)
{
    const waveSide behind{h, speedBehind(ahead, h, g)};
    if (h > ahead.depth)
    {
        // A bore runs to the right if more follows it than lies ahead
        return h * behind.speed > ahead.depth * ahead.speed ? ahead : behind;
    }

    const double c = std::sqrt(g * ahead.depth);
    const double critical = (ahead.speed + 2 * c) / 3;
    return ahead.speed >= c ? ahead
        : behind.speed <= std::sqrt(g * h)
        ? behind
        : waveSide{critical * critical / g, critical};
}

} // namespace
} // namespace swm


swm::waveSide swm::riemannState(
    const waveSide& left, const waveSide& right, const double g)
{
    const waveSide mirror = reversed(right);
    const auto closing = [&](const double h)
    { return speedBehind(left, h, g) + speedBehind(mirror, h, g); };

    if (min(left.depth, right.depth) <= dryDepth || closing(0) <= 0)
    {
        const auto arrives = [g](const waveSide& side)
        { return side.depth > dryDepth && speedBehind(side, 0, g) > 0; };
        return arrives(left)  ? acrossLeftWave(left, 0, g)
            : arrives(mirror) ? reversed(acrossLeftWave(mirror, 0, g))
                              : waveSide{0, 0};
    }

    // Two rarefactions would leave more water than any bores do
    const double c = closing(0) / 4;
    const double h = bisect(
        0, 2 * c * c / g, [&](const double x) { return closing(x) > 0; });
    return speedBehind(left, h, g) >= 0
        ? acrossLeftWave(left, h, g)
        : reversed(acrossLeftWave(mirror, h, g));
}


swm::waveSide swm::stateAtSeam(
    const waveSide& left, const waveSide& vof, const double g)
{
    if (min(left.depth, vof.depth) <= dryDepth)
    {
        return riemannState(left, vof, g);
    }

    // With this speed, no wave would run to the right
    const double fitting = speedBehind(left, vof.depth, g);
    const double Froude =
        max(abs(fitting), abs(vof.speed)) / std::sqrt(g * vof.depth);
    const double share = clamp((1 - Froude) / 0.3, 0.0, 1.0);
    return riemannState(
        left, {vof.depth, vof.speed + share * (fitting - vof.speed)}, g);
}
