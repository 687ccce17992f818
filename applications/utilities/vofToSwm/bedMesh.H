// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bed of a VOF mesh as an area mesh: a cell for each column, and along the
// rim the patches that stand there.

#ifndef swm_bedMesh_H
#define swm_bedMesh_H

#include "caseFiles/prismMesh.H"
#include "waterColumns/vofColumns.H"

namespace Foam
{

inline swm::vec3 plain(const vector& v)
{
    return {v.x(), v.y(), v.z()};
}


class bedMesh
{
public:
    //- A stretch of the rim that belongs to one patch
    struct side
    {
        swm::sidePatch description;

        //- In the VOF mesh; negative where no patch stands on the rim
        label patchi;

        //- In the order of the area mesh's faces
        std::vector<swm::polygonEdge> edges;

        //- The patch's faces over each edge, from the bed up
        std::vector<std::vector<label>> faces;
    };

    //- The water decides between patches that stand one above the other
    bedMesh(
        const fvMesh& mesh,
        const vofColumns& columns,
        const scalarField& alpha);

    const std::vector<side>& sides() const { return sides_; }

    //- Outwards, and as long as the edge
    swm::vec2 normal(const swm::polygonEdge& e) const;

    void write(const std::filesystem::path& folder) const;

private:
    void makePolygons();

    //- The boundary faces that stand over each edge, from the bed up
    std::vector<std::vector<label>> facesOver(
        const std::vector<swm::polygonEdge>& rim) const;

    //- The lowest open patch that is wet, else the lowest patch
    label choosePatch(
        const std::vector<label>& faces, const scalarField& alpha) const;

    swm::sidePatch describe(label patchi) const;

    const fvMesh& mesh_;
    const vofColumns& columns_;
    swm::polygonMesh polygons_;
    std::vector<side> sides_;
};

} // namespace Foam

#endif
