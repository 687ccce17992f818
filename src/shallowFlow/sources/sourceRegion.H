// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells that a source acts on: those whose centre lies in its box, seen
// from above. With no box, all of them.

#ifndef swm_sourceRegion_H
#define swm_sourceRegion_H

#include "areaCase/areaMesh.H"
#include "areaCase/entries.H"
#include "diagnostics/pointGrid.H"
#include "boundBox.H"

namespace Foam
{

class sourceRegion
{
public:
    sourceRegion(const entries& in, const areaMesh& area) :
        where_(in.where()), area_(area), hasBox_(in.found("box"))
    {
        if (hasBox_)
        {
            const auto corners = in.read<boundBox>("box", "(0 0 0) (5 5 0)");
            box_.add(area.toPlane(corners.min()));
            box_.add(area.toPlane(corners.max()));
        }
    }

    const swm::box& box() const { return box_; }

    swm::vec2 centre(const label celli) const
    {
        return area_.toPlane(area_.centre(celli));
    }

    bool contains(const label celli) const
    {
        return !hasBox_ || box_.contains(centre(celli));
    }

    //- All ranks call it, each with whether the source acts on any of its cells
    void requireCells(const bool hasAny, const word& fieldKey) const
    {
        if (!returnReduce(hasAny, orOp<bool>()))
        {
            refuse(
                where_,
                "this one of the sources covers no cell's centre. Widen box, "
                "or correct ",
                fieldKey,
                '.');
        }
    }

private:
    std::string where_;
    const areaMesh& area_;
    bool hasBox_;
    swm::box box_;
};

} // namespace Foam

#endif
