// SPDX-License-Identifier: GPL-3.0-or-later
//
// The water that has left through each patch, and that sources have added,
// since the start of this run and on this rank. It sums what the steps
// themselves moved, so it checks the volume independently.

#ifndef swm_waterBudget_H
#define swm_waterBudget_H

#include "core/sweeps/flowState.H"
#include "cases/area/areaMesh.H"

namespace Foam
{

class waterBudget
{
public:
    waterBudget(
        const fvMesh& mesh, const areaMesh& area, const swm::flowState& flow) :
        mesh_(mesh),
        area_(area),
        flow_(flow),
        outflows_(mesh.boundary().size(), 0)
    {
    }

    //- Call while the flow holds the rates of the step
    void addStep(const scalar deltaT)
    {
        forAll(outflows_, patchi)
        {
            const int first = flow_.layout.ghostSlot(area_.patchStart(patchi));
            scalar discharge = 0;
            for (int slot = first;
                 slot < first + mesh_.boundary()[patchi].size();
                 ++slot)
            {
                discharge += flow_.rates(slot, swm::depthIndex);
            }
            addOutflow(patchi, deltaT * discharge);
        }
    }

    void addOutflow(const label patchi, const scalar volume)
    {
        outflows_[patchi] += volume;
    }

    const scalarField& outflows() const { return outflows_; }

    scalar sources() const { return flow_.addedVolume; }

private:
    const fvMesh& mesh_;
    const areaMesh& area_;
    const swm::flowState& flow_;
    scalarField outflows_;
};

} // namespace Foam

#endif
