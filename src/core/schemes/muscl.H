// SPDX-License-Identifier: GPL-3.0-or-later
//
// A MUSCL-Hancock scheme (van Leer 1984), of second order in space and time,
// for wet and dry beds. docs/theory.md derives it.

#ifndef swm_muscl_H
#define swm_muscl_H

#include "core/schemes/localSteps.H"

#include <optional>

namespace swm
{

class muscl : public transportScheme
{
public:
    muscl(
        const edgeMesh& mesh,
        flowState& flow,
        ghostCells& ghosts,
        const kernelSet& kernels);

    bool allowsDry() const override { return true; }

    int overrunCell() const override { return overrunCell_; }

    bool hasLocalSteps() const override { return true; }

    void allowLocalSteps(double maxCourant) override;

    double begin() override;

    void transport(double deltaT) override;

    const blockField* halfStep() const override { return &work_.halfStep; }

    double finish(double deltaT, update how) override;

private:
    //- Wakes the cells beside ghosts that have become wet.
    void wakeAtBoundary();

    //- After transport: keeps awake what the step can change, and the next needs
    void followWater(update how);

    //- Takes the cells through their own steps, up to the last of each
    void transportLocally(double deltaT);

    //- Those that are due, or all
    const std::vector<int>& boundaryEdges() const
    {
        return work_.isLocal ? local_->boundaryEdges() : allBoundaryEdges_;
    }

    //- Gives each of their ghosts the values inside it
    void copyToGhosts(blockField& field) const;

    //- Completes the rates, once the inner edges have added theirs
    void passBoundary(double deltaT);

    //- Gives the ghosts of the half step the states beyond their edges
    void fillEdgeGhosts();

    //- Scales down what flows out of cells that would be overdrawn
    void limitOutflow(double deltaT);

    flowState& flow_;
    ghostCells& ghosts_;
    const kernelSet& kernels_;
    musclWork work_;
    std::optional<localSteps> local_;

    //- Whether finish() has found the wave speeds behind its cells, for all edges
    //  but the boundary's. Their order is the same either way, so a restart
    //  changes no sum.
    bool hasInnerSpeeds_ = false;

    //- The greatest of work_.crossingRates
    double greatestCrossingRate_ = 0;

    //- After the last step
    double leastDepth_ = 0;

    //- From the centre of each boundary edge's cell to the edge
    std::vector<vec2> toBoundary_;

    std::vector<int> allBoundaryEdges_;

    //- Through each of them, in the local steps so far
    std::vector<double> passed_;

    double courantRate_ = 0;
    int overrunCell_ = -1;
};

} // namespace swm

#endif
