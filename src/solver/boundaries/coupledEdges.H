// SPDX-License-Identifier: GPL-3.0-or-later
//
// The exchange across processor and cyclic patches: one message to each
// neighbour, for all components together.

#ifndef swm_coupledEdges_H
#define swm_coupledEdges_H

#include "core/mesh/blockLayout.H"
#include "cases/area/areaMesh.H"

#include <climits>

namespace Foam
{

class coupledEdges
{
public:
    //- Also corrects the geometry of the coupled edges of the area mesh, whose
    //  ghosts are real cells. Refuses couplings that are not face to face.
    coupledEdges(
        const polyMesh& mesh, areaMesh& area, const swm::blockLayout& layout);

    //- Swaps the ghost slots of coupled edges with those of their partners.
    //  The components from firstVector on, and before endOfVectors, are vectors,
    //  and turn with the patch.
    void swap(
        swm::blockField& field, int firstVector, int endOfVectors = INT_MAX);

private:
    struct coupledPatch
    {
        int firstSlot;
        int size;

        //- The neighbour's rank and the tag of its messages; or -1, and the
        //  index of the partner in patches_
        int rank;
        int partner;

        //- The cosine and sine of each edge's turn; empty if there is none
        std::vector<swm::vec2> turns;

        std::vector<double> sent;
        std::vector<double> received;
    };

    void matchGeometry(areaMesh& area, const swm::blockLayout& layout);

    std::vector<coupledPatch> patches_;
};

} // namespace Foam

#endif
