// SPDX-License-Identifier: GPL-3.0-or-later

#include "compat/released/baffles.H"

namespace Foam
{
namespace
{

//- A place on the map, rounded so that it can be looked up
using mapKey = std::pair<long, long>;

//- Points have six digits by OpenFOAM's default
constexpr scalar rounding = 1e-6;

//- The upright faces over one stretch of the map
struct panel
{
    swm::vec2 start;
    swm::vec2 end;
    std::vector<label> faces;

    //- Of those that look to its left, and of the others
    scalar leftArea = 0;
    scalar rightArea = 0;

    scalar bottom = GREAT;
    scalar top = -GREAT;
    bool touchesBed = false;

    //- Whether it has two sides, and no gap from the bed to its top
    bool isWeir() const
    {
        const scalar whole = length(end - start) * (top - bottom);

        // A choice: with more gaps it is no weir
        constexpr scalar leastCover = 0.9;
        return touchesBed && min(leftArea, rightArea) > leastCover * whole;
    }
};


std::map<std::pair<mapKey, mapKey>, panel> findPanels(
    const vofProblem& vof, const labelList& patches)
{
    const fvMesh& mesh = vof.mesh;
    boolList isOnBed(mesh.nPoints(), false);
    for (label column = 0; column < vof.columns.size(); ++column)
    {
        for (const label pointi : mesh.faces()[vof.columns.bedFace(column)])
        {
            isOnBed[pointi] = true;
        }
    }

    const scalar step = rounding * mesh.bounds().mag();
    std::map<std::pair<mapKey, mapKey>, panel> panels;
    const auto add = [&](const label facei)
    {
        std::map<mapKey, swm::vec2> places;
        for (const point& p : mesh.faces()[facei].points(mesh.points()))
        {
            const swm::vec2 x = vof.frame().position(p);
            places.emplace(
                mapKey(std::lround(x.x / step), std::lround(x.y / step)), x);
        }
        if (places.size() != 2)
        {
            return;
        }

        panel& p = panels[{places.begin()->first, places.rbegin()->first}];
        p.start = places.begin()->second;
        p.end = places.rbegin()->second;
        p.faces.push_back(facei);

        const swm::vec2 facing = vof.frame().position(areaVector(mesh, facei));
        (cross(p.end - p.start, facing) > 0 ? p.leftArea : p.rightArea) +=
            length(facing);
        for (const label pointi : mesh.faces()[facei])
        {
            p.bottom = min(p.bottom, vof.levelOf(mesh.points()[pointi]));
            p.top = max(p.top, vof.levelOf(mesh.points()[pointi]));
            p.touchesBed = p.touchesBed || isOnBed[pointi];
        }
    };

    for (const label patchi : patches)
    {
        const polyPatch& patch = compat::patches(mesh)[patchi];
        for (label i = 0; i < patch.size(); ++i)
        {
            add(patch.start() + i);
        }
    }
    return panels;
}

} // namespace
} // namespace Foam


std::set<Foam::label> Foam::translateBaffles(
    const vofProblem& vof, const labelList& patches, twinDraft& draft)
{
    struct weir
    {
        std::vector<swm::vec2> line;
        scalar crest;
    };
    std::vector<weir> weirs;
    std::set<label> taken;

    // They come in order of their starts, so each can go on from an earlier one
    std::map<mapKey, std::size_t> endingAt;
    for (const auto& [ends, p] : findPanels(vof, patches))
    {
        if (!p.isWeir())
        {
            continue;
        }
        taken.insert(p.faces.begin(), p.faces.end());

        const auto before = endingAt.extract(ends.first);
        const bool goesOn = before
            && mag(weirs[before.mapped()].crest - p.top)
                < rounding * (p.top - p.bottom);
        if (!goesOn)
        {
            weirs.push_back({{p.start}, p.top});
        }
        const std::size_t k = goesOn ? before.mapped() : weirs.size() - 1;
        weirs[k].line.push_back(p.end);
        endingAt[ends.second] = k;
    }

    for (std::size_t k = 0; k < weirs.size(); ++k)
    {
        std::string points;
        for (const swm::vec2& x : weirs[k].line)
        {
            points += swm::foamText(plain(vof.frame().toSpace(x))) + ' ';
        }
        draft.weirs += swm::blockText(
            text("baffle", label(k + 1)),
            entryLine("line", "( " + points + ')')
                + entryLine("crest", weirs[k].crest),
            1);
        draft.infer("a baffle: a weir with its crest at ", weirs[k].crest);
    }
    return taken;
}
