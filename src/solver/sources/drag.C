// SPDX-License-Identifier: GPL-3.0-or-later
//
// The drag of a porous zone, or of stems that stand in the water:
//
//     reeds { type drag; quadratic 0.5; height 0.3; box (4 0 0) (6 1 0); }
//
//     dq_i/dt = -(linear + quadratic |u|) min(1, height/h) q_i

#include "cases/fields/cellCoefficient.H"
#include "solver/sources/sourceRegion.H"
#include "solver/sources/stiffForces.H"

namespace Foam::flowSources
{

class drag : public stiffForces
{
public:
    TypeName("drag");

    drag(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow) :
        stiffForces(mesh, area, flow),
        linear_(in, "linear", entries::nonNegative, mesh, 0),
        quadratic_(in, "quadratic", entries::nonNegative, mesh, 0),
        height_(in, "height", entries::nonNegative, mesh, GREAT)
    {
        const sourceRegion region(in, mesh, area);
        for (const int celli : region.cells(flow.layout))
        {
            if (linear_[celli] + quadratic_[celli] > 0)
            {
                addCell(celli);
            }
        }
        region.requireCells(!cells().empty(), "linear and quadratic");
    }

private:
    void solve(const scalar deltaT, const scalar elapsed) override
    {
        for (std::size_t n = 0; n < cells().size(); ++n)
        {
            const label celli = cells()[n];
            const scalar h = depthAfter(celli, elapsed);
            const scalar speed = length(dischargeAfter(celli, 0, elapsed)) / h;
            const scalar share = min(height_[celli] / h, 1.0);
            const scalar a = share * linear_[celli];
            const scalar b = share * quadratic_[celli];
            const scalar kept = 1 / (1 + a * deltaT);
            brake(
                n,
                a + b * swm::speedAfterDrag(b * kept, kept * speed, deltaT),
                deltaT,
                elapsed);
        }
    }

    cellCoefficient linear_;
    cellCoefficient quadratic_;
    cellCoefficient height_;
};

defineTypeNameAndDebug(drag, 0);
addToRunTimeSelectionTable(flowSource, drag, dictionary);

} // namespace Foam::flowSources
