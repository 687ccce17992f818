// SPDX-License-Identifier: GPL-3.0-or-later
//
// A mesh one cell thick, seen from above: its cells as polygons, and the faces
// that are not empty as edges.

#ifndef swm_areaMesh_H
#define swm_areaMesh_H

#include "core/mesh/edgeMesh.H"
#include "cases/area/planeFrame.H"

namespace Foam
{

class areaMesh : public planeFrame, public swm::edgeMesh
{
public:
    //- Refuses a mesh that is not a single flat layer of prisms
    areaMesh(const polyMesh& mesh, const vector& g);

    scalar thickness() const { return top_ - bottom_; }

    //- The boundary edge of a patch's first face
    label patchStart(const label patchi) const { return patchStarts_[patchi]; }

    point centre(const label celli) const
    {
        return toSpace(centres[celli]) + (bottom_ + top_) / 2 * up();
    }

    //- The mesh's points at the start and the end of an edge
    std::pair<label, label> endsOf(const polyMesh& mesh, int edge) const;

private:
    void checkLayer(const polyMesh& mesh) const;

    //- The lower edge of a side face, by its points and by its place
    std::pair<label, label> lowerPoints(
        const polyMesh& mesh, label facei) const;
    swm::segment lowerEdge(const polyMesh& mesh, label facei) const;

    scalar bottom_;
    scalar top_;

    //- The extent of a one-dimensional mesh along the second axis
    scalar right_;
    scalar left_;

    labelList patchStarts_;
};

} // namespace Foam

#endif
