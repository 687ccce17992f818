// SPDX-License-Identifier: GPL-3.0-or-later
//
// The column terms that bring or take water.

#ifndef swm_waterTerms_H
#define swm_waterTerms_H

#include "core/terms/columnTerm.H"
#include <functional>

namespace swm
{

//- Rain, an outfall, or with a negative strength a sink
struct rainTerm : columnTerm
{
    enum row
    {
        share, // the inflow at unit strength
        taken, // the depth that it has taken, since this was last cleared
        nRows
    };

    static constexpr bool settles = true;

    //- Of the present step
    double strength = 0;

    //- What its water holds of each tracer, as far as that is given
    std::vector<double> brought;

    bool wets() const { return strength > 0; }

    template<class Real, class Rows>
    void force(const Columns<Real>& c, const Rows& to) const
    {
        to.add(forcing::inflow, strength * c.own.get(share));
    }

    template<class Real>
    void bring(
        const Columns<Real>& c, const int tracer, Real& rate, Real& load) const
    {
        const Real mine = max(strength, 0.0) * c.own.get(share);
        rate += mine;
        load += (tracer < int(brought.size()) ? brought[tracer] : 0) * mine;
    }

    template<class Real>
    void settle(const Columns<Real>& c, Real& unmet) const
    {
        if (strength < 0)
        {
            const Real asked = -strength * c.own.get(share) * c.deltaT;
            const Real missed = min(asked, unmet);
            c.own.add(taken, asked - missed);
            unmet -= missed;
        }
    }
};


//- Draws the depth and the discharges towards a target, all at one rate. So its
//  impedance is that of open water (Israeli and Orszag 1981).
struct spongeTerm : columnTerm
{
    enum row
    {
        rate,
        targetDepth,
        targetDischarge,
        nRows = targetDischarge + 2
    };

    //- Sets a target that moves; null for still water
    std::function<void(int, double)> aim;

    //- Whether it draws the velocity alone
    bool keepsWater = false;

    bool wets() const { return !keepsWater; }

    void prepare(const int ownBlock, const double elapsed) const
    {
        if (aim)
        {
            aim(ownBlock, elapsed);
        }
    }

    template<class Real, class Rows>
    void force(const Columns<Real>& c, const Rows& to) const
    {
        // With the transport of the same step, a faster one would overshoot
        const Real pull =
            c.own.get(rate) / (1.0 + 2.0 * c.own.get(rate) * c.deltaT);
        const Real h = c.state.depth();
        const Real target = c.own.get(targetDepth);
        const Real inflow = keepsWater ? Real{} : pull * (target - h);
        to.add(forcing::inflow, inflow);

        // Water that is taken away takes its momentum along already
        const Real slowing = pull + min(inflow, Real{}) * perWetDepth(h);
        for (int i = 0; i <= c.p.nMoments; ++i)
        {
            to.addVector(forcing::force(i), -slowing * c.state.moment(i));
        }
        to.addVector(
            forcing::force(0),
            (keepsWater ? pull * h * perWetDepth(target) : pull)
                * c.own.vector(targetDischarge));
    }
};

} // namespace swm

#endif
