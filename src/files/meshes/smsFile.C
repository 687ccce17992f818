// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/meshes/meshReading.H"

namespace swm
{
namespace
{

//- It may run over several lines. Its last node is negative, and may be followed by a number or a name.
void readNodeString(lineReader& in, const int count, meshBuilder& mesh)
{
    std::vector<long> nodes;
    while (nodes.empty() || nodes.back() > 0)
    {
        if (!in.hasMore() && lowerCase(in.next().word()) != "ns")
        {
            in.refuse(
                "follows a node string that has no negative node to end it");
        }
        nodes.push_back(in.integer());
    }
    std::string name = std::to_string(count);
    for (bool isNamed = false; in.hasMore() && in.peek()[0] != '#';)
    {
        const bool isNumber = parseNumber(in.peek()).has_value();
        name = (isNamed ? name + ' ' : "") + in.word();
        isNamed = isNamed || !isNumber;
    }
    for (std::size_t i = 1; i < nodes.size(); ++i)
    {
        mesh.addEdge(nodes[i - 1], std::abs(nodes[i]), {name});
    }
}

} // namespace
} // namespace swm


swm::meshFile swm::parse2dm(const std::string& text)
{
    // With the number of corners, and of nodes
    static const std::map<std::string, std::pair<int, int>> cellCards{
        {"e3t", {3, 3}},
        {"e4q", {4, 4}},
        {"e6t", {3, 6}},
        {"e8q", {4, 8}},
        {"e9q", {4, 9}}};

    lineReader in(text);
    meshBuilder mesh;
    std::vector<double> levels;
    int nOthers = 0;
    for (int nStrings = 0; in.tryNext();)
    {
        const std::string card = lowerCase(in.word());
        if (card == "nd")
        {
            mesh.addNode(in.integer(), in);
        }
        else if (card == "ns")
        {
            readNodeString(in, ++nStrings, mesh);
        }
        else if (const auto kind = cellCards.find(card);
                 kind != cellCards.end())
        {
            const auto [nCorners, nNodes] = kind->second;
            in.integer();
            mesh.addCell(in, nCorners, nNodes > nCorners);
            nNodes > 2 * nCorners ? void(in.integer()) : void();
            if (in.hasMore())
            {
                mesh.putLastCellIn({"material" + in.word()});
            }
            const auto level =
                in.hasMore() ? parseNumber(in.word()) : std::nullopt;
            if (level && !in.hasMore())
            {
                levels.push_back(*level);
            }
        }
        else if (card.size() == 3 && card[0] == 'e' && std::isdigit(card[1]))
        {
            ++nOthers;
        }
    }
    meshFile found =
        mesh.finish("A 2dm file has them as the cards E3T and E4Q.");
    if (nOthers > 0)
    {
        warn(
            std::to_string(nOthers)
            + " elements are no triangles or quadrilaterals, and are left "
              "out.");
    }
    if (levels.size() == found.cells.size()
        && std::all_of(
            found.points.begin(),
            found.points.end(),
            [](const vec3& p) { return p[2] == 0; }))
    {
        std::cout << "The nodes have no levels, so each cell's is the number "
                     "after its material.\n";
        found.levels = std::move(levels);
    }
    return found;
}
