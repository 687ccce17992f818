// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/sources/sourceRegion.H"
#include "cases/area/ranks.H"

#include "wordRe.H"

Foam::sourceRegion::sourceRegion(
    const entries& in, const fvMesh& mesh, const areaMesh& area) :
    where_(in.where()), area_(area), hasBox_(in.found("box"))
{
    // OpenFOAM's own sources say so too, each line by its own key
    bool hasZone = in.found("cellZone");
    for (const word key : {"selectionMode", "select"})
    {
        in.passOver({key});
        if (in.dict().found(key)
            && in.choice(key, {"all", "cellZone"}) == "cellZone")
        {
            hasZone = true;
        }
        else if (in.dict().found(key) && std::exchange(hasZone, false))
        {
            warn(where_, "cellZone is not used, since ", key, " is all.");
        }
    }
    if (hasZone)
    {
        readZone(in, mesh);
    }

    if (hasBox_)
    {
        const auto corners = in.read<boundBox>("box", "(0 0 0) (5 5 0)");
        box_ = {};
        box_.add(area.toPlane(corners.min()));
        box_.add(area.toPlane(corners.max()));
    }
}


void Foam::sourceRegion::readZone(const entries& in, const fvMesh& mesh)
{
    const auto wanted = in.read<wordRe>("cellZone", "drain");
    wordList names;
    swm::box mine;
    forAll(mesh.cellZones(), zonei)
    {
        const auto& zone = mesh.cellZones()[zonei];
        names.append(zone.name());
        if (!wanted.match(zone.name()))
        {
            continue;
        }

        inZone_.resize(mesh.nCells());
        for (const label celli : zone)
        {
            inZone_[celli] = true;
            for (const point& corner :
                 mesh.cells()[celli].points(mesh.faces(), mesh.points()))
            {
                mine.add(area_.toPlane(corner));
            }
        }
    }
    for (const swm::box& part : gatherAll(std::vector{mine}))
    {
        box_.add(part);
    }

    if (inZone_.empty() && wanted != "all")
    {
        refuse(
            where_,
            "the mesh has no cellZone ",
            wanted,
            names.empty() ? ". Make it first, or give a box."
                          : ". Use " + alternatives(names) + '.');
    }
}


void Foam::sourceRegion::requireCells(
    const bool hasAny, const word& fieldKey) const
{
    if (!returnReduce(hasAny, orOp<bool>()))
    {
        refuse(
            where_,
            "this one of the sources covers no cell's centre. Widen box or "
            "cellZone, or correct ",
            fieldKey,
            '.');
    }
}
