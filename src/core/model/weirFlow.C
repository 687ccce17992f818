// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/weirFlow.H"

#include "core/lanes/bisection.H"
#include "core/model/flowParameters.H"
#include <algorithm>

double swm::weirEdge::depthFor(
    const double g, const double h, const double discharge) const
{
    const double q = discharge / size;
    return max(q * q > g * h * h * h ? std::cbrt(q * q / g) : h, dryDepth);
}


double swm::weirEdge::celerityOf(
    const double g, const weirSide& first, const double discharge) const
{
    return min(
        std::sqrt(g * depthFor(g, first.h, discharge)), first.mostCelerity);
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
    // The more that passes, the less the levels ask for
    const auto excess = [&](const double Q)
    {
        return overflow(g, first, second, Q)
            - reversed().overflow(g, second, first, -Q) - Q;
    };
    const double most = excess(0);
    const double left = most == 0 ? 0 : excess(most);
    return left * most >= 0 ? most : findRoot(0, most, most, left, excess);
}


swm::vec2 swm::weirEdge::force(
    const double g, const weirSide& first, const double discharge) const
{
    const double h = depthFor(g, first.h, discharge);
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
