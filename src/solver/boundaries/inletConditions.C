// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/inletConditions.H"
#include "cases/area/ranks.H"
#include "vector2D.H"

namespace Foam::edgeConditions
{
makeEdgeCondition(velocityProfile, Um);
makeEdgeCondition(discharge, Um);
} // namespace Foam::edgeConditions


namespace Foam
{
namespace
{

//- Of the surface along a patch, on all ranks. Weighted by the square of the
//  depth, so that rain on the banks does not count.
scalar meanLevel(const patchStates& states)
{
    vector2D sums(0, 0);
    for (label e = 0; e < states.size(); ++e)
    {
        const scalar h = states.depth(e);
        sums += length(states.normal(e)) * h * h
            * vector2D(h + states.bedAtState(e), 1);
    }
    reduce(sums, sumOp<vector2D>());
    return sums.y() > 0 ? sums.x() / sums.y() : -GREAT;
}

} // namespace
} // namespace Foam


Foam::edgeConditions::velocityProfile::velocityProfile(const entries& in) :
    profile_(in)
{
}


void Foam::edgeConditions::velocityProfile::apply(patchStates& states, scalar)
{
    const label n = states.parameters().nMoments;
    for (label e = 0; e < states.size(); ++e)
    {
        const auto& moments = profile_.project(n, states.depth(e));
        for (label i = 0; i <= n; ++i)
        {
            states.setMoment(e, i, states.frame().toPlane(moments[i]));
        }
    }
}


Foam::scalar Foam::edgeConditions::discharge::criticalLevel(
    const scalar total, const scalar g) const
{
    // Newton's method comes down to it from a level that one edge could pass
    scalar level = GREAT;
    for (const auto& [bed, width] : section_)
    {
        level = min(level, bed + std::cbrt(sqr(total / width) / g));
    }

    // It converges quadratically, so neither bears on the result
    constexpr int mostIterations = 50;
    constexpr scalar tolerance = 1e-9;
    for (int iteration = 0; iteration < mostIterations; ++iteration)
    {
        scalar passed = 0;
        scalar growth = 0;
        for (const auto& [bed, width] : section_)
        {
            const scalar depth = max(level - bed, 0.0);
            passed += width * depth * std::sqrt(g * depth);
            growth += 1.5 * width * std::sqrt(g * depth);
        }
        if (passed <= (1 + tolerance) * total)
        {
            break;
        }
        level -= (passed - total) / growth;
    }
    return level;
}


void Foam::edgeConditions::discharge::letIn(
    patchStates& states, const scalar total)
{
    if (section_.empty())
    {
        for (label e = 0; e < states.size(); ++e)
        {
            section_.emplace_back(
                states.bedInside(e), length(states.normal(e)));
        }
        section_ = gatherAll(section_);
        inflows_.resize(states.size());
    }

    const scalar critical = criticalLevel(total, states.parameters().g);
    const scalar level = meanLevel(states);

    scalar conveyance = 0;
    for (label e = 0; e < states.size(); ++e)
    {
        // By each edge's own depth, the side that stood higher would get more,
        // and the river would slosh. Ground behind a dyke still gets none.
        scalar h = states.depth(e);
        if (!states.depthIsGiven())
        {
            const scalar least = max(critical - states.bedInside(e), 0.0);
            states.setDepth(e, max(h, least));
            h = max(min(level - states.bedAtState(e), 2 * h), least);
        }
        inflows_[e] = h > swm::dryDepth
            ? length(states.normal(e)) * h * std::cbrt(h * h)
            : 0;
        conveyance += inflows_[e];
    }
    reduce(conveyance, sumOp<scalar>());

    // Less is round-off in a series [m3/s]
    constexpr scalar leastDischarge = 1e-9;
    if (conveyance == 0 && total > leastDischarge
        && !std::exchange(hasWarned_, true))
    {
        warn(
            total_.where(),
            "the patch has no faces, or h is given as zero there, so none of "
            "its ",
            total,
            " m3/s comes in.");
    }

    for (label e = 0; e < states.size(); ++e)
    {
        const swm::vec2& n = states.normal(e);
        inflows_[e] = inflows_[e] > 0 ? total * inflows_[e] / conveyance : 0;
        states.setMoment(
            e,
            0,
            (-inflows_[e] / (dot(n, n) * max(states.depth(e), swm::dryDepth)))
                * n);

        // It comes straight in at every depth. A copy of the cross-flow that a
        // turn makes inside would feed on itself.
        for (label i = 1;
             !states.profileIsGiven() && i <= states.parameters().nMoments;
             ++i)
        {
            states.setMoment(
                e, i, (dot(states.moment(e, i), n) / dot(n, n)) * n);
        }
    }
}
