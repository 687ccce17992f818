// SPDX-License-Identifier: GPL-3.0-or-later
//
// The times of a swmFoam case, each as a function of the place.

#ifndef swm_shallowSource_H
#define swm_shallowSource_H

#include "vof/handover/slopedFlow.H"
#include "solver/bedLaws/bedLaw.H"
#include "vof/columns/momentColumns.H"
#include "cases/stored/storedCase.H"

namespace Foam
{

class shallowSource
{
public:
    explicit shallowSource(const std::filesystem::path& folder);

    const storedCase& stored() const { return case_; }

    const areaMesh& area() const { return *area_; }

    const vector& g() const { return g_; }

    wordList tracerNames() const
    {
        wordList names;
        case_.inItsFolder(
            [&]
            {
                names = case_.read("constant/swmProperties")
                            .subOrEmptyDict("tracers")
                            .toc();
            });
        return names;
    }

    //- Call once, before read(). A flow in one dimension is made as wide as the
    //  VOF mesh. A bed that is flat, and has no zb, lies at the floor of that.
    void layOver(const swm::box& plan, scalar floor);

    //- Has read() find the bed's stress too
    void readBedLaw();

    void read(const instant& time);

    //- Moves the surface of this time and of all that are read later
    void raise(scalar height);

    const swm::slopedFlow& flow() const { return *flow_; }

    //- That of the bed; but no less than a smooth wall's in turbulent flow
    scalar frictionVelocity(const int cell) const
    {
        return frictionVelocities_.empty() ? 0 : frictionVelocities_[cell];
    }

    //- The mean over the depth of the non-hydrostatic pressure, over the density
    scalar pressure(const int cell) const
    {
        return pressures_.empty() ? 0 : pressures_[cell];
    }

private:
    void findFrictionVelocities();

    storedCase case_;
    vector g_;
    std::optional<areaMesh> area_;
    std::optional<momentColumns> columns_;
    std::optional<swm::slopedFlow> flow_;
    scalar flatBed_ = 0;
    scalar raised_ = 0;

    std::optional<swmProperties> properties_;
    autoPtr<bedLaw> bed_;

    std::vector<scalar> frictionVelocities_;
    scalarField pressures_;
};

} // namespace Foam

#endif
