// SPDX-License-Identifier: GPL-3.0-or-later
//
// The columns of a swmFoam case: one for each cell, with a Legendre profile.

#ifndef swm_momentColumns_H
#define swm_momentColumns_H

#include "shallowFlow/mesh/areaMesh.H"
#include "waterColumns/storedField.H"
#include "waterColumns/waterColumns.H"

namespace Foam
{

class shallowFlow;

class momentColumns : public waterColumns
{
public:
    explicit momentColumns(const fvMesh& mesh);

    void update() override;
    void update(const labelUList& columns) override;

    scalar depth(const label column) const override { return (*h_)()[column]; }

    List<vector> moments(label column, label n) const override;

    vector velocityAt(label column, scalar zeta) const override;

    std::vector<profilePoint> profile(label column, scalar alphaMin) const override;

private:
    momentColumns(const fvMesh& mesh, const areaMesh& area);

    void takeFields();

    const fvMesh& mesh_;

    //- Null unless the solver is running
    shallowFlow* flow_;

    std::optional<tmp<scalarField>> h_;
    std::vector<tmp<vectorField>> moments_;
};

} // namespace Foam

#endif
