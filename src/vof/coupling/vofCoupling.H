// SPDX-License-Identifier: GPL-3.0-or-later
//
// A running VOF solver and a shallow region, coupled across some patches. In
// each of the solver's steps:
//
//     1. the solver moves alpha, and so fixes the water that crosses;
//     2. the region takes steps of its own up to the new time, with that water;
//     3. the region sets the patches' velocity;
//     4. the solver finds its velocity and pressure;
//     5. the region gets that pressure, and ends its step;
//     6. both are written, if it is time: see hostWriter.H.
//
// All ranks call each function.

#ifndef swm_vofCoupling_H
#define swm_vofCoupling_H

#include "vof/coupling/drivenPatch.H"
#include "vof/coupling/guestRegion.H"
#include "vof/coupling/hostWriter.H"
#include "vof/coupling/regionPatch.H"

#include <deque>

namespace Foam
{

class vofCoupling
{
public:
    //- From the entries region, patches and turbulence
    vofCoupling(const fvMesh& mesh, const entries& in);

    vofCoupling(const vofCoupling&) = delete;
    vofCoupling& operator=(const vofCoupling&) = delete;

    void finishStep();

    void end();

    wordList patchNames() const;

    //- The water in the VOF mesh, and in the region; right on the master
    scalar vofVolume() const;
    scalar regionVolume() const;

    //- What has left the VOF mesh through each patch in this run
    const std::vector<scalar>& outflows() const { return outflows_; }

private:
    void checkSolver(const entries& in) const;

    void openRegion(const entries& in);

    void readSpinUp(const entries& in);

    //- Warns where the region's liquid is not the solver's
    void checkLiquid();

    //- Step 5, unless it has been taken
    void endStep();

    //- Passes on the water that has crossed
    void passWater();

    //- Steps 2 and 3, unless they have been taken for the present time
    void stepRegion();

    //- Shows the region the VOF cells at the patches, and returns them
    std::vector<std::vector<swm::seam::water>> showCells();

    vofFields vof_;
    bool givesTurbulence_;

    //- Until some time, the region runs so many times as fast as the clock
    label spinUpFactor_ = 1;
    scalar spinUpEnd_ = -GREAT;

    std::shared_ptr<drivenPatch::callback> onUpdate_;
    std::deque<drivenPatch> vofPatches_;

    // On the master alone
    std::unique_ptr<guestRegion> region_;
    std::deque<regionPatch> regionPatches_;
    std::vector<scalar> outflows_;

    hostWriter::guest onWrite_;
    std::shared_ptr<hostWriter> writer_;

    //- The solver's last time for which the region has stepped, and finished
    label stepped_;
    label finished_;
};

} // namespace Foam

#endif
