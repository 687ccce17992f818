// SPDX-License-Identifier: GPL-3.0-or-later

#include "vof/twins/bed/bedMesh.H"
#include "vof/twins/twinDraft.H"

namespace Foam
{
namespace
{

std::vector<swm::bedFace> facesOfBed(const vofProblem& vof)
{
    std::vector<swm::bedFace> faces(vof.columns.size());
    for (label column = 0; column < vof.columns.size(); ++column)
    {
        const label facei = vof.columns.bedFace(column);
        faces[column].level = vof.columns.bedLevel(column);


        faces[column].isSteep = vof.columns.area(column)
            < swm::steepCosine * mag(areaVector(vof.mesh, facei));

        faces[column].corners = vof.columns.outline(column);
    }
    return faces;
}

} // namespace
} // namespace Foam


Foam::bedMesh::bedMesh(
    const vofProblem& vof,
    std::vector<patchRole> roles,
    const std::optional<scalar> longest) :
    vof_(vof),
    roles_(std::move(roles)),
    plan_(swm::planOfBed(facesOfBed(vof), vof.frame().nDimensions()))
{
    if (nCells() == 0)
    {
        refuse(
            "constant/polyMesh",
            "seen from above, the bed has next to no area. Check constant/g.");
    }

    if (longest)
    {
        plan_ = swm::dividedRow(plan_, facesOfBed(vof), *longest);
    }

    const std::vector<swm::polygonEdge> rim = plan_.mesh.rim();
    const std::vector<stack> stacks = stacksOver(rim);

    // By patch, and then by lowest face, which keeps cyclic halves in step
    std::map<label, std::multimap<label, std::size_t>> order;
    for (std::size_t i = 0; i < rim.size(); ++i)
    {
        const label patchi = choosePatch(stacks[i]);
        const auto lowest = std::find_if(
            stacks[i].begin(),
            stacks[i].end(),
            [patchi](const upright& f) { return f.patchi == patchi; });
        order[patchi].emplace(patchi < 0 ? 0 : lowest->facei, i);
    }

    for (const auto& [patchi, members] : order)
    {
        std::vector<swm::polygonEdge> edges;
        std::vector<const stack*> over;
        for (const auto& [facei, i] : members)
        {
            edges.push_back(rim[i]);
            over.push_back(&stacks[i]);
        }
        sides_.push_back(makeSide(patchi, edges, over));
    }
}


std::vector<Foam::bedMesh::stack> Foam::bedMesh::stacksOver(
    const std::vector<swm::polygonEdge>& rim) const
{
    // A face counts up to half a cell from an edge. A grid's rim is no closer
    // to the true one than a cell.
    std::vector<swm::vec2> middles;
    std::vector<scalar> reaches;
    for (const swm::polygonEdge& e : rim)
    {
        // Off the middle, where two faces may meet
        const swm::vec2 n = plan_.mesh.normal(e);
        constexpr scalar nudge = 1e-3;
        middles.push_back(plan_.mesh.middle(e) + nudge * swm::vec2{-n.y, n.x});
        reaches.push_back(max(
            dot(middles.back() - plan_.mesh.centroid(e.owner), n) / length(n),
            plan_.spacing));
    }
    const swm::pointGrid grid(middles);
    const scalar farthest = *std::max_element(reaches.begin(), reaches.end());

    std::vector<stack> stacks(rim.size());
    for (label facei = vof_.mesh.nInternalFaces(); facei < vof_.mesh.nFaces();
         ++facei)
    {
        const vector area = areaVector(vof_.mesh, facei);
        const swm::vec2 facing = vof_.frame().position(area);

        // A choice: a face that slopes by less than 26 degrees is no side
        constexpr scalar leastSine = 0.44;
        if (length(facing) < leastSine * mag(area))
        {
            continue;
        }

        // In the face's own axes: out of the mesh, and along itself
        const swm::vec2 out = (1 / length(facing)) * facing;
        const auto local = [&](const swm::vec2& x) {
            return swm::vec2{dot(out, x), cross(out, x)};
        };

        upright f{
            GREAT, -GREAT, facei, compat::patches(vof_.mesh).whichPatch(facei)};
        swm::box near;
        swm::box extent;
        for (const label pointi : vof_.mesh.faces()[facei])
        {
            const point& p = vof_.mesh.points()[pointi];
            const swm::vec2 x = vof_.frame().position(p);
            near.add(x - swm::vec2{farthest, farthest});
            near.add(x + swm::vec2{farthest, farthest});
            extent.add(local(x));
            f.lower = min(f.lower, vof_.levelOf(p));
            f.upper = max(f.upper, vof_.levelOf(p));
        }

        grid.forEachIn(
            near,
            [&](const int i)
            {
                const swm::vec2 n = plan_.mesh.normal(rim[i]);
                const swm::vec2 slack{reaches[i], 0};

                // A choice: within 60 degrees of the edge
                constexpr scalar leastCosine = 0.5;
                if (dot(out, n) > leastCosine * length(n)
                    && swm::box{extent.lower - slack, extent.upper + slack}
                           .contains(local(middles[i])))
                {
                    stacks[i].push_back(f);
                }
            });
    }

    for (stack& faces : stacks)
    {
        std::sort(
            faces.begin(),
            faces.end(),
            [](const upright& a, const upright& b) {
                return std::tie(a.lower, a.facei) < std::tie(b.lower, b.facei);
            });
    }
    return stacks;
}


Foam::label Foam::bedMesh::choosePatch(const stack& faces) const
{
    const auto strongest = std::max_element(
        faces.begin(),
        faces.end(),
        [this](const upright& a, const upright& b)
        { return roles_[a.patchi] < roles_[b.patchi]; });
    return faces.empty() ? -1 : strongest->patchi;
}


Foam::bedSide Foam::bedMesh::makeSide(
    const label patchi,
    const std::vector<swm::polygonEdge>& edges,
    const std::vector<const stack*>& stacks) const
{
    bedSide side{
        patchi,
        edges,
        std::vector<std::vector<label>>(edges.size()),
        0,
        {},
        {}};
    if (patchi < 0)
    {
        return side;
    }

    // Each summed along the side
    scalar lower = 0;
    scalar upper = 0;
    scalar closedBelow = 0;
    scalar closedAbove = 0;
    for (std::size_t e = 0; e < edges.size(); ++e)
    {
        scalar bottom = GREAT;
        scalar top = -GREAT;
        for (const upright& f : *stacks[e])
        {
            if (f.patchi == patchi)
            {
                side.faces[e].push_back(
                    f.facei - compat::patches(vof_.mesh)[patchi].start());
                bottom = min(bottom, f.lower);
                top = max(top, f.upper);
            }
        }

        const scalar size = length(plan_.mesh.normal(edges[e]));
        const scalar bed = mean(
            edges[e].owner,
            [this](const label i) { return vof_.columns.bedLevel(i); });
        const auto hasWallBetween = [&](const scalar from, const scalar to)
        {
            return std::any_of(
                stacks[e]->begin(),
                stacks[e]->end(),
                [&](const upright& f)
                {
                    const scalar middle = (f.lower + f.upper) / 2;
                    return roles_[f.patchi] == patchRole::closed
                        && middle > from && middle < to;
                });
        };

        side.length += size;
        lower += size * bottom;
        upper += size * top;
        closedBelow += hasWallBetween(bed, bottom) ? size : 0;
        closedAbove += hasWallBetween(top, GREAT) ? size : 0;
    }

    if (closedBelow > side.length / 2)
    {
        side.sill = lower / side.length;
    }
    if (closedAbove > side.length / 2)
    {
        side.soffit = upper / side.length;
    }
    return side;
}


void Foam::bedMesh::write(
    const std::filesystem::path& folder,
    const std::vector<swm::sidePatch>& patches) const
{
    // As thick as the VOF mesh is high, so that its probes lie in this one too
    const planeFrame& frame = vof_.frame();
    const scalarField levels(vof_.mesh.points() & frame.up());
    const swm::extrusion layer{
        plain(frame.toSpace({1, 0})),
        plain(frame.toSpace({0, 1})),
        plain(frame.up()),
        min(levels),
        max(levels)};

    std::map<std::pair<int, int>, swm::patchPlace> places;
    std::string lids = "topAndBottom";
    for (std::size_t i = 0; i < sides_.size(); ++i)
    {
        for (const swm::polygonEdge& e : sides_[i].edges)
        {
            places.emplace(
                std::pair(e.start, e.end), swm::patchPlace(i, places.size()));
        }
        lids += patches[i].name == lids ? "Lids" : "";
    }

    swm::writePrismMesh(
        folder,
        plan_.mesh,
        layer,
        patches,
        [&](const swm::polygonEdge& e) {
            return places.at({e.start, e.end});
        },
        lids);
}
