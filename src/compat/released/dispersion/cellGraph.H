// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells of a mesh and the links between those that water can pass, with
// values in plain lists: the cells first, and then the ghosts of the boundary.

#ifndef swm_cellGraph_H
#define swm_cellGraph_H

#include "core/mesh/slopeFit.H"
#include "core/mesh/edgeMesh.H"

namespace swm
{

//- What the other ranks, and the other halves of cyclic patches, hold
class halo
{
public:
    virtual ~halo() = default;

    //- Whether there is a cell beyond boundary edge b
    virtual bool isCoupled(int b) const = 0;

    //- Gives the ghosts of those edges their values
    virtual void exchange(std::vector<double>& values) = 0;
    virtual void exchange(std::vector<vec2>& values) = 0;

    virtual bool onAnyRank(bool holds) = 0;

    virtual double sumOverRanks(double value) = 0;
};


//- An edge with a cell on both sides. A coupled edge has one on each side.
struct cellLink
{
    int owner;
    int neighbour;

    //- In edgeMesh::edges
    int edge;

    //- As long as the edge
    vec2 normal;

    //- Between the centres
    double distance;

    //- A field's difference times this is its derivative across a square edge,
    //  times the edge's length
    double conductance;

    vec2 fromOwner;
    vec2 fromNeighbour;

    bool isOpen;

    //- From half way between the centres to the middle of the edge
    vec2 offset() const { return 0.5 * (fromOwner + fromNeighbour); }

    //- From the owner's centre to the neighbour's
    vec2 delta() const { return fromOwner - fromNeighbour; }

    //- The c d of a slopeFit
    vec2 lever() const { return (conductance / 2) * delta(); }
};


class cellGraph
{
public:
    cellGraph(const edgeMesh& mesh, halo& beyond);

    int nCells() const { return int(areas_.size()); }

    //- Of cells and ghosts
    int size() const { return size_; }

    int nEdges() const { return nEdges_; }

    double area(const int cell) const { return areas_[cell]; }
    double inverseArea(const int cell) const { return inverseAreas_[cell]; }

    halo& beyond() const { return beyond_; }

    std::vector<cellLink>& links() { return links_; }
    const std::vector<cellLink>& links() const { return links_; }

    //- Whether, on all ranks, each edge is square to its link and halves it, to
    //  within a few per cent
    bool isRegular() const { return isRegular_; }

    //- Calls visit(link) for each that is open
    template<class Visit>
    void forLinks(const Visit& visit) const
    {
        for (const cellLink& link : links_)
        {
            if (link.isOpen)
            {
                visit(link);
            }
        }
    }

    //- A derivative by Gauss's theorem, with the mean of the two sides at each
    //  edge. jump(link) is the field's difference times the normal.
    template<class Value, class Jump>
    void byEdgeMeans(std::vector<Value>& result, const Jump& jump) const
    {
        result.assign(size_, Value{});
        forLinks(
            [&](const cellLink& link)
            {
                const Value value = jump(link);
                result[link.owner] += value;
                result[link.neighbour] += value;
            });
        for (int cell = 0; cell < nCells(); ++cell)
        {
            result[cell] = (0.5 * inverseAreas_[cell]) * result[cell];
        }
    }

    //- The slope of a field with difference(link), in the cells and the ghosts.
    //  It counts as level across the boundary and across closed links.
    template<class Difference>
    void slope(std::vector<vec2>& result, const Difference& difference) const
    {
        result.assign(size_, vec2{});
        forLinks([&](const cellLink& link)
                 { addToSlopes(result, link, difference(link)); });
        finishSlopes(result);
    }

    //- The parts of slope(), for several fields in one pass. Where links are not
    //  square to their edges it fits a plane: correcting the fluxes for the skew
    //  instead would diverge on stretched triangles.
    void addToSlopes(
        std::vector<vec2>& sums,
        const cellLink& link,
        const double difference) const
    {
        const double through = link.conductance * difference;
        const vec2 lever = 0.5 * link.delta();
        sums[link.owner] += through * (fits_.empty() ? link.fromOwner : lever);
        sums[link.neighbour] +=
            through * (fits_.empty() ? -link.fromNeighbour : lever);
    }

    void finishSlopes(std::vector<vec2>& sums) const;

    void slopeOf(
        const std::vector<double>& field, std::vector<vec2>& result) const
    {
        slope(
            result,
            [&](const cellLink& link)
            { return field[link.neighbour] - field[link.owner]; });
    }

    //- Lowers the values until none exceeds another by more than a slope times
    //  the way between them. The result does not depend on the cells' order.
    void lowerToCones(std::vector<double>& values, double slope) const;

private:
    void prepareFits(const edgeMesh& mesh);
    void listLinksByCell();

    std::vector<double> areas_;
    std::vector<double> inverseAreas_;
    int size_;
    int nEdges_;
    halo& beyond_;
    std::vector<cellLink> links_;

    //- The indices of the links of each cell and ghost, one after another
    std::vector<int> linksByCell_;
    std::vector<int> starts_;

    bool isRegular_ = true;

    //- Empty unless some rank has a link that is not square to its edge
    std::vector<slopeFit> fits_;
};

} // namespace swm

#endif
