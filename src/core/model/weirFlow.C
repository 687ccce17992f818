// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/weirFlow.H"

#include <algorithm>

double swm::weirEdge::leastDepth(const double g, const double discharge) const
{
    const double q = discharge / size;
    return max(std::cbrt(q * q / g), 1e-12);
}


double swm::weirEdge::celerityOf(
    const double g, const weirSide& first, const double discharge) const
{
    return min(
        std::sqrt(g * max(first.h, leastDepth(g, discharge))),
        first.mostCelerity);
}


double swm::weirEdge::depthAhead(
    const double g, const weirSide& first, const double discharge) const
{
    const double rise =
        (first.arriving - discharge) / (size * celerityOf(g, first, discharge));
    return max(first.h + rise, 0.0);
}


double swm::weirEdge::overflow(
    const double g,
    const weirSide& first,
    const weirSide& second,
    const double discharge) const
{
    const double sill = std::max({crest, first.bed, second.bed});
    const double h = depthAhead(g, first, discharge);
    const double approach = max(dot(first.u, across), 0.0);

    // A jet that is faster than its waves has to jump first
    const double head =
        (first.bed - sill) + h + min(approach * approach / g, h) / 2;
    const double tail =
        (second.bed - sill) + reversed().depthAhead(g, second, -discharge);

    const double d = max(tail, 2 * head / 3);
    return head > 0 && head > d
        ? coefficient * width * d * std::sqrt(2 * g * (head - d))
        : 0;
}


double swm::weirEdge::discharge(
    const double g, const weirSide& first, const weirSide& second) const
{
    const auto passed = [&](const double Q)
    {
        return overflow(g, first, second, Q)
            - reversed().overflow(g, second, first, -Q);
    };

    // The more that passes, the less the levels ask for
    double near = 0;
    double far = passed(0);
    for (int halving = 0; halving < 50 && far != near; ++halving)
    {
        const double middle = (near + far) / 2;
        ((passed(middle) - middle) * middle > 0 ? near : far) = middle;
    }
    return near;
}


swm::vec2 swm::weirEdge::force(
    const double g, const weirSide& first, const double discharge) const
{
    const double h = max(first.h, leastDepth(g, discharge));
    const double un = dot(first.u, normal);

    // Water leaves as it moves, and comes in across the weir
    const vec2 carried = discharge > 0
        ? first.u
        : (discharge / (h * max(width, size / 2))) * across;

    // What runs at the weir and does not pass is stopped, as at a wall. The
    // waves' part of that goes by what piles up, so costs a steady flow no
    // head.
    const double stopped = size * first.h * un - (first.h / h) * discharge;
    const double push = min(std::abs(un), first.mostCelerity) * stopped
        + celerityOf(g, first, discharge) * (first.arriving - discharge);
    return -discharge * carried - push * normal;
}
