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
#include "shallowFlow/boundaries/openBed.H"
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

    void imposeDischarges(swm::blockField& rates) override;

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
    };

    template<class Type>
    rule classify(const fvPatchField<Type>& field, patchRules& rules);

    patchStates states(
        const patchRules& rules, swm::blockField& conserved) const;

    void fill(const patchRules& rules, swm::blockField& conserved, scalar time);

    const fvMesh& mesh_;
    const areaMesh& area_;
    flowFields& fields_;
    swm::flowState& flow_;
    coupledEdges coupled_;
    std::vector<patchRules> patches_;
    std::optional<swm::openBed> openBed_;

    //- Whether a patch field may look beyond the cells along its patch
    bool needsAllCells_ = false;

    //- The discharge through the boundary, for inletOutlet and its kin
    std::unique_ptr<surfaceScalarField> phi_;
};

} // namespace Foam

#endif
