// SPDX-License-Identifier: GPL-3.0-or-later
//
// The forces on water in a tank that moves, in the tank's own axes:
//
//     shaking { type bodyForce; acceleration table (...); omega table (...); }
//
// At r from the origin, each kilogram feels, beside constant/g,
//
//     f = acceleration - domega/dt x r - omega x (omega x r) - 2 omega x u
//
// The upward part of f changes gravity, by its value in the middle of the mesh.
// Its slope in plan adds h^2/2 grad(f.up) to the push of the hydrostatic
// pressure.

#include "solver/input/vectorSeries.H"
#include "solver/sources/columnForces.H"

namespace Foam::flowSources
{

class bodyForce : public columnForces
{
public:
    TypeName("bodyForce");

    bodyForce(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        columnForces(area, flow),
        where_(in.where()),
        acceleration_(in, "acceleration"),
        omega_(in, "omega"),
        origin_(
            in.found("origin") ? in.read<point>("origin", "(0 0 0)")
                               : point::zero),
        middle_(mesh.bounds().midpoint()),
        g_(flow.parameters.g)
    {
        if (!in.found("acceleration") && !in.found("omega"))
        {
            refuse(where_, "give acceleration, omega or both.");
        }
        for (const int celli : flow.layout.cellsInSlotOrder())
        {
            addCell(celli);
        }
    }

    bool advance(const scalar start, const scalar end) override
    {
        const vector a = acceleration_.mean(start, end);
        const vector omega = omega_.mean(start, end);
        const vector spinUp = (omega_(end) - omega_(start)) / (end - start);
        const auto centripetal = [&](const vector& r)
        {
            const vector speed = omega ^ r;
            return omega ^ speed;
        };
        const auto f = [&](const point& x)
        { return a - (spinUp ^ (x - origin_)) - centripetal(x - origin_); };

        const vector& up = area().up();
        setLift(f(middle_) & up, start);
        const swm::vec2 liftSlope =
            area().toPlane((spinUp ^ up) - centripetal(up));

        for (std::size_t n = 0; n < cells().size(); ++n)
        {
            const label celli = cells()[n];
            const scalar h = flow().depth(celli);
            const point x = area().toSpace(area().centres[celli])
                + (bed(celli) + h / 2) * up;

            for (label i = 0; i <= nMoments(); ++i)
            {
                force(n, i) = area().toPlane(
                    -2 * (omega ^ area().toSpace(discharge(celli, i))));
            }
            force(n, 0) += h * (area().toPlane(f(x)) + (h / 2) * liftSlope);
        }
        return false;
    }

private:
    void setLift(const scalar lift, const scalar time)
    {
        const scalar atRest = g_ + lift_;
        g_ = atRest - lift;
        lift_ = lift;

        if (!(g_ > swm::leastWeight * atRest))
        {
            refuse(
                where_,
                "at time ",
                time,
                " the water is lifted by ",
                lift,
                " m/s2, which leaves it next to no weight. Shallow flow does "
                "not hold there: use VOF, or end the run sooner.");
        }
    }

    std::string where_;
    vectorSeries acceleration_;
    vectorSeries omega_;
    point origin_;
    point middle_;

    //- The flow's own gravity, and what this source has taken from it
    double& g_;
    scalar lift_ = 0;
};

defineTypeNameAndDebug(bodyForce, 0);
addToRunTimeSelectionTable(flowSource, bodyForce, dictionary);

} // namespace Foam::flowSources
