// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bed beyond open boundaries. It goes on as it slopes inside, but no more
// steeply than the friction slope. Uniform flow then leaves undisturbed, and
// still water stays still.

#ifndef swm_openBed_H
#define swm_openBed_H

#include "kernels/flowState.H"

namespace swm
{

class openBed
{
public:
    enum class beyond
    {
        cells,
        wall,
        open
    };

    //- For what lies beyond each boundary edge. The bed has its coupled ghosts.
    openBed(
        const edgeMesh& mesh,
        const std::vector<beyond>& edges,
        const flowState& flow);

    //- Sets the bed in the ghosts' centres
    void extend(flowState& flow) const;

    //- Sets it to that of the cells inside
    void level(flowState& flow) const;

private:
    struct openEdge
    {
        int index;
        vec2 toGhost;
        double bedRise;
    };

    std::vector<openEdge> edges_;
};

} // namespace swm

#endif
