// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/bed/thinWalls.H"
#include "core/search/boxTree.H"

namespace Foam
{
namespace
{

// Choices

//- A lower wall, in lengths between two anchors, is the roughness of the mesh
constexpr scalar leastHeight = 0.005;

//- Stretches of a wall whose crests differ by less, in heights, are one weir
constexpr scalar sameCrest = 0.01;

//- How far a way bends before an edge, on which a wall may stand, as a share of its length
constexpr scalar offEdge = 0.01;

//- The levels between which a face cuts an upright plane
struct cut
{
    scalar lower;
    scalar upper;

    //- Along the plane: a bank is none to a way that follows it
    bool isSteep;
};


//- Adds the cut of a face, as far as it lies between two places
void addCut(
    const vofProblem& vof,
    const label facei,
    const swm::vec2& start,
    const swm::vec2& way,
    std::vector<cut>& cuts)
{
    // Along the way as a share of it, to its left, and up
    const auto local = [&](const label pointi)
    {
        const point& p = vof.mesh.points()[pointi];
        const swm::vec2 x = vof.frame().position(p) - start;
        return vector(
            dot(way, x) / dot(way, way), cross(way, x), vof.levelOf(p));
    };

    const face& f = vof.mesh.faces()[facei];
    std::vector<vector> ends;
    forAll(f, i)
    {
        // In one order, so that the next face finds the same bits
        const vector a = local(min(f[i], f.nextLabel(i)));
        const vector b = local(max(f[i], f.nextLabel(i)));
        if ((a.y() > 0) != (b.y() > 0))
        {
            ends.emplace_back(a + (b - a) * (a.y() / (a.y() - b.y())));
        }
    }
    if (ends.empty())
    {
        return;
    }

    const auto [first, last] = std::minmax_element(
        ends.begin(),
        ends.end(),
        [](const vector& a, const vector& b)
        { return std::pair(a.x(), a.z()) < std::pair(b.x(), b.z()); });
    const vector along = *last - *first;
    if (first->x() <= 1 && last->x() >= 0)
    {
        const auto levelAt = [&](const vector& end)
        {
            const scalar beyond = end.x() - std::clamp(end.x(), 0.0, 1.0);
            return beyond == 0 ? end.z()
                               : end.z() - beyond * along.z() / along.x();
        };
        cuts.push_back(
            {min(levelAt(*first), levelAt(*last)),
             max(levelAt(*first), levelAt(*last)),
             mag(along.z()) > mag(along.x()) * length(way)});
    }
}


//- How high the steep ones reach, of those that are joined to the lowest
scalar wallTop(std::vector<cut>& cuts, const scalar gap)
{
    std::sort(
        cuts.begin(),
        cuts.end(),
        [](const cut& a, const cut& b) { return a.lower < b.lower; });
    scalar reached = cuts.empty() ? 0 : cuts[0].lower;
    scalar top = -GREAT;
    for (const cut& c : cuts)
    {
        if (c.lower <= reached + gap)
        {
            reached = max(reached, c.upper);
            top = c.isSteep ? max(top, c.upper) : top;
        }
    }
    return top;
}


//- The lowest and the highest level of the next that are joined, given cuts in order
std::pair<scalar, scalar> lowestHanging(
    const std::vector<cut>& cuts, const scalar gap)
{
    std::vector<std::pair<scalar, scalar>> runs;
    for (const cut& c : cuts)
    {
        if (runs.empty() || c.lower > runs.back().second + gap)
        {
            runs.emplace_back(c.lower, c.upper);
        }
        runs.back().second = max(runs.back().second, c.upper);
    }
    return runs.size() > 1 ? runs[1] : std::pair<scalar, scalar>(GREAT, GREAT);
}


template<class Visit>
void forFaces(
    const polyMesh& mesh, const labelList& patches, const Visit& visit)
{
    for (const label patchi : patches)
    {
        const polyPatch& patch = compat::patches(mesh)[patchi];
        for (label i = 0; i < patch.size(); ++i)
        {
            visit(patch.start() + i);
        }
    }
}

} // namespace
} // namespace Foam


Foam::thinWalls::thinWalls(
    const vofProblem& vof, const bedMesh& bed, const labelList& patches) :
    vof_(vof), bed_(bed)
{
    for (const swm::polygonEdge& e : bed.plan().mesh.edges())
    {
        if (e.neighbour >= 0)
        {
            links_.push_back({e});
        }
    }
    findAnchors();
    findCrests(patches);
    gatherFaces(patches);
}


void Foam::thinWalls::findAnchors()
{
    const vofColumns& columns = vof_.columns;
    for (label celli = 0; celli < bed_.nCells(); ++celli)
    {
        const scalar mean = bed_.mean(
            celli, [&](const label i) { return columns.bedLevel(i); });
        const swm::vec2 centre = bed_.plan().mesh.centroid(celli);
        const auto unfitness = [&](const swm::bedPlan::part& part)
        {
            // A hundredth of the face's size allows for a bed that slopes
            const swm::footprint& f = columns.footprints()[part.face];
            return std::pair(
                columns.bedLevel(part.face) > mean + f.radius / 100,
                length(f.centre - centre));
        };
        const auto& parts = bed_.plan().parts[celli];
        anchors_.push_back(std::min_element(
                               parts.begin(),
                               parts.end(),
                               [&](const auto& a, const auto& b)
                               { return unfitness(a) < unfitness(b); })
                               ->face);
    }
}


swm::vec2 Foam::thinWalls::anchorPlace(const label celli) const
{
    // Off the corners that a regular mesh has in line with it
    const swm::footprint& f = vof_.columns.footprints()[anchors_[celli]];
    return f.centre + f.radius * swm::vec2{3.7e-6, 6.1e-6};
}


void Foam::thinWalls::findCrests(const labelList& patches)
{
    std::vector<label> faces;
    std::vector<swm::box> boxes;
    forFaces(
        vof_.mesh,
        patches,
        [&](const label facei)
        {
            faces.push_back(facei);
            boxes.emplace_back();
            for (const label pointi : vof_.mesh.faces()[facei])
            {
                boxes.back().add(
                    vof_.frame().position(vof_.mesh.points()[pointi]));
            }
        });
    const swm::boxTree search(boxes);

    const auto cutsAlong = [&](const std::vector<swm::vec2>& way)
    {
        std::vector<cut> cuts;
        for (std::size_t k = 1; k < way.size(); ++k)
        {
            for (const int i : search.along(way[k - 1], way[k]))
            {
                addCut(vof_, faces[i], way[k - 1], way[k] - way[k - 1], cuts);
            }
        }
        return cuts;
    };

    std::map<std::pair<int, int>, std::vector<link*>> between;
    for (link& l : links_)
    {
        between[std::minmax(l.edge.owner, l.edge.neighbour)].push_back(&l);
    }
    for (const auto& [cells, shared] : between)
    {
        const swm::vec2 start = anchorPlace(cells.first);
        const swm::vec2 end = anchorPlace(cells.second);
        const scalar least = leastHeight * length(end - start);
        if (least == 0)
        {
            continue;
        }

        std::vector<cut> cuts = cutsAlong({start, end});
        scalar crest = wallTop(cuts, least);
        const auto hanging = lowestHanging(cuts, least);
        const scalar ground =
            max(groundOf(cells.first), groundOf(cells.second)) + least;

        // A wall bars every way, where a corner of a bank bars only some
        for (std::size_t i = 0; i < shared.size() && crest > ground; ++i)
        {
            const swm::vec2 middle = bed_.plan().mesh.middle(shared[i]->edge);
            cuts = cutsAlong({start, middle + offEdge * (start - middle), end});
            crest = min(crest, wallTop(cuts, least));
        }
        for (link* l : shared)
        {
            l->crest = crest > ground ? crest : -GREAT;
            std::tie(l->lip, l->top) = hanging;
        }
    }
}


Foam::scalar Foam::thinWalls::groundOf(const label celli) const
{
    const vofColumns& columns = vof_.columns;
    const label anchor = anchors_[celli];
    scalar highest = -GREAT;
    for (const label pointi : vof_.mesh.faces()[columns.bedFace(anchor)])
    {
        highest = max(highest, vof_.levelOf(vof_.mesh.points()[pointi]));
    }
    return max(
        bed_.mean(celli, [&](const label i) { return columns.bedLevel(i); }),
        (columns.bedLevel(anchor) + highest) / 2);
}


void Foam::thinWalls::gatherFaces(const labelList& patches)
{
    std::vector<const link*> walls;
    std::vector<swm::box> reaches;
    const swm::polygonMesh& mesh = bed_.plan().mesh;
    for (const link& l : links_)
    {
        if (l.crest > -GREAT)
        {
            walls.push_back(&l);
            swm::box& reach = reaches.emplace_back();
            for (const int celli : {l.edge.owner, l.edge.neighbour})
            {
                for (const swm::vec2& corner : mesh.outline(mesh.cells[celli]))
                {
                    reach.add(corner);
                }
            }
        }
    }

    const swm::boxTree search(reaches);
    forFaces(
        vof_.mesh,
        patches,
        [&](const label facei)
        {
            const point centre =
                vof_.mesh.faces()[facei].centre(vof_.mesh.points());
            const swm::vec2 x = vof_.frame().position(centre);
            for (const int i : search.meeting({x, x}))
            {
                if (vof_.levelOf(centre) < walls[i]->crest)
                {
                    faces_.insert(facei);
                }
            }
        });
}


swm::vec2 Foam::thinWalls::crossing(const link& l) const
{
    const swm::polygonMesh& mesh = bed_.plan().mesh;
    const swm::vec2 from = mesh.centroid(l.edge.owner);
    const swm::vec2 way = mesh.centroid(l.edge.neighbour) - from;
    const swm::vec2 n = mesh.normal(l.edge);
    constexpr scalar margin = 0.1;
    return from
        + std::clamp(
              dot(mesh.middle(l.edge) - from, n) / dot(way, n),
              margin,
              1 - margin)
        * way;
}


bool Foam::thinWalls::isFrontal(const link& l) const
{
    const swm::polygonMesh& mesh = bed_.plan().mesh;
    const swm::vec2 from = mesh.centroid(l.edge.owner);
    const swm::vec2 way = mesh.centroid(l.edge.neighbour) - from;
    return cross(way, mesh.points[l.edge.start] - from)
        * cross(way, mesh.points[l.edge.end] - from)
        < 0;
}


std::vector<std::vector<const Foam::thinWalls::link*>> Foam::thinWalls::
    chainsOf(
        const std::vector<const link*>& some,
        const std::function<bool(const link&, const link&)>& areAlike) const
{
    std::set<const link*> left(some.begin(), some.end());
    std::multimap<int, const link*> atCorner;
    for (const link* l : some)
    {
        if (isFrontal(*l))
        {
            atCorner.insert({{l->edge.start, l}, {l->edge.end, l}});
        }
    }

    std::vector<std::vector<const link*>> chains;
    while (!left.empty())
    {
        const link& first = *left.extract(left.begin()).value();
        std::vector<const link*>& chain = chains.emplace_back(1, &first);
        for (int corner : {first.edge.start, first.edge.end})
        {
            std::reverse(chain.begin(), chain.end());
            while (isFrontal(first) && atCorner.count(corner) == 2)
            {
                const auto both = atCorner.equal_range(corner);
                const link* next = left.count(both.first->second) > 0
                    ? both.first->second
                    : std::prev(both.second)->second;
                if (!areAlike(first, *next) || left.erase(next) == 0)
                {
                    break;
                }
                chain.push_back(next);
                corner = next->edge.start + next->edge.end - corner;
            }
        }
    }
    return chains;
}


std::string Foam::thinWalls::lineThrough(
    const std::vector<const link*>& chain) const
{
    const swm::polygonMesh& mesh = bed_.plan().mesh;
    const auto freeEnd =
        [&](const link& l, const link& next, const bool isStart)
    {
        const bool isJoined =
            l.edge.start == next.edge.start || l.edge.start == next.edge.end;
        return mesh.points
                   [(&l == &next ? isStart : !isJoined) ? l.edge.start
                                                        : l.edge.end]
            + (isFrontal(l) ? swm::vec2{} : crossing(l) - mesh.middle(l.edge));
    };
    const auto textOf = [this](const swm::vec2& x)
    { return swm::foamText(plain(vof_.frame().toSpace(x))) + ' '; };

    // Through the middles of the edges, so that stairs have the wall's length
    const std::size_t inwards = chain.size() > 1;
    std::string points = textOf(freeEnd(*chain.front(), *chain[inwards], true));
    for (const link* l : chain)
    {
        points += textOf(crossing(*l));
    }
    return "( " + points
        + textOf(freeEnd(
            *chain.back(), *chain[chain.size() - 1 - inwards], false))
        + ')';
}


void Foam::thinWalls::addWeirs(twinDraft& draft) const
{
    std::vector<const link*> walls;
    for (const link& l : links_)
    {
        if (l.crest > -GREAT)
        {
            walls.push_back(&l);
        }
    }
    const auto chains = chainsOf(
        walls,
        [this](const link& a, const link& b)
        {
            return mag(b.crest - a.crest) <= sameCrest
                * (a.crest - vof_.columns.bedLevel(anchors_[a.edge.owner]));
        });

    std::set<int> onRim;
    for (const swm::polygonEdge& e : bed_.plan().mesh.rim())
    {
        onRim.insert(e.start);
    }

    constexpr label mostTold = 10;
    label nWeirs = 0;
    for (const auto& chain : chains)
    {
        const link& middle = *chain[chain.size() / 2];

        // From bank to bank, no air gets under the nappe
        std::size_t nAtBanks = 0;
        for (const link* l : chain)
        {
            nAtBanks += onRim.count(l->edge.start) + onRim.count(l->edge.end);
        }
        draft.weirs += swm::blockText(
            text("baffle", ++nWeirs),
            entryLine("line", lineThrough(chain))
                + entryLine("crest", middle.crest) + entryLine("shape", "sharp")
                + (nAtBanks > 1 ? entryLine("vented", "no") : ""),
            1);
        if (nWeirs <= mostTold)
        {
            draft.infer(
                "a thin wall through ",
                vof_.frame().toSpace(crossing(middle)),
                ": a weir with its crest at ",
                middle.crest,
                nAtBanks > 1 ? ", sharp and not vented" : ", and sharp");
        }
    }
    if (nWeirs > mostTold)
    {
        draft.infer(nWeirs - mostTold, " more stretches of thin walls: weirs");
    }
}
