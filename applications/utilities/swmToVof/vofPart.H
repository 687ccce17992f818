// SPDX-License-Identifier: GPL-3.0-or-later
//
// The whole mesh of a VOF case, or that of one rank, with the files of its
// fields.
//
// Those are edited as dictionaries. So their boundary conditions stay as they
// are, whatever library or OpenFOAM they come from.

#ifndef swm_vofPart_H
#define swm_vofPart_H

#include "vofState.H"

#include <deque>

namespace Foam
{

class vofPart
{
public:
    //- The rank of the whole mesh is -1
    vofPart(const storedCase& vof, const fvMesh& mesh, const label rank) :
        vof_(vof), mesh_(mesh), rank_(rank)
    {
    }

    const fvMesh& mesh() const { return mesh_; }

    label rank() const { return rank_; }

    //- At the case's present time
    bool has(const word& field) const;

    //- Finds the state of each cell
    void sample(const vofSampler& sampler);

    const std::vector<vofState>& cells() const { return cells_; }

    //- Reads a field's file. The cells that are not covered keep its values.
    void read(const vofField& field);

    //- Gives a patch of that field these entries, in place of its own
    void setCondition(const word& patch, const std::string& lines);

    //- Gives the new values to those patches whose value follows the cells, and
    //  to some that a region will drive. The parts are those of all ranks.
    void refreshPatches(
        const vofField& field,
        const wordList& coupled,
        const std::deque<vofPart>& parts);

    //- Of the field's new file, without a header. It forgets the old one.
    std::string contents(const vofField& field);

private:
    std::vector<vofState> beside(const polyPatch& patch) const;

    //- The cells on the other side of a patch between ranks
    std::vector<vofState> beyond(
        const polyPatch& patch, const std::deque<vofPart>& parts) const;

    const storedCase& vof_;
    const fvMesh& mesh_;
    label rank_;
    std::vector<vofState> cells_;
    std::unique_ptr<dictionary> file_;
};

} // namespace Foam

#endif
