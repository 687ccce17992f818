// SPDX-License-Identifier: GPL-3.0-or-later
//
// A shallow flow on an area mesh. It owns the parts of the solver, and has a
// file in stages/ for each stage of a step:
//
//     beginStep();    set deltaT, and advance the time
//     solve();
//     endStep();

#ifndef swm_shallowFlow_H
#define swm_shallowFlow_H

#include "cases/area/runningFlow.H"
#include "solver/bedLaws/bedLaw.H"
#include "solver/control/energyCheck.H"
#include "solver/control/localStepping.H"
#include "solver/control/stabilityCheck.H"
#include "solver/control/stepLimit.H"
#include "solver/control/timeWriter.H"
#include "solver/control/waterBudget.H"
#include "solver/equations/flowEquations.H"
#include "solver/input/swmSchemes.H"
#include "solver/pressure/pressureModel.H"
#include "solver/tracers/tracers.H"
#include "solver/friction/eddyField.H"
#include "solver/weirs/culverts.H"
#include "solver/weirs/weirs.H"

namespace Foam
{

class shallowFlow : public runningFlow
{
public:
    TypeName("shallowFlow");

    shallowFlow(const fvMesh& mesh, const swmProperties& properties);

    //- The flow on a mesh; null unless it is being solved
    static shallowFlow* running(const fvMesh& mesh)
    {
        return dynamic_cast<shallowFlow*>(on(mesh));
    }

    const swm::flowState& state() const override { return state_; }

    const areaMesh& area() const override { return area_; }

    const waterBudget& budget() const { return budget_; }

    const weirs& structures() const { return weirs_; }

    const pressureModel& pressure() const { return *pressure_; }

    //- One of swmFoam's own; null if the patch has none
    edgeCondition* conditionOn(const label patchi) const
    {
        return ghosts_.conditionOn(patchi);
    }

    //- Between steps, lets a volume in through an edge of a patch. The cell
    //  there has to be wet, and to stay so.
    void letIn(label patchi, label edge, scalar volume);

    scalar courantRate() const override { return courantRate_; }

    scalar courantRateOver(scalar deltaT) override;

    void reportLimitingCell() const override
    {
        limit_.report(-1, courantRate_);
    }

    //- Starts a step, before the time advances
    void beginStep();

    //- Takes the flow to the new time. Stops the program if it is unstable.
    void solve();

    //- Readies the fields for function objects, and for being written
    void prepareOutput();

    //- The same, and writes the case if it is time to
    void endStep();

    void completeProfiles() override;
    void updateTracer(const word& name) override { tracers_.updateMean(name); }

    //- Writes the case now, whatever the time
    void writeNow();

    //- Marks a written time as whole, ahead of the next step. Call after the
    //  function objects.
    void finishWriting() { writer_.finish(); }

    //- The same, but it purges no old time yet
    void markWritten() { writer_.mark(); }

    //- Call after the last step's function objects
    void endRun();

private:
    std::unique_ptr<swm::transportScheme> makeScheme(
        const swmProperties& properties);

    //- That of side walls, and of the unsteady wall closure
    void addWallFriction(const swmProperties& properties);

    //- What in the case needs one time step for all cells, in its own words
    std::vector<std::string> obstaclesToLocalSteps() const;

    // The stages of solve()
    void predictSources();
    void transport();
    void applyFriction();

    //- Whether the bed law has to be asked before each step
    bool bedNeedsUpdate() const;

    //- With those of the sources and the tracers. All ranks call it.
    void updateFields();

    bool hasStockFunctionObjects() const;

    const fvMesh& mesh_;
    swmSchemes schemes_;
    vector g_;
    areaMesh area_;
    autoPtr<bedLaw> bed_;
    flowFields fields_;
    swm::flowState state_;
    faceFlux phi_;
    patchGhosts ghosts_;
    fieldSync sync_;
    weirs weirs_;
    culverts culverts_;
    waterSources sources_;
    autoPtr<pressureModel> pressure_;
    std::unique_ptr<flowEquations> equations_;
    tracers tracers_;
    std::optional<eddyField> eddies_;
    swm::transportScheme::demands demands_;
    std::unique_ptr<swm::transportScheme> scheme_;
    localStepping localSteps_;
    stabilityCheck stability_;
    energyCheck energy_;
    waterBudget budget_;
    stepLimit limit_;
    timeWriter writer_;
    scalar courantRate_ = 0;
};

} // namespace Foam

#endif
