// SPDX-License-Identifier: GPL-3.0-or-later
//
// Subcritical flow takes one condition at a patch. Given two, the edges pass
// something between the state outside and that inside.

#include "solver/boundaries/patchGhosts.H"

void Foam::patchGhosts::warnOfUnmetFlows()
{
    for (patchRules& rules : patches_)
    {
        if (!rules.statesFlow)
        {
            continue;
        }

        const scalarField& h = fields_.h().boundaryField()[rules.patchi];
        const vectorField& Um = fields_.moment(0).boundaryField()[rules.patchi];
        scalar stated = 0;
        scalar passed = 0;
        scalar critical = 0;
        forAll(h, e)
        {
            const int b = area_.patchStart(rules.patchi) + e;
            const swm::vec2& normal = area_.boundaryEdge(b).normal;
            stated -= h[e] * dot(area_.toPlane(Um[e]), normal);
            passed -= flow_.rates(flow_.layout.ghostSlot(b), swm::depthIndex);
            critical +=
                h[e] * std::sqrt(flow_.parameters.g * h[e]) * length(normal);
        }
        for (scalar* sum : {&stated, &passed, &critical})
        {
            reduce(*sum, sumOp<scalar>());
        }

        // What may be missed with no warning: choices
        constexpr scalar ofStated = 0.03;
        constexpr scalar ofCritical = 1e-3;
        if (mag(passed - stated)
            > ofStated * mag(stated) + ofCritical * critical)
        {
            rules.statesFlow = false;
            warn(
                casePath(fields_.h()),
                "patch ",
                mesh_.boundary()[rules.patchi].name(),
                " fixes both h and Um, which would let in ",
                stated,
                " m3/s, but at time ",
                mesh_.time().value(),
                " it lets in ",
                passed,
                ". Only a supercritical inlet can hold both. Use discharge for "
                "Um, or surfaceLevel for h, and zeroGradient for the other.");
        }
    }
}
