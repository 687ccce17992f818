// SPDX-License-Identifier: GPL-3.0-or-later
//
// The shallow side of a seam with a VOF mesh. docs/shallowRegion.md has the
// method.
//
// The state on each edge solves the Riemann problem between the region and the
// VOF column behind it, and drives the VOF faces. The water itself is counted
// by the VOF solver: the region gets just what crossed those faces.

#ifndef swm_regionPatch_H
#define swm_regionPatch_H

#include "vof/handover/riemannState.H"
#include "vof/handover/seam.H"
#include "solver/shallowFlow.H"
#include "scalarIOField.H"
#include "vectorIOField.H"

namespace Foam
{

class regionPatch : public edgeCondition
{
public:
    //- Couples a patch of the region to the VOF faces that stand on it
    regionPatch(
        shallowFlow& flow,
        const polyPatch& patch,
        std::vector<swm::seam::face> faces);

    // What the VOF side tells it

    //- Takes the VOF cells at a time
    void see(const std::vector<swm::seam::water>& cells, scalar time);

    //- Takes their pressure, at the end of a VOF step
    void feel(const std::vector<swm::seam::water>& cells, scalar gasShare);

    //- The region is to take each step so many times over, to settle sooner
    void hurry(const label nTimes) { nTimes_ = nTimes; }

    //- Takes the volume that has left through each VOF face
    void receive(const std::vector<scalar>& volumes);

    //- Spreads what it has received over the time that is left
    void prepareStep(scalar deltaT, scalar timeLeft);

    //- Owes again what the last step has let in
    void takeBackStep();

    //- What it has received, and the steps have not yet let in
    scalar owed() const;

    //- Gives the cells that at once, and so ends a VOF step
    void settle();

    //- What the VOF faces are to let through next
    std::vector<swm::seam::faceValue> drive(
        const std::vector<swm::seam::water>& cells);

    //- Says where the two sides' beds differ by more than the mesh explains
    void checkBeds() const;

    // As the region's condition

    void apply(patchStates& states, scalar time) override;

    void applyOver(patchStates& states, scalar start, scalar end) override;

    const std::vector<scalar>* inflows() const override { return &inflows_; }

    const std::vector<scalar>* pressures() const override
    {
        return &pressures_;
    }

private:
    struct edgeState
    {
        //- Between the VOF steps' ends
        swm::slopedColumn before;
        swm::slopedColumn after;

        //- That the VOF faces were last given, into their mesh
        std::optional<scalar> speed;

        //- The volume that the region has yet to get
        scalar owed = 0;

        //- The region's water: in the cell at the start of its last step, and at the edge
        //  in the middle of that
        swm::slopedColumn inCell;
        swm::slopedColumn atEdge;
    };

    const swm::edge& edgeOf(label e) const;

    swm::vec2 outwards(label e) const;

    scalar bedInside(label e) const;

    scalar vofBed(label e) const;

    //- The greatest vertical speed that shallow water could have there
    scalar mostRise(label e) const;

    swm::slopedColumn columnIn(label e) const;

    //- The region's own water at an edge, now
    swm::slopedColumn columnAt(label e) const;

    //- The water on an edge, over the higher of the two beds. The discharge is
    //  outwards, for a unit of length, and given if it is known.
    swm::slopedColumn meet(
        label e,
        const swm::slopedColumn& inside,
        scalar time,
        std::optional<scalar> discharge) const;

    //- The speed to give the VOF faces, which keeps long steps stable
    scalar follow(label e, scalar wanted, scalar depth);

    //- The VOF column of an edge, linear in time, as the region feels it
    swm::slopedColumn vofAt(label e, scalar time) const;

    shallowFlow& flow_;
    const polyPatch& patch_;
    swm::seam seam_;
    std::vector<edgeState> edges_;
    label nTimes_ = 1;
    scalar timeBefore_ = 0;
    scalar timeAfter_ = 0;

    //- Of inCell, and of atEdge
    scalar stepLength_ = 0;
    scalar edgeTime_ = 0;

    std::vector<scalar> inflows_;
    std::vector<scalar> pressures_;

    //- For a restart: each edge's pressure, speed and the volume that is owed
    vectorIOField memory_;

    //- That pressure as a head of water, if the region is hydrostatic
    scalarIOField heads_;
};

} // namespace Foam

#endif
