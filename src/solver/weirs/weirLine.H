// SPDX-License-Identifier: GPL-3.0-or-later
//
// A weir's line on the map, and the edges of the mesh that stand for it: those
// between two cells whose centres it separates.

#ifndef swm_weirLine_H
#define swm_weirLine_H

#include "cases/area/areaMesh.H"
#include "cases/entries/entries.H"
#include "core/model/weirFlow.H"
#include "core/search/boxTree.H"

#include <map>
#include <optional>

namespace Foam
{

class weirLine
{
public:
    weirLine(const entries& in, const planeFrame& frame);

    //- The ways between the two centres of each edge, for all lines to search
    static swm::boxTree linksOf(const swm::edgeMesh& mesh);

    //- By their indices, with those on the boundary
    std::map<int, swm::weirEdge> edgesIn(
        const swm::edgeMesh& mesh, const swm::boxTree& links) const;

    //- Nothing unless it passes between the edge's cells
    std::optional<swm::weirEdge> on(
        const swm::edge& e, const swm::vec2& ownerCentre) const;

    //- How much of it lies in a mesh of two dimensions, on all ranks
    scalar lengthIn(const swm::edgeMesh& mesh) const;

private:
    //- The same for the stretch that ends in corner k
    std::optional<swm::weirEdge> onStretch(
        std::size_t k, const swm::edge& e, const swm::vec2& ownerCentre) const;

    std::vector<swm::vec2> corners_;
    scalar crest_;
    scalar coefficient_;
};

} // namespace Foam

#endif
