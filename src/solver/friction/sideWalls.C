// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/friction/sideWalls.H"
#include "solver/friction/wallShares.H"
#include "solver/pressure/coupledHalo.H"
#include "files/text/foamFile.H"
#include "wordRe.H"

#include <numeric>

namespace Foam
{
namespace
{

bool hasFriction(const swm::flowState& flow)
{
    return flow.isRough() || flow.parameters.wall.grip > 0;
}


//- The entry for a patch: by its name, else by its group, else by the last
//  pattern that fits. Only a name or a group reaches one that cannot be a wall.
word entryFor(const polyPatch& patch, const dictionary& all, const bool mayBe)
{
    word byGroup;
    word byPattern;
    for (const entry& e : all)
    {
        const keyType& key = e.keyword();
        if (key.isPattern())
        {
            byPattern = mayBe && wordRe(key).match(patch.name()) ? word(key)
                                                                 : byPattern;
        }
        else if (key == patch.name())
        {
            return key;
        }
        else if (contains(patch.inGroups(), key))
        {
            byGroup = key;
        }
    }
    return byGroup.empty() ? byPattern : byGroup;
}


//- The patches of each entry
std::map<word, labelList> findWalls(
    const entries& all,
    const fvMesh& mesh,
    const areaMesh& area,
    const patchGhosts& ghosts)
{
    std::map<word, labelList> found;
    wordList closed;
    for (const polyPatch& patch : compat::patches(mesh))
    {
        const bool isSide = patch.type() == "empty" && area.nDimensions() == 1;
        const bool isWall = ghosts.isClosed(patch.index());
        const word key =
            entryFor(patch, all.dict(), isWall && !compat::isConstraint(patch));

        if (isWall || isSide)
        {
            closed.append(patch.name());
            found[key].append(patch.index());
        }
        else if (!key.empty())
        {
            refuse(
                all.where(),
                "patch ",
                patch.name(),
                " is no side wall: it is open, or lies above and below. Give a "
                "side type wall in the mesh, or slip for Um.");
        }
    }

    for (const entry& e : all.dict())
    {
        if (found.count(e.keyword()) == 0 && !all.isVariable(e.keyword()))
        {
            refuse(
                all.where(),
                e.keyword(),
                " stands for no patch that could be a side wall. ",
                closed.empty() ? "There is none."
                               : "Use " + alternatives(closed) + '.');
        }
    }
    return found;
}

} // namespace
} // namespace Foam


Foam::sideWalls::sideWalls(
    const swmProperties& properties,
    const fvMesh& mesh,
    const areaMesh& area,
    swm::flowState& flow,
    patchGhosts& ghosts) :
    stiffForces(mesh, area, flow),
    shares_(area.nCells()),
    bedRubs_(hasFriction(flow))
{
    const std::string example = "type Manning; n 0.012;";
    const entries all =
        properties.input().sub("sideWalls", "banks { " + example + " }");
    coupledHalo beyond(mesh, area, flow.layout, ghosts.coupled());

    swm::flowParameters plain;
    plain.g = flow.parameters.g;
    plain.nu = flow.parameters.nu;

    for (const auto& [key, patches] : findWalls(all, mesh, area, ghosts))
    {
        if (key.empty())
        {
            continue;
        }

        wall w{
            bedLaw::New(all.sub(key, example), properties, mesh),
            std::make_unique<swm::flowState>(area, plain),
            wallShares(mesh, area, beyond, patches)};
        w.law->apply(*w.seen);

        const scalar wallLength = beyond.sumOverRanks(std::inner_product(
            w.shares.begin(), w.shares.end(), area.areas.begin(), 0.0));
        Info << all.where().c_str() << ": " << key << " is "
             << swm::roundedText(wallLength).c_str() << " m long." << endl;
        if (wallLength < SMALL)
        {
            warn(all.where(), key, " has no upright faces, and is not used.");
        }
        if (hasFriction(*w.seen))
        {
            hasRoughWall_ = hasRoughWall_ || w.seen->isRough();
            std::transform(
                shares_.begin(),
                shares_.end(),
                w.shares.begin(),
                shares_.begin(),
                std::plus());
            walls_.push_back(std::move(w));
        }
    }

    for (const int celli : flow.layout.cellsInSlotOrder())
    {
        if (shares_[celli] > 0)
        {
            addCell(celli);
        }
    }
}


Foam::scalar Foam::sideWalls::radius(
    const bool isRough, const label celli, const scalar h) const
{
    const scalar ofBed = !bedRubs_ ? 0 : isRough ? 1 : 0.5;
    return h / (ofBed + shares_[celli] * h);
}


void Foam::sideWalls::solve(const scalar deltaT, const scalar elapsed)
{
    for (const wall& w : walls_)
    {
        if (w.law->followsFlow())
        {
            for (const label celli : cells())
            {
                const scalar h = depthAfter(celli, 0);
                w.seen->setDepth(celli, radius(w.seen->isRough(), celli, h));
                w.seen->setMoment(celli, 0, flow().moment(celli, 0));
            }
            w.law->update(*w.seen);
        }
    }

    for (std::size_t n = 0; n < cells().size(); ++n)
    {
        const label celli = cells()[n];
        const scalar h = depthAfter(celli, 0);
        const scalar speed = length(flow().moment(celli, 0));
        const auto drag = [&](const swm::flowState& law, const scalar depth)
        { return law.meanDrag(law.layout.slot(celli), depth, speed); };

        scalar rate = 0;
        for (const wall& w : walls_)
        {
            rate += w.shares[celli]
                * drag(*w.seen, radius(w.seen->isRough(), celli, h));
        }
        if (hasRoughWall_ && flow().isRough())
        {
            rate +=
                (drag(flow(), radius(true, celli, h)) - drag(flow(), h)) / h;
        }
        brake(n, rate, deltaT, elapsed);
    }
}
