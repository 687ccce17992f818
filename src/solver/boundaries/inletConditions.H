// SPDX-License-Identifier: GPL-3.0-or-later
//
// The conditions that are written as patch fields of Um.

#ifndef swm_inletConditions_H
#define swm_inletConditions_H

#include "solver/boundaries/edgeCondition.H"
#include "solver/input/timeSeries.H"
#include "cases/properties/vectorProfile.H"

namespace Foam::edgeConditions
{

//- The velocity and its moments are those of a given profile
class velocityProfile : public edgeCondition
{
public:
    TypeName("velocityProfile");

    explicit velocityProfile(const entries& in);

    void apply(patchStates& states, scalar time) override;

private:
    vectorProfile profile_;
};


//- A given discharge [m3/s] comes in, shared over the edges of all ranks as
//  Manning's law would share it under a level surface. Unless h is given there,
//  the water comes in no shallower than its critical level, which lets it onto
//  a dry bed.
class discharge : public edgeCondition
{
public:
    TypeName("discharge");

    explicit discharge(const entries& in) :
        discharge({in, "discharge", entries::nonNegative}, 1)
    {
    }

    //- For a series in some unit [m3/s]
    discharge(timeSeries total, const scalar unit) :
        total_(std::move(total)), unit_(unit)
    {
    }

    void apply(patchStates& states, const scalar time) override
    {
        letIn(states, unit_ * total_(time));
    }

    void applyOver(
        patchStates& states, const scalar start, const scalar end) override
    {
        letIn(states, unit_ * total_.mean(start, end));
    }

    scalar peakTime(const scalar start, const scalar end) const override
    {
        return total_.peakTime(start, end);
    }

    const std::vector<scalar>* inflows() const override { return &inflows_; }

private:
    void letIn(patchStates& states, scalar total);

    scalar criticalLevel(scalar total, scalar g) const;

    timeSeries total_;
    scalar unit_;

    //- The bed's level and the length of each edge, on all ranks
    std::vector<std::pair<scalar, scalar>> section_;

    std::vector<scalar> inflows_;
    bool hasWarned_ = false;
};

} // namespace Foam::edgeConditions

#endif
