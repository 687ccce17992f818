// SPDX-License-Identifier: GPL-3.0-or-later
//
// The column terms that hold the water back, beside the bed's own law.

#ifndef swm_frictionTerms_H
#define swm_frictionTerms_H

#include "core/model/logLaw.H"
#include "core/model/wallLayer.H"
#include "core/terms/columnTerm.H"

namespace swm
{

//- A porous zone, or stems that stand in the water up to a height
struct dragTerm : columnTerm
{
    enum row
    {
        linear,
        quadratic,
        height,
        nRows
    };

    template<class Real, class Rows>
    void force(const Columns<Real>& c, const Rows& to) const
    {
        const Real top = c.own.get(height);
        const Real share = quotient(top, max(c.state.depth(), top));
        to.add(forcing::linear, share * c.own.get(linear));
        to.add(forcing::quadratic, share * c.own.get(quadratic));
    }
};


//- The friction of side walls with one law. With p the length of all walls for
//  unit area, a rough law takes the hydraulic radius h/(1 + p h) for its depth,
//  and so does a rough bed beside it (Einstein 1934). A smooth law takes
//  h/(1/2 + p h), which gives the laminar flow in a duct of any shape of
//  rectangle to 6 %. Over a bed that slips, the radius is 1/p.
struct sideWallTerm : columnTerm
{
    enum row
    {
        share,     // its own part of p
        allShares, // p
        roughness, // as in flowState; ks for the log law
        nRows
    };

    //- Of its law
    flowParameters law;
    bool isRough = false;
    bool isLogLaw = false;

    bool bedRubs = true;

    //- Whether it is for this term to give a rough bed the hydraulic radius
    bool correctsBed = false;

    template<class Real>
    Real radius(const Real& h, const Real& p) const
    {
        const double ofBed = !bedRubs ? 0 : isRough ? 1 : 0.5;
        return p > 0 ? quotient(h, ofBed + p * h) : h;
    }

    template<class Real, class Rows>
    void force(const Columns<Real>& c, const Rows& to) const
    {
        const Real h = max(c.state.depth(), broadcast<Real>(dryDepth));
        const Real r = radius(h, c.own.get(allShares));
        if (!isRough)
        {
            const Drag<Real> drag = effectiveDrag(law.wall, r, law.nu);
            to.add(
                forcing::linear,
                c.own.get(share) * quotient(drag.grip, drag.slip));
            return;
        }

        Real ofWall = c.own.get(roughness);
        if (isLogLaw)
        {
            // A slot without a wall may have neither sand nor viscosity
            const Real ks = c.own.get(share) > 0 ? ofWall : r;
            ofWall = logLawRoughness(ks, law.nu, r, c.speed());
        }
        to.add(
            forcing::quadratic,
            c.own.get(share) * law.frictionCoefficient(ofWall, r));

        if (correctsBed)
        {
            const Real gain = c.p.frictionCoefficient(c.roughness, r)
                - c.p.frictionCoefficient(c.roughness, h);
            to.add(forcing::quadratic, gain / h);
        }
    }
};


//- What wallClosure unsteady adds to the bed's stress. Its rows are the memory.
struct wallLayerTerm : columnTerm
{
    static constexpr int nRows = 2 * wallLayer::nModes;
    static constexpr bool looksAtMiddle = true;
    static constexpr bool settles = true;

    wallLayer layer;

    template<class Real, class Add>
    void push(
        const Columns<Real>& c,
        const Real& h,
        const Vec2<Real>& u,
        const Add& add) const
    {
        // A lane that is left out takes a step too short to change anything
        constexpr double instant = 1e-50;
        const auto acts = c.deltaT * oneWhere<Real>(h > dryDepth) > 0;
        const Real deltaT = acts ? c.deltaT : broadcast<Real>(instant);

        std::array<Vec2<Real>, wallLayer::nModes> lagging;
        for (int m = 0; m < wallLayer::nModes; ++m)
        {
            lagging[m] = c.own.vector(2 * m);
        }
        const Vec2<Real> impulse = deltaT
            * layer.advance(
                lagging, max(h, broadcast<Real>(dryDepth)), u, deltaT);
        for (int m = 0; m < wallLayer::nModes; ++m)
        {
            c.own.setVector(2 * m, lagging[m]);
        }
        for (int i = 0; i <= c.p.nMoments; ++i)
        {
            add(i, -(2.0 * i + 1) * impulse);
        }
    }

    //- Dry land forgets
    template<class Real>
    void settle(const Columns<Real>& c, Real&) const
    {
        const Real h = c.state.depth();
        for (int row = 0; anyLane(h <= dryDepth) && row < nRows; ++row)
        {
            c.own.set(row, h <= dryDepth ? Real{} : c.own.get(row));
        }
    }
};

} // namespace swm

#endif
