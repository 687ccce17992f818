// SPDX-License-Identifier: GPL-3.0-or-later
//
// A shallow flow on an area mesh: reads a case, and takes it through time.
//
// The state lives in the kernels' layout. OpenFOAM's fields are brought up to
// date whenever something could look at them: at write times, and at every step
// if the case has stock function objects.

#ifndef swm_shallowFlow_H
#define swm_shallowFlow_H

#include "shallowFlow/bedLaws/bedLaw.H"
#include "shallowFlow/boundaries/patchGhosts.H"
#include "shallowFlow/control/timeWriter.H"
#include "shallowFlow/control/waterBudget.H"
#include "shallowFlow/equations/matrixEquations.H"
#include "shallowFlow/sources/waterSources.H"

namespace Foam
{

class nonHydrostatic;

class shallowFlow : public regIOobject
{
public:
    TypeName("shallowFlow");

    shallowFlow(const fvMesh& mesh, const swmProperties& properties);

    ~shallowFlow() override;

    //- The flow on a mesh; null unless swmFoam is running
    static shallowFlow* running(const fvMesh& mesh)
    {
        return mesh.foundObject<shallowFlow>(typeName)
            ? &mesh.lookupObjectRef<shallowFlow>(typeName)
            : nullptr;
    }

    const swm::flowState& state() const { return state_; }

    const waterBudget& budget() const { return budget_; }

    const areaMesh& area() const { return area_; }

    //- Of the water on all ranks
    scalar volume() const;

    //- The greatest Courant number of a unit step, at the start of the step
    scalar courantRate() const { return courantRate_; }

    //- The same, with what boundaries and sources bring during a step of some
    //  length. All ranks call it.
    scalar courantRateOver(scalar deltaT);

    //- Starts a step, before the time advances
    void beginStep();

    //- Takes the flow to the new time. Stops the program if it is unstable.
    void solve();

    //- Writes the case if it is time to, and readies it for function objects
    void endStep();

    //- Adds the waves' own motion to the moments of state(), until the next
    //  step. All ranks call it.
    void completeProfiles();

    //- Writes the case now, whatever the time
    void writeNow();

    //- Call after the last step's function objects
    void endRun() { writer_.finish(); }

    bool writeData(Ostream&) const override { return true; }

private:
    //- Brings the fields up to date
    void updateFields();

    //- Stops the program if any rank is suspect and has an impossible state
    void checkState(bool suspect) const;

    bool hasStockFunctionObjects() const;

    const fvMesh& mesh_;
    vector g_;
    areaMesh area_;
    autoPtr<bedLaw> bed_;
    flowFields fields_;
    swm::flowState state_;
    patchGhosts ghosts_;
    waterSources sources_;
    waterBudget budget_;
    timeWriter writer_;
    std::unique_ptr<swm::transportScheme> scheme_;

    //- Null where the update is made in place
    std::unique_ptr<matrixEquations> equations_;

    //- Null where the pressure is hydrostatic
    std::unique_ptr<nonHydrostatic> pressure_;

    scalar courantRate_ = 0;
    bool fieldsAreCurrent_ = false;
};

} // namespace Foam

#endif
