// SPDX-License-Identifier: GPL-3.0-or-later
//
// A patch of a shallow region that meets a VOF mesh:
//
//     toVof { type shallowRegion; }
//
// The function object of that name tells it what lies beyond.

#ifndef swm_vofEdges_H
#define swm_vofEdges_H

#include "solver/boundaries/edgeCondition.H"

namespace Foam::edgeConditions
{

class vofEdges : public edgeCondition
{
public:
    TypeName("shallowRegion");

    explicit vofEdges(const entries& in) : where_(in.where()) {}

    //- From now on, that condition acts in its place
    void couple(edgeCondition& beyond) { beyond_ = &beyond; }

    void apply(patchStates& states, scalar time) override;

    void applyOver(patchStates& states, scalar start, scalar end) override;

    bool fixesLevel() const override { return true; }

    const std::vector<scalar>* inflows() const override;

    const std::vector<scalar>* pressures() const override;

private:
    //- Refuses a step without one
    edgeCondition& beyond() const;

    std::string where_;
    edgeCondition* beyond_ = nullptr;
};

} // namespace Foam::edgeConditions

#endif
