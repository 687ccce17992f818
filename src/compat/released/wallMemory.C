// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/wallMemory.H"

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


std::unique_ptr<Foam::flowSource> Foam::wallMemory::New(
    const fvMesh& mesh,
    const areaMesh& area,
    const swm::flowState& flow,
    const swm::transportScheme& scheme)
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
    return std::make_unique<wallMemory>(mesh, area, flow, scheme);
}


Foam::wallMemory::wallMemory(
    const fvMesh& mesh,
    const areaMesh& area,
    const swm::flowState& flow,
    const swm::transportScheme& scheme) :
    runTime_(mesh.time()),
    area_(area),
    scheme_(scheme),
    layer_(flow.parameters.wall, flow.parameters.nu)
{
    const auto fileOf = [&mesh](const label m)
    { return fieldFile(mesh, "wallLayer" + name(m), IOobject::AUTO_WRITE); };
    const dimensionedVector zero("zero", dimLength / dimTime, Zero);

    const bool isStored = compat::exists(fileOf(1));
    for (label m = 1; m <= swm::wallLayer::nModes; ++m)
    {
        fields_.push_back(
            isStored ? readField<vector>(fileOf(m), mesh, zero.dimensions())
                     : std::make_unique<volVectorField>(
                         fileOf(m), mesh, zero, "zeroGradient"));

        vectorField& values = fields_.back()->primitiveFieldRef();
        for (label celli = 0; !isStored && celli < values.size(); ++celli)
        {
            values[celli] = area.toSpace(shearedPart(flow, celli));
        }
    }
    if (!isStored)
    {
        Info << "Time " << compat::timeName(runTime_)
             << " has no wallLayer1: the boundary layer starts from the "
                "velocity at the bed."
             << endl;
    }
}


void Foam::wallMemory::addForces(swm::flowState& flow)
{
    constexpr int nModes = swm::wallLayer::nModes;
    std::array<vectorField*, nModes> stored{};
    for (int m = 0; m < nModes; ++m)
    {
        stored[m] = &fields_[m]->primitiveFieldRef();
    }

    const swm::blockField* middle = scheme_.halfStep();
    const auto addStress = [&](const int celli, const int slot)
    {
        const scalar h =
            (middle ? *middle : flow.conserved)(slot, swm::depthIndex);
        swm::wallLayer::memory lagging{};
        if (h > swm::dryDepth)
        {
            for (int m = 0; m < nModes; ++m)
            {
                lagging[m] = area_.toPlane((*stored[m])[celli]);
            }
            const swm::vec2 stress = layer_.advance(
                lagging,
                h,
                middle ? middle->vector(slot, swm::momentIndex(0))
                       : flow.moment(celli, 0),
                runTime_.deltaTValue());

            for (int i = 0; i <= flow.parameters.nMoments; ++i)
            {
                flow.rates.addVector(
                    slot,
                    swm::momentIndex(i),
                    (-(2 * i + 1) * area_.areas[celli]) * stress);
            }
        }
        for (int m = 0; m < nModes; ++m)
        {
            (*stored[m])[celli] = area_.toSpace(lagging[m]);
        }
    };
    flow.layout.forCells(allBlocks(flow.layout), addStress);
}
