// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/sources/sourceRegion.H"
#include "cases/area/ranks.H"

#include "wordRe.H"

namespace Foam
{

defineTypeNameAndDebug(cellSearch, 0);

namespace
{

swm::box onAllRanks(swm::box mine)
{
    for (const swm::box& part : gatherAll(std::vector{mine}))
    {
        mine.add(part);
    }
    return mine;
}

} // namespace
} // namespace Foam


Foam::cellSearch::cellSearch(const fvMesh& mesh, const areaMesh& area) :
    regIOobject(IOobject(typeName, mesh.time().constant(), mesh)),
    data(std::make_shared<contents>())
{
    data->crossingRates = area.crossingRates();
    std::vector<swm::vec2> places(area.nCells());
    for (label celli = 0; celli < area.nCells(); ++celli)
    {
        places[celli] = area.toPlane(area.centre(celli));
    }
    if (!places.empty())
    {
        data->centres.emplace(std::move(places));
    }
}


Foam::sourceRegion::sourceRegion(
    const entries& in, const fvMesh& mesh, const areaMesh& area) :
    where_(in.where()), area_(area), hasBox_(in.found("box"))
{
    search_ = mesh.foundObject<cellSearch>(cellSearch::typeName)
        ? mesh.lookupObject<cellSearch>(cellSearch::typeName).data
        : cellSearch(mesh, area).data;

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

        hasZone_ = true;
        for (const label celli : zone)
        {
            zone_.push_back(celli);
            for (const point& corner :
                 mesh.cells()[celli].points(mesh.faces(), mesh.points()))
            {
                mine.add(area_.toPlane(corner));
            }
        }
    }
    box_ = onAllRanks(mine);
    std::sort(zone_.begin(), zone_.end());
    zone_.erase(std::unique(zone_.begin(), zone_.end()), zone_.end());

    if (!hasZone_ && wanted != "all")
    {
        refuse(
            where_,
            "the mesh has no cellZone ",
            wanted,
            names.empty() ? ". Make it first, or give a box."
                          : ". Use " + alternatives(names) + '.');
    }
}


std::vector<int> Foam::sourceRegion::cells(const swm::blockLayout& layout) const
{
    if (!isConfined() || !search_->centres)
    {
        return layout.cellsInSlotOrder();
    }

    std::vector<int> found;
    const auto add = [&](const int celli)
    {
        if (contains(celli))
        {
            found.push_back(celli);
        }
    };
    std::for_each(zone_.begin(), zone_.end(), add);
    if (!hasZone_)
    {
        search_->centres->forEachIn(box_, add);
    }

    std::sort(
        found.begin(),
        found.end(),
        [&](const int a, const int b)
        { return layout.slot(a) < layout.slot(b); });
    return found;
}


swm::box Foam::sourceRegion::meshCentres() const
{
    return onAllRanks(
        search_->centres ? search_->centres->bounds() : swm::box());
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
