// SPDX-License-Identifier: GPL-3.0-or-later
//
// A value for each column, as a field in the folder of the current time: in
// the cells of an area mesh, or on the bed patches of a VOF mesh.

#ifndef swm_columnFields_H
#define swm_columnFields_H

#include "vof/columns/vofColumns.H"

namespace Foam
{

//- The value of a column in a field, to read or to set
template<class Type>
Type& columnValue(
    CellField<Type>& field, const waterColumns& columns, const label column)
{
    const auto* vof = dynamic_cast<const vofColumns*>(&columns);
    if (!vof)
    {
        return field[column];
    }

    const label facei = vof->bedFace(column);
    const polyBoundaryMesh& patches = compat::patches(field.mesh());
    const polyPatch& patch = patches[patches.whichPatch(facei)];
    return field.boundaryFieldRef()[patch.index()][facei - patch.start()];
}

//- Writes valueOf(column) for all columns
template<class Type, class ValueOf>
void writeColumnField(
    const fvMesh& mesh,
    const waterColumns& columns,
    const word& name,
    const dimensionSet& dimensions,
    const ValueOf& valueOf)
{
    const bool onBed = dynamic_cast<const vofColumns*>(&columns) != nullptr;

    CellField<Type> field(
        fieldFile(mesh, name, IOobject::NO_WRITE, false),
        mesh,
        dimensioned<Type>("zero", dimensions, Zero),
        onBed ? "calculated" : "zeroGradient");

    for (label column = 0; column < columns.size(); ++column)
    {
        columnValue(field, columns, column) = valueOf(column);
    }
    field.correctBoundaryConditions();
    writeOrRefuse(field);
}

} // namespace Foam

#endif
