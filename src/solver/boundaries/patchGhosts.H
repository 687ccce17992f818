// SPDX-License-Identifier: GPL-3.0-or-later
//
// The state beyond the boundary, by each patch's rules. Coupled patches
// exchange theirs.

#ifndef swm_patchGhosts_H
#define swm_patchGhosts_H

#include "core/pressure/edgePressure.H"
#include "core/schemes/transportScheme.H"
#include "solver/boundaries/coupledEdges.H"
#include "solver/boundaries/openEdges.H"
#include "solver/boundaries/patchRules.H"
#include "solver/fields/faceFlux.H"

namespace Foam
{

class patchGhosts : public swm::ghostCells
{
public:
    patchGhosts(
        const fvMesh& mesh,
        areaMesh& area,
        flowFields& fields,
        faceFlux& phi,
        swm::flowState& flow);

    //- Evaluates the patch fields that vary, at the current time
    void update();

    void fill(swm::blockField& conserved, stage when) override;

    void exchange(swm::blockField& scalar) override;

    void extrapolate(swm::blockField& conserved) override;

    void imposeDischarges(swm::blockField& rates) override;

    side sideOf(const int boundaryEdge) const override
    {
        return sides_[boundaryEdge];
    }

    bool isNoSlip(const int boundaryEdge) const override
    {
        return isNoSlip_[boundaryEdge];
    }

    void takePart(const stepPart& part) override { part_ = part; }

    void swapWithCells(swm::blockField& scalars) override
    {
        coupled_.swap(scalars, scalars.nComponents());
    }

    double greatestOfRanks(const double mine) const override
    {
        return returnReduce(mine, maxOp<scalar>());
    }

    double sumOfRanks(const double mine) const override
    {
        return returnReduce(mine, sumOp<scalar>());
    }

    //- Whether a patch is a side that no water crosses
    bool isClosed(label patchi) const;

    //- The first of a patch's edgeConditions; null if it has none
    edgeCondition* conditionOn(label patchi) const;

    //- The patches whose fields can be evaluated only at the start of a whole step
    wordList varyingPatches() const;

    //- What the conditions may add to the Courant rate in the coming step, on
    //  all ranks. Call after the stage centres.
    scalar courantGain(scalar deltaT);

    openEdges& open() { return *openEdges_; }

    const std::vector<swm::openBed::beyond>& beyondEdges() const
    {
        return beyond_;
    }

    coupledEdges& coupled() { return coupled_; }

    //- Not those of edges that give the pressure
    std::vector<int> cellsBesideOpenEdges() const;

    //- The non-hydrostatic pressures that conditions give, as last filled
    std::vector<swm::edgePressure> pressures() const;

    //- Brings those to the flow as it is. All ranks call it.
    void refillPressures();

    //- Gives the patch fields of edgeConditions the state outside as their
    //  value
    void showConditions();

    //- Of patches that give depth and velocity, where the last step passed another
    //  discharge than theirs. All ranks call it.
    void warnOfUnmetFlows();

private:
    using rule = patchRules::rule;

    patchStates states(
        const patchRules& rules, swm::blockField& conserved) const;

    void evaluate(const patchRules& rules);

    //- Whether the present part of the step needs only some of its edges
    bool isTakenInPart(const patchRules& rules) const
    {
        return part_.mirrors && rules.isMirror();
    }

    //- For a step, or for an instant if it has no length
    void fill(
        const patchRules& rules,
        swm::blockField& conserved,
        scalar start,
        scalar end);

    //- Fills the flow's own ghosts anew, from its cells
    patchStates refill(const patchRules& rules, scalar start, scalar end);

    //- The Courant rate that each edge's state outside would give its cell
    scalarField courantRates(const patchRules& rules, scalar time);

    const fvMesh& mesh_;
    const areaMesh& area_;
    flowFields& fields_;
    faceFlux& phi_;
    swm::flowState& flow_;
    coupledEdges coupled_;
    std::vector<patchRules> patches_;
    std::vector<swm::openBed::beyond> beyond_;
    std::vector<side> sides_;
    std::vector<bool> isNoSlip_;
    std::optional<swm::openBed> openBed_;
    std::optional<openEdges> openEdges_;

    //- The last that was filled
    stage stage_ = stage::centres;

    stepPart part_;
};

} // namespace Foam

#endif
