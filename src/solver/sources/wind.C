// SPDX-License-Identifier: GPL-3.0-or-later
//
// Wind, by its stress in Pa or by its velocity at 10 m:
//
//     breeze { type wind; stress (0.1 0 0); }
//     gale   { type wind; speed (20 0 0); }
//
// It acts on the surface, where phi_i = (-1)^i, and it stirs the water with the
// eddy viscosity mixing h zeta (1 - zeta):
//
//     dq_i/dt = (2i + 1) (-1)^i tau/rho - mixing i (i + 1) a_i
//
// Over a rough bed, the two together have mixing = 0.41 sqrt((tau +
// tau_bed)/rho).

#include "solver/input/vectorSeries.H"
#include "solver/sources/sourceRegion.H"
#include "solver/sources/stiffForces.H"

namespace Foam::flowSources
{
namespace
{

//- In shallower water [m], wind acts in proportion to the depth. On the last
//  film it would else act without bound.
constexpr scalar filmDepth = 0.005;

//- By Wu's (1982) drag coefficient, which stops growing in a hurricane
swm::vec2 stressOfWind(const swm::vec2& U)
{
    constexpr scalar airDensity = 1.225;
    const scalar drag = 1e-3 * (0.8 + 0.065 * min(length(U), 33.0));
    return (airDensity * drag * length(U)) * U;
}

word windKey(const entries& in)
{
    in.refuseMisspelt({"stress", "speed"});
    if (in.found("stress") == in.found("speed"))
    {
        refuse(
            in.where(),
            "give either stress, in Pa, or speed, in m/s at 10 m. Each is a "
            "vector, such as (10 0 0), that points where the wind blows to.");
    }
    return in.found("speed") ? "speed" : "stress";
}

} // namespace


class wind : public stiffForces
{
public:
    TypeName("wind");

    wind(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        stiffForces(mesh, area, flow),
        where_(in.where()),
        strength_(in, windKey(in)),
        isSpeed_(in.found("speed")),
        rho_(flow.parameters.rho)
    {
        const sourceRegion region(in, mesh, area);
        for (const int celli : region.cells(flow.layout))
        {
            addCell(celli);
        }
        region.requireCells(!cells().empty(), "its place");
        mixing_.resize(cells().size());
    }

    bool advance(const scalar start, const scalar end) override
    {
        const vector given = strength_.mean(start, end);
        if (mag(given & area().up()) > 0.1 * mag(given)
            && !std::exchange(hasWarned_, true))
        {
            warn(
                where_,
                "the part of ",
                given,
                " that points up or down is not used. Up is ",
                area().up(),
                '.');
        }

        // Across a mesh of one dimension it stirs, but cannot push
        const swm::vec2 inPlan = area().position(given);
        const swm::vec2 stress =
            (1 / rho_) * (isSpeed_ ? stressOfWind(inPlan) : inPlan);
        frictionSpeedSqr_ = length(stress);
        stress_ = area().toPlane(area().toSpace(stress));
        return stiffForces::advance(start, end);
    }

    void addForces(swm::flowState& flow) override
    {
        stiffForces::addForces(flow);
        for (std::size_t n = 0; !flow.addedMixing.empty() && n < cells().size();
             ++n)
        {
            flow.addedMixing(flow.layout.slot(cells()[n])) += mixing_[n];
        }
    }

private:
    void solve(const scalar deltaT, const scalar elapsed) override
    {
        for (std::size_t n = 0; n < cells().size(); ++n)
        {
            const label celli = cells()[n];
            const scalar h = depthAfter(celli, elapsed);
            const scalar share =
                h > swm::dryDepth ? min(h / filmDepth, 1.0) : 0;

            const scalar ofBed = flow().bedMixing(celli);
            mixing_[n] =
                std::sqrt(sqr(ofBed) + sqr(swm::karman) * frictionSpeedSqr_)
                - ofBed;

            for (label i = 0; i <= nMoments(); ++i)
            {
                const swm::vec2 push =
                    (share * (2 * i + 1) * (i % 2 == 0 ? 1 : -1)) * stress_;
                force(n, i) = push
                    + decay(mixing_[n] * i * (i + 1) / h,
                            deltaT,
                            dischargeAfter(celli, i, elapsed) + deltaT * push);
            }
        }
    }

    std::string where_;
    vectorSeries strength_;
    bool isSpeed_;
    scalar rho_;
    bool hasWarned_ = false;

    // Of the present step, over the density
    swm::vec2 stress_{};
    scalar frictionSpeedSqr_ = 0;

    //- Beyond that of the bed, for each of the cells
    std::vector<scalar> mixing_;
};

defineTypeNameAndDebug(wind, 0);
addToRunTimeSelectionTable(flowSource, wind, dictionary);

} // namespace Foam::flowSources
