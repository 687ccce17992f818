// SPDX-License-Identifier: GPL-3.0-or-later
//
// A gap in a side wall, from a sill up to a soffit, with a reservoir or the
// open air beyond it:
//
//     slot { type opening; sill 0.2; soffit 0.5; level 0.3; }
//
// The water passes with no loss of head, and loses its speed afterwards. With
// H the head upstream and t the level downstream, both over the sill,
//
//     q = y sqrt(2 g (H - max(y, t))),     y = min(gap, max(2H/3, t))
//
// which is a broad-crested weir or an orifice, free or drowned.

#include "core/lanes/bisection.H"
#include "solver/boundaries/edgeCondition.H"
#include "solver/input/plausibility.H"

#include <optional>

namespace Foam::edgeConditions
{

class opening : public edgeCondition
{
public:
    TypeName("opening");

    explicit opening(const entries& in) :
        sill_(in.number("sill", dimLength, entries::anyValue, -GREAT)),
        soffit_(in.number("soffit", dimLength, entries::anyValue, GREAT)),
        hasBackflow_(!in.found("backflow") || in.read<Switch>("backflow", "no"))
    {
        if (soffit_ <= sill_)
        {
            refuse(
                in.where(),
                "soffit is ",
                soffit_,
                ". Put it above the sill, at ",
                sill_,
                '.');
        }
        if (in.found("level"))
        {
            level_.emplace(in, "level", entries::anyValue);
        }
    }

    void apply(patchStates& states, const scalar time) override
    {
        const scalar level = level_ ? (*level_)(time) : -GREAT;
        if (level_)
        {
            question_.ask(level_->where(), level, states, true);
        }
        for (label e = 0; e < states.size(); ++e)
        {
            applyAt(states, e, level);
        }
    }

    scalar peakTime(const scalar start, const scalar end) const override
    {
        return level_ ? level_->peakTime(start, end) : start;
    }

private:
    void applyAt(patchStates& states, const label e, const scalar level) const
    {
        const scalar g = states.parameters().g;
        const scalar bed = states.bed(e);
        const scalar sill = max(sill_, bed);
        const auto passed = [&](const scalar head, const scalar tail)
        {
            const scalar H = max(head - sill, 0.0);
            const scalar y =
                max(min(soffit_ - sill, max(2 * H / 3, tail - sill)), 0.0);
            return y * std::sqrt(2 * g * max(H - max(y, tail - sill), 0.0));
        };
        const auto inflow = [&](const scalar h)
        { return hasBackflow_ ? passed(level, bed + h) : 0; };

        // A jet that fits the gap, and meets no higher water, leaves as it is
        const scalar outgoing = max(states.outgoingInvariant(e), 0.0);
        if (sill == bed && states.outwardSpeed(e) > outgoing / 3
            && bed + states.depth(e) < soffit_ && level < bed + states.depth(e))
        {
            return;
        }

        // Into thin water, it comes at its critical depth
        const scalar critical = std::cbrt(g * inflow(sqr(outgoing) / g));
        if (critical > outgoing)
        {
            states.setWaves(e, critical, -critical);
            return;
        }

        const scalar c = swm::bisect(
            outgoing / 3,
            outgoing,
            [&](const scalar trial)
            {
                const scalar h = trial * trial / g;
                const scalar un = outgoing - 2 * trial;
                return h * un
                    > (un > 0 ? passed(bed + h + un * un / (2 * g), level)
                              : -inflow(h));
            });
        states.setWaves(e, c, outgoing - 2 * c);
    }

    scalar sill_;
    scalar soffit_;
    bool hasBackflow_;
    std::optional<timeSeries> level_;
    levelQuestion question_;
};

makeEdgeCondition(opening, h);

} // namespace Foam::edgeConditions
