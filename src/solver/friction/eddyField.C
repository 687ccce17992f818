// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/friction/eddyField.H"
#include "cases/fields/fieldFiles.H"
#include "cases/fields/quickField.H"

Foam::eddyField::eddyField(const fvMesh& mesh, swm::flowState& flow) :
    flow_(flow)
{
    if (flow.eddies.empty())
    {
        return;
    }

    const IOobject file =
        fieldFile(mesh, "eddyViscosity", IOobject::AUTO_WRITE);
    if (mesh.foundObject<regIOobject>(file.name()))
    {
        refuse(
            "constant/swmProperties",
            "horizontalTurbulence writes the field ",
            file.name(),
            ". Give the tracer or the field of that name another.");
    }
    const dimensionedScalar zero("zero", dimArea / dimTime, 0);
    if (!compat::exists(file))
    {
        field_ = std::make_unique<QuickField<scalar>>(
            file, mesh, zero, "zeroGradient");
        return;
    }
    field_ = readField<scalar>(file, mesh, zero.dimensions());
    requireRange(*field_, entries::nonNegative);
    flow.eddies.viscosity =
        flow.cellField([this](const label celli) { return (*field_)[celli]; });
}


void Foam::eddyField::update()
{
    if (field_)
    {
        scalarField& values = field_->primitiveFieldRef();
        forAll(values, celli)
        {
            values[celli] = flow_.eddies.viscosity(flow_.layout.slot(celli));
        }
        field_->correctBoundaryConditions();
    }
}
