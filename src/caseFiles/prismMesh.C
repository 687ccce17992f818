// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles/prismMesh.H"

#include <algorithm>
#include <utility>

namespace swm
{
namespace
{

//- The text of one of the mesh's lists, as it grows
class listText
{
public:
    int size() const { return size_; }

    void add(const std::string& item)
    {
        ++size_;
        text_.append(item).push_back('\n');
    }

    void write(
        const std::filesystem::path& path, const std::string& className) const
    {
        writeFoamFile(
            path, std::to_string(size_) + "\n(\n" + text_ + ")\n", className);
    }

private:
    int size_ = 0;
    std::string text_;
};


struct faceLists
{
    listText faces;
    listText owners;
    listText patches;
    int nAssigned = 0;

    void add(const int owner, const std::vector<int>& corners)
    {
        std::string text = std::to_string(corners.size());
        char gap = '(';
        for (const int corner : corners)
        {
            text += std::exchange(gap, ' ') + std::to_string(corner);
        }
        faces.add(text + ')');
        owners.add(std::to_string(owner));
    }

    //- Makes a patch of the faces since the last
    void endPatch(const sidePatch& patch)
    {
        const int start = std::exchange(nAssigned, faces.size());
        patches.add(blockText(
            patch.name,
            entryText("type", patch.type, 2)
                + entryText("nFaces", std::to_string(nAssigned - start), 2)
                + entryText("startFace", std::to_string(start), 2)
                + (patch.neighbour.empty()
                       ? ""
                       : entryText("neighbourPatch", patch.neighbour, 2))
                + patch.entries,
            1));
    }
};

} // namespace
} // namespace swm


swm::vec3 swm::extrusion::toSpace(const vec2& p, const double level) const
{
    vec3 x{};
    for (int d = 0; d < 3; ++d)
    {
        x[d] = p.x * first[d] + p.y * second[d] + level * up[d];
    }
    return x;
}


void swm::writePrismMesh(
    const std::filesystem::path& folder,
    const polygonMesh& mesh,
    const extrusion& layer,
    const std::vector<sidePatch>& patches,
    const std::function<patchPlace(const polygonEdge&)>& placeOf,
    const std::string& lids)
{
    const int above = int(mesh.points.size());

    faceLists lists;
    listText neighbours;
    std::vector<std::pair<patchPlace, polygonEdge>> sides;
    for (const polygonEdge& e : mesh.edges())
    {
        if (e.neighbour < 0)
        {
            sides.emplace_back(placeOf(e), e);
            continue;
        }
        lists.add(e.owner, {e.start, e.end, e.end + above, e.start + above});
        neighbours.add(std::to_string(e.neighbour));
    }
    lists.nAssigned = neighbours.size();

    std::stable_sort(
        sides.begin(),
        sides.end(),
        [](const auto& a, const auto& b) { return a.first < b.first; });
    auto side = sides.begin();
    for (int patchi = 0; patchi < int(patches.size()); ++patchi)
    {
        // The two faces of a cyclic pair start at the same point
        const bool isSecondHalf =
            patches[patchi].neighbour > patches[patchi].name;
        for (; side != sides.end() && side->first.first == patchi; ++side)
        {
            const polygonEdge& e = side->second;
            std::vector<int> corners{
                e.start, e.end, e.end + above, e.start + above};
            std::rotate(
                corners.begin(),
                corners.begin() + int(isSecondHalf),
                corners.end());
            lists.add(e.owner, corners);
        }
        lists.endPatch(patches[patchi]);
    }

    for (int cell = 0; cell < int(mesh.cells.size()); ++cell)
    {
        std::vector<int> corners = mesh.cells[cell];
        lists.add(cell, {corners.rbegin(), corners.rend()});
        for (int& corner : corners)
        {
            corner += above;
        }
        lists.add(cell, corners);
    }
    lists.endPatch({lids, "empty"});

    listText points;
    for (const double level : {layer.bottom, layer.top})
    {
        for (const vec2& p : mesh.points)
        {
            points.add(foamText(layer.toSpace(p, level)));
        }
    }

    points.write(folder / "points", "vectorField");
    lists.faces.write(folder / "faces", "faceList");
    lists.owners.write(folder / "owner", "labelList");
    neighbours.write(folder / "neighbour", "labelList");
    lists.patches.write(folder / "boundary", "polyBoundaryMesh");
}
