// SPDX-License-Identifier: GPL-3.0-or-later
//
// A shallow flow as a function of the place. In each cell, the level, the depth
// and the moments are planes through their means. The slopes are least-squares
// fits, limited as by Barth and Jespersen (1989), so a lake stays level and a
// bore gets no overshoot.
//
// A dry cell that stands above the water beside it is a bank. The surface goes
// on into it, for ground that is finer than the cells.

#ifndef swm_slopedFlow_H
#define swm_slopedFlow_H

#include "core/search/boxTree.H"
#include "vof/handover/slopedColumn.H"
#include "vof/handover/wetGeometry.H"

#include <functional>

namespace swm
{

class slopedFlow
{
public:
    //- The links are pairs of cells that share an edge
    slopedFlow(
        std::vector<polygon> cells,
        const std::vector<std::pair<int, int>>& links);

    //- moments[i] holds the mean velocity (i = 0) or a moment of each cell
    void setWater(
        const std::vector<double>& bed,
        const std::vector<double>& depth,
        const std::vector<std::vector<vec2>>& moments);

    //- Moves the whole surface
    void raise(double height);

    int nCells() const { return int(cells_.size()); }

    double area(int cell) const;

    //- The cell over a place, or else one that only just misses it, as two meshes
    //  of one curved bank do; or -1
    int cellAt(const vec2& place) const;

    //- Of the water in a VOF cell. Any part that lies beyond the mesh has the
    //  surface of the cell home.
    double volumeIn(const shell& cell, int home) const;

    //- The mean over the wet cells in a box about a place, which is in home
    slopedColumn column(const vec2& place, const vec2& size, int home) const;

    //- Calls visit(cell, area, volume of water) for each cell over a triangle
    void forCellsOver(
        const triangle& floor,
        const std::function<void(int, double, double)>& visit) const;

private:
    //- A cell's value, as its neighbour is to see it; NaN to leave it out
    using cellValue = std::function<double(int cell, int seenFrom)>;

    plane fit(int cell, const cellValue& valueOf) const;

    void extendIntoBanks(const std::vector<double>& bed);

    double volumeIn(
        const shell& cell, int surfaceOf, const polygon* ground) const;

    bool isWet(const int cell) const { return depths_[cell].value > 0; }

    std::vector<polygon> cells_;
    std::vector<vec2> centres_;
    std::vector<std::vector<int>> neighbours_;
    boxTree tree_;

    //- Of wet cells and of banks
    std::vector<bool> hasSurface_;

    std::vector<plane> levels_;
    std::vector<plane> depths_;

    //- For each moment and cell, its two components
    std::vector<std::vector<std::array<plane, 2>>> moments_;
};

} // namespace swm

#endif
