// SPDX-License-Identifier: GPL-3.0-or-later
//
// The columns of a swmFoam case: one for each cell, with a Legendre profile.
// Under the running solver they show its own state, and cost nothing to update.

#ifndef swm_momentColumns_H
#define swm_momentColumns_H

#include "core/sweeps/flowState.H"
#include "cases/area/areaMesh.H"
#include "cases/stored/storedField.H"
#include "vof/columns/waterColumns.H"

namespace Foam
{

class momentColumns : public waterColumns
{
public:
    explicit momentColumns(const fvMesh& mesh);

    momentColumns(const fvMesh& mesh, const areaMesh& area);

    std::vector<swm::vec2> outline(label column) const override;

    void update() override;

    void updateWithProfiles() override;

    scalar depth(const label column) const override
    {
        return flow_ ? flow_->depth(column) : h_[column];
    }

    vector meanVelocity(const label column) const override
    {
        return moment(column, 0);
    }

    List<vector> moments(label column, label n) const override;

    vector velocityAt(label column, scalar zeta) const override;

    std::vector<profilePoint> profile(
        label column, scalar alphaMin) const override;

    wordList tracerNames() const override;

    tmp<scalarField> tracer(const word& name) const override;

    scalarField outflows() override;

    void forWetColumns(
        const std::function<void(label, scalar, scalar)>& visit) const override;

private:
    label nMoments() const
    {
        return flow_ ? flow_->parameters.nMoments : label(moments_.size()) - 1;
    }

    vector moment(label column, label i) const;

    const fvMesh& mesh_;
    scalar thickness_;

    //- Null unless the solver is running
    const swm::flowState* flow_ = nullptr;

    scalarField h_;
    std::vector<vectorField> moments_;
};

} // namespace Foam

#endif
