// SPDX-License-Identifier: GPL-3.0-or-later
//
// Forces that slow the water by backward Euler, so that they may be as stiff as
// they like. They are found twice a step: as a guess for the scheme's half
// step, and in earnest once the transport is known.

#ifndef swm_stiffForces_H
#define swm_stiffForces_H

#include "compat/released/columnForces.H"

namespace Foam
{

class stiffForces : public columnForces
{
public:
    stiffForces(
        const fvMesh& mesh, const areaMesh& area, swm::flowState& flow) :
        columnForces(area, flow), runTime_(mesh.time())
    {
    }

    bool advance(const scalar start, const scalar end) override
    {
        // The last step's force is the best guess, but a restart has none
        if (!hasLastForce_)
        {
            solve(end - start, 0);
        }
        return false;
    }

    void addForces(swm::flowState& flow) override
    {
        solve(runTime_.deltaTValue(), runTime_.deltaTValue());
        hasLastForce_ = !runTime_.writeTime();
        columnForces::addForces(flow);
    }

protected:
    //- Sets the forces, for the water after the rates have acted for some time
    virtual void solve(scalar deltaT, scalar elapsed) = 0;

    //- Never dry
    scalar depthAfter(const label celli, const scalar elapsed) const
    {
        return max(
            flow().depth(celli)
                + elapsed / area().areas[celli]
                    * flow().rates(flow().layout.slot(celli), swm::depthIndex),
            swm::dryDepth);
    }

    swm::vec2 dischargeAfter(
        const label celli, const label i, const scalar elapsed) const
    {
        return discharge(celli, i)
            + (elapsed / area().areas[celli])
            * flow().rates.vector(
                flow().layout.slot(celli), swm::momentIndex(i));
    }

    //- The mean force of a step in which q decays at a rate
    static swm::vec2 decay(
        const scalar rate, const scalar deltaT, const swm::vec2& q)
    {
        return (-rate / (1 + rate * deltaT)) * q;
    }

    //- Slows all of the nth column alike
    void brake(
        const std::size_t n,
        const scalar rate,
        const scalar deltaT,
        const scalar elapsed)
    {
        for (label i = 0; i <= nMoments(); ++i)
        {
            force(n, i) =
                decay(rate, deltaT, dischargeAfter(cells()[n], i, elapsed));
        }
    }

private:
    const Time& runTime_;
    bool hasLastForce_ = false;
};

} // namespace Foam

#endif
