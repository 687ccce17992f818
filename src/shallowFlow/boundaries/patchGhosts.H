// SPDX-License-Identifier: GPL-3.0-or-later
//
// The state beyond the boundary, from the patch fields of h, Um and the
// moments: zeroGradient copies, slip and symmetry mirror, coupled patches
// exchange, and all others prescribe their value. A wall mirrors everything.

#ifndef swm_patchGhosts_H
#define swm_patchGhosts_H

#include "kernels/transportScheme.H"
#include "shallowFlow/boundaries/coupledEdges.H"
#include "shallowFlow/boundaries/edgeCondition.H"
#include "shallowFlow/boundaries/openEdges.H"
#include "shallowFlow/fields/flowFields.H"
#include "surfaceFieldsFwd.H"

namespace Foam
{

class patchGhosts : public swm::ghostCells
{
public:
    patchGhosts(
        const fvMesh& mesh,
        areaMesh& area,
        flowFields& fields,
        swm::flowState& flow);

    ~patchGhosts() override;

    //- Evaluates the patch fields that vary, at the current time
    void update();

    void fill(swm::blockField& conserved, stage when) override;

    void exchange(swm::blockField& scalar) override;

    void extrapolate(swm::blockField& conserved) override;

    void imposeDischarges(swm::blockField& rates) override;

    //- What the conditions may add to the Courant rate in the coming step, on
    //  all ranks. Call after the stage centres.
    scalar courantGain(scalar deltaT);

    openEdges& open() { return *openEdges_; }

    const std::vector<swm::openBed::beyond>& beyondEdges() const
    {
        return beyond_;
    }

    coupledEdges& coupled() { return coupled_; }

    std::vector<int> cellsBesideOpenEdges() const;

    //- Gives the patch fields of edgeConditions the state outside as their
    //  value
    void showConditions();

private:
    enum class rule
    {
        copy,
        mirror,
        prescribe
    };

    struct patchRules
    {
        label patchi;
        rule depth;
        std::vector<rule> moments;
        std::vector<std::unique_ptr<edgeCondition>> conditions;

        //- Whether a patch field has to be evaluated at each step
        bool varies;

        //- Whether one is a function of the time alone, so can be asked ahead
        bool isTabulated;
    };

    template<class Type>
    rule classify(const fvPatchField<Type>& field, patchRules& rules);

    patchStates states(
        const patchRules& rules, swm::blockField& conserved) const;

    void evaluate(const patchRules& rules);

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
    swm::flowState& flow_;
    coupledEdges coupled_;
    std::vector<patchRules> patches_;
    std::vector<swm::openBed::beyond> beyond_;
    std::optional<swm::openBed> openBed_;
    std::optional<openEdges> openEdges_;

    //- The last that was filled
    stage stage_ = stage::centres;

    //- Whether a patch field may look beyond the cells along its patch
    bool needsAllCells_ = false;

    //- The discharge through the boundary, for inletOutlet and its kin
    std::unique_ptr<surfaceScalarField> phi_;
};

} // namespace Foam

#endif
