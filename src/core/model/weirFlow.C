// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model/weirFlow.H"

#include "core/lanes/bisection.H"
#include "core/model/flowParameters.H"
#include <algorithm>

namespace swm
{
namespace
{

//- Of a jet from a slit, for its opening over the depth before it: Kirchhoff's 0.611, which
//  holds within 3 % up to a share of 0.6 (von Mises 1917). The power is our choice, so that
//  a gate which just touches the water holds none back.
double contraction(const double share)
{
    constexpr double ofSlit = 0.611;
    return ofSlit + (1 - ofSlit) * std::pow(share, 6);
}

//- The jet of a sharp lip that would lose as much as a drowned gap of some length does, in
//  which the jet widens again: Idelchik's (1986) thick orifice. The depths are over the sill.
double jetOfLongGap(
    const double gap,
    const double length,
    const double before,
    const double tail)
{
    const double entering = std::pow(1 - gap / max(before, gap), 0.375);
    const double leaving = 1 - gap / max(tail, gap);
    const double entrance = std::sqrt(0.5) * entering;

    // His length is in diameters, and one is ten times as thick as the eddy
    // beside the jet
    constexpr double whollyWidened = 2.4;
    const double l = min(
        quotient(length * (1 + entrance), 10 * gap * entrance), whollyWidened);
    const double tau = (whollyWidened - l)
        * std::pow(10,
                   -0.25 - 0.535 * std::pow(l, 8) / (0.05 + std::pow(l, 7)));
    const double loss =
        entrance * entrance + tau * entering * leaving + leaving * leaving;
    return gap / (1 - leaving + std::sqrt(loss));
}

double criticalDepth(const double g, const double q)
{
    return std::cbrt(q * q / g);
}

//- The depth over a drowned jet, which keeps a head up to its narrowest and its momentum from
//  there to the tailwater (Henry 1950). It goes over to the jet's own where that runs free.
double depthOverJet(const double head, const double jet, const double tail)
{
    if (tail <= jet)
    {
        return jet;
    }
    const double middle = 2 * jet * (1 - jet / tail);
    const double square = middle * (middle - 2 * head) + tail * tail;
    return max(
        middle + std::copysign(std::sqrt(std::abs(square)), square), jet);
}

//- The level and the tail are over the crest of a plate of some height
double overSharpCrest(
    const double g, const double level, const double tail, const double height)
{
    if (level <= max(tail, 0.0))
    {
        return 0;
    }

    // Rehbock's, or for a low sill Kandaswamy and Rouse's (1957)
    const double free =
        min(0.611 + 0.075 * quotient(level, max(height, dryDepth)),
            1.06 * std::pow(1 + height / level, 1.5));
    const double drowned =
        std::pow(1 - std::pow(max(tail, 0.0) / level, 1.5), 0.385);
    return drowned * free * (2.0 / 3) * level * std::sqrt(2 * g * level);
}

//- What the suction under a nappe that no air can reach adds to that, by Bazin's (1898) fits:
//  for a free foot, for one under the tailwater, and at most that of a nappe which clings
double unventedShare(const double level, const double tail, const double height)
{
    return level <= 0
        ? 1
        : std::clamp(
            min(0.878 + 0.128 * height / level, 1.05 - 0.15 * tail / level),
            1.0,
            1.29);
}

//- The flux of momentum, with its pressure, on the floor below a drop (Rand 1955)
double momentumBelowDrop(const double g, const double q, const double drop)
{
    const double critical = criticalDepth(g, q);
    const double depth = critical
        * (drop > 0 ? min(0.54 * std::pow(critical / drop, 0.275), 1.0) : 1);
    return quotient(q * q, depth) + g * depth * depth / 2;
}

} // namespace
} // namespace swm

double swm::weirEdge::depthFor(
    const double g, const double h, const double discharge) const
{
    const double q = discharge / size;
    return max(q * q > g * h * h * h ? criticalDepth(g, q) : h, dryDepth);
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


swm::weirEdge::flows swm::weirEdge::onward(
    const double g,
    const weirSide& first,
    const weirSide& second,
    const double discharge) const
{
    // Levels are above the first side's bed
    const double h = depthAhead(g, first, discharge);
    const double tail =
        (second.bed - first.bed) + reversed().depthAhead(g, second, -discharge);
    const double floor = max(second.bed - first.bed, 0.0);

    // A jet that is faster than its waves has to jump first
    const double approach = max(dot(first.u, across), 0.0);
    const double head = h + min(approach * approach / g, h) / 2;

    const auto through =
        [&](const double level, const double jet, const double beyond)
    {
        const double d = min(max(beyond - level, 2 * (head - level) / 3), jet);
        const double fall = d > 0
            ? (head - level) - depthOverJet(head - level, d, beyond - level)
            : 0;
        return flows{0, fall > 0 ? d * std::sqrt(2 * g * fall) : 0, d};
    };
    const auto over = [&](const double height)
    {
        const double level = max(crest + height - first.bed, floor);
        return isSharp ? overSharpCrest(g, h - level, tail - level, level)
                * (isVented ? 1 : unventedShare(h - level, tail - level, level))
                       : through(level, head, tail).under;
    };

    flows found{0, 0, 0};
    if (const double low = max(sill - first.bed, floor),
        lip = sill + opening - first.bed;
        opening > 0 && lip > low)
    {
        const double gap = lip - low;
        const double jet = gap * contraction(gap / max(h - low, gap));
        found = through(low, jet, tail);
        if (roofLength > 0)
        {
            // It passes no more than its lip would alone, in free flow
            const double wider =
                max(jetOfLongGap(gap, roofLength, h - low, tail - low), jet);
            found.under = min(
                through(low, wider, tail).under, through(low, jet, low).under);
        }

        // A fast stream that does not reach the lip runs on, unless the
        // tailwater passes its sequent depth
        const double FroudeSqr =
            quotient(approach * approach, g * max(first.h, dryDepth));
        if (FroudeSqr > 1 && first.h < lip && low < first.h / 2
            && 2 * tail < first.h * (std::sqrt(1 + 8 * FroudeSqr) - 1))
        {
            found = {0, max(found.under, first.h * approach), first.h};
        }
    }
    if (pieces)
    {
        for (const piece& p : *pieces)
        {
            found.over += p.share * over(p.height);
        }
    }
    else
    {
        found.over = over(0);
    }
    found.over *= coefficient;
    found.under *= coefficient;
    found.jetDepth *= min(coefficient, 1.0);
    return found;
}


double swm::weirEdge::discharge(
    const double g, const weirSide& first, const weirSide& second) const
{
    // The more that passes, the less the levels ask for
    const auto excess = [&](const double Q)
    {
        const flows there = onward(g, first, second, Q);
        const flows back = reversed().onward(g, second, first, -Q);
        return width * ((there.over + there.under) - (back.over + back.under))
            - Q;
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
    const double stopped = discharge < 0 && un < 0
        ? 0
        : size * first.h * un - (first.h / h) * discharge;
    const double push = min(std::abs(un), first.mostCelerity) * stopped
        + celerityOf(g, first, discharge) * (first.arriving - discharge);
    return -discharge * carried - push * normal;
}


swm::vec2 swm::weirEdge::jetForce(
    const double g,
    const weirSide& first,
    const weirSide& second,
    const double discharge) const
{
    const flows parts = discharge < 0
        ? reversed().onward(g, second, first, -discharge)
        : flows{0, 0, 0};
    if (parts.over + parts.under == 0)
    {
        return {};
    }
    const double q = -discharge / width;
    const double under = q * parts.under / (parts.over + parts.under);
    const double over = q - under;

    // What force() has given it, and what it has in truth
    const double given = q * -discharge
        / (depthFor(g, first.h, discharge) * max(width, size / 2));
    const double ofJet = under > 0 ? under * under / parts.jetDepth
            + g * parts.jetDepth * parts.jetDepth / 2 + given * over / q
                                   : 0;
    const double ofFall = momentumBelowDrop(g, over, crest - first.bed)
        + momentumBelowDrop(g, under, sill - first.bed);

    // A pool that is deeper than their sequent depth takes all that they add
    const double beyondPool = max(ofJet, ofFall) - g * first.h * first.h / 2;
    return (-width * max(beyondPool - given, 0.0)) * across;
}
