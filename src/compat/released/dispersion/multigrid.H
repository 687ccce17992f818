// SPDX-License-Identifier: GPL-3.0-or-later
//
// Solves a symmetricSystem by conjugate gradients, with one V-cycle as the
// preconditioner: a Gauss-Seidel sweep on the way down, and one back on the way
// up.
//
// A matrix is a mass on the diagonal, and a Laplacian. A coarse level sums the
// masses of each group of cells. It sums the links too, but weakens them as
// they grow longer, which makes them those of a coarse mesh. The cycle goes
// down only until the mass has the upper hand, so its work does not grow as the
// cells shrink.
//
// Each rank cycles through its own cells.

#ifndef swm_multigrid_H
#define swm_multigrid_H

#include "compat/released/dispersion/cellGraph.H"
#include "compat/released/dispersion/outerIteration.H"
#include "core/pressure/symmetricSystem.H"

namespace swm
{

class multigrid
{
public:
    explicit multigrid(const cellGraph& graph);

    //- Turns a guess into the solution, until its error is about the tolerance
    //  of it in the matrix's own norm. With an exact operator, the system only
    //  has to come near that. Returns the number of cycles.
    int solve(
        const symmetricSystem& system,
        std::vector<double>& x,
        double tolerance,
        const linearOperator& exact = nullptr);

private:
    //- The upper triangle of a matrix, row by row
    struct level
    {
        std::vector<int> starts;
        std::vector<int> rows;
        std::vector<int> columns;
        std::vector<double> offDiagonal;
        std::vector<double> diagonal;
        std::vector<double> inverseDiagonal;

        //- The sum of each row
        std::vector<double> mass;

        //- On the next level: each cell's group, each link's link, and the share
        //  of it that counts there
        std::vector<int> groupOf;
        std::vector<int> linkOf;
        std::vector<float> shares;

        //- A cycle's own
        std::vector<double> source;
        std::vector<double> x;

        int size() const { return int(starts.size()) - 1; }
    };

    void setMatrix(const symmetricSystem& system);

    //- Sets the next level's matrix
    static void coarsen(const level& fine, level& coarse);

    //- Leaves the result in the level's x
    void cycle(std::size_t depth, const std::vector<double>& source);

    void multiply(
        const symmetricSystem& system,
        std::vector<double>& x,
        std::vector<double>& result) const;

    const cellGraph& graph_;
    std::vector<level> levels_;

    //- Of those, for the present matrix
    std::size_t nUsed_ = 0;

    //- The mesh's edge for each link of the first level
    std::vector<int> edges_;

    //- The links to ghosts
    std::vector<cellLink> coupled_;
    bool isCoupled_ = false;

    std::vector<double> residual_;
    std::vector<double> direction_;
    std::vector<double> image_;
};

} // namespace swm

#endif
