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

#ifndef swm_stepClocks_H
#define swm_stepClocks_H

#include "core/muscl/ghostRecords.H"

namespace swm
{

class stepClocks
{
public:
    //- Some flagged blocks, which are all awake
    struct selection
    {
        blockFlags flags;
        int count = 0;

        void add(const int block)
        {
            count += 1 - std::exchange(flags[block], 1);
        }
    };

    stepClocks(
        musclSweep& sweep,
        ghostRecords& boundary,
        ghostCells& ghosts,
        const musclKernels& kernels);

    //- Zero for one step for all
    double maxCourant = 0;

    //- Given the greatest Courant rate on this rank, that to choose the whole
    //  step by: lower where local steps would pay
    double chooseRate(double greatest, bool isAllowed);

    //- Plans the first step of each cell. False if all can take the whole one.
    bool start();

    //- Goes on to the next time at which some steps end
    void advance();

    //- Plans the steps of the touched blocks anew
    void plan();

    //- The share of the whole step that the cells of the edge laws end now, or zero
    double shareOfLaws() const
    {
        return lawsEnd_ == sweep_.now ? lawsEnd_ - lawsStart_ : 0;
    }

    //- The blocks with a step that ends now, and those with an edge that is due
    selection due;
    selection touched;

private:
    musclSweep& sweep_;
    ghostRecords& boundary_;
    ghostCells& ghosts_;
    const musclKernels& kernels_;

    //- The cells of all edge laws share one step
    std::vector<int> lawSlots_;
    double lawsStart_ = 0;
    double lawsEnd_ = 1;

    //- On all ranks; zero unless the step was chosen for local ones
    double greatestRate_ = 0;
};

} // namespace swm

#endif
