// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceToSwm/groundMesh.H"
#include "files/commandLines/commandLine.H"

#include <algorithm>
#include <iostream>
#include <map>
#include <set>

namespace swm
{
namespace
{

[[noreturn]] void refuseOverhang(const std::string& what)
{
    fail(
        "the surface has an overhang: " + what
        + ". Cells cannot. Cut it off, or sample the surface onto a mesh of "
          "your own, without -mesh.");
}


//- Corners that stand over one another, as at a wall, become one point
polygonMesh joined(const groundSurface& ground)
{
    polygonMesh mesh;
    std::map<std::pair<double, double>, int> known;
    for (const groundSurface::triangle& t : ground.triangles())
    {
        mesh.cells.emplace_back();
        for (const vec2& x : t.corners)
        {
            const auto [found, isNew] =
                known.try_emplace({x.x, x.y}, int(mesh.points.size()));
            if (isNew)
            {
                mesh.points.push_back(x);
            }
            mesh.cells.back().push_back(found->second);
        }
    }
    return mesh;
}


void refuseOverhangs(const groundSurface& ground)
{
    std::vector<vec2> places;
    for (const groundSurface::triangle& t : ground.triangles())
    {
        places.insert(
            places.end(),
            {t.at(1.0 / 3, 1.0 / 3),
             t.at(0.05, 0.05),
             t.at(0.9, 0.05),
             t.at(0.05, 0.9)});
    }
    const auto levels = ground.levelsAt(places);
    for (std::size_t i = 0; i < places.size(); ++i)
    {
        if (ground.overhangs(levels[i]))
        {
            refuseOverhang("it lies over itself at " + placeText(places[i]));
        }
    }
}


std::vector<polygonEdge> rimOf(const polygonMesh& mesh)
{
    std::vector<polygonEdge> rim;
    try
    {
        rim = mesh.edges();
    }
    catch (const std::runtime_error& fault)
    {
        refuseOverhang(fault.what());
    }
    rim.erase(
        rim.begin(),
        std::find_if(
            rim.begin(),
            rim.end(),
            [](const polygonEdge& e) { return e.neighbour < 0; }));
    return rim;
}


//- A rim with ground just beyond it would be a wall that no one can see
void refuseCracks(
    const groundSurface& ground,
    const polygonMesh& mesh,
    const std::vector<polygonEdge>& rim)
{
    std::vector<vec2> beyond;
    for (const polygonEdge& e : rim)
    {
        const vec2 along = mesh.points[e.end] - mesh.points[e.start];
        beyond.push_back(mesh.middle(e) + 1e-3 * vec2{along.y, -along.x});
    }
    const auto levels = ground.levelsAt(beyond);
    for (std::size_t i = 0; i < rim.size(); ++i)
    {
        if (levels[i].isCovered())
        {
            fail(
                "the surface has a crack at " + placeText(mesh.middle(rim[i]))
                + ", where triangles meet but do not share their corners. Mend "
                  "it, or sample the surface onto a mesh of your own, without "
                  "-mesh.");
        }
    }
}


//- The loops of the rim that run clockwise
std::vector<std::vector<polygonEdge>> holesOf(
    const polygonMesh& mesh, const std::vector<polygonEdge>& rim)
{
    std::multimap<int, polygonEdge> left;
    for (const polygonEdge& e : rim)
    {
        left.emplace(e.start, e);
    }

    std::vector<std::vector<polygonEdge>> holes;
    while (!left.empty())
    {
        const vec2 origin = mesh.points[left.begin()->first];
        std::vector<polygonEdge> loop;
        double area = 0;
        for (auto next = left.begin(); next != left.end();
             next = left.find(loop.back().end))
        {
            loop.push_back(next->second);
            left.erase(next);
            area += cross(
                mesh.points[loop.back().start] - origin,
                mesh.points[loop.back().end] - origin);
        }
        if (area < 0)
        {
            holes.push_back(std::move(loop));
        }
    }
    return holes;
}


void reportNarrowest(const groundSurface& ground)
{
    const auto width = [](const groundSurface::triangle& t)
    { return 2 * t.area() / t.longestSide(); };
    const auto narrowest = std::min_element(
        ground.triangles().begin(),
        ground.triangles().end(),
        [&](const auto& a, const auto& b) { return width(a) < width(b); });
    std::cout << "The narrowest cell, which may set the time step, is "
              << width(*narrowest) << " m wide, at "
              << placeText(narrowest->at(1.0 / 3, 1.0 / 3)) << ".\n";
}

} // namespace
} // namespace swm


std::vector<double> swm::writeGroundMesh(
    const groundSurface& ground,
    const extrusion& layer,
    const std::filesystem::path& folder)
{
    refuseOverhangs(ground);
    const polygonMesh mesh = joined(ground);
    const std::vector<polygonEdge> rim = rimOf(mesh);
    refuseCracks(ground, mesh, rim);

    const auto holes = holesOf(mesh, rim);
    std::set<std::pair<int, int>> aroundHoles;
    for (const auto& hole : holes)
    {
        for (const polygonEdge& e : hole)
        {
            aroundHoles.emplace(e.start, e.end);
        }
    }

    const box& bounds = ground.bounds();
    const auto patchOf = [&](const polygonEdge& e)
    {
        const vec2 x = mesh.middle(e);
        const double near =
            1e-4 * length(mesh.points[e.end] - mesh.points[e.start]);
        const std::array isOn{
            x.x - bounds.lower.x < near,
            bounds.upper.x - x.x < near,
            x.y - bounds.lower.y < near,
            bounds.upper.y - x.y < near,
            aroundHoles.count({e.start, e.end}) == 0};
        return patchPlace(
            std::find(isOn.begin(), isOn.end(), true) - isOn.begin(), 0);
    };


    writePrismMesh(
        folder,
        mesh,
        layer,
        {{"west", "patch"},
         {"east", "patch"},
         {"south", "patch"},
         {"north", "patch"},
         {"rim", "wall"},
         {"holes", "wall"}},
        patchOf);

    std::cout << "The mesh has the patches west, east, south and north, along "
                 "its bounding box, and the wall rim.\n";
    if (!holes.empty())
    {
        std::cout << "Warning: the surface has " << holes.size()
                  << (holes.size() == 1 ? " hole" : " holes")
                  << ", such as that beside "
                  << placeText(mesh.middle(holes[0][0]))
                  << ". The wall holes runs round each.\n";
    }
    reportNarrowest(ground);

    std::vector<double> levels;
    for (const groundSurface::triangle& t : ground.triangles())
    {
        levels.push_back((t.levels[0] + t.levels[1] + t.levels[2]) / 3);
    }
    return levels;
}
