// SPDX-License-Identifier: GPL-3.0-or-later
//
// The drag of a porous zone, or of stems that stand in the water:
//
//     reeds { type drag; quadratic 0.5; height 0.3; box (4 0 0) (6 1 0); }
//
//     dq_i/dt = -(linear + quadratic |u|) min(1, height/h) q_i

#include "cases/fields/cellCoefficient.H"
#include "solver/sources/sourceRegion.H"
#include "solver/sources/termSource.H"

namespace Foam::flowSources
{

class drag : public TermSource<swm::dragTerm>
{
public:
    TypeName("drag");

    drag(
        const entries& in,
        const fvMesh& mesh,
        const areaMesh& area,
        swm::flowState& flow)
    {
        const cellCoefficient linear(
            in, "linear", entries::nonNegative, mesh, 0);
        const cellCoefficient quadratic(
            in, "quadratic", entries::nonNegative, mesh, 0);
        const cellCoefficient height(
            in, "height", entries::nonNegative, mesh, GREAT);

        const sourceRegion region(in, mesh, area);
        actOn(
            flow,
            region.cellsWhere(
                flow.layout,
                "linear and quadratic",
                [&](const int celli)
                { return linear[celli] + quadratic[celli] > 0; }));
        forCells(
            [&](const int celli, const auto rows)
            {
                rows.set(swm::dragTerm::linear, linear[celli]);
                rows.set(swm::dragTerm::quadratic, quadratic[celli]);
                rows.set(swm::dragTerm::height, height[celli]);
            });
    }
};

defineTypeNameAndDebug(drag, 0);
addToRunTimeSelectionTable(flowSource, drag, dictionary);

} // namespace Foam::flowSources
