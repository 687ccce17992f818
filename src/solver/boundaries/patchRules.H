// SPDX-License-Identifier: GPL-3.0-or-later
//
// What the patch fields of h, Um and the moments say of one patch: zeroGradient
// copies, slip and symmetry mirror, and all others prescribe their value. A
// wall mirrors everything.

#ifndef swm_patchRules_H
#define swm_patchRules_H

#include "solver/boundaries/edgeCondition.H"
#include "solver/fields/flowFields.H"

namespace Foam
{

class patchRules
{
public:
    enum class rule
    {
        copy,
        mirror,
        prescribe
    };

    //- Refuses a condition that cannot hold there
    patchRules(const polyPatch& patch, flowFields& fields);

    //- Whether the state outside is the image of that inside, and no more
    bool isMirror() const
    {
        return depth != rule::prescribe && conditions.empty()
            && std::all_of(
                   moments.begin(),
                   moments.end(),
                   [](const rule r) { return r == rule::mirror; });
    }

    label patchi;
    rule depth = rule::copy;
    std::vector<rule> moments;

    //- They act after the rules
    std::vector<std::unique_ptr<edgeCondition>> conditions;

    //- Whether nothing is given beyond it: see openEdges
    bool isLeftOpen = false;

    //- Whether a patch field has to be evaluated at each step
    bool varies = false;

    //- Whether one is a function of the time alone, so can be asked ahead
    bool isTabulated = false;

    //- Whether one may look beyond the cells along the patch
    bool needsAllCells = false;

    //- Whether it gives both depth and velocity, and has not yet been found to
    //  pass another flow than theirs
    bool statesFlow = false;

private:
    //- Warns of conditions that cannot all hold, and settles which does
    void settleClashes(const polyPatch& patch, flowFields& fields);

    template<class Type>
    rule classify(const fvPatchField<Type>& field, const polyPatch& patch);
};

} // namespace Foam

#endif
