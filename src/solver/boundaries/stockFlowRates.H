// SPDX-License-Identifier: GPL-3.0-or-later
//
// OpenFOAM's flowRateInletVelocity and flowRateOutletVelocity. They would
// spread their rate over the thickness of the mesh, and not over the depth of
// the water. So we take their entries, and let that rate pass.

#ifndef swm_stockFlowRates_H
#define swm_stockFlowRates_H

#include "solver/boundaries/edgeCondition.H"
#include "fvPatchFields.H"

namespace Foam
{

//- What stands in for such a patch field of Um; null for any other
std::unique_ptr<edgeCondition> conditionForFlowRate(
    const fvPatchVectorField& Um);

} // namespace Foam

#endif
