// SPDX-License-Identifier: GPL-3.0-or-later
//
// The bed beyond open boundaries. It goes on as it slopes inside, but no more
// steeply than the friction slope. Uniform flow then leaves undisturbed, and
// still water stays still.

#ifndef swm_openBed_H
#define swm_openBed_H

#include "core/sweeps/flowState.H"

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

    //- For what lies beyond each boundary edge. The bed and the water have
    //  their coupled ghosts.
    openBed(
        const edgeMesh& mesh,
        const std::vector<beyond>& edges,
        const flowState& flow);

    //- Sets the bed in the ghosts' centres
    void extend(flowState& flow) const;

    //- Sets it to that of the cells inside
    void level(flowState& flow) const;

    //- From the cell inside boundary edge b to its ghost, as the ground slopes
    double rise(const int b) const { return edges_[b].bedRise; }

    //- The same, but no more than some times the rise of the friction's head
    double rise(int b, const flowState& flow, double times) const;

    //- Whether the surface there sloped much as the bed does, at the start
    bool surfaceFollowed(const int b) const
    {
        return edges_[b].surfaceFollowed;
    }

private:
    struct boundaryEdge
    {
        vec2 toGhost;
        double bedRise;
        bool surfaceFollowed;
    };

    std::vector<boundaryEdge> edges_;

    //- Those that are open; none if the bed is flat
    std::vector<int> open_;
};

} // namespace swm

#endif
