// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/bed/hangingWalls.H"

namespace Foam
{
namespace
{

// Choices, in heights of the opening

//- Friction under a longer roof would lose a tenth of a velocity head or more
constexpr scalar longestRoof = 10;

//- Levels that differ by less are the same
constexpr scalar sameLevel = 0.1;

} // namespace
} // namespace Foam


Foam::hangingWalls::hangingWalls(
    const vofProblem& vof,
    const bedMesh& bed,
    const thinWalls& walls,
    twinDraft& draft) :
    vof_(vof), bed_(bed), walls_(walls), linksOf_(bed.nCells())
{
    for (const link& l : walls.links())
    {
        linksOf_[l.edge.owner].push_back(&l);
        linksOf_[l.edge.neighbour].push_back(&l);
    }

    // The top of the mesh is no body, even if it is a wall
    scalar sky = -GREAT;
    for (label celli = 0; celli < bed.nCells(); ++celli)
    {
        sky = max(sky, ceiling(celli));
    }

    // Its column ends on a wall if that is met on the way to every neighbour
    for (label celli = 0; celli < bed.nCells(); ++celli)
    {
        const scalar slack = sameLevel * (ceiling(celli) - ground(celli));
        isRoofed_.push_back(
            linksOf_[celli].size() > 1 && ceiling(celli) < sky - slack
            && std::all_of(
                linksOf_[celli].begin(),
                linksOf_[celli].end(),
                [&](const link* l)
                {
                    return l->lip < ceiling(celli) + slack
                        || ground(l->edge.owner + l->edge.neighbour - celli)
                        > ceiling(celli) - slack;
                }));
    }

    std::vector<bool> isLeft = isRoofed_;
    for (label celli = 0; celli < bed.nCells(); ++celli)
    {
        if (isLeft[celli])
        {
            tryBody(bodyFrom(celli, isLeft), draft);
        }
    }

    chain baffles;
    for (const link& l : walls.links())
    {
        if (l.top > l.lip && l.crest == -GREAT && !isRoofed_[l.edge.owner]
            && !isRoofed_[l.edge.neighbour]
            && l.lip < min(ceiling(l.edge.owner), ceiling(l.edge.neighbour)))
        {
            baffles.push_back(&l);
        }
    }
    const auto areAlike = [this](const link& a, const link& b)
    { return mag(a.lip - b.lip) < sameLevel * (a.lip - ground(a.edge.owner)); };
    for (const chain& face : walls.chainsOf(baffles, areAlike))
    {
        addGate(face, face[0]->lip, 0, {}, draft);
    }
}


Foam::scalar Foam::hangingWalls::ground(const label celli) const
{
    return vof_.columns.bedLevel(walls_.anchorOf(celli));
}


Foam::scalar Foam::hangingWalls::ceiling(const label celli) const
{
    return vof_.ceilingOf(walls_.anchorOf(celli));
}


std::vector<Foam::label> Foam::hangingWalls::bodyFrom(
    const label celli, std::vector<bool>& isLeft) const
{
    std::vector<label> cells{celli};
    isLeft[celli] = false;
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        for (const link* l : linksOf_[cells[i]])
        {
            if (const label next = l->edge.owner + l->edge.neighbour - cells[i];
                isLeft[next])
            {
                isLeft[next] = false;
                cells.push_back(next);
            }
        }
    }
    return cells;
}


void Foam::hangingWalls::tryBody(
    const std::vector<label>& cells, twinDraft& draft)
{
    chain rim;
    scalar area = 0;
    scalar lip = GREAT;
    scalar floor = GREAT;
    for (const label celli : cells)
    {
        area += bed_.area(celli);
        lip = min(lip, ceiling(celli));
        floor = min(floor, ground(celli));
        std::copy_if(
            linksOf_[celli].begin(),
            linksOf_[celli].end(),
            std::back_inserter(rim),
            [&](const link* l)
            {
                const label next = l->edge.owner + l->edge.neighbour - celli;
                return !isRoofed_[next] && ground(next) < ceiling(celli)
                    && l->lip < GREAT;
            });
    }
    const auto sides =
        walls_.chainsOf(rim, [](const link&, const link&) { return true; });
    if (sides.size() != 2)
    {
        return;
    }

    // It stands on the side with the higher water, and holds that back
    const auto levelBefore = [this](const chain& side)
    {
        const swm::polygonEdge& e = side[side.size() / 2]->edge;
        const label celli = isRoofed_[e.owner] ? e.neighbour : e.owner;
        return ground(celli) + vof_.columns.depth(walls_.anchorOf(celli));
    };
    const scalar slack = sameLevel * (lip - floor);
    const chain& face =
        sides[levelBefore(sides[1]) > levelBefore(sides[0]) + slack];

    scalar width = 0;
    scalar lowArea = 0;
    for (const link* l : face)
    {
        width += length(bed_.plan().mesh.normal(l->edge));
    }
    for (const label celli : cells)
    {
        lowArea += ceiling(celli) < lip + slack ? bed_.area(celli) : 0;
    }

    // The lowest part has to reach across, as that of an arch does not
    const bool isEven =
        lowArea * scalar(cells.size()) >= 0.9 * area * scalar(face.size());
    if (isEven && area < longestRoof * (lip - floor) * width)
    {
        addGate(face, lip, lowArea / width, cells, draft);
    }
}


void Foam::hangingWalls::addGate(
    const chain& face,
    const scalar lip,
    const scalar roofLength,
    const std::vector<label>& cells,
    twinDraft& draft)
{
    gate found{word(text("gate", label(gates_.size()) + 1)), {}, lip};
    const swm::polygonMesh& mesh = bed_.plan().mesh;
    const auto cover = [&](const label celli)
    {
        for (const swm::vec2& corner : mesh.outline(mesh.cells[celli]))
        {
            found.plan.add(corner);
        }
    };
    std::for_each(cells.begin(), cells.end(), cover);

    scalar sill = GREAT;
    scalar top = GREAT;
    scalar sky = GREAT;
    for (const link* l : face)
    {
        sill = min(sill, max(ground(l->edge.owner), ground(l->edge.neighbour)));
        top = min(top, l->top);
        sky = min(sky, max(ceiling(l->edge.owner), ceiling(l->edge.neighbour)));
        cover(l->edge.owner);
        cover(l->edge.neighbour);
    }
    if (lip <= sill || lip > sky - sameLevel * (lip - sill))
    {
        return;
    }

    const bool hasTop = top > lip && top < sky - sameLevel * (lip - sill);
    draft.gates += swm::blockText(
        found.name,
        entryLine("line", walls_.lineThrough(face)) + entryLine("sill", sill)
            + entryLine("opening", lip - sill)
            + (roofLength > 0 ? entryLine("length", roofLength) : "")
            + (hasTop ? entryLine("top", top)
                       + (cells.empty() ? entryLine("shape", "sharp") : "")
                      : ""),
        1);
    draft.infer(
        hasTop ? "a deck" : "a gate",
        " through ",
        vof_.frame().toSpace(mesh.middle(face[face.size() / 2]->edge)),
        ": ",
        found.name,
        ", open from ",
        sill,
        " to ",
        lip,
        hasTop ? text(", with its top at ", top) : "");
    gates_.push_back(found);
}


Foam::word Foam::hangingWalls::gateOf(const point& faceCentre) const
{
    const swm::vec2 x = vof_.frame().position(faceCentre);
    for (const gate& g : gates_)
    {
        // With round-off
        const scalar slack = 1e-6 * length(g.plan.upper - g.plan.lower);
        if (x.x > g.plan.lower.x - slack && x.x < g.plan.upper.x + slack
            && x.y > g.plan.lower.y - slack && x.y < g.plan.upper.y + slack
            && vof_.levelOf(faceCentre) > g.lip - slack)
        {
            return g.name;
        }
    }
    return word::null;
}
