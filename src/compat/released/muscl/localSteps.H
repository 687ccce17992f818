// SPDX-License-Identifier: GPL-3.0-or-later
//
// Local time steps for the MUSCL scheme, after Osher and Sanders (1983).
//
// Each cell takes the whole step, or a half, a quarter or an eighth of it and
// so on, as its own Courant number allows. Its half step stands for all of
// its step. An edge is due whenever the step of either of its cells ends, and
// then passes what has flowed since it was last due, to both alike. So water
// and momentum are conserved, and a cell's step can be cut short at any time.
//
// This class keeps the clocks, and muscl::transportLocally follows them.

#ifndef swm_localSteps_H
#define swm_localSteps_H

#include "compat/released/muscl/musclWork.H"
#include "core/schemes/transportScheme.H"

namespace swm
{

class localSteps
{
public:
    localSteps(
        const flowState& flow,
        musclWork& work,
        ghostCells& ghosts,
        const kernelSet& kernels);

    //- Zero for one step for all
    double maxCourant = 0;

    //- Given the greatest Courant rate on this rank, that to choose the whole
    //  step by: lower where local steps would pay
    double chooseRate(double greatest);

    //- Plans the first step of each cell. False if all can take the whole one.
    bool start(double deltaT);

    //- Goes on to the next time at which some steps end
    void advance();

    //- Plans the next steps of those cells, from the sums of their wave speeds
    void restart();

    //- After the last steps have ended
    void stop();

    //- The boundary edges that may be due
    const std::vector<int>& boundaryEdges() const { return boundaryEdges_; }

private:
    //- Wakes the cells that may take on their neighbours' speed
    void wakeAhead();

    void plan();

    void exchangeClocks();

    //- Finds the blocks with steps that end now
    void findDue();

    const flowState& flow_;
    musclWork& work_;
    ghostCells& ghosts_;
    const kernelSet& kernels_;

    //- Those blocks, and what they touch
    wetRegion due_;

    //- When the first step of each block ends
    std::vector<double> firstEnds_;

    //- Whose clocks stop() has to set back
    std::vector<range> touched_;

    // The boundary edges by their sides
    std::vector<int> coupled_;
    std::vector<int> mirrors_;
    std::vector<int> conditions_;

    std::vector<int> dueMirrors_;
    std::vector<int> boundaryEdges_;

    //- On all ranks; zero unless the step was chosen for local ones
    double greatestRate_ = 0;

    //- The whole step over maxCourant
    double reach_ = 0;
};

} // namespace swm

#endif
