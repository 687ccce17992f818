// SPDX-License-Identifier: GPL-3.0-or-later
//
// openfoam.org 14's internalField of type zonal, for an OpenFOAM that does not
// know it. It takes zones of type box, sphere and cylinder.

#ifndef swm_zonalValues_H
#define swm_zonalValues_H

#include "cases/entries/entries.H"
#include "polyMesh.H"

namespace Foam
{

//- Whether each cell's centre lies in the zone. Refuses other kinds of zone.
boolList cellsInZone(const entries& zone, const polyMesh& mesh);


template<class Type>
Field<Type> zonalValues(const entries& in, const polyMesh& mesh)
{
    if (const auto type = in.read<word>("type", "zonal"); type != "zonal")
    {
        refuse(
            in.where(),
            "this OpenFOAM cannot work out a field of type ",
            type,
            ". Source openfoam.org 14, or choose a time that the solver has "
            "written.");
    }

    Field<Type> values(mesh.nCells(), in.read<Type>("defaultValue", "0"));
    for (const entry& zone : in.sub("zones", "").dict())
    {
        const entries shape(zone.dict());
        const boolList isInside = cellsInZone(shape, mesh);
        const auto value = shape.read<Type>("value", "1");
        forAll(values, celli)
        {
            values[celli] = isInside[celli] ? value : values[celli];
        }
    }
    return values;
}

} // namespace Foam

#endif
