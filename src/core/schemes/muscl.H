// SPDX-License-Identifier: GPL-3.0-or-later
//
// A MUSCL-Hancock scheme (van Leer 1984), of second order in space and time,
// for wet and dry beds. docs/theory.md derives it, and core/muscl has its
// stages.
//
// The blocks that tiles share are predicted first, and give the ghosts their
// states. Then one sweep takes each tile through the whole step. Only the
// blocks that are held wait for finish().

#ifndef swm_muscl_H
#define swm_muscl_H

#include "core/muscl/stepClocks.H"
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
    bool hasAllPhysics() const override { return true; }
    void expect(const demands& wanted) override { demands_ = wanted; }
    bool mixesOver(double deltaT) const override;

    double begin() override;
    void transport(double deltaT) override;
    const blockField* halfStep() const override { return &sweep_.halfStep; }
    double finish(double deltaT, update how) override;

    //- Instead of all three, after another scheme's transport: applies the edge laws,
    //  and moves the carried components with that scheme's discharges. Returns
    //  whether their diffusion was applied too.
    bool carryAlong(double deltaT);

private:
    //- Calls some stages in turn for the flagged blocks
    template<class... Stages>
    void run(const blockFlags& blocks, int nBlocks, const Stages&... stages);

    //- Has the workers forget what they have measured
    void resetWorkers();

    //- Local steps are planned with the eddy viscosity beyond coupled edges too
    void swapEddies();

    //- Wakes what the water and the pins ask for, and between steps lets the rest
    //  sleep. Within a step, those that wake catch up.
    void settle(bool isBetweenSteps, bool isInStep = false);

    //- Brings flowState::wetBlocks up to date
    void listWetBlocks();

    //- Pins the blocks that sources can wet in this step
    void pinSources();

    //- Readies the sweep for a step
    void prepare(double deltaT);

    //- For a run of blocks: the edges, with what they carry
    void passEdges(range blocks, worker& w);

    //- All stages for a tile, as far as its blocks are not held
    void sweepTile(range tile, worker& w);

    //- Takes the cells through their own steps, up to the last of each
    void transportLocally();

    //- What has to follow all other edges, for a share of the step
    void passLaws(double share);

    //- Calls visit(edge's number, its side's rows, its length) for the sides of some blocks
    template<class Visit>
    void forEdgesOf(range blocks, worker& w, const Visit& visit);

    flowState& flow_;
    ghostCells& ghosts_;
    const musclKernels& kernels_;
    musclSweep sweep_;
    ghostRecords boundary_;
    std::optional<stepClocks> clocks_;
    demands demands_;

    //- The most that any step has needed
    records::lasting lasting_ = records::lasting::none;

    //- Those that are awake, by whether they are shared
    blockFlags isShared_;
    blockFlags isRinged_;
    int nShared_ = 0;

    //- Those that are not late
    blockFlags isEarly_;
    int nLate_ = 0;

    bool areWetBlocksStale_ = true;

    //- Which reasons to stay awake have been given: by each term, by the flow's own
    //  fields in each block, and for all
    std::vector<char> termPins_;
    std::vector<char> fieldPins_;
    bool isAllPinned_ = false;

    //- Whether the last step has measured the cells behind their update
    bool isMeasured_ = false;

    // As in CellPace, on all ranks. Dry land has its step from the mean, so
    // that a sliver costs nothing until water comes.
    double meanCrossingRate_;
    double greatestConductance_;

    //- The greatest of the viscosity and the diffusivities
    double mixing_ = 0;

    //- The Courant rate with that, on all ranks; zero if the step allows for it
    double mixedRate_ = 0;

    //- Through each boundary edge, in the local steps so far
    std::vector<double> passed_;

    double courantRate_ = 0;
    int overrunCell_ = -1;
};

} // namespace swm

#endif
