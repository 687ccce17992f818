// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/pressure/orbitFields.H"

Foam::orbitFields::orbitFields(
    const fvMesh& mesh, const areaMesh& area, swm::flowState& flow) :
    area_(area), flow_(flow), areInFlow_(flow.parameters.nMoments > 0)
{
    for (label i = 1; i <= std::min(flow.parameters.nMoments, 2); ++i)
    {
        const IOobject file =
            fieldFile(mesh, "orbit" + Foam::name(i), IOobject::AUTO_WRITE);
        const dimensionedVector zero("zero", dimLength / dimTime, Zero);
        fields_.push_back(
            compat::exists(file)
                    && compat::exists(fieldFile(mesh, momentName(i)))
                ? readField<vector>(file, mesh, zero.dimensions())
                : std::make_unique<volVectorField>(
                    file, mesh, zero, "zeroGradient"));
    }
}


void Foam::orbitFields::add(const scalar factor)
{
    for (int i = 1; i <= int(fields_.size()); ++i)
    {
        const vectorField& orbit = *fields_[i - 1];
        forAll(orbit, celli)
        {
            flow_.setMoment(
                celli,
                i,
                flow_.moment(celli, i) + factor * area_.toPlane(orbit[celli]));
        }
    }
}


void Foam::orbitFields::addToFlow(
    const std::vector<std::array<swm::vec2, 2>>& orbits)
{
    for (std::size_t i = 0; i < fields_.size(); ++i)
    {
        vectorField& values = fields_[i]->primitiveFieldRef();
        forAll(values, celli)
        {
            values[celli] = area_.toSpace(orbits[celli][i]);
        }
        fields_[i]->correctBoundaryConditions();
    }
    returnToFlow();
}


void Foam::orbitFields::returnToFlow()
{
    add(1);
    areInFlow_ = !fields_.empty();
}


bool Foam::orbitFields::takeFromFlow()
{
    if (areInFlow_)
    {
        add(-1);
    }
    return std::exchange(areInFlow_, false);
}
