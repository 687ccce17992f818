// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/stored/zonalValues.H"

Foam::boolList Foam::cellsInZone(const entries& zone, const polyMesh& mesh)
{
    std::function<bool(const point&)> holds;
    const word type = zone.choice("type", {"box", "sphere", "cylinder"});
    if (type == "box")
    {
        holds = [box = zone.read<boundBox>("box", "(0 0 0) (1 1 1)")](
                    const point& x) { return box.contains(x); };
    }
    else
    {
        // A sphere is a cylinder with no axis
        const bool isSphere = type == "sphere";
        const auto start =
            zone.read<point>(isSphere ? "centre" : "point1", "(0 0 0)");
        const vector axis = isSphere
            ? vector::zero
            : zone.read<point>("point2", "(0 0 1)") - start;
        const scalar radius =
            zone.number("radius", dimLength, entries::positive);

        holds = [=](const point& x)
        {
            const scalar along =
                ((x - start) & axis) / max(magSqr(axis), VSMALL);
            return along >= 0 && along <= 1
                && mag(x - start - along * axis) <= radius;
        };
    }

    const bool wanted =
        zone.choice("select", {"inside", "outside"}, "inside") == "inside";
    boolList isInside(mesh.nCells());
    forAll(isInside, celli)
    {
        isInside[celli] = holds(mesh.cellCentres()[celli]) == wanted;
    }
    return isInside;
}
