// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves a symmetric system by conjugate gradients, in the form of Chronopoulos
// and Gear (1989), which needs one message to all ranks a step. A V-cycle is
// the preconditioner, with a polynomial of Chebyshev's as its smoother.
//
// The cycle goes down only until the mass has the upper hand, so its work does
// not grow as the cells shrink.

#ifndef swm_blockMultigrid_H
#define swm_blockMultigrid_H

#include "core/pressure/pressureKernels.H"

#include <functional>

namespace swm
{

//- Gives the product of a matrix and its first argument, in the tiles that are
//  awake
using blockOperator = std::function<void(blockField&, blockField&)>;

struct convergence
{
    int nCycles;
    bool isReached;
};


class blockMultigrid
{
public:
    //- All tiles are awake at first. isCompact is as in blockLayout. All ranks
    //  call it.
    blockMultigrid(
        const edgeMesh& mesh,
        const cellLinks& links,
        const pressureKernels& kernels,
        bool isCompact);

    //- For the caller to set its diagonal, offDiagonal and source
    gridLevel& system() { return finest_; }

    void setAwake(const std::vector<char>& isWanted);

    //- Turns a guess into the solution, until its error is about the tolerance
    //  of it in the matrix's own norm. With an exact operator, the system only
    //  has to come near that.
    convergence solve(
        blockField& x, double tolerance, const blockOperator& exact = nullptr);

    //- After a solution that has not converged: the cell of this rank with the
    //  greatest share of the error, and that share
    std::pair<int, double> worstCell() const;

    //- Many times what any case has been seen to need
    int mostCycles = 500;

private:
    gridLevel& level(const std::size_t depth)
    {
        return depth == 0 ? finest_ : coarser_[depth - 1]->level;
    }

    void relax(gridLevel& here, double weight) const;

    //- Leaves the result in the level's x
    void cycle(std::size_t depth);

    const pressureKernels& kernels_;
    gridLevel finest_;
    std::vector<std::unique_ptr<coarseLevel>> coarser_;

    //- Of those, for the present matrix
    std::size_t nUsed_ = 0;

    blockField direction_;
    blockField image_;
};

} // namespace swm

#endif
