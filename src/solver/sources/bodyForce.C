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
#include "solver/sources/termSource.H"

namespace Foam::flowSources
{

class bodyForce : public TermSource<swm::accelerationTerm>
{
public:
    TypeName("bodyForce");

    bodyForce(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        area_(area),
        flow_(flow),
        where_(in.where()),
        acceleration_(in, "acceleration"),
        omega_(in, "omega"),
        origin_(
            in.found("origin") ? in.read<point>("origin", "(0 0 0)")
                               : point::zero),
        middle_(mesh.bounds().midpoint())
    {
        if (!in.found("acceleration") && !in.found("omega"))
        {
            refuse(where_, "give acceleration, omega or both.");
        }
        actOn(flow, flow.layout.cellsInSlotOrder());
        forCells(
            [&](const int celli, const auto rows) {
                rows.setVector(
                    swm::accelerationTerm::place, area.centres[celli]);
            });
    }

    bool advance(const scalar start, const scalar end) override
    {
        const vector a = acceleration_.mean(start, end);
        const vector omega = omega_.mean(start, end);
        const vector spinUp = (omega_(end) - omega_(start)) / (end - start);
        const auto ofTurning = [&](const vector& r)
        { return -(spinUp ^ r) - centripetal(omega, r); };
        const vector& up = area_.up();
        setLift((a + ofTurning(middle_ - origin_)) & up, start);

        term().atOrigin = area_.toPlane(a + ofTurning(-origin_));
        term().alongX = area_.toPlane(ofTurning(area_.toSpace({1, 0})));
        term().alongY = area_.toPlane(ofTurning(area_.toSpace({0, 1})));
        term().upwards = area_.toPlane(ofTurning(up));
        term().liftSlope =
            area_.toPlane((spinUp ^ up) - centripetal(omega, up));

        // Nothing turns on a mesh of one dimension
        const scalar turning =
            area_.toPlane(2 * (omega ^ area_.toSpace({1, 0}))).y;
        flow_.parameters.coriolis += turning - std::exchange(turning_, turning);
        return false;
    }

    //- The next step's length goes by the weight at this instant, as after a restart
    void reach(swm::flowState&, const scalar time) override
    {
        setLift(
            (acceleration_(time) - centripetal(omega_(time), middle_ - origin_))
                & area_.up(),
            time);
    }

private:
    static vector centripetal(const vector& omega, const vector& r)
    {
        const vector speed = omega ^ r;
        return omega ^ speed;
    }

    void setLift(const scalar lift, const scalar time)
    {
        swm::flowParameters& p = flow_.parameters;
        const scalar change = lift - std::exchange(lift_, lift);
        p.g -= change;
        p.lift += change;
        flow_.isChanged = flow_.isChanged || change != 0;
        if (!(p.g > swm::leastWeight * (p.g + p.lift)))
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

    const areaMesh& area_;
    swm::flowState& flow_;
    std::string where_;
    vectorSeries acceleration_;
    vectorSeries omega_;
    point origin_;
    point middle_;

    //- What this source has taken from gravity, and added to the earth's rotation
    scalar lift_ = 0;
    scalar turning_ = 0;
};

defineTypeNameAndDebug(bodyForce, 0);
addToRunTimeSelectionTable(flowSource, bodyForce, dictionary);

} // namespace Foam::flowSources
