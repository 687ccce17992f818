// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/meshes/slivers.H"

#include <algorithm>
#include <map>
#include <set>

namespace swm
{
namespace
{

using loop = std::vector<int>;

template<class Visit>
void forSides(const loop& corners, const Visit& visit)
{
    for (std::size_t i = 0; i < corners.size(); ++i)
    {
        visit(corners[i], corners[(i + 1) % corners.size()]);
    }
}


//- The outline of two cells together; empty unless it is one simple loop
loop joined(const loop& a, const loop& b)
{
    std::set<std::pair<int, int>> sides;
    for (const loop* corners : {&a, &b})
    {
        forSides(
            *corners,
            [&](const int from, const int to)
            {
                if (sides.erase({to, from}) == 0)
                {
                    sides.emplace(from, to);
                }
            });
    }

    const std::map<int, int> next(sides.begin(), sides.end());
    if (next.size() != sides.size())
    {
        return {};
    }

    loop outline{next.begin()->first};
    while (next.at(outline.back()) != outline.front())
    {
        outline.push_back(next.at(outline.back()));
    }
    return outline.size() == sides.size() ? outline : loop();
}


class merger
{
public:
    merger(bedPlan& plan, const int nDimensions) :
        plan_(plan), nDimensions_(nDimensions)
    {
        for (int cell = 0; cell < int(plan.mesh.cells.size()); ++cell)
        {
            claimSides(cell);
        }
    }

    double width(const int cell) const
    {
        return widthOf(
            plan_.mesh.outline(plan_.mesh.cells[cell]), nDimensions_);
    }

    //- Returns the neighbour that has taken the cell in, or -1
    int merge(const int cell)
    {
        for (const int other : neighboursByChoice(cell))
        {
            const loop both =
                outlineOfPair(plan_.mesh.cells[cell], plan_.mesh.cells[other]);
            const std::vector<vec2> outline = plan_.mesh.outline(both);
            if (!both.empty() && isStarShaped(outline)
                && widthOf(outline, nDimensions_) > width(cell))
            {
                plan_.mesh.cells[other] = both;
                plan_.mesh.cells[cell].clear();
                claimSides(other);

                std::vector<bedPlan::part>& parts = plan_.parts[other];
                parts.insert(
                    parts.end(),
                    plan_.parts[cell].begin(),
                    plan_.parts[cell].end());
                plan_.parts[cell].clear();
                return other;
            }
        }
        return -1;
    }

private:
    //- In one dimension a cell has one face on each empty patch, so four corners
    loop outlineOfPair(const loop& a, const loop& b) const
    {
        loop both = joined(a, b);
        const auto isBetween = [&](const int corner)
        {
            return nDimensions_ == 1
                && std::count(a.begin(), a.end(), corner)
                    * std::count(b.begin(), b.end(), corner)
                > 0;
        };
        both.erase(
            std::remove_if(both.begin(), both.end(), isBetween), both.end());
        return both;
    }

    void claimSides(const int cell)
    {
        forSides(
            plan_.mesh.cells[cell],
            [&](const int from, const int to) {
                owners_[{from, to}] = cell;
            });
    }

    //- Those along its long sides first, and of those the narrowest
    std::vector<int> neighboursByChoice(const int cell) const
    {
        std::map<int, double> shared;
        double longest = 0;
        forSides(
            plan_.mesh.cells[cell],
            [&](const int from, const int to)
            {
                if (const auto other = owners_.find({to, from});
                    other != owners_.end())
                {
                    shared[other->second] +=
                        length(plan_.mesh.points[to] - plan_.mesh.points[from]);
                    longest = max(longest, shared[other->second]);
                }
            });

        std::multimap<std::pair<bool, double>, int> ranked;
        for (const auto& [other, side] : shared)
        {
            ranked.emplace(std::pair(side < longest / 2, width(other)), other);
        }

        std::vector<int> neighbours;
        neighbours.reserve(ranked.size());
        for (const auto& [rank, other] : ranked)
        {
            neighbours.push_back(other);
        }
        return neighbours;
    }

    bedPlan& plan_;
    int nDimensions_;

    //- The cell to the left of the way between two points
    std::map<std::pair<int, int>, int> owners_;
};

} // namespace
} // namespace swm


double swm::widthOf(const std::vector<vec2>& corners, const int nDimensions)
{
    double perimeter = 0;
    double lengthwise = 0;
    for (std::size_t i = 0; i < corners.size(); ++i)
    {
        const vec2 side = corners[(i + 1) % corners.size()] - corners[i];
        perimeter += length(side);
        lengthwise += std::abs(side.x);
    }
    return nDimensions == 1 ? lengthwise / 2
                            : 4 * polygonArea(corners) / perimeter;
}


double swm::mergeSlivers(
    bedPlan& plan,
    const std::vector<bedFace>& faces,
    const double leastWidth,
    const int nDimensions)
{
    // The narrowest first
    std::set<std::pair<double, int>> queue;
    for (int cell = 0; cell < int(faces.size()); ++cell)
    {
        const double width =
            widthOf(plan.mesh.outline(plan.mesh.cells[cell]), nDimensions);
        if (faces[cell].isSteep && width < leastWidth)
        {
            queue.emplace(width, cell);
        }
    }
    if (queue.empty())
    {
        return leastWidth;
    }

    merger cells(plan, nDimensions);
    std::vector<int> stuck;
    while (!queue.empty())
    {
        const int cell = queue.extract(queue.begin()).value().second;
        if (plan.parts[cell].empty() || cells.width(cell) >= leastWidth)
        {
            continue;
        }
        if (const int other = cells.merge(cell); other >= 0)
        {
            queue.emplace(cells.width(other), other);
        }
        else
        {
            stuck.push_back(cell);
        }
    }

    double narrowest = leastWidth;
    for (const int cell : stuck)
    {
        narrowest = plan.parts[cell].empty()
            ? narrowest
            : min(narrowest, cells.width(cell));
    }

    const auto dropEmpty = [](auto& lists)
    {
        lists.erase(
            std::remove_if(
                lists.begin(),
                lists.end(),
                [](const auto& list) { return list.empty(); }),
            lists.end());
    };
    dropEmpty(plan.mesh.cells);
    dropEmpty(plan.parts);
    plan.mesh.dropUnusedPoints();
    return narrowest;
}
