// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/mesh/cellStencils.H"

#include <algorithm>
#include <numeric>

namespace swm
{
namespace
{

struct cellEdge : edge
{
    //- As in edgeNumbers
    int number;
};

//- Roughly, as seen from its cell's centre
bool liesOnAxis(const edge& e)
{
    const vec2 way{std::abs(e.fromOwner.x), std::abs(e.fromOwner.y)};
    return 100 * min(way.x, way.y) < max(way.x, way.y);
}


//- The edges about each slot, each seen from that slot
class edgesBySlot
{
public:
    edgesBySlot(const edgeMesh& mesh, const blockLayout& layout) :
        mesh_(mesh),

        starts_(layout.nBlocks() * blockWidth + 1),
        sides_(2 * mesh.edges.size())
    {
        for (const edge& e : mesh.edges)
        {
            ++starts_[layout.slot(e.owner)];
            ++starts_[layout.slot(e.neighbour)];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        for (int i = 0; i < int(mesh.edges.size()); ++i)
        {
            sides_[--starts_[layout.slot(mesh.edges[i].owner)]] = i;
            sides_[--starts_[layout.slot(mesh.edges[i].neighbour)]] = ~i;
        }
    }

    //- In an order that lines up the lanes: that of the neighbours in the mesh,
    //  or for a rectangle south, west, east and north
    void get(const int slot, std::vector<cellEdge>& edges) const
    {
        edges.clear();
        for (int k = starts_[slot]; k < starts_[slot + 1]; ++k)
        {
            const int i = sides_[k];
            edges.push_back(
                i >= 0 ? cellEdge{mesh_.edges[i], i + 1}
                       : cellEdge{mesh_.edges[~i].reversed(), i});

            // Left out, it would leave a triangle's fit nothing to limit it
            edge& e = edges.back();
            e.neighbour = e.isClosed() ? e.owner : e.neighbour;
        }

        const bool isRectangle = edges.size() == 4
            && std::all_of(edges.begin(), edges.end(), liesOnAxis);
        const auto rank = [isRectangle](const edge& e)
        {
            const vec2& way = e.fromOwner;
            return isRectangle ? (way.x + 2 * way.y) / length(way)
                               : e.neighbour;
        };
        std::sort(
            edges.begin(),
            edges.end(),
            [&](const edge& a, const edge& b) { return rank(a) < rank(b); });
    }

private:
    const edgeMesh& mesh_;

    std::vector<int> starts_;
    std::vector<int> sides_;
};


std::array<double, cellStencils::nFitRows> fitOf(
    const std::vector<cellEdge>& edges)
{
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const edge& e : edges)
    {
        const vec2 d = e.delta();
        xx += d.x * d.x;
        xy += d.x * d.y;
        yy += d.y * d.y;
    }

    // Neighbours on one line give a slope along it alone
    const double det = xx * yy - xy * xy;
    const double traceSqr = (xx + yy) * (xx + yy);
    std::array<double, cellStencils::nFitRows> fit{};
    constexpr double roundOff = 1e-14;
    if (det > roundOff * traceSqr)
    {
        fit = {yy / det, -xy / det, xx / det};
    }
    else if (traceSqr > 0)
    {
        fit = {xx / traceSqr, xy / traceSqr, yy / traceSqr};
    }

    // From that of a square up to a choice, which lets smooth water pass a
    // badly shaped cell
    double leverage = 0.5;
    constexpr double mostLeverage = 0.9;
    for (const edge& e : edges)
    {
        const vec2 d = e.delta();
        leverage = std::clamp(
            fit[0] * d.x * d.x + 2 * fit[1] * d.x * d.y + fit[2] * d.y * d.y,
            leverage,
            mostLeverage);
    }
    fit[cellStencils::stepFit] = leverage / (1 - leverage);
    return fit;
}

} // namespace
} // namespace swm


swm::cellStencils::cellStencils(const edgeMesh& mesh, const blockLayout& layout)
{
    const edgesBySlot around(mesh, layout);
    std::array<std::vector<cellEdge>, blockWidth> lanes;
    std::vector<blockRow> rows;

    for (int block = 0; block < layout.nCellBlocks(); ++block)
    {
        int nSides = 0;
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            around.get(block * blockWidth + lane, lanes[lane]);
            nSides = std::max(nSides, int(lanes[lane].size()));
        }

        rows.assign(nFitRows + nSides * nSideRows, blockRow{});
        std::vector<slotList> neighbours(nSides);
        edgeNumbers.resize(sides.size() + nSides);
        for (int lane = 0; lane < blockWidth; ++lane)
        {
            auto row = rows.begin();
            for (const double value : fitOf(lanes[lane]))
            {
                (row++)->lanes[lane] = value;
            }
            for (int k = 0; k < nSides; ++k)
            {
                neighbours[k][lane] = block * blockWidth + lane;
                if (k < int(lanes[lane].size()))
                {
                    const cellEdge& e = lanes[lane][k];
                    edgeNumbers[sides.size() + k][lane] = e.number;
                    neighbours[k][lane] = layout.slot(e.neighbour);
                    for (const double value :
                         {e.delta().x,
                          e.delta().y,
                          e.fromOwner.x,
                          e.fromOwner.y})
                    {
                        (row++)->lanes[lane] = value;
                    }
                }
            }
        }

        blocks.push_back({int(sides.size()), nSides, geometry.insert(rows)});
        for (const slotList& slots : neighbours)
        {
            side s{
                slots[0] / blockWidth,
                slots.back() / blockWidth,
                slots[0] % blockWidth};
            bool isInRow = s.offset <= 1 || s.offset == blockWidth - 1;
            for (int lane = 0; lane < blockWidth; ++lane)
            {
                const int at = lane + s.offset;
                isInRow = isInRow
                    && slots[lane]
                        == (at < blockWidth ? s.low : s.high) * blockWidth
                            + at % blockWidth;
            }
            if (!isInRow)
            {
                s = {int(gathered.size()), 0, -1};
                gathered.push_back(slots);
            }
            sides.push_back(s);
        }
    }
    geometry.finish();
    edgeNumbers.shrink_to_fit();
}
