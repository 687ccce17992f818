// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/handover/riemannState.H"
#include "core/model/flowParameters.H"
#include "core/lanes/bisection.H"

namespace swm
{
namespace
{

//- The Froude numbers below one over which a seam goes over to the rule for
//  fast flow. A choice, as are the next two, which the tests of bores and jumps
//  at a seam bear out.
constexpr double transcriticalRange = 0.3;

//- A jump's toe has come once the water has risen by this share of the jump, or
//  of the depth ahead if that is more
constexpr double toeHeight = 0.1;

//- Over the conjugate depth, at which a jump would stand still
constexpr double jumpExcess = 1.05;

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


//- One in tranquil flow, and zero from critical flow on
double tranquilShare(const waveSide& side, const double g)
{
    return clamp(
        (1 - abs(side.speed) / std::sqrt(g * max(side.depth, dryDepth)))
            / transcriticalRange,
        0.0,
        1.0);
}


//- A patch that is given supercritical inflow holds a jump as a sluice gate does,
//  so the jump's toe is all that it ever sees. This takes the toe for the jump.
waveSide wholeJump(const waveSide& left, const waveSide& vof, const double g)
{
    const double FroudeSqr = left.speed * left.speed / (g * left.depth);
    const double conjugate =
        left.depth * (std::sqrt(1 + 8 * FroudeSqr) - 1) / 2;
    const bool isToe = left.speed > 0 && FroudeSqr > 1
        && vof.depth
            > left.depth + toeHeight * max(conjugate - left.depth, left.depth);
    const double depth = max(vof.depth, jumpExcess * conjugate);
    return isToe
        ? waveSide{depth, min(vof.speed, left.speed * left.depth / depth)}
        : vof;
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
    const waveSide& left, const waveSide& column, const double g)
{
    if (min(left.depth, column.depth) <= dryDepth)
    {
        return riemannState(left, column, g);
    }
    const waveSide vof = wholeJump(left, column, g);

    // With this speed, no wave would run to the right
    const double fitting = speedBehind(left, vof.depth, g);
    const double share =
        min(tranquilShare(vof, g), tranquilShare({vof.depth, fitting}, g));
    return riemannState(
        left, {vof.depth, vof.speed + share * (fitting - vof.speed)}, g);
}


swm::waveSide swm::stateAtSeam(
    const waveSide& left,
    const waveSide& vof,
    const double discharge,
    const double g)
{
    const waveSide free = stateAtSeam(left, vof, g);
    const double share = min(tranquilShare(free, g), tranquilShare(left, g));
    if (share == 0 || min(left.depth, free.depth) <= dryDepth)
    {
        return free;
    }

    // From the critical depth on, less leaves as the water rises
    const double critical = (left.speed + 2 * std::sqrt(g * left.depth)) / 3;
    const double h = bisect(
        critical * critical / g,
        2 * max(left.depth, free.depth),
        [&](const double x)
        { return x * speedBehind(left, x, g) > discharge; });
    return {
        free.depth + share * (h - free.depth),
        free.speed + share * (speedBehind(left, h, g) - free.speed)};
}
