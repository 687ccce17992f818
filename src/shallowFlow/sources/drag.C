// SPDX-License-Identifier: GPL-3.0-or-later
//
// The drag of a porous zone, or of stems that stand in the water:
//
//     reeds { type drag; quadratic 0.5; height 0.3; box (4 0 0) (6 1 0); }
//
//     dq_i/dt = -(linear + quadratic |u|) min(1, height/h) q_i
//
// by backward Euler, so that it may be as stiff as it likes.

#include "areaCase/cellCoefficient.H"
#include "shallowFlow/sources/columnForces.H"
#include "shallowFlow/sources/sourceRegion.H"

namespace Foam::flowSources
{

class drag : public columnForces
{
public:
    TypeName("drag");

    drag(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        columnForces(area, flow),
        runTime_(mesh.time()),
        linear_(in, "linear", entries::nonNegative, mesh, 0),
        quadratic_(in, "quadratic", entries::nonNegative, mesh, 0),
        height_(in, "height", entries::nonNegative, mesh, GREAT)
    {
        const sourceRegion region(in, mesh, area);
        for (const int celli : flow.layout.cellsInSlotOrder())
        {
            if (region.contains(celli)
                && linear_[celli] + quadratic_[celli] > 0)
            {
                addCell(celli);
            }
        }
        region.requireCells(!cells().empty(), "linear and quadratic");
    }

    bool advance(const scalar start, const scalar end) override
    {
        // The last step's force is the best guess, but a restart has none
        if (!hasLastForce_)
        {
            solve(end - start, 0);
        }
        return false;
    }

    void addForces(swm::flowState& flow) override
    {
        solve(runTime_.deltaTValue(), runTime_.deltaTValue());
        hasLastForce_ = !runTime_.writeTime();
        columnForces::addForces(flow);
    }

private:
    //- For the water after the rates have acted for some time
    void solve(const scalar deltaT, const scalar transported)
    {
        for (std::size_t n = 0; n < cells().size(); ++n)
        {
            const label celli = cells()[n];
            const int slot = flow().layout.slot(celli);
            const scalar step = transported / area().areas[celli];
            const auto q = [&](const label i)
            {
                return discharge(celli, i)
                    + step * flow().rates.vector(slot, swm::momentIndex(i));
            };

            const scalar h =
                max(flow().depth(celli)
                        + step * flow().rates(slot, swm::depthIndex),
                    swm::dryDepth);
            const scalar share = min(height_[celli] / h, 1.0);
            const scalar a = share * linear_[celli];
            const scalar b = share * quadratic_[celli];
            const scalar kept = 1 / (1 + a * deltaT);
            const scalar rate = a
                + b
                    * swm::speedAfterDrag(
                        b * kept, kept * length(q(0)) / h, deltaT);

            for (label i = 0; i <= nMoments(); ++i)
            {
                force(n, i) = (-rate / (1 + rate * deltaT)) * q(i);
            }
        }
    }

    const Time& runTime_;
    cellCoefficient linear_;
    cellCoefficient quadratic_;
    cellCoefficient height_;
    bool hasLastForce_ = false;
};

defineTypeNameAndDebug(drag, 0);
addToRunTimeSelectionTable(flowSource, drag, dictionary);

} // namespace Foam::flowSources
