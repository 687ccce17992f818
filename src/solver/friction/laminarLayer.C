// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/friction/laminarLayer.H"
#include "cases/fields/quickField.H"

namespace
{

//- The mean velocity less that at the bed. One moment shows 3/4 of a parabola's.
swm::vec2 shearedPart(const swm::flowState& flow, const int cell)
{
    const int n = flow.parameters.nMoments;
    swm::vec2 sum{};
    for (int i = 1; i <= n; ++i)
    {
        sum += flow.moment(cell, i);
    }
    return (n == 1 ? -4.0 / 3 : -1) * sum;
}

} // namespace


std::unique_ptr<Foam::flowSource> Foam::laminarLayer::New(
    const fvMesh& mesh, const areaMesh& area, swm::flowState& flow)
{
    const swm::flowParameters& p = flow.parameters;
    if (flow.isRough() || p.wall.grip == 0 || p.nu == 0)
    {
        warn(
            "constant/swmProperties",
            "wallClosure unsteady is not used. It is for the beds noSlip and "
            "Navier, with a viscosity.");
        return nullptr;
    }
    return std::make_unique<laminarLayer>(mesh, area, flow);
}


Foam::laminarLayer::laminarLayer(
    const fvMesh& mesh, const areaMesh& area, swm::flowState& flow) :
    area_(area)
{
    actOn(
        flow,
        flow.layout.cellsInSlotOrder(),
        {{}, {flow.parameters.wall, flow.parameters.nu}});

    const auto fileOf = [&mesh](const label m)
    { return fieldFile(mesh, "wallLayer" + name(m), IOobject::AUTO_WRITE); };
    const dimensionedVector zero("zero", dimLength / dimTime, Zero);

    const bool isStored = compat::exists(fileOf(1));
    for (label m = 1; m <= swm::wallLayer::nModes; ++m)
    {
        fields_.push_back(
            isStored ? readField<vector>(fileOf(m), mesh, zero.dimensions())
                     : std::make_unique<QuickField<vector>>(
                         fileOf(m), mesh, zero, "zeroGradient"));

        const vectorField& values = *fields_.back();
        forCells(
            [&](const int celli, const auto rows)
            {
                rows.setVector(
                    2 * (m - 1),
                    isStored ? area.toPlane(values[celli])
                             : shearedPart(flow, celli));
            });
    }
    if (!isStored)
    {
        Info << "Time " << compat::timeName(mesh.time())
             << " has no wallLayer1: the boundary layer starts from the "
                "velocity at the bed."
             << endl;
    }
}


void Foam::laminarLayer::updateFields()
{
    for (int m = 0; m < swm::wallLayer::nModes; ++m)
    {
        vectorField& values = fields_[m]->primitiveFieldRef();
        forCells([&](const int celli, const auto rows)
                 { values[celli] = area_.toSpace(rows.vector(2 * m)); });
    }
}
