// SPDX-License-Identifier: GPL-3.0-or-later
//
// What a running solver shows to those that watch it or pace it. They need not
// link the solver for that.

#ifndef swm_runningFlow_H
#define swm_runningFlow_H

#include "cases/area/areaMesh.H"
#include "core/sweeps/flowState.H"
#include "fvMesh.H"

#include <memory>

namespace Foam
{

class waterColumns;

class runningFlow : public regIOobject
{
public:
    //- The flow on a mesh; null unless a solver of ours is running
    static runningFlow* on(const fvMesh& mesh)
    {
        return mesh.foundObject<regIOobject>(objectName)
            ? dynamic_cast<runningFlow*>(
                &mesh.lookupObjectRef<regIOobject>(objectName))
            : nullptr;
    }

    virtual const swm::flowState& state() const = 0;

    virtual const areaMesh& area() const = 0;

    //- Of the water on all ranks
    scalar volume() const
    {
        return returnReduce(state().volume(), sumOp<scalar>());
    }

    //- The greatest Courant number of a unit step, at the start of the step
    virtual scalar courantRate() const = 0;

    //- The same, with what boundaries and sources bring during a step of some
    //  length. All ranks call it.
    virtual scalar courantRateOver(scalar deltaT) = 0;

    //- Tells the log which cell has that rate. All ranks call it.
    virtual void reportLimitingCell() const {}

    //- Adds the waves' own motion to the moments of state(), until the next
    //  step. All ranks call it.
    virtual void completeProfiles() = 0;

    //- Brings the cells of the field of a tracer's mean up to date
    virtual void updateTracer(const word& /*name*/) {}

    bool writeData(Ostream&) const override { return true; }

    //- For function objects to share
    std::weak_ptr<waterColumns> columns;

protected:
    explicit runningFlow(const fvMesh& mesh) :
        regIOobject(IOobject(objectName, mesh.time().constant(), mesh))
    {
    }

private:
    static constexpr const char* objectName = "shallowFlow";
};

} // namespace Foam

#endif
