// SPDX-License-Identifier: GPL-3.0-or-later

#include "solver/boundaries/vofEdges.H"

namespace Foam::edgeConditions
{

makeEdgeCondition(vofEdges, h);


edgeCondition& vofEdges::beyond() const
{
    if (!beyond_)
    {
        refuse(
            where_,
            "type shallowRegion needs a VOF mesh beyond it. Run the VOF "
            "solver, "
            "with this patch among the patches of its function object "
            "shallowRegion.");
    }
    return *beyond_;
}


void vofEdges::apply(patchStates& states, const scalar time)
{
    if (beyond_)
    {
        beyond_->apply(states, time);
    }
}


void vofEdges::applyOver(
    patchStates& states, const scalar start, const scalar end)
{
    beyond().applyOver(states, start, end);
}


const std::vector<scalar>* vofEdges::inflows() const
{
    return beyond().inflows();
}


const std::vector<scalar>* vofEdges::pressures() const
{
    static const std::vector<scalar> notYetKnown;
    return beyond_ ? beyond_->pressures() : &notYetKnown;
}

} // namespace Foam::edgeConditions
