// SPDX-License-Identifier: GPL-3.0-or-later
//
// A flow as columns of water over the faces of its bed, whether it comes from
// VOF fields or from moments. Diagnostics are written once, against this.

#ifndef swm_waterColumns_H
#define swm_waterColumns_H

#include "core/sampling/columnSampling.H"
#include "core/search/boxTree.H"
#include "cases/entries/entries.H"
#include "cases/area/planeFrame.H"
#include "fvMesh.H"

#include <optional>

namespace Foam
{

//- A velocity at a height above the bed
struct profilePoint
{
    scalar height;
    vector U;
};


class waterColumns
{
public:
    //- Whether a case is swmFoam's
    static bool isShallow(const fvMesh& mesh);

    //- For a VOF mesh, the entries may name bed, alpha and U
    static std::unique_ptr<waterColumns> New(
        const fvMesh& mesh, const entries& in);

    virtual ~waterColumns() = default;

    // The columns of this rank

    label size() const { return label(footprints_.size()); }

    const planeFrame& frame() const { return frame_; }

    const std::vector<swm::footprint>& footprints() const
    {
        return footprints_;
    }

    //- Seen from above
    scalar area(const label column) const { return areas_[column]; }

    const std::vector<scalar>& areas() const { return areas_; }

    scalar bedLevel(const label column) const { return bedLevels_[column]; }

    point bedCentre(const label column) const
    {
        return frame_.toSpace(footprints_[column].centre)
            + bedLevel(column) * frame_.up();
    }

    //- In order, some that include all which could stand for a point of the way
    //  from start to end. The first call makes a search for the others.
    std::vector<int> near(const swm::vec2& start, const swm::vec2& end) const;

    void freeSearch() { search_.reset(); }

    //- Its corners, seen from above. By default, those of a square.
    virtual std::vector<swm::vec2> outline(label column) const;


    // The water in them

    //- Takes up the fields of the current time. All ranks call it.
    virtual void update() = 0;

    //- The same, for whoever goes on to ask for moments or profiles
    virtual void updateWithProfiles() { update(); }

    virtual scalar depth(label column) const = 0;

    //- The mean velocity and the moments 1 to n; zeros in a dry column
    virtual List<vector> moments(label column, label n) const = 0;

    virtual vector meanVelocity(const label column) const
    {
        return moments(column, 0)[0];
    }

    //- Calls visit(column, depth, square of the mean speed) for each that is wet
    virtual void forWetColumns(
        const std::function<void(label, scalar, scalar)>& visit) const
    {
        for (label column = 0; column < size(); ++column)
        {
            if (const scalar h = depth(column); h > 0)
            {
                visit(column, h, magSqr(meanVelocity(column)));
            }
        }
    }

    //- The velocity at a fraction of the depth of a wet column
    virtual vector velocityAt(label column, scalar zeta) const = 0;

    //- From the bed up; from VOF fields, of the cells with at least alphaMin
    virtual std::vector<profilePoint> profile(
        label column, scalar alphaMin) const = 0;

    //- The names of what the water carries. All ranks call it.
    virtual wordList tracerNames() const { return {}; }

    //- The depth mean of one of those, in each column
    virtual tmp<scalarField> tracer(const word&) const
    {
        return tmp<scalarField>(new scalarField(size(), 0));
    }

    //- The discharge out through each patch of this rank, as well as the fields
    //  of the current time tell it
    virtual scalarField outflows() = 0;

protected:
    //- For each patch but walls, the flux of what the cells beside it carry
    static scalarField sumOverOpenPatches(
        const fvMesh& mesh, const std::function<vector(label)>& fluxOfCell);
    //- A face of a floor, anticlockwise from above
    std::vector<swm::vec2> outlineOfFace(
        const polyMesh& mesh, label facei) const;

    explicit waterColumns(const planeFrame& frame) : frame_(frame) {}

    void addColumn(
        const swm::footprint& footprint,
        const scalar area,
        const scalar bedLevel)
    {
        footprints_.push_back(footprint);
        areas_.push_back(area);
        bedLevels_.push_back(bedLevel);
    }

private:
    planeFrame frame_;
    std::vector<swm::footprint> footprints_;
    std::vector<scalar> areas_;
    std::vector<scalar> bedLevels_;
    mutable std::optional<swm::boxTree> search_;
};

} // namespace Foam

#endif
