// SPDX-License-Identifier: GPL-3.0-or-later
//
// The mesh and the fields of a case, on one side of the cuts. The fields are
// edited as dictionaries, so their conditions may come from any library.

#ifndef swm_cutCase_H
#define swm_cutCase_H

#include "files/meshes/cellMesh.H"
#include "keptGround.H"

namespace Foam
{

class cutCase
{
public:
    //- Of a mesh's cells, seen from above
    static std::vector<swm::box> plansOf(
        const polyMesh& mesh, const planeFrame& frame);

    //- What lies on the kept ground, or else off it
    cutCase(
        const storedCase& whole,
        const planeFrame& frame,
        const keptGround& ground,
        bool isInside);

    //- Makes a wall of each face of a seam that meets none of the other side's, as
    //  where the two meshes end at different places on a bank
    void closeUnmet(const cutCase& other);

    const swm::cellMesh& mesh() const { return mesh_; }

    //- Whether a patch, or a zone, has kept any of its faces or cells
    bool hasPatch(const wordRe& name) const;
    bool hasZone(const word& name) const;

    //- Those that have faces
    wordList seams() const;

    //- Into the folder of a case
    void writeMesh(const std::filesystem::path& folder) const;

    //- Gives the entries for a seam, or for the wall beside it. They may have CELLS for
    //  the values of the cells there.
    using conditionText = std::function<std::string(bool isWall)>;

    //- One of the whole case, from one of its folders. Call it within that case.
    void writeField(
        const word& instance,
        const word& name,
        const std::filesystem::path& file,
        const conditionText& conditionOf) const;

private:
    void joinSlivers();
    void refuseBadCells() const;

    label nFacesOf(label patch) const;
    word nameOf(label patch) const;
    label wallPatch() const
    {
        return nOwnPatches_ + label(ground_.cuts().size());
    }

    //- The least and the greatest place of a face along its seam
    std::pair<double, double> spanOf(const swm::cellMesh::face& f) const;

    std::string boundaryText() const;
    void writeZones(const std::filesystem::path& folder) const;

    const storedCase& whole_;
    const planeFrame& frame_;
    const keptGround& ground_;

    //- The seams follow those of the whole mesh, and the wall follows them
    label nOwnPatches_;

    swm::cellMesh mesh_;
};

//- With all its digits, and without its header
std::string bodyOf(dictionary dict);

} // namespace Foam

#endif
