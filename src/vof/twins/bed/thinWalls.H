// SPDX-License-Identifier: GPL-3.0-or-later
//
// Walls that stand on the bed of a VOF mesh, and that the twin's cells are too
// coarse for: baffles, and whatever is thinner than a cell. They become weirs.
//
// Each cell of the twin has an anchor, the centre of a face of its low ground.
// The upright plane through the anchors of two neighbours cuts the closed faces
// of the VOF mesh. As far up as those cuts reach without a gap, no water
// passes, unless it can by way of an edge that the two share.

#ifndef swm_thinWalls_H
#define swm_thinWalls_H

#include "vof/twins/bed/bedMesh.H"
#include "vof/twins/twinDraft.H"

namespace Foam
{

class thinWalls
{
public:
    //- Looks among some patches, which are closed
    thinWalls(
        const vofProblem& vof, const bedMesh& bed, const labelList& patches);

    //- An edge between two cells of the twin
    struct link
    {
        swm::polygonEdge edge;

        //- Far below the bed where there is no wall
        scalar crest = -GREAT;

        //- Of the lowest wall or roof that hangs clear of the bed; far above it if none does
        scalar lip = GREAT;
        scalar top = GREAT;
    };

    const std::vector<link>& links() const { return links_; }

    //- The column of the VOF case
    label anchorOf(const label celli) const { return anchors_[celli]; }

    //- Whether a face of the VOF mesh is part of a weir
    bool holds(const label facei) const { return faces_.count(facei) > 0; }

    void addWeirs(twinDraft& draft) const;

    //- Of the way through some links that are joined by their corners
    std::string lineThrough(const std::vector<const link*>& chain) const;

    //- Groups links that are so joined, and in which each is like the first, in order
    std::vector<std::vector<const link*>> chainsOf(
        const std::vector<const link*>& some,
        const std::function<bool(const link&, const link&)>& areAlike) const;

private:
    void findAnchors();
    void findCrests(const labelList& patches);
    void gatherFaces(const labelList& patches);

    swm::vec2 anchorPlace(label celli) const;

    //- What a wall has to rise above: the cell's bed, and half of the rest of its anchor's
    //  face, which may be warped
    scalar groundOf(label celli) const;

    //- Where the way between the centres of its cells crosses it
    swm::vec2 crossing(const link& l) const;

    //- Whether that lies between its ends. If not, its weir has to be moved there.
    bool isFrontal(const link& l) const;

    const vofProblem& vof_;
    const bedMesh& bed_;
    std::vector<label> anchors_;
    std::vector<link> links_;
    std::set<label> faces_;
};

} // namespace Foam

#endif
