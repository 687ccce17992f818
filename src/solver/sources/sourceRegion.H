// SPDX-License-Identifier: GPL-3.0-or-later
//
// The cells that a source acts on: those of its cellZone whose centre lies in
// its box, seen from above. Either may be left out.

#ifndef swm_sourceRegion_H
#define swm_sourceRegion_H

#include "cases/area/areaMesh.H"
#include "cases/entries/entries.H"
#include "core/search/pointGrid.H"

#include "fvMesh.H"

namespace Foam
{

class sourceRegion
{
public:
    sourceRegion(const entries& in, const fvMesh& mesh, const areaMesh& area);

    //- Whether it has a box or a zone
    bool isConfined() const { return hasBox_ || !inZone_.empty(); }

    //- The one given, or else that about the zone's cells on all ranks
    const swm::box& box() const { return box_; }

    swm::vec2 centre(const label celli) const
    {
        return area_.toPlane(area_.centre(celli));
    }

    bool contains(const label celli) const
    {
        return (inZone_.empty() || inZone_[celli])
            && (!hasBox_ || box_.contains(centre(celli)));
    }

    //- All ranks call it, each with whether the source acts on any of its cells
    void requireCells(bool hasAny, const word& fieldKey) const;

private:
    void readZone(const entries& in, const fvMesh& mesh);

    std::string where_;
    const areaMesh& area_;
    bool hasBox_;
    swm::box box_;

    //- Empty without a zone
    std::vector<bool> inZone_;
};

} // namespace Foam

#endif
