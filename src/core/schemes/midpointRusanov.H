// SPDX-License-Identifier: GPL-3.0-or-later
//
// The first-order scheme of Zhou, Huang and Christlieb, for wet beds.

#ifndef swm_midpointRusanov_H
#define swm_midpointRusanov_H

#include "core/schemes/transportScheme.H"
#include "core/sweeps/waves.H"

namespace swm
{

class midpointRusanov : public transportScheme
{
public:
    midpointRusanov(
        const edgeMesh& mesh,
        flowState& flow,
        ghostCells& ghosts,
        const kernelSet& kernels);

    bool allowsDry() const override { return false; }

    double begin() override;

    //- The fluxes do not depend on the step: begin() has found them
    void transport(double) override;

    double finish(double deltaT, update how) override;

private:
    void sweepEdges(packRanges packs);

    flowState& flow_;
    ghostCells& ghosts_;
    const kernelSet& kernels_;
    edgePacks packs_;
    blockField speedSums_;
    openingSweep edges_;
};

} // namespace swm

#endif
