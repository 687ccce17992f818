// SPDX-License-Identifier: GPL-3.0-or-later
//
// A boundary condition that acts on the whole state beyond a patch: depth,
// velocity and moments together. It is written as a patch field of h or of Um,
// and acts after the stock conditions of the other fields.
//
// makeEdgeCondition lets a case choose one by name: see examples/ratingCurve.

#ifndef swm_edgeCondition_H
#define swm_edgeCondition_H

#include "cases/fields/edgeConditionHolder.H"
#include "core/sweeps/flowState.H"
#include "addToRunTimeSelectionTable.H"
#include "cases/entries/entries.H"
#include "cases/area/areaMesh.H"

namespace Foam
{

//- The states beyond the edges of one patch, on this rank
class patchStates
{
public:
    patchStates(
        const areaMesh& area,
        const swm::flowState& flow,
        swm::blockField& conserved,
        const label firstEdge,
        const label size,
        const bool depthIsGiven,
        const bool profileIsGiven = false) :
        area_(area),
        flow_(flow),
        conserved_(conserved),
        firstEdge_(firstEdge),
        size_(size),
        depthIsGiven_(depthIsGiven),
        profileIsGiven_(profileIsGiven)
    {
    }

    label size() const { return size_; }

    const planeFrame& frame() const { return area_; }

    const swm::flowParameters& parameters() const { return flow_.parameters; }

    //- Outwards, and as long as the edge
    const swm::vec2& normal(const label e) const
    {
        return area_.boundaryEdge(firstEdge_ + e).normal;
    }

    //- From the centre of the cell inside to the middle of the edge
    const swm::vec2& fromCentre(const label e) const
    {
        return area_.boundaryEdge(firstEdge_ + e).fromOwner;
    }

    swm::vec2 middle(const label e) const
    {
        return area_.centres[area_.boundaryEdge(firstEdge_ + e).owner]
            + fromCentre(e);
    }

    //- Whether the patch field of h prescribes it
    bool depthIsGiven() const { return depthIsGiven_; }

    //- The same for any moment's
    bool profileIsGiven() const { return profileIsGiven_; }

    //- The bed's level in the cell inside
    scalar bedInside(const label e) const
    {
        return !flow_.hasBed() ? 0 : flow_.bed(ownerSlot(e));
    }

    scalar depthInside(const label e) const
    {
        return flow_.conserved(ownerSlot(e), swm::depthIndex);
    }

    //- The bed's level under the state outside; see ghostCells::stage
    scalar bed(const label e) const
    {
        return !flow_.hasBed() ? 0 : flow_.bed(slot(e)) + riseToEdge(e);
    }

    //- The same under the state inside, which the slot holds at first
    scalar bedAtState(const label e) const
    {
        return bedInside(e) + riseToEdge(e);
    }

    //- Of long waves at a depth
    scalar celerity(const scalar h) const
    {
        return std::sqrt(parameters().g * max(h, 0.0));
    }

    //- That of uniform flow down a slope, at the state's depth. Negative if the
    //  bed has no friction.
    scalar uniformSpeed(const label e, const scalar slope) const
    {
        const scalar h = max(depth(e), swm::dryDepth);
        const scalar drag = flow_.meanDrag(ownerSlot(e), h, 1);
        if (drag == 0)
        {
            return -1;
        }
        const scalar balance = parameters().g * h * slope / drag;
        return !flow_.isRough() ? balance : std::sqrt(balance);
    }

    scalar outwardSpeed(const label e) const
    {
        return dot(moment(e, 0), normal(e)) / length(normal(e));
    }

    //- The Riemann invariant un + 2c, which comes from inside
    scalar outgoingInvariant(const label e) const
    {
        return outwardSpeed(e) + 2 * celerity(depth(e));
    }

    void setOutwardSpeed(const label e, const scalar speed)
    {
        setMoment(
            e,
            0,
            moment(e, 0)
                + ((speed - outwardSpeed(e)) / length(normal(e))) * normal(e));
    }

    //- Makes the water cross the edge itself at a speed. The edge passes the mean
    //  of the state inside and that outside.
    void setCrossingSpeed(const label e, const scalar speed)
    {
        setOutwardSpeed(e, 2 * speed - outwardSpeed(e));
    }

    //- Sets the depth by its celerity, and the outward speed
    void setWaves(const label e, const scalar c, const scalar speed)
    {
        setDepth(e, sqr(max(c, 0.0)) / parameters().g);
        setOutwardSpeed(e, speed);
    }

    scalar depth(const label e) const
    {
        return conserved_(slot(e), swm::depthIndex);
    }

    //- The mean velocity (i = 0) or a moment
    swm::vec2 moment(const label e, const label i) const
    {
        return swm::momentAt(conserved_, slot(e), i);
    }

    //- Keeps the velocities
    void setDepth(const label e, const scalar h)
    {
        for (label i = 0; i <= parameters().nMoments; ++i)
        {
            conserved_.setVector(
                slot(e), swm::momentIndex(i), h * moment(e, i));
        }
        conserved_(slot(e), swm::depthIndex) = h;
    }

    void setMoment(const label e, const label i, const swm::vec2& a)
    {
        conserved_.setVector(slot(e), swm::momentIndex(i), depth(e) * a);
    }

    void mirrorMoment(const label e, const label i)
    {
        const int c = swm::momentIndex(i);
        conserved_.setVector(
            slot(e),
            c,
            swm::mirrored(conserved_.vector(slot(e), c), normal(e)));
    }

private:
    scalar riseToEdge(const label e) const
    {
        const int c = swm::bedRiseIndex(parameters().nMoments);
        return conserved_.nComponents() > c ? conserved_(slot(e), c) : 0;
    }

    int slot(const label e) const
    {
        return flow_.layout.ghostSlot(firstEdge_ + e);
    }

    int ownerSlot(const label e) const
    {
        return flow_.layout.ownerSlot(firstEdge_ + e);
    }

    const areaMesh& area_;
    const swm::flowState& flow_;
    swm::blockField& conserved_;
    label firstEdge_;
    label size_;
    bool depthIsGiven_;
    bool profileIsGiven_;
};


class edgeCondition
{
public:
    TypeName("edgeCondition");

    declareRunTimeSelectionTable(
        autoPtr, edgeCondition, dictionary, (const entries& in), (in));

    //- Makes a name a type of patch field for h or for Um, and returns true
    static bool addPatchField(const word& type, const word& field);

    //- The condition that a patch field's entries describe
    static std::unique_ptr<edgeCondition> New(const entries& in);

    //- The names of the conditions of h, or of those of Um
    static wordList typesOf(const word& field);

    virtual ~edgeCondition() = default;

    //- Turns the states inside the edges into those outside. All ranks call it.
    virtual void apply(patchStates& states, scalar time) = 0;

    //- The same for the whole of a step
    virtual void applyOver(
        patchStates& states, const scalar start, const scalar end)
    {
        apply(states, (start + end) / 2);
    }

    //- When it brings the most during a step, which has to be short enough for
    //  that. The start, if it brings no more later.
    virtual scalar peakTime(const scalar start, scalar /*end*/) const
    {
        return start;
    }

    //- Whether the surface outside is given, whatever the flow inside
    virtual bool fixesLevel() const { return false; }

    //- What is to come in through each edge, as of the last apply(); null if
    //  the states alone decide that
    virtual const std::vector<scalar>* inflows() const { return nullptr; }

    //- The non-hydrostatic pressure at each edge, as of the last apply(); null
    //  if the water there is hydrostatic. See swm::edgePressure.
    virtual const std::vector<scalar>* pressures() const { return nullptr; }

    //- (kh)^2/3 of the waves that have those pressures
    virtual scalar shortness() const { return 0; }
};

} // namespace Foam


//- Makes a class with a TypeName selectable in the file of a field: h or Um
#define makeEdgeCondition(Class, field)                                        \
    defineTypeNameAndDebug(Class, 0);                                          \
    addToRunTimeSelectionTable(edgeCondition, Class, dictionary);              \
    [[maybe_unused]] const bool Class##IsPatchField =                          \
        edgeCondition::addPatchField(Class::typeName, #field)

#endif
