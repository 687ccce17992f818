// SPDX-License-Identifier: GPL-3.0-or-later
//
// The flow as OpenFOAM's fields, and their passage to and from the kernels.

#ifndef swm_flowFields_H
#define swm_flowFields_H

#include "core/sweeps/flowState.H"
#include "cases/fields/fieldFiles.H"
#include "cases/area/areaMesh.H"

namespace Foam
{

class flowFields
{
public:
    //- Reads the fields of the current time. Moments without a file are zero,
    //  with conditions that follow those of Um.
    flowFields(const fvMesh& mesh, const areaMesh& area, label nMoments);

    label nMoments() const { return label(moments_.size()) - 1; }

    volScalarField& h() { return *h_; }

    //- Um for i = 0
    volVectorField& moment(const label i) { return *moments_[i]; }

    //- Null where the bed is flat
    const volScalarField* zb() const { return zb_.get(); }

    //- Copies all cells into the kernels' state
    void copyTo(swm::flowState& state) const;

    //- Copies all cells, or some, from it
    void copyFrom(const swm::flowState& state);
    void copyFrom(const swm::flowState& state, const labelUList& cells);

    void correctBoundaryConditions();

    //- Drops, with a warning, velocity in directions that have no flow
    void flatten(volVectorField& field) const;

private:
    void readMoments(label nMoments);

    const fvMesh& mesh_;
    const areaMesh& area_;
    std::unique_ptr<volScalarField> h_;
    std::vector<std::unique_ptr<volVectorField>> moments_;
    std::unique_ptr<volScalarField> zb_;
    std::unique_ptr<volScalarField> eta_;
};

} // namespace Foam

#endif
